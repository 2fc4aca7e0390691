#pragma once

#include "devices/instruments/registermap/map_driver.h"
#include "devices/simulation/simulator.h"

namespace rigdeck::registermap {

// Has the map's registers and no others. Readings wander, and settings keep what is written.
std::unique_ptr<Simulator> createMapSimulator(const SimulatorContext &context, const Map &map);

} // namespace rigdeck::registermap
