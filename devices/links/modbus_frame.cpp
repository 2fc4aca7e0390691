#include "devices/links/modbus_frame.h"

#include "devices/model/bytes.h"

namespace rigdeck {

QModbusRequest requestFrom(const QByteArray &bytes)
{
    return QModbusRequest(static_cast<QModbusPdu::FunctionCode>(byteAt(bytes, 0)), bytes.mid(1));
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
