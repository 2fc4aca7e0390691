#include "devices/instruments/pbw/pbw_protocol.h"

#include "devices/instruments/pbw/pbw_settings.h"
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
    if (const Setting *setting = settingOf(id))
        return setting->length;
    static const std::map<Id, int> others = {{Id::SelectInterface, 1},
                                             {Id::EmergencyStop, 1},
                                             {Id::AcPower, 8},
                                             {Id::ResetError, 1},
                                             {Id::ResetErrorDone, 1},
                                             {Id::Run, 1},
                                             {Id::Request, 4},
                                             {Id::Product, 4},
                                             {Id::MeasuredVoltageCurrent, 8},
                                             {Id::MeasuredPower, 4},
                                             {Id::Error, 8},
                                             {Id::Status, 8},
                                             {Id::SerialNumber, 4},
                                             {Id::ControllerVersion, 4},
                                             {Id::ControlVersion, 4},
                                             {Id::Options, 2},
                                             {Id::Network, 8},
                                             {Id::Gateway, 4},
                                             {Id::Refusal, 8},
                                             {Id::General, 8},
                                             {Id::GeneralReply, 8}};
    const auto found = others.find(id);
    return found == others.end() ? 0 : found->second;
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

Message general(Function function, quint8 parameter)
{
    return {Id::General, bigEndian<quint8, quint8>(function, parameter).leftJustified(8, '\0')};
}

bool isGeneralError(const Message &reply)
{
    return reply.data.mid(1).startsWith("error");
}

double floatAt(const Message &message, int index)
{
    return widen(bigEndianAt<float>(message.data, qsizetype{4} * index));
}

Status Status::from(const Message &message)
{
    const auto state = static_cast<State>(byteAt(message.data, 1));
    return {byteAt(message.data, 0), state <= State::Fault ? std::optional(state) : std::nullopt,
            bigEndianAt<quint16>(message.data, 2), byteAt(message.data, 4),
            hasBit(byteAt(message.data, 5), 0)};
}

Error Error::from(const Message &message)
{
    const QByteArray &data = message.data;
    return {byteAt(data, 0), byteAt(data, 1), hasBit(byteAt(data, 2), 0), hasBit(byteAt(data, 2), 1),
            bigEndianAt<quint32>(data, 3)};
}

QString Error::text() const
{
    QStringList parts = {code == 0 ? Tr::tr("Stopped by an error.")
                                   : Tr::tr("Stopped by error %1.").arg(hexText(code, 8))};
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

Message Refusal::message() const
{
    return {Id::Refusal, bigEndian(frameId, cause, target).leftJustified(8, '\0')};
}

QString Refusal::text() const
{
    if (target == 0)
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
