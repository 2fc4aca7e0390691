#pragma once

#include "app/config/rig_config.h"

// Each fuzz target passes arbitrary bytes to one parser. It fails by crashing, by a sanitizer's report, or
// through require().
namespace rigdeck::fuzz {

using Target = void (*)(const QByteArray &bytes);
const std::map<QString, Target> &targets();

void canFrames(const QByteArray &bytes);
void modbusReplies(const QByteArray &bytes);
void modbusBytes(const QByteArray &bytes);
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

// Aborts the program unless the condition holds. `what` states the expectation.
void require(bool holds, const char *what);
// Returns a rig with the demo's instruments and the examples of a DBC file and a register map.
const RigConfig &everyModel();
// Connects the device's driver to its simulator, and lets the bytes choose writes, stops and corrupted
// traffic.
void fuzzDriver(const DeviceConfig &device, const QByteArray &bytes);

} // namespace rigdeck::fuzz
