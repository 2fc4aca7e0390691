#pragma once

#include "app/config/rig_config.h"

// Each target gives any bytes to one parser. It fails by crashing, by a sanitizer's report, or by require().
namespace rigdeck::fuzz {

using Target = void (*)(const QByteArray &bytes);
const std::map<QString, Target> &targets();

void canFrames(const QByteArray &bytes);
void modbusReplies(const QByteArray &bytes);
void slcanLine(const QByteArray &bytes);
void remoteLine(const QByteArray &bytes);
void ownerLines(const QByteArray &bytes);

void rigFile(const QByteArray &bytes);
void sequenceFile(const QByteArray &bytes);
void profileFile(const QByteArray &bytes);
void settingsFile(const QByteArray &bytes);
void dbcFile(const QByteArray &bytes);
void registerMap(const QByteArray &bytes);
void csvFile(const QByteArray &bytes);
void traceFile(const QByteArray &bytes);
void expression(const QByteArray &bytes);

void require(bool holds, const char *what);
// The demo's instruments, and the examples of a DBC file and a register map.
const RigConfig &everyModel();
// Connects a device, and answers it with whatever the bytes say.
void talkTo(const DeviceConfig &device, const QByteArray &bytes);

} // namespace rigdeck::fuzz
