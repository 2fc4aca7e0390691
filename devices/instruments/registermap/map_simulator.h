#pragma once

#include "devices/instruments/registermap/map_driver.h"
#include "devices/simulation/simulator.h"

namespace rigdeck::registermap {

// Simulates a unit that has the map's registers and no others. Readings wander, and settings keep what is
// written.
std::unique_ptr<Simulator> createMapSimulator(const SimulatorContext &context, const Map &map);

} // namespace rigdeck::registermap
