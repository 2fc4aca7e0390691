#pragma once

#include "devices/simulation/simulator.h"
#include "devices/smlc/smlc_items.h"

namespace rigdeck::smlc {

// A relay on a healthy 50 Hz feeder, of 6.6 kV unless the options say otherwise.
std::unique_ptr<Simulator> createSmlcSimulator(const SimulatorContext &context, const Options &options);

} // namespace rigdeck::smlc
