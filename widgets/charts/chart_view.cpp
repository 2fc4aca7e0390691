#include "widgets/charts/chart_view.h"

#include <QJsonArray>

#include <cmath>

namespace rigdeck {
namespace {

QStringList kindWords()
{
    return {"trend", "xy", "histogram"};
}

} // namespace

std::optional<ChartView> ChartView::fromJson(const QJsonValue &json)
{
    if (!json["channels"].isArray())
        return std::nullopt;
    ChartView view{json["channels"].toVariant().toStringList().mid(0, maxChannels)};
    if (const double seconds = json["span_s"].toDouble();
        Range{toSeconds(minSpan), toSeconds(maxSpan)}.contains(seconds))
        view.span = fromSeconds(seconds);
    view.kind = static_cast<Kind>(std::max<qsizetype>(0, kindWords().indexOf(json["kind"].toString())));
    view.overlaid = json["overlaid"].toBool();
    view.separate = json["separate"].toBool();
    view.elapsed = json["elapsed"].toBool();
    view.showsEvents = json["events"].toBool(true);
    view.xChannel = json["x"].toString();
    const QJsonObject ranges = json["ranges"].toObject();
    for (const QString &lane : ranges.keys()) {
        const Range range{ranges[lane][0].toDouble(notANumber), ranges[lane][1].toDouble(notANumber)};
        if (isUsableRange(range))
            view.ranges[lane] = range;
    }
    return view;
}

QJsonObject ChartView::toJson() const
{
    QJsonObject axes;
    for (const auto &[lane, range] : ranges)
        axes[lane] = QJsonArray{range.min, range.max};
    return {{"channels", QJsonArray::fromStringList(channels)},
            {"span_s", toSeconds(span)},
            {"kind", kindWords().at(static_cast<int>(kind))},
            {"overlaid", overlaid},
            {"separate", separate},
            {"elapsed", elapsed},
            {"events", showsEvents},
            {"x", xChannel},
            {"ranges", axes}};
}

bool isUsableRange(Range range)
{
    const double size = std::max(std::abs(range.min), std::abs(range.max));
    return size < 1e200 && range.max - range.min > std::max(1e-200, size * 1e-12);
}

} // namespace rigdeck
