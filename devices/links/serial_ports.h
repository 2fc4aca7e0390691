#pragma once

#include <QString>

class QSerialPort;

namespace rigdeck {

// Why a serial port does not open or has failed, and the mend. `reason` is Qt's own, for when nothing better
// is known.
QString explainSerialFailure(const QString &name, const QSerialPort *port, const QString &reason);
QStringList serialPortNames();

} // namespace rigdeck
