#pragma once

#include "devices/links/modbus_port.h"

// Modbus framing beyond what Qt's client does: for simulators, and for showing the bytes.
namespace rigdeck {

// The bytes start with the function code.
QModbusRequest requestFrom(const QByteArray &bytes);
QByteArray bytesOf(const QModbusPdu &pdu);
QByteArray withCrc(const QByteArray &frame);

QModbusResponse registersReply(const QModbusRequest &request, const Registers &registers);
QModbusResponse echoReply(const QModbusRequest &request);
QModbusResponse exceptionReply(const QModbusRequest &request, QModbusPdu::ExceptionCode code);

} // namespace rigdeck
