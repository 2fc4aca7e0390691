#include "app/logs/csv_text.h"

#include "devices/model/value_text.h"

#include <QTimeZone>

namespace rigdeck {

namespace {

constexpr qint64 longestRow = 1 << 20;

bool looksLikeFormula(const QString &text)
{
    const QString start = text.trimmed().left(1).normalized(QString::NormalizationForm_KC);
    return !start.isEmpty() && QStringLiteral("=+-@").contains(start);
}

QByteArrayList splitQuoted(const QByteArray &row)
{
    QByteArrayList fields(1);
    bool quoted = false;
    for (qsizetype at = 0; at < row.size(); ++at) {
        if (row[at] == '"' && quoted && row.mid(at + 1, 1) == "\"")
            fields.last() += row[at++];
        else if (row[at] == '"')
            quoted = !quoted;
        else if (row[at] == ',' && !quoted)
            fields.emplace_back();
        else
            fields.last() += row[at];
    }
    return fields;
}

} // namespace

QByteArray csvField(const QString &text)
{
    QByteArray field = (looksLikeFormula(text) ? '\'' + text : text).toUtf8();
    // Semicolons and tabs are quoted too, for spreadsheets that split on them.
    if (std::ranges::any_of(field, [](char c) { return QByteArray(",;\"\r\n\t").contains(c); }))
        return '"' + field.replace('"', "\"\"") + '"';
    return field;
}

QString textOfCsvField(const QByteArray &field)
{
    const QString text = QString::fromUtf8(field);
    return text.startsWith('\'') && looksLikeFormula(text.mid(1)) ? text.mid(1) : text;
}

std::optional<QByteArrayList> readCsvRow(QIODevice &file)
{
    QByteArray row;
    for (qsizetype quotes = 0; !row.endsWith('\n') || quotes % 2 != 0;) {
        std::array<char, 4096> piece{};
        const qint64 length = file.readLine(piece.data(), piece.size());
        if (length <= 0 || row.size() > longestRow)
            return std::nullopt;
        quotes += std::count(piece.begin(), piece.begin() + length, '"');
        row.append(piece.data(), length);
    }
    row.chop(row.endsWith("\r\n") ? 2 : 1);
    return row.contains('"') ? splitQuoted(row) : row.split(',');
}

QString partName(const QString &stem, int part)
{
    return stem + (part == 1 ? ".csv" : QString::asprintf(".%03d.csv", part));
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
