#include "app/logs/csv_text.h"

#include "devices/model/value_text.h"
#include "devices/model/words.h"

#include <QRegularExpression>

namespace rigdeck {

QByteArray csvField(const QString &text)
{
    QByteArray field = spreadsheetText(text).toUtf8();
    // Semicolons and tabs are quoted too, for spreadsheets that split on them.
    if (std::ranges::any_of(field, [](char c) { return QByteArray(",;\"\r\n\t").contains(c); }))
        return '"' + field.replace('"', "\"\"") + '"';
    return field;
}

QString textOfCsvField(const QString &field)
{
    return textOfSpreadsheetCell(field);
}

QString partName(const QString &stem, int part)
{
    return stem + (part == 1 ? ".csv" : QString::asprintf(".%03d.csv", part));
}

std::optional<int> partNumber(const QString &fileName, const QString &stem)
{
    static const QRegularExpression ending(R"(\A(?:\.(\d{3,9}))?\.csv\z)");
    if (!fileName.startsWith(stem))
        return std::nullopt;
    const QRegularExpressionMatch match = ending.match(fileName.mid(stem.size()));
    return match.hasMatch() ? std::optional(std::max(1, match.captured(1).toInt())) : std::nullopt;
}

QStringList partsIn(const QDir &folder, const QString &stem)
{
    std::map<int, QString> parts;
    for (const QString &name : folder.entryList(QDir::Files)) {
        if (const std::optional<int> number = partNumber(name, stem))
            parts[*number] = name;
    }
    QStringList names;
    for (const auto &[number, name] : parts)
        names << name;
    return names;
}

QByteArray utcOffsetText(const QDateTime &time)
{
    const int minutes = time.offsetFromUtc() / 60;
    return QString::asprintf("%c%02d:%02d", minutes < 0 ? '-' : '+', std::abs(minutes) / 60,
                             std::abs(minutes) % 60)
        .toLatin1();
}

LogClock::LogClock(Time start, const QDateTime &wallTime)
    : m_start(start), m_wallTime(wallTime.toOffsetFromUtc(wallTime.offsetFromUtc())),
      m_offset(utcOffsetText(wallTime))
{
}

void LogClock::appendTimes(QByteArray &out, Time time) const
{
    constexpr qsizetype lengthUpToSeconds = 17;
    constexpr qint64 perMinute = 60'000;
    const qint64 elapsed =
        std::max<qint64>(0, std::chrono::round<std::chrono::milliseconds>(time - m_start).count());
    const qint64 sinceMidnight = m_wallTime.time().msecsSinceStartOfDay() + elapsed;
    if (std::exchange(m_minute, sinceMidnight / perMinute) != sinceMidnight / perMinute)
        m_minuteText =
            m_wallTime.addMSecs(elapsed).toString(Qt::ISODateWithMs).toLatin1().left(lengthUpToSeconds);
    const auto digit = [rest = sinceMidnight % perMinute](int place) {
        return static_cast<char>('0' + rest / place % 10);
    };
    const std::array seconds = {digit(10'000), digit(1000), '.', digit(100), digit(10), digit(1)};
    out.append(m_minuteText).append(seconds.data(), seconds.size()).append(m_offset).append(',');
    appendNumber(out, static_cast<double>(elapsed) / 1000, 3);
}

} // namespace rigdeck
