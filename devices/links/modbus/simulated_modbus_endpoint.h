#pragma once

#include "devices/simulation/simulated_endpoint.h"

namespace rigdeck {

// What the far ends of all Modbus links share: a line of units.
class SimulatedModbusEndpoint : public SimulatedEndpoint
{
public:
    // A late reply comes after the link's `timeout`.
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
