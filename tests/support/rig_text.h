#pragma once

#include "app/config/rig_config.h"

namespace rigdeck::test {

// A sound rig with the links "can" (500 kbit/s), "lan" and "rs485". Each device is its entry without the
// braces, with ' for ". `more` are further members of the rig.
QByteArray rigText(const QStringList &devices, const QString &more = {});
RigConfig rigOf(const QStringList &devices, const QString &more = {});

} // namespace rigdeck::test
