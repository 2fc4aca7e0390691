#include "devices/links/modbus/simulated_modbus_endpoint.h"

namespace rigdeck {

// Connects one simulator to the line, and passes on the faults that are injected for its unit. A
// SimulatedLink owns it, on the main thread of "rigdeck simulate".
class SimulatedModbusEndpoint::Drop : public SimulatedDrop
{
public:
    Drop(SimulatedModbusEndpoint &endpoint, int unit) : m_endpoint(endpoint), m_unit(unit) {}

    void connect(SimulatorContext &context, bool isRestart) override
    {
        context.modbus = &m_endpoint.line();
        if (isRestart)
            m_endpoint.onUnitRestarted();
    }
    void disconnect() override { m_endpoint.line().detach(m_unit); }
    void setFaults(const InjectedFaults &faults) override { m_endpoint.line().setFaults(m_unit, faults); }

private:
    SimulatedModbusEndpoint &m_endpoint;
    int m_unit;
};

std::unique_ptr<SimulatedDrop> SimulatedModbusEndpoint::createDrop(const DeviceConfig &device)
{
    return std::make_unique<Drop>(*this, device.instrument->modbusUnit());
}

} // namespace rigdeck
