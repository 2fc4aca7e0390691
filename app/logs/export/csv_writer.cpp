#include "app/logs/csv_text.h"
#include "app/logs/export/table_writer.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QSaveFile>

#include <cmath>

namespace rigdeck {
namespace {

constexpr qsizetype bytesPerWrite = 256 << 10;

// ".120", with three more digits at a time only where the time has them.
void appendFraction(QByteArray &out, Duration fraction, char mark)
{
    qint64 count = std::chrono::nanoseconds(fraction).count();
    out += mark;
    for (qint64 unit = 1'000'000; unit == 1'000'000 || count > 0; count %= unit, unit /= 1000) {
        const qint64 group = count / unit;
        for (const qint64 digit : {group / 100, group / 10 % 10, group % 10})
            out += static_cast<char>('0' + digit);
    }
}

// The TableWriter for CSV. It writes through a QSaveFile, so the file appears only when it is complete.
class CsvWriter : public TableWriter
{
public:
    explicit CsvWriter(const WriterSetup &setup) : m_setup(setup), m_file(setup.path)
    {
        const Timeline &timeline = setup.timeline;
        if (timeline.hasClock() && timeline.knowsZone)
            m_zone = utcOffsetText(timeline.wall);
        QByteArrayList header = {"elapsed [s]"};
        if (timeline.hasClock())
            header.prepend("time");
        for (const QString &heading : setup.headings)
            header << csvField(heading);
        m_waiting = "\xEF\xBB\xBF" + header.join(setup.separator) + csvLineEnd;
    }

    Outcome open() { return m_file.open(QIODevice::WriteOnly) ? Outcome() : failure(); }

    bool addRow(Time time, std::span<const double> cells) override
    {
        const Duration elapsed = time - m_setup.timeline.zero;
        if (m_setup.timeline.hasClock())
            appendClock(elapsed);
        appendCell([&] {
            const auto whole = std::chrono::floor<std::chrono::seconds>(std::chrono::abs(elapsed));
            m_waiting += (elapsed < Duration() ? "-" : "") + QByteArray::number(whole.count());
            appendFraction(m_waiting, std::chrono::abs(elapsed) - whole, '.');
        });
        for (std::size_t index = 0; index < cells.size(); ++index) {
            m_waiting += m_setup.separator;
            if (cells[index] != noSample)
                appendValue(m_setup.channels[index]->item, cells[index]);
        }
        m_waiting += csvLineEnd;
        return m_waiting.size() < bytesPerWrite || flush();
    }

    Outcome commit(const Progress & /*progress*/) override
    {
        return m_failure.isEmpty() && flush() && m_file.commit() ? Outcome() : failure();
    }

private:
    // Formatting a date is slow, so it is done once a second.
    void appendClock(Duration elapsed)
    {
        const QDateTime &start = m_setup.timeline.wall;
        const Duration sinceWholeSecond = elapsed + std::chrono::milliseconds(start.time().msec());
        const auto second = std::chrono::floor<std::chrono::seconds>(sinceWholeSecond);
        if (std::exchange(m_second, second) != second)
            m_clock = start.addSecs(second.count()).toString(Qt::ISODate).left(19).toLatin1();
        m_waiting += m_clock;
        appendFraction(m_waiting, sinceWholeSecond - second, '.');
        m_waiting += m_zone;
        m_waiting += m_setup.separator;
    }

    void appendValue(const Item &item, double value)
    {
        if (item.type == ValueType::Choice && !std::isnan(value))
            m_waiting += csvField(plainText(item, value, 0));
        else
            appendCell([&] { appendPlain(m_waiting, item, value, item.decimals); });
    }

    // Gives the number that `append` writes the chosen decimal mark, and quotes if that is the separator too.
    template <typename Append>
    void appendCell(Append append)
    {
        const qsizetype start = m_waiting.size();
        append();
        const qsizetype point = m_setup.decimalMark == '.' ? -1 : m_waiting.indexOf('.', start);
        if (point < 0)
            return;
        m_waiting[point] = m_setup.decimalMark;
        if (m_setup.decimalMark == m_setup.separator)
            m_waiting.insert(start, '"').append('"');
    }

    bool flush()
    {
        if (m_file.write(m_waiting) != m_waiting.size()) {
            m_file.write("\n"); // a short write sets no error text; the next attempt does
            m_file.flush();
            m_failure = m_file.errorString();
        }
        m_waiting.resize(0);
        return m_failure.isEmpty();
    }

    Outcome failure() const
    {
        return tl::unexpected(Tr::tr("Cannot write %1: %2")
                                  .arg(m_setup.path, m_failure.isEmpty() ? m_file.errorString() : m_failure));
    }

    WriterSetup m_setup;
    QSaveFile m_file;
    QByteArray m_waiting;
    QByteArray m_zone;
    std::optional<std::chrono::seconds> m_second;
    QByteArray m_clock; // the date and time of that second
    QString m_failure;
};

CreatedWriter createCsvWriter(const WriterSetup &setup)
{
    auto writer = std::make_unique<CsvWriter>(setup);
    if (const auto opened = writer->open(); !opened)
        return tl::unexpected(opened.error());
    return writer;
}

} // namespace

ExportFormat csvExportFormat()
{
    return {[] { return QString("CSV"); }, {"csv", "tsv", "txt"}, true, createCsvWriter};
}

} // namespace rigdeck
