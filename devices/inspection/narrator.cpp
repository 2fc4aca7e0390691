#include "devices/inspection/narrator.h"

#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include "devices/model/counts.h"
#include <cmath>

namespace rigdeck {
namespace {

tl::expected<Registers, ModbusFailure> contentsOf(const Traffic &reply)
{
    const auto function = static_cast<QModbusPdu::FunctionCode>(byteAt(reply.data, 0));
    return interpretReply({requestFrom(reply.request)}, QModbusResponse(function, reply.data.mid(1)));
}

QString errorFrameText(quint32 classes)
{
    QStringList causes;
    if ((classes & NoAcknowledgement) != 0)
        causes << Tr::tr("no other node acknowledged");
    if ((classes & ControllerError) != 0)
        causes << Tr::tr("the controller's error state changed");
    if ((classes & BusError) != 0)
        causes << Tr::tr("a bit, form or CRC error");
    return causes.isEmpty() ? Tr::tr("error frame") : Tr::tr("error frame: %1").arg(causes.join(", "));
}

QString describeExchange(const Traffic &traffic)
{
    if (traffic.kind == Traffic::Kind::Reply) {
        if (const auto contents = contentsOf(traffic); !contents)
            return contents.error().text;
    }
    const std::optional<ModbusAccess> access = ModbusAccess::of(traffic);
    if (!access) {
        return byteAt(traffic.data, 0) == QModbusPdu::Diagnostics
                   ? Tr::tr("loopback test")
                   : Tr::tr("function %1").arg(byteAt(traffic.data, 0));
    }
    QStringList values;
    for (const quint16 value : access->values)
        values << QString::number(value);
    const QString where =
        access->address.text() + (access->count > 1 ? QString(" × %1").arg(access->count) : "");
    return access->sentence(values.isEmpty() ? where : where + " = " + values.join(' '));
}

} // namespace

QString Phrases::valueText(ItemId id, double value) const
{
    const Item &item = m_context.items[id];
    if (std::isnan(value) || item.type != ValueType::Flags)
        return withUnit(displayText(item, value, item.decimals), std::isnan(value) ? QString() : item.unit);
    QStringList names;
    auto unnamed = static_cast<quint32>(value);
    for (const Item &flag : m_context.items) {
        if (flag.bitOf && flag.bitOf->word == id && hasBit(unnamed, flag.bitOf->index)) {
            names << flag.label;
            unnamed &= ~bitIf(true, flag.bitOf->index);
        }
    }
    if (unnamed != 0)
        names << hexText(unnamed, 4);
    return '[' + (names.isEmpty() ? Tr::tr("none") : names.join(" + ")) + ']';
}

void Phrases::publish(ItemId item, double value, Time /*time*/)
{
    if (std::ranges::count(m_unmentioned, item) == 0)
        add(label(item) + ' ' + valueText(item, std::isfinite(value) ? value : notANumber));
}

std::optional<ModbusAccess> ModbusAccess::of(const Traffic &traffic)
{
    const bool isReply = traffic.kind == Traffic::Kind::Reply;
    const QByteArray &request = isReply ? traffic.request : traffic.data;
    const auto contents = isReply ? contentsOf(traffic) : Registers();
    if ((!isReply && traffic.kind != Traffic::Kind::Request) || !contents)
        return std::nullopt;
    const auto wire = bigEndianAt<quint16>(request, 1);
    const auto operand = bigEndianAt<quint16>(request, 3);
    using enum RegisterTable;
    constexpr std::array readTables = {Coil, Discrete, Holding, Input};
    const quint8 function = byteAt(request, 0);
    if (function >= QModbusPdu::ReadCoils && function <= QModbusPdu::ReadInputRegisters)
        return ModbusAccess{{readTables.at(function - 1), wire}, operand, false, isReply, *contents};
    if (function == QModbusPdu::WriteSingleCoil)
        return ModbusAccess{{Coil, wire}, 1, true, isReply, {static_cast<quint16>(operand != 0)}};
    if (function == QModbusPdu::WriteSingleRegister)
        return ModbusAccess{{Holding, wire}, 1, true, isReply, {operand}};
    if (function != QModbusPdu::WriteMultipleRegisters)
        return std::nullopt;
    ModbusAccess access{{Holding, wire}, operand, true, isReply};
    for (qsizetype i = 0; i < operand; ++i)
        access.values.push_back(bigEndianAt<quint16>(request, 6 + 2 * i));
    return access;
}

bool ModbusAccess::covers(RegisterAddress first, int length) const
{
    return first.table == address.table && first.wire >= address.wire &&
           first.wire + length <= address.wire + count;
}

QString ModbusAccess::sentence(const QString &subject) const
{
    if (subject.isEmpty() || (isReply && !isWrite))
        return subject;
    if (isWrite)
        return (isReply ? Tr::tr("acknowledges %1") : Tr::tr("set %1")).arg(subject);
    return Tr::tr("read %1").arg(subject);
}

QString describeTraffic(const Traffic &traffic)
{
    using enum Traffic::Kind;
    switch (traffic.kind) {
    case Frame:
        return {};
    case RemoteFrame:
        return plural(traffic.data.size(), Tr::tr("remote request for %1 byte"),
                      Tr::tr("remote request for %1 bytes"))
            .arg(traffic.data.size());
    case ErrorFrame:
        return errorFrameText(traffic.id);
    case BusOff:
        return Tr::tr("bus-off: the adapter has left the bus");
    case Unsent:
        return Tr::tr("not sent: the adapter did not take it");
    case NoReply:
        return Tr::tr("No answer.");
    case BadCrc:
        return Tr::tr("The reply has a bad CRC.");
    case Garbled:
        return Tr::tr("The reply does not fit the request.");
    case LateReply:
        return Tr::tr("This reply came after %1 ms, which is too late.").arg(toMilliseconds(traffic.delay));
    case Stray:
        return Tr::tr("These bytes were dropped, because no request is sure to be theirs.");
    case Request:
    case Reply:
        break;
    }
    return describeExchange(traffic);
}

QString wrongLengthText(qsizetype length, int expected)
{
    return plural(length, Tr::tr("%1 byte, where the manual has %2"),
                  Tr::tr("%1 bytes, where the manual has %2"))
        .arg(length)
        .arg(expected);
}

} // namespace rigdeck
