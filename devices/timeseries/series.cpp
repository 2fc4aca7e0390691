#include "devices/timeseries/series.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QRegularExpression>

#include <cmath>

namespace rigdeck {
namespace {

constexpr double maxElapsedSeconds = 4e9;

} // namespace

Channel Channel::of(const DeviceConfig &device, ItemId item)
{
    return {device.name + '.' + device.items[item].name, device.label, device.items[item]};
}

Joining joiningOf(const Item &item)
{
    return item.role == Role::Channel && item.type == ValueType::Number ? Joining::Lines : Joining::Steps;
}

QString Channel::heading() const
{
    return item.unit.isEmpty() ? name : name + " [" + item.unit + ']';
}

QString Channel::text(double value) const
{
    if (std::isnan(value))
        return "—";
    if (item.type != ValueType::Number)
        return displayText(item, value, 0);
    const QString rounded = roundedText(value, item.decimals);
    const bool isExact = roundTo(value, item.decimals) == value && std::abs(value) < 1e15;
    return withUnit(isExact ? rounded : figureText(value), item.unit);
}

Sample Series::sampleAt(Time time) const
{
    const Samples &samples = history->samples();
    const std::size_t after = samples.upperBound(time - offset);
    if (after == 0 || time - offset > end.value_or(Time::max()))
        return {time};
    const Sample sample = samples[after - 1];
    if (channel.joining() == Joining::Steps || std::isnan(sample.value))
        return {time, sample.value};
    // The last sample stays valid for about as long as the interval before it.
    const Duration lasts = after > 1 ? sample.time - samples[after - 2].time : Duration();
    const bool hasEnded =
        after == samples.size() && time - offset > sample.time + std::min<Duration>(lasts, 1s);
    return hasEnded ? Sample{time} : Sample{sample.time + offset, sample.value};
}

std::vector<Series> seriesOf(DeviceModel &device)
{
    std::vector<Series> all;
    for (ItemId id = 0; id < device.config().items.size(); ++id) {
        if (!device.config().items[id].isCharted())
            continue;
        const std::shared_ptr<const History> history(std::shared_ptr<void>(), &device.state(id).history);
        all.push_back({Channel::of(device.config(), id), history, {}, BoundItem(device, id)});
    }
    return all;
}

Timeline Timeline::startingNow()
{
    const QDateTime now = QDateTime::currentDateTime();
    return {std::chrono::floor<std::chrono::milliseconds>(Clock::now()),
            now.toOffsetFromUtc(now.offsetFromUtc())};
}

QDateTime Timeline::wallAt(Time time) const
{
    return wall.addMSecs(std::chrono::round<std::chrono::milliseconds>(time - zero).count());
}

QString Timeline::text(Time time) const
{
    return hasClock() ? wallAt(time).toString("yyyy-MM-dd HH:mm:ss.zzz") : durationText(time - zero);
}

std::optional<Time> Timeline::parse(const QString &text) const
{
    static const QRegularExpression elapsed(
        R"(^(-?)(?:(\d{1,6}):(\d\d):)?(\d+(?:[.,]\d*)?(?:e-?\d+)?) ?s?$)");
    const QString plain = text.normalized(QString::NormalizationForm_KC).trimmed();
    if (const QRegularExpressionMatch match = elapsed.match(plain); match.hasMatch()) {
        const double seconds = 3600 * match.captured(2).toDouble() + 60 * match.captured(3).toDouble() +
                               match.captured(4).replace(',', '.').toDouble();
        if (seconds > maxElapsedSeconds)
            return std::nullopt;
        return zero + fromSeconds(match.captured(1).isEmpty() ? seconds : -seconds);
    }
    QDateTime time = QDateTime::fromString(QString(plain).replace(' ', 'T'), Qt::ISODateWithMs);
    if (!hasClock() || !time.isValid())
        return std::nullopt;
    // A time without an offset is read in the log's time zone, not in this computer's.
    if (time.timeSpec() == Qt::LocalTime || !knowsZone)
        time = QDateTime(time.date(), time.time(), Qt::OffsetFromUTC, wall.offsetFromUtc());
    if (std::abs(static_cast<double>(wall.secsTo(time))) > maxElapsedSeconds)
        return std::nullopt;
    return zero + std::chrono::milliseconds(wall.msecsTo(time));
}

QString Timeline::notATime(const QString &text) const
{
    return hasClock()
               ? Tr::tr("“%1” is not a time. Give elapsed seconds, or a date such as %2.")
                     .arg(text, wall.toString("yyyy-MM-dd HH:mm:ss"))
               : Tr::tr("“%1” is not a time. Give elapsed seconds, since the file has no dates.").arg(text);
}

QString durationText(Duration duration)
{
    if (std::chrono::abs(duration) < 1min)
        return withUnit(figureText(toSeconds(duration)), "s");
    const auto rounded = std::chrono::round<std::chrono::milliseconds>(std::chrono::abs(duration));
    const int milliseconds = static_cast<int>((rounded % 1s).count());
    return (duration < Duration() ? "-" : "") + hoursText(rounded) +
           (milliseconds == 0 ? QString() : QString::asprintf(".%03d", milliseconds));
}

QString hoursText(Duration duration)
{
    const qint64 seconds = duration / 1s;
    return QString::asprintf("%lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

double roundStepAtLeast(double minimum)
{
    const double decade = std::pow(10.0, std::floor(std::log10(minimum)));
    for (const double multiple : {1.0, 2.0, 5.0}) {
        if (multiple * decade >= minimum * (1 - 1e-9))
            return multiple * decade;
    }
    return 10 * decade;
}

QString figureText(double value, int significantDigits)
{
    if (!std::isfinite(value))
        return "—";
    const bool isLong = std::abs(value) >= std::pow(10.0, significantDigits) - 1 && std::abs(value) < 1e13;
    return isLong ? QString::number(value, 'f', 0) : QString::number(value + 0.0, 'g', significantDigits);
}

} // namespace rigdeck
