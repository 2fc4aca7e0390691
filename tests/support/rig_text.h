#pragma once

#include "app/config/rig_config.h"

namespace rigdeck::test {

// Returns the text of a valid rig file with the links "can" (500 kbit/s), "lan" and "rs485". Each device is
// given as its JSON entry without the braces, with ' in place of ". `more` holds further members of the rig.
QByteArray rigText(const QStringList &devices, const QString &more = {});
RigConfig rigOf(const QStringList &devices, const QString &more = {});

} // namespace rigdeck::test
