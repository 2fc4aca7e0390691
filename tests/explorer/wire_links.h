#pragma once

#include "tests/explorer/wire.h"

namespace rigdeck::explorer {

// Creates a link that uses Rigdeck's own reconnecting and queueing, with the simulated wire as its transport.
std::unique_ptr<Link> createWireLink(EventClock &clock, Wire &wire);

} // namespace rigdeck::explorer
