#pragma once

#include "devices/instruments/dbc/dbc_plan.h"
#include "devices/simulation/simulator.h"

namespace rigdeck::dbc {

// Sends every message that the rig reads. It knows nothing of what they mean, so values merely wander.
std::unique_ptr<Simulator> createDbcSimulator(const SimulatorContext &context, const Plan &plan);

} // namespace rigdeck::dbc
