#include "widgets/charts/trace_points.h"

#include <cmath>

namespace rigdeck {

std::vector<Sample> tracePoints(const History &history, Time from, Time to, int columns, Joining joining)
{
    const Envelope envelope = history.envelope(from, to, columns);
    std::vector<Sample> points;
    const auto add = [&](Sample point) {
        const bool repeated =
            !points.empty() && points.back().time == point.time && points.back().value == point.value;
        if (repeated || (!points.empty() && std::isnan(points.back().value) && std::isnan(point.value)))
            return;
        if (joining == Joining::Steps && !points.empty() && points.back().time < point.time)
            points.push_back({point.time, points.back().value});
        points.push_back(point);
    };

    if (envelope.before)
        add(*envelope.before);
    for (const Summary &column : envelope.columns) {
        add(column.first);
        if (column.first.time == column.last.time && !column.hasGap && column.min == column.max)
            continue;
        // Both extremes are drawn, so that a spike of one sample shows at every zoom.
        const Time middle = column.first.time + (column.last.time - column.first.time) / 2;
        const bool rising = column.first.value <= column.last.value;
        if (column.hasValues()) {
            add({middle, rising ? column.min : column.max});
            add({middle, rising ? column.max : column.min});
        }
        if (column.hasGap)
            add({middle, notANumber});
        add(column.last);
    }
    if (envelope.after)
        add(*envelope.after);
    return points;
}

} // namespace rigdeck
