#include "app/logs/csv_text.h"

#include "devices/model/value_text.h"

#include <QTimeZone>

namespace rigdeck {

QByteArray csvField(const QString &text)
{
    const QString start = text.trimmed().left(1).normalized(QString::NormalizationForm_KC);
    const bool looksLikeFormula = !start.isEmpty() && QStringLiteral("=+-@").contains(start);
    QByteArray field = (looksLikeFormula ? '\'' + text : text).toUtf8();
    // Semicolons and tabs are quoted too, for spreadsheets that split on them.
    if (std::ranges::any_of(field, [](char c) { return QByteArray(",;\"\r\n\t").contains(c); }))
        return '"' + field.replace('"', "\"\"") + '"';
    return field;
}

LogClock::LogClock(Time start, const QDateTime &wallTime)
    : m_start(start), m_wallTime(wallTime.toOffsetFromUtc(wallTime.offsetFromUtc()))
{
    const int minutes = m_wallTime.offsetFromUtc() / 60;
    m_offset = QString::asprintf("%c%02d:%02d", minutes < 0 ? '-' : '+', std::abs(minutes) / 60,
                                 std::abs(minutes) % 60)
                   .toLatin1();
}

void LogClock::appendTimes(QByteArray &out, Time time) const
{
    constexpr qsizetype lengthWithoutOffset = 23;
    const qint64 elapsed =
        std::max<qint64>(0, std::chrono::round<std::chrono::milliseconds>(time - m_start).count());
    out += m_wallTime.addMSecs(elapsed).toString(Qt::ISODateWithMs).toLatin1().left(lengthWithoutOffset) +
           m_offset + ',';
    appendNumber(out, static_cast<double>(elapsed) / 1000, 3);
}

} // namespace rigdeck
