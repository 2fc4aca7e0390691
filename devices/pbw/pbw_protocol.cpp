#include "devices/pbw/pbw_protocol.h"

#include "devices/model/bytes.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck::pbw {
namespace {

// The table under 6-2-45.
QString causeText(quint8 cause)
{
    switch (cause) {
    case Refusal::NotInitialised:
        return Tr::tr("series and parallel set-up is not complete");
    case Refusal::TooHigh:
        return Tr::tr("above the allowed range");
    case Refusal::TooLow:
        return Tr::tr("below the allowed range");
    case Refusal::Reversed:
        return Tr::tr("the upper value is below the lower one");
    case Refusal::NoLicence:
        return Tr::tr("the option is not licensed");
    case Refusal::WrongLength:
        return Tr::tr("wrong frame length");
    default:
        return Tr::tr("other error, cause %1").arg(hexText(cause, 2));
    }
}

QString targetText(quint16 target)
{
    const QStringList names = {
        {},
        Tr::tr("Voltage setpoint"),
        Tr::tr("Current setpoint"),
        Tr::tr("Power setpoint"),
        Tr::tr("Upper voltage limit"),
        Tr::tr("Lower voltage limit"),
        Tr::tr("Upper current limit"),
        Tr::tr("Lower current limit"),
        Tr::tr("Upper power limit"),
        Tr::tr("Lower power limit"),
        Tr::tr("Upper voltage protection"),
        Tr::tr("Lower voltage protection"),
        Tr::tr("Upper current protection"),
        Tr::tr("Lower current protection"),
        Tr::tr("Voltage slew rate"),
        Tr::tr("Current slew rate"),
        Tr::tr("Power slew rate"),
        Tr::tr("Output resistance"),
        Tr::tr("Conductance setpoint"),
    };
    return names.value(target, Tr::tr("Other item %1").arg(hexText(target, 4)));
}

} // namespace

CanFrame toFrame(const Message &message, int baseId)
{
    return {static_cast<quint32>(baseId + static_cast<int>(message.id)), false, message.data};
}

std::optional<Message> fromFrame(const CanFrame &frame, int baseId)
{
    const int offset = static_cast<int>(frame.id) - baseId;
    if (frame.extended || offset < 0 || offset >= blockSize)
        return std::nullopt;
    return Message{static_cast<Id>(offset), frame.data};
}

int lengthOf(Id id)
{
    switch (id) {
    case Id::SelectInterface:
    case Id::ResetError:
    case Id::ResetErrorDone:
    case Id::Run:
    case Id::SetMode:
    case Id::Mode:
        return 1;
    case Id::SetTimeout:
    case Id::Timeout:
        return 3;
    case Id::Request:
    case Id::Product:
    case Id::SetPower:
    case Id::MeasuredPower:
    case Id::SerialNumber:
    case Id::ControlVersion:
    case Id::Power:
    case Id::SetConductance:
    case Id::Conductance:
        return 4;
    case Id::VoltageProtection:
    case Id::CurrentProtection:
    case Id::SetVoltageCurrent:
    case Id::MeasuredVoltageCurrent:
    case Id::Error:
    case Id::Status:
    case Id::VoltageCurrent:
    case Id::Refusal:
    case Id::General:
    case Id::GeneralReply:
        return 8;
    }
    return 0;
}

Message byteMessage(Id id, quint8 value)
{
    return {id, bigEndian(value)};
}

Message floatMessage(Id id, const std::vector<double> &values)
{
    Message message{id, {}};
    for (const double value : values)
        message.data += bigEndian(static_cast<float>(value));
    return message;
}

Message request(quint16 topics)
{
    return {Id::Request, bigEndian(topics, quint16{0})};
}

Message keepAlive()
{
    return {Id::General, QByteArray(8, '\0')};
}

double floatAt(const Message &message, int index)
{
    return widen(bigEndianAt<float>(message.data, qsizetype{4} * index));
}

Timeout Timeout::from(const Message &message)
{
    return {hasBit(byteAt(message.data, 0), 0),
            std::chrono::milliseconds(bigEndianAt<quint16>(message.data, 1))};
}

Message Timeout::to(Id id) const
{
    return {id, bigEndian(static_cast<quint8>(enabled), static_cast<quint16>(time.count()))};
}

Status Status::from(const Message &message)
{
    const auto state = static_cast<State>(byteAt(message.data, 1));
    return {byteAt(message.data, 0), state <= State::Fault ? std::optional(state) : std::nullopt,
            bigEndianAt<quint16>(message.data, 2)};
}

Error Error::from(const Message &message)
{
    const QByteArray &data = message.data;
    return {byteAt(data, 0), byteAt(data, 1), hasBit(byteAt(data, 2), 0), hasBit(byteAt(data, 2), 1),
            bigEndianAt<quint32>(data, 3)};
}

QString Error::text() const
{
    QStringList parts = {Tr::tr("Stopped by error %1.").arg(hexText(code, 8))};
    if (canTimedOut)
        parts << Tr::tr("The CAN time-out expired.");
    if (internalLinkFailed)
        parts << Tr::tr("Its internal communication failed.");
    if (seriesId > 1 || parallelId > 1)
        parts << Tr::tr("It arose in series unit %1, parallel unit %2.").arg(seriesId).arg(parallelId);
    return parts.join(' ');
}

Refusal Refusal::from(const Message &message)
{
    return {bigEndianAt<quint16>(message.data, 0), byteAt(message.data, 2),
            bigEndianAt<quint16>(message.data, 3)};
}

QString Refusal::text() const
{
    if (target == Nothing)
        return Tr::tr("The PBW refused: %1.").arg(causeText(cause));
    return Tr::tr("The PBW refused “%1”: %2.").arg(targetText(target), causeText(cause));
}

// 6-2-22 calls the code two bytes long but lists its values under the first. Either order is accepted.
QString productName(const Message &message)
{
    const quint8 first = byteAt(message.data, 0);
    const quint8 second = byteAt(message.data, 1);
    const QStringList names = {"PBW-502H", "LRW-502H", "PBW-502L"};
    const int code = first == 0 || second == 0 ? first + second : -1;
    return names.value(code, "PBW " + hexText(bigEndianAt<quint16>(message.data, 0), 4));
}

} // namespace rigdeck::pbw
