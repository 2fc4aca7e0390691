#include "devices/analysis/series.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QRegularExpression>

#include <cmath>

namespace rigdeck {
namespace {

constexpr double longestElapsedSeconds = 4e9;

} // namespace

Channel Channel::of(const DeviceConfig &device, ItemId item)
{
    return {device.name + '.' + device.items[item].name, device.label, device.items[item]};
}

Joining Channel::joining() const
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

double Series::valueAt(Time time) const
{
    const Samples &samples = history->samples();
    const std::size_t after = samples.upperBound(time - offset);
    if (after == 0 || time - offset > end.value_or(Time::max()))
        return notANumber;
    const Sample sample = samples[after - 1];
    const bool hasEnded = after == samples.size() && sample.time < time - offset;
    return hasEnded && channel.joining() == Joining::Lines ? notANumber : sample.value;
}

Timeline Timeline::startingNow()
{
    const QDateTime now = QDateTime::currentDateTime();
    return {Clock::now(), now.toOffsetFromUtc(now.offsetFromUtc())};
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
        if (seconds > longestElapsedSeconds)
            return std::nullopt;
        return zero + fromSeconds(match.captured(1).isEmpty() ? seconds : -seconds);
    }
    QDateTime time = QDateTime::fromString(QString(plain).replace(' ', 'T'), Qt::ISODateWithMs);
    if (!hasClock() || !time.isValid())
        return std::nullopt;
    // Without an offset it is read on the log's own clock, wherever the reader is.
    if (time.timeSpec() == Qt::LocalTime || !knowsZone)
        time = QDateTime(time.date(), time.time(), Qt::OffsetFromUTC, wall.offsetFromUtc());
    if (std::abs(static_cast<double>(wall.secsTo(time))) > longestElapsedSeconds)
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
    const std::chrono::hh_mm_ss parts(std::chrono::round<std::chrono::milliseconds>(duration));
    const QString whole = QString::asprintf(
        "%s%d:%02d:%02d", parts.is_negative() ? "-" : "", static_cast<int>(parts.hours().count()),
        static_cast<int>(parts.minutes().count()), static_cast<int>(parts.seconds().count()));
    const int milliseconds = static_cast<int>(parts.subseconds().count());
    return milliseconds == 0 ? whole : whole + QString::asprintf(".%03d", milliseconds);
}

QString figureText(double value)
{
    if (!std::isfinite(value))
        return "—";
    const bool isLong = std::abs(value) >= 1e7 && std::abs(value) < 1e13;
    return isLong ? QString::number(value, 'f', 0) : QString::number(value + 0.0, 'g', 7);
}

} // namespace rigdeck
