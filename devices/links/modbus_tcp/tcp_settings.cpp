#include "devices/links/modbus_tcp/tcp_settings.h"
#include "devices/links/modbus/simulated_modbus_endpoint.h"
#include "devices/links/modbus_rtu/modbus_rtu_link.h"
#include "devices/links/modbus_tcp/modbus_tcp_endpoint.h"
#include "devices/links/modbus_tcp/modbus_tcp_link.h"
#include "devices/links/tcp_stream.h"
#include "devices/model/field_reader.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

// The rate of the line behind a transparent gateway is not known, so the time-out must also cover a long
// reply at 9600 bit/s.
constexpr Duration defaultTimeout(bool carriesRtu)
{
    return carriesRtu ? 600ms : 500ms;
}

TcpSettings readTcp(FieldReader &fields, bool carriesRtu)
{
    TcpSettings tcp;
    tcp.host = fields.text("host").trimmed();
    tcp.port = fields.integer("port", 1, 65535, tcp.port);
    tcp.timing = ModbusTiming::read(fields, defaultTimeout(carriesRtu));
    tcp.carriesRtu = carriesRtu;
    return tcp;
}

std::vector<OptionField> tcpFields(bool carriesRtu)
{
    std::vector<OptionField> fields = {OptionField::text("host", Tr::tr("IP address or host name")),
                                       OptionField::number("port", Tr::tr("TCP port")).orElse("502")};
    std::ranges::copy(ModbusTiming::fields(defaultTimeout(carriesRtu)), std::back_inserter(fields));
    return fields;
}

// The simulated far end of a Modbus TCP link. A SimulatedLink owns it, on the main thread of
// "rigdeck simulate".
class SimulatedTcpServer : public SimulatedModbusEndpoint
{
public:
    explicit SimulatedTcpServer(const TcpSettings &settings)
        : SimulatedModbusEndpoint(settings.timing.timeout), m_server(line(), settings.carriesRtu)
    {
    }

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

    ModbusTcpEndpoint m_server;
};

// The LinkSettings of a Modbus TCP link. Copies of a LinkConfig share it, and it is immutable, so any thread
// may read it.
class TcpLinkSettings : public LinkSettingsOf<TcpSettings>
{
public:
    using LinkSettingsOf::LinkSettingsOf;

    QString endpoint() const override { return values().host + ':' + QString::number(values().port); }
    QString description() const override
    {
        return values().carriesRtu ? "Modbus RTU over TCP" : "Modbus TCP";
    }
    // A transparent gateway would mix two connections' frames on its line.
    bool isExclusive() const override { return values().carriesRtu; }
    std::unique_ptr<Link> createLink(Scheduler &scheduler) const override
    {
        return values().createLink(scheduler);
    }
    std::unique_ptr<SimulatedEndpoint> createSimulatedEndpoint() const override
    {
        return std::make_unique<SimulatedTcpServer>(values());
    }
};

} // namespace

std::unique_ptr<Link> TcpSettings::createLink(Scheduler &scheduler) const
{
    auto stream = std::make_unique<TcpStream>(host, port);
    if (carriesRtu)
        return std::make_unique<ModbusRtuLink>(std::move(stream), timing, Duration(), scheduler);
    return std::make_unique<ModbusTcpLink>(std::move(stream), timing, scheduler);
}

LinkType modbusTcpLinkType()
{
    return {.name = "modbus-tcp",
            .label = "Modbus TCP (LAN)",
            .proposedName = "lan",
            .bus = Bus::Modbus,
            .isSocket = true,
            .endpointKey = "host",
            .configure = [](FieldReader &fields) -> std::shared_ptr<const LinkSettings> {
                return std::make_shared<TcpLinkSettings>(readTcp(fields, false));
            },
            .fields = [] { return tcpFields(false); }};
}

LinkType modbusRtuOverTcpLinkType()
{
    return {.name = "modbus-rtu-over-tcp",
            .label = "Modbus RTU over TCP",
            .proposedName = "gateway",
            .bus = Bus::Modbus,
            .endpointKey = "host",
            .configure = [](FieldReader &fields) -> std::shared_ptr<const LinkSettings> {
                return std::make_shared<TcpLinkSettings>(readTcp(fields, true));
            },
            .fields = [] { return tcpFields(true); }};
}

} // namespace rigdeck
