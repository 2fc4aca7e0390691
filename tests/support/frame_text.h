#pragma once

#include "devices/links/can_port.h"

#include <QStringList>

namespace rigdeck::test {

// Tests write traffic as text. A CAN frame is "117#4240000041A00000", with eight digits for a 29-bit
// identifier. A Modbus message is the unit and the PDU, "01 03 004E 0001". wire() removes the spaces and
// converts to upper case, so that such texts can be compared.
QString wire(const QString &text);
QStringList wire(const QStringList &texts);
QString textOf(const CanFrame &frame);
CanFrame frameOf(const QString &text);

} // namespace rigdeck::test
