#pragma once

#include "devices/model/scheduler.h"

#include <QJsonObject>

// Each runs in a process of its own, so that its peak memory is its own. bench.py sets them beside their
// baselines.
namespace rigdeck::bench {

// Milliseconds for a full redraw, ours and plain QCustomPlot's, at each number of points a channel.
QJsonObject redraw(const QList<int> &pointCounts);
// Seconds until a log is in memory under its pyramids, as the window has it.
QJsonObject openWholeLog(const QString &path);
// Milliseconds from an offending frame to the first stop frame: with the window drawing, with it blocked, and
// bare.
QJsonObject tripLatency(int trials);
// The resident memory after each simulated day of the demo's sample rate.
QJsonObject feedHistory(int days, std::size_t budgetBytes);

// The bare loop: it only counts the frames of these virtual buses, until they close.
QJsonObject countFrames(const QStringList &interfaces);
// Seconds for so many of the statement that logs each frame, while its category is off.
QJsonObject disabledLogging(int statements);
// Records the rig and commands its "drive". Prints a line when the frames may start to come.
QJsonObject windowUnderLoad(const QString &rigPath, const QString &log, Duration length);
// The monotonic clock's time when all of the demo's instruments are on the screen.
QJsonObject firstReadings(const QString &program);
// Memory and handles after each day of the demo's readings, going into models, histories and a log.
QJsonObject replayTheDemo(const QString &program, const QString &log, int days, std::size_t budgetBytes);

void waitUntil(const std::function<bool()> &condition);
QJsonObject spreadOf(std::vector<double> milliseconds);
qint64 residentBytes();

} // namespace rigdeck::bench
