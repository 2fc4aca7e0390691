#pragma once

#include "tests/explorer/wire.h"

namespace rigdeck::explorer {

// A link with Rigdeck's own reconnecting and queueing, whose transport is the simulated wire.
std::unique_ptr<Link> createWireLink(EventClock &clock, Wire &wire);

} // namespace rigdeck::explorer
