#include "devices/links/modbus_port.h"

#include "devices/model/bytes.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

ModbusStep stepOf(QModbusPdu::FunctionCode function, quint16 first, quint16 second)
{
    return {QModbusRequest(function, bigEndian(first, second)), std::nullopt};
}

bool readsBits(const QModbusRequest &request)
{
    return request.functionCode() == QModbusPdu::ReadCoils ||
           request.functionCode() == QModbusPdu::ReadDiscreteInputs;
}

ModbusFailure exceptionFailure(int code, int address)
{
    using Kind = ModbusFailure::Kind;
    switch (code) {
    case QModbusPdu::IllegalFunction:
        return {Kind::Exception, Tr::tr("The unit does not support this function (exception 1).")};
    case QModbusPdu::IllegalDataAddress:
        return {Kind::Exception, Tr::tr("The unit has no register %1 (exception 2).").arg(address)};
    case QModbusPdu::IllegalDataValue:
        return {Kind::Exception,
                Tr::tr("The unit refused the value or count at register %1 (exception 3).").arg(address)};
    case QModbusPdu::ServerDeviceFailure:
        return {Kind::Exception, Tr::tr("The unit failed to carry out the request (exception 4).")};
    case QModbusPdu::Acknowledge:
        return {.kind = Kind::Exception,
                .text =
                    Tr::tr("The unit has accepted the request, and is still working on it (exception 5)."),
                .isPassing = true,
                .isAccepted = true};
    case QModbusPdu::ServerDeviceBusy:
        return {Kind::Exception, Tr::tr("The unit is busy (exception 6)."), true};
    case QModbusPdu::GatewayPathUnavailable:
    case QModbusPdu::GatewayTargetDeviceFailedToRespond:
        return {Kind::NoAnswer, Tr::tr("The gateway answers, but cannot reach the unit.")};
    default:
        return {Kind::Exception, Tr::tr("The unit answered with exception %1.").arg(code)};
    }
}

} // namespace

ModbusStep ModbusStep::readHolding(quint16 address, quint16 count)
{
    return stepOf(QModbusPdu::ReadHoldingRegisters, address, count);
}

ModbusStep ModbusStep::readInput(quint16 address, quint16 count)
{
    return stepOf(QModbusPdu::ReadInputRegisters, address, count);
}

ModbusStep ModbusStep::write(quint16 address, quint16 value)
{
    return stepOf(QModbusPdu::WriteSingleRegister, address, value);
}

ModbusStep ModbusStep::writeMany(quint16 address, const Registers &values)
{
    QByteArray data = bigEndian<quint16, quint16, quint8>(address, values.size(), 2 * values.size());
    for (const quint16 value : values)
        data += bigEndian(value);
    return {QModbusRequest(QModbusPdu::WriteMultipleRegisters, data), std::nullopt};
}

ModbusStep ModbusStep::verify(quint16 address, quint16 value)
{
    return {readHolding(address).request, value};
}

ModbusStep ModbusStep::loopBack(quint16 pattern)
{
    return stepOf(QModbusPdu::Diagnostics, 0, pattern);
}

int ModbusStep::replySize() const
{
    const int count = bigEndianAt<quint16>(request.data(), 2);
    if (readsBits(request))
        return 2 + (count + 7) / 8;
    return isRead() ? 2 + 2 * count : 5;
}

bool ModbusStep::isRead() const
{
    return readsBits(request) || request.functionCode() == QModbusPdu::ReadHoldingRegisters ||
           request.functionCode() == QModbusPdu::ReadInputRegisters;
}

Duration ModbusCallerPort::expectedDelay() const
{
    return m_shared && m_caller->misses == 0 ? m_shared->expectedDelay() : Duration();
}

void ModbusCallerPort::submit(ModbusJob job)
{
    job.caller = m_caller;
    // The queue may keep a job for longer than its driver lives.
    job.wanted = [wanted = std::move(job.wanted), lifetime = std::weak_ptr(m_lifetime)] {
        return !lifetime.expired() && wanted();
    };
    m_shared->submit(std::move(job));
}

tl::expected<Registers, ModbusFailure> interpretReply(const ModbusStep &step, const QModbusResponse &reply)
{
    const QByteArray asked = step.request.data();
    const QByteArray data = reply.data();
    const int address = bigEndianAt<quint16>(asked, 0);
    const bool sameFunction = reply.functionCode() == step.request.functionCode();
    if (sameFunction && reply.isException())
        return tl::unexpected(exceptionFailure(byteAt(data, 0), address));

    const bool fits = sameFunction && reply.size() == step.replySize() &&
                      (step.isRead() ? byteAt(data, 0) == data.size() - 1 : data == asked.left(4));
    if (!fits)
        return tl::unexpected(
            ModbusFailure{ModbusFailure::Kind::Garbled, Tr::tr("The reply does not fit the request.")});

    Registers registers;
    for (int i = 0; step.isRead() && i < bigEndianAt<quint16>(asked, 2); ++i)
        registers.push_back(readsBits(step.request) ? hasBit(byteAt(data, 1 + i / 8), i % 8)
                                                    : bigEndianAt<quint16>(data, 1 + 2 * i));
    if (step.expected && registers.at(0) != *step.expected) {
        return tl::unexpected(
            ModbusFailure{ModbusFailure::Kind::Unexpected, Tr::tr("Register %1 reads %2 instead of %3.")
                                                               .arg(address)
                                                               .arg(registers[0])
                                                               .arg(*step.expected)});
    }
    return registers;
}

} // namespace rigdeck
