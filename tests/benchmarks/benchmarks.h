#pragma once

#include "devices/model/scheduler.h"

#include <QJsonObject>

// Each benchmark runs in a process of its own, so that its peak memory can be measured. bench.py compares the
// results with their baselines.
namespace rigdeck::bench {

// Measures the milliseconds for a full redraw by TrendPlot and by a plain QCustomPlot, for each number of
// points per channel.
QJsonObject redraw(const QList<int> &pointCounts);
// Measures the seconds until a log is in memory and ready to be charted, as the window loads it.
QJsonObject openWholeLog(const QString &path);
// Measures the milliseconds from a frame that trips an alarm to the first stop frame: while the window draws,
// while it is blocked, and with a bare QCanBusDevice in place of Rigdeck.
QJsonObject tripLatency(int trials);
// Measures the growth of resident memory after each simulated day of samples at the demo's rate.
QJsonObject feedHistory(int days, std::size_t budgetBytes);

// Only counts the frames of these virtual buses until they close, as a baseline.
QJsonObject countFrames(const QStringList &interfaces);
// Measures the seconds that this many runs of the frame-logging statement take while its category is off.
QJsonObject disabledLogging(int statements);
// Measures the delays of the window and of the commands to the device "drive" while the rig is recorded. It
// prints "ready" when the caller may start sending frames.
QJsonObject windowUnderLoad(const QString &rigPath, const QString &log, Duration length);
// Returns the monotonic clock's time at which all of the demo's instruments are on the screen.
QJsonObject firstReadings(const QString &program);
// Feeds the demo's readings into models, histories and a log, and measures memory and open handles after each
// simulated day.
QJsonObject replayTheDemo(const QString &program, const QString &log, int days, std::size_t budgetBytes);
// Runs a sequence in simulated time, and measures resident memory after every 2,000 rows of results.
QJsonObject runCycles(const QString &rigPath, const QString &sequencePath);

// Runs the event loop until the condition holds, and aborts after five minutes.
void waitUntil(const std::function<bool()> &condition);
// Returns the median, the 99th percentile and the maximum.
QJsonObject percentilesOf(std::vector<double> milliseconds);
qint64 residentBytes();

} // namespace rigdeck::bench
