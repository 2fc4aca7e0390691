#pragma once

#include "devices/simulation/simulator.h"
#include "devices/smlc/smlc_items.h"

namespace rigdeck::smlc {

// A relay on a 6.6 kV, 50 Hz feeder.
std::unique_ptr<Simulator> createSmlcSimulator(const SimulatorContext &context, const Options &options);

} // namespace rigdeck::smlc
