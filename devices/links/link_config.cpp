#include "devices/links/link_config.h"

#include "devices/model/field_reader.h"

namespace rigdeck {
namespace {

// In the order of LinkConfig::settings' alternatives.
QStringList linkTypes()
{
    return {"can", "modbus-tcp", "modbus-rtu"};
}

CanSettings readCan(FieldReader &fields)
{
    return {fields.text("plugin", "socketcan"), fields.text("interface"),
            fields.optionalInteger("bitrate", 10'000, 1'000'000),
            fields.optionalInteger("data_bitrate", 125'000, 12'000'000)};
}

TcpSettings readTcp(FieldReader &fields)
{
    TcpSettings tcp;
    tcp.host = fields.text("host").trimmed();
    tcp.port = fields.integer("port", 1, 65535, tcp.port);
    tcp.timeout = fields.milliseconds("timeout_ms", 20ms, 10s, tcp.timeout);
    return tcp;
}

RtuSettings readRtu(FieldReader &fields)
{
    RtuSettings rtu;
    rtu.port = fields.text("port");
    rtu.baud = fields.integer("baud", 300, 1'000'000, rtu.baud);
    rtu.parity = static_cast<Parity>(fields.choice("parity", parityNames(), 1).value_or(1));
    rtu.stopBits = fields.integer("stop_bits", 1, 2, rtu.stopBits);
    rtu.timeout = fields.milliseconds("timeout_ms", 20ms, 10s, rtu.timeout);
    rtu.gap = fields.milliseconds("gap_ms", 0ms, 1s, rtu.gap);
    return rtu;
}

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

Bus LinkConfig::bus() const
{
    return std::holds_alternative<CanSettings>(settings) ? Bus::Can : Bus::Modbus;
}

QString LinkConfig::type() const
{
    return linkTypes().at(static_cast<qsizetype>(settings.index()));
}

QString LinkConfig::endpoint() const
{
    if (const auto *can = std::get_if<CanSettings>(&settings))
        return can->plugin + ' ' + can->interface;
    if (const auto *tcp = std::get_if<TcpSettings>(&settings))
        return tcp->host + ':' + QString::number(tcp->port);
    return std::get<RtuSettings>(settings).port;
}

bool LinkConfig::isExclusive() const
{
    const auto *can = std::get_if<CanSettings>(&settings);
    return can ? can->plugin != "socketcan" && can->plugin != "virtualcan"
               : std::holds_alternative<RtuSettings>(settings);
}

std::optional<int> LinkConfig::bitRate() const
{
    if (const auto *can = std::get_if<CanSettings>(&settings))
        return can->bitRate;
    if (const auto *rtu = std::get_if<RtuSettings>(&settings))
        return rtu->baud;
    return std::nullopt;
}

QString LinkConfig::description() const
{
    if (const auto *can = std::get_if<CanSettings>(&settings))
        return can->bitRate ? QString("CAN %1 kbit/s").arg(*can->bitRate / 1000.0) : QString("CAN");
    if (const auto *rtu = std::get_if<RtuSettings>(&settings)) {
        const QChar parity = QString("NEO").at(static_cast<int>(rtu->parity));
        return QString("RS-485 %1 8%2%3").arg(rtu->baud).arg(parity).arg(rtu->stopBits);
    }
    return "Modbus TCP";
}

std::optional<LinkConfig> readLink(const QString &name, FieldReader &fields)
{
    switch (fields.choice("type", linkTypes()).value_or(-1)) {
    case 0:
        return LinkConfig{name, readCan(fields)};
    case 1:
        return LinkConfig{name, readTcp(fields)};
    case 2:
        return LinkConfig{name, readRtu(fields)};
    default:
        return std::nullopt;
    }
}

} // namespace rigdeck
