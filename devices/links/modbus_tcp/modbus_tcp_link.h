#pragma once

#include "devices/links/modbus/modbus_link.h"
#include "devices/links/modbus_tcp/tcp_settings.h"

namespace rigdeck {

// A Modbus TCP link to an instrument or a gateway, which reconnects after a long silence. It runs on the bus
// thread, and is normally owned by RigEngine.
class ModbusTcpLink : public ModbusLink
{
public:
    ModbusTcpLink(TcpSettings settings, Scheduler &scheduler);

private:
    std::unique_ptr<QModbusClient> createClient() override;
    Duration replyTimeout(const ModbusStep &step) const override;
    QString explainFailure(const QModbusClient &client) const override;
    QString noAnswerText() const override;
    void afterExchange(bool answered, const ModbusStep &step) override;

    QString address() const;

    TcpSettings m_settings;
    std::optional<Time> m_unansweredSince;
};

} // namespace rigdeck
