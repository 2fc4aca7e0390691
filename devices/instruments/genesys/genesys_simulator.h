#pragma once

#include "devices/instruments/genesys/genesys_items.h"
#include "devices/simulation/simulator.h"

namespace rigdeck::genesys {

// Simulates a supply, by default a G100-50, with a resistor across it. Simulators with the same Modbus unit
// on one line form a chain.
std::unique_ptr<Simulator> createGenesysSimulator(const SimulatorContext &context, const Options &options);

} // namespace rigdeck::genesys
