#pragma once

#include "devices/links/modbus_port.h"

// Converts between Modbus messages and their bytes, for links and simulators.
namespace rigdeck {

// The bytes start with the function code.
QModbusRequest requestFrom(const QByteArray &bytes);
QModbusResponse responseFrom(const QByteArray &bytes);
QByteArray bytesOf(const QModbusPdu &pdu);
QByteArray withCrc(const QByteArray &frame);
bool hasValidCrc(const QByteArray &frame);
// Puts the header of Modbus TCP before `body`, which starts with the unit.
QByteArray withTcpHeader(quint16 transaction, const QByteArray &body);

QModbusResponse registersReply(const QModbusRequest &request, const Registers &registers);
QModbusResponse echoReply(const QModbusRequest &request);
QModbusResponse exceptionReply(const QModbusRequest &request, QModbusPdu::ExceptionCode code);

} // namespace rigdeck
