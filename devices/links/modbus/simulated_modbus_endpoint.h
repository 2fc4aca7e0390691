#pragma once

#include "devices/simulation/simulated_endpoint.h"

namespace rigdeck {

// The base class for the simulated far end of a Modbus link, which holds the line of simulated units. A
// SimulatedLink owns it, on the main thread of "rigdeck simulate".
class SimulatedModbusEndpoint : public SimulatedEndpoint
{
public:
    // `timeout` is the link's time-out. A reply that is made late on purpose arrives after it.
    explicit SimulatedModbusEndpoint(Duration timeout) { m_line.setLateness(timeout * 3 / 2); }

    std::unique_ptr<SimulatedDrop> createDrop(const DeviceConfig &device) override;

protected:
    ModbusLine &line() { return m_line; }
    virtual void onUnitRestarted() {}

private:
    class Drop;

    ModbusLine m_line;
};

} // namespace rigdeck
