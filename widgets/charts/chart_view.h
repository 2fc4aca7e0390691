#pragma once

#include "devices/model/item.h"
#include "devices/model/scheduler.h"

#include <QJsonObject>

#include <map>

namespace rigdeck {

// What a person has chosen to look at, and how. Rig files and settings keep these.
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

    // Nothing unless it has channels. What is missing or damaged beyond that takes its default.
    static std::optional<ChartView> fromJson(const QJsonValue &json);
    QJsonObject toJson() const;

    bool operator==(const ChartView &) const = default;
};

// Whether an axis can show it.
bool isUsableRange(Range range);

} // namespace rigdeck
