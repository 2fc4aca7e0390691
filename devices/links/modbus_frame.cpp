#include "devices/links/modbus_frame.h"

#include "devices/model/bytes.h"

namespace rigdeck {

QModbusRequest requestFrom(const QByteArray &bytes)
{
    return QModbusRequest(static_cast<QModbusPdu::FunctionCode>(byteAt(bytes, 0)), bytes.mid(1));
}

QModbusResponse responseFrom(const QByteArray &bytes)
{
    return QModbusResponse(static_cast<QModbusPdu::FunctionCode>(byteAt(bytes, 0)), bytes.mid(1));
}

QByteArray bytesOf(const QModbusPdu &pdu)
{
    const int exceptionBit = pdu.isException() ? QModbusPdu::ExceptionByte : 0;
    return static_cast<char>(pdu.functionCode() | exceptionBit) + pdu.data();
}

QByteArray withCrc(const QByteArray &frame)
{
    constexpr quint16 polynomial = 0xA001;
    quint16 crc = 0xFFFF;
    for (const char byte : frame) {
        crc ^= static_cast<quint8>(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = hasBit(crc, 0) ? (crc >> 1) ^ polynomial : crc >> 1;
    }
    return frame + littleEndian(crc);
}

bool hasValidCrc(const QByteArray &frame)
{
    constexpr int minFrame = 4;
    return frame.size() >= minFrame && withCrc(frame.chopped(2)) == frame;
}

QByteArray withTcpHeader(quint16 transaction, const QByteArray &body)
{
    return bigEndian<quint16, quint16, quint16>(transaction, 0, body.size()) + body;
}

QModbusResponse registersReply(const QModbusRequest &request, const Registers &registers)
{
    QByteArray data(1, static_cast<char>(2 * registers.size()));
    for (const quint16 word : registers)
        data += bigEndian(word);
    return QModbusResponse(request.functionCode(), data);
}

QModbusResponse echoReply(const QModbusRequest &request)
{
    return QModbusResponse(request.functionCode(), request.data().left(4));
}

QModbusResponse exceptionReply(const QModbusRequest &request, QModbusPdu::ExceptionCode code)
{
    return QModbusExceptionResponse(request.functionCode(), code);
}

} // namespace rigdeck
