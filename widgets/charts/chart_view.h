#pragma once

#include "devices/model/item.h"
#include "devices/model/scheduler.h"

#include <QJsonObject>

#include <map>

namespace rigdeck {

// The user's choices for one chart: channels, time span, kind and axes. Rig files and settings store it.
struct ChartView
{
    enum class Kind { Trend, Xy, Histogram };

    static constexpr qsizetype maxChannels = 64;
    static constexpr Duration minSpan = 100us;
    static constexpr Duration maxSpan = 24h * 365 * 60;

    QStringList channels;
    Duration span = 1min;
    Kind kind = Kind::Trend;
    bool overlaid = false; // one plot with an axis for each unit, not a lane for each
    bool elapsed = false;  // on the time axis, in place of the clock
    bool showsEvents = true;
    QString xChannel{};                // of an XY plot; the first channel if empty
    std::map<QString, Range> ranges{}; // of the axes that are not automatic, by Curve::lane()
    bool separate = false;             // an axis for each channel, even where they have one unit

    // Returns nothing without a "channels" array. Any other missing or invalid field takes its default.
    static std::optional<ChartView> fromJson(const QJsonValue &json);
    QJsonObject toJson() const;

    bool operator==(const ChartView &) const = default;
};

// Returns whether the range is ascending, and neither too large nor too narrow for an axis to show.
bool isUsableRange(Range range);

} // namespace rigdeck
