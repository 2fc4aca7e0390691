#include "devices/links/modbus_rtu/rtu_settings.h"
#include "devices/links/modbus/simulated_modbus_endpoint.h"
#include "devices/links/modbus_rtu/modbus_rtu_endpoint.h"
#include "devices/links/modbus_rtu/modbus_rtu_link.h"
#include "devices/links/serial_ports.h"
#include "devices/links/serial_stream.h"
#include "devices/model/field_reader.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

RtuSettings readRtu(FieldReader &fields)
{
    RtuSettings rtu;
    rtu.port = fields.text("port");
    rtu.baud = fields.integer("baud", 300, 1'000'000, rtu.baud);
    rtu.parity = static_cast<Parity>(fields.choice("parity", parityNames(), 1).value_or(1));
    rtu.stopBits = fields.integer("stop_bits", 1, 2, rtu.stopBits);
    rtu.timing = ModbusTiming::read(fields, rtu.timing.timeout);
    return rtu;
}

std::vector<OptionField> rtuFields()
{
    std::vector<OptionField> fields = {
        OptionField::text("port", Tr::tr("Serial port")).offering([](const QString &) {
            return serialPortNames();
        }),
        OptionField::number("baud", Tr::tr("Bit rate [bit/s]")).orElse("9600").offering([](const QString &) {
            return QStringList{"4800", "9600", "19200", "38400", "115200"};
        }),
        OptionField::choice("parity", Tr::tr("Parity"),
                            {{"none", Tr::tr("None")}, {"even", Tr::tr("Even")}, {"odd", Tr::tr("Odd")}})
            .orElse("even"),
        OptionField::number("stop_bits", Tr::tr("Stop bits")).orElse("1")};
    std::ranges::copy(ModbusTiming::fields(RtuSettings().timing.timeout), std::back_inserter(fields));
    return fields;
}

// The simulated far end of a Modbus RTU link. A SimulatedLink owns it, on the main thread of
// "rigdeck simulate".
class SimulatedSerialLine : public SimulatedModbusEndpoint
{
public:
    explicit SimulatedSerialLine(const RtuSettings &settings)
        : SimulatedModbusEndpoint(settings.timing.timeout),
          m_port(line(), settings.characterTime(), systemScheduler())
    {
    }

    bool open(QJsonObject &entry, const QString &lastingName) override
    {
        const bool isOpen = m_port.open(lastingName);
        entry["port"] = m_port.portName();
        return isOpen;
    }
    void setFaults(const InjectedFaults &faults) override
    {
        m_port.setEchoes(faults.contains(InjectedFault::Echo));
        m_port.setPluggedIn(!faults.contains(InjectedFault::Unplugged));
    }

private:
    ModbusRtuEndpoint m_port;
};

// The LinkSettings of a Modbus RTU link. Copies of a LinkConfig share it, and it is immutable, so any thread
// may read it.
class RtuLinkSettings : public LinkSettingsOf<RtuSettings>
{
public:
    using LinkSettingsOf::LinkSettingsOf;

    QString endpoint() const override { return values().port; }
    QString description() const override
    {
        const QChar parity = QString("NEO").at(static_cast<int>(values().parity));
        return QString("RS-485 %1 8%2%3").arg(values().baud).arg(parity).arg(values().stopBits);
    }
    std::optional<int> bitRate() const override { return values().baud; }
    bool isExclusive() const override { return true; }
    std::unique_ptr<Link> createLink(Scheduler &scheduler) const override
    {
        return values().createLink(scheduler);
    }
    std::unique_ptr<SimulatedEndpoint> createSimulatedEndpoint() const override
    {
        return std::make_unique<SimulatedSerialLine>(values());
    }
};

} // namespace

QStringList parityNames()
{
    return {"none", "even", "odd"};
}

Duration RtuSettings::characterTime() const
{
    const int bits = 1 + 8 + (parity == Parity::None ? 0 : 1) + stopBits;
    return Duration(1s) * bits / baud;
}

std::unique_ptr<Link> RtuSettings::createLink(Scheduler &scheduler) const
{
    // In the order of Parity.
    constexpr std::array parities = {QSerialPort::NoParity, QSerialPort::EvenParity, QSerialPort::OddParity};
    const SerialStream::Settings serial{port, baud, parities.at(static_cast<std::size_t>(parity)),
                                        stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop};
    return std::make_unique<ModbusRtuLink>(std::make_unique<SerialStream>(serial), timing, characterTime(),
                                           scheduler);
}

LinkType modbusRtuLinkType()
{
    return {.name = "modbus-rtu",
            .label = "Modbus RTU (RS-485)",
            .proposedName = "rs485",
            .bus = Bus::Modbus,
            .endpointKey = "port",
            .configure = [](FieldReader &fields) -> std::shared_ptr<const LinkSettings> {
                return std::make_shared<RtuLinkSettings>(readRtu(fields));
            },
            .fields = rtuFields};
}

LinkConfig withRtuSettings(LinkConfig link, const RtuSettings &settings)
{
    link.settings = std::make_shared<RtuLinkSettings>(settings);
    return link;
}

} // namespace rigdeck
