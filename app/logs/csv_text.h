#pragma once

#include "devices/model/scheduler.h"

#include <QDateTime>
#include <QDir>

#include <optional>

namespace rigdeck {

inline constexpr const char *csvLineEnd = "\r\n";

// One RFC 4180 field. Text that a spreadsheet would take for a formula gets an apostrophe in front.
QByteArray csvField(const QString &text);

// Undoes csvField()'s apostrophe, for a field that has lost its quotes already.
QString textOfCsvField(const QString &field);
// "+09:00"
QByteArray utcOffsetText(const QDateTime &time);

// "NAME.csv", then "NAME.002.csv" and so on.
QString partName(const QString &stem, int part);
// The inverse of partName(). Returns nothing if the file is not a part of this stem.
std::optional<int> partNumber(const QString &fileName, const QString &stem);
// Returns the file names of the parts that exist, in order.
QStringList partsIn(const QDir &folder, const QString &stem);

// A value that formats the two time columns of a log. The wall clock and the UTC offset are read once, at the
// start, so that neither a clock change nor summer time puts a step in the log.
class LogClock
{
public:
    LogClock(Time start, const QDateTime &wallTime);

    Time start() const { return m_start; }
    QString startText() const { return m_wallTime.toString(Qt::ISODateWithMs); }
    // "2026-03-02T14:27:00.120+09:00,0.120"
    void appendTimes(QByteArray &out, Time time) const;

private:
    Time m_start;
    QDateTime m_wallTime;
    QByteArray m_offset;
    // Qt takes microseconds to format a date, so the text up to the minute is cached.
    mutable qint64 m_minute = -1;
    mutable QByteArray m_minuteText;
};

} // namespace rigdeck
