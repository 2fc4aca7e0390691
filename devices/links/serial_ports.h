#pragma once

#include <QString>

class QSerialPort;

namespace rigdeck {

// Explains why a serial port does not open or has failed, and how to fix it. `reason` is Qt's error text,
// which is used when nothing better is known.
QString explainSerialFailure(const QString &name, const QSerialPort *port, const QString &reason);
QStringList serialPortNames();

} // namespace rigdeck
