#pragma once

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

} // namespace rigdeck::bench
