#include "devices/links/modbus_tcp/tcp_settings.h"
#include "devices/links/modbus/simulated_modbus_endpoint.h"
#include "devices/links/modbus_tcp/modbus_tcp_endpoint.h"
#include "devices/links/modbus_tcp/modbus_tcp_link.h"
#include "devices/model/field_reader.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

TcpSettings readTcp(FieldReader &fields)
{
    TcpSettings tcp;
    tcp.host = fields.text("host").trimmed();
    tcp.port = fields.integer("port", 1, 65535, tcp.port);
    tcp.timeout = fields.milliseconds("timeout_ms", 20ms, 10s, tcp.timeout);
    return tcp;
}

std::vector<OptionField> tcpFields()
{
    return {OptionField::text("host", Tr::tr("IP address or host name")),
            OptionField::number("port", Tr::tr("TCP port")).orElse("502"),
            OptionField::number("timeout_ms", Tr::tr("Time-out [ms]")).orElse("500")};
}

// The simulated far end of a Modbus TCP link. A SimulatedLink owns it, on the main thread of
// "rigdeck simulate".
class SimulatedTcpServer : public SimulatedModbusEndpoint
{
public:
    using SimulatedModbusEndpoint::SimulatedModbusEndpoint;

    bool open(QJsonObject &entry, const QString & /*lastingName*/) override
    {
        const bool isOpen = m_server.open();
        entry["host"] = "127.0.0.1";
        entry["port"] = m_server.port();
        return isOpen;
    }
    void setFaults(const InjectedFaults &faults) override { m_server.setFaults(faults); }

private:
    // A unit that has restarted has lost its TCP connections.
    void onUnitRestarted() override { m_server.dropClients(); }

    ModbusTcpEndpoint m_server{line()};
};

// The LinkSettings of a Modbus TCP link. Copies of a LinkConfig share it, and it is immutable, so any thread
// may read it.
class TcpLinkSettings : public LinkSettingsOf<TcpSettings>
{
public:
    using LinkSettingsOf::LinkSettingsOf;

    QString endpoint() const override { return values().host + ':' + QString::number(values().port); }
    QString description() const override { return "Modbus TCP"; }
    bool isExclusive() const override { return false; }
    std::unique_ptr<Link> createLink(Scheduler &scheduler) const override
    {
        return std::make_unique<ModbusTcpLink>(values(), scheduler);
    }
    std::unique_ptr<SimulatedEndpoint> createSimulatedEndpoint() const override
    {
        return std::make_unique<SimulatedTcpServer>(values().timeout);
    }
};

} // namespace

LinkType modbusTcpLinkType()
{
    return {.name = "modbus-tcp",
            .label = "Modbus TCP (LAN)",
            .proposedName = "lan",
            .bus = Bus::Modbus,
            .isSocket = true,
            .endpointKey = "host",
            .configure = [](FieldReader &fields) -> std::shared_ptr<const LinkSettings> {
                return std::make_shared<TcpLinkSettings>(readTcp(fields));
            },
            .fields = tcpFields};
}

} // namespace rigdeck
