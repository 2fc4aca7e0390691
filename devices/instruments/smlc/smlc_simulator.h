#pragma once

#include "devices/instruments/smlc/smlc_items.h"
#include "devices/simulation/simulator.h"

namespace rigdeck::smlc {

// Simulates a relay on a healthy 50 Hz feeder, of 6.6 kV unless the options say otherwise.
std::unique_ptr<Simulator> createSmlcSimulator(const SimulatorContext &context, const Options &options);

} // namespace rigdeck::smlc
