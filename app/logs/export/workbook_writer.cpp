#include "app/logs/export/table_writer.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryFile>
#include <xlsxwriter.h>

#include <cmath>
#include <filesystem>

namespace rigdeck {
namespace {

constexpr qsizetype maxCellText = 32'000;
// A sheet with more cells may pass 4 GB, which needs a form of archive that some readers lack.
constexpr qint64 maxCellsWithoutZip64 = 60'000'000;
constexpr qsizetype maxSheetStem = 24; // a name has 31 characters at most, and may need a number
constexpr std::size_t maxSheets = 500; // each keeps a file open
constexpr qint64 rowsBetweenDiskChecks = 4096;
constexpr double millisecondsPerDay = 86'400'000;
constexpr double workbookDaysAtEpoch = 25'569;

// The TableWriter for Excel workbooks, built on libxlsxwriter. Rows go straight to temporary files, which
// commit() packs into the workbook.
class WorkbookWriter : public TableWriter
{
public:
    explicit WorkbookWriter(const WriterSetup &setup) : m_setup(setup) {}

    ~WorkbookWriter() override
    {
        if (!m_book)
            return;
        for (lxw_worksheet *sheet : m_sheets) {
            if (sheet->optimize_tmpfile)
                std::fclose(sheet->optimize_tmpfile);
        }
        lxw_workbook_free(m_book);
    }

    Q_DISABLE_COPY_MOVE(WorkbookWriter)

    Outcome open()
    {
        // Finds out now, not after an hour, that the place cannot be written. The file is made again at the
        // end.
        QTemporaryFile trial(m_setup.path + ".XXXXXX.part");
        if (QFileInfo(m_setup.path).isDir() || !trial.open())
            return failure(trial.error() == QFile::NoError ? Tr::tr("It is a folder.") : trial.errorString());
        m_partPath = trial.fileName();
        QByteArray folder = QFile::encodeName(QFileInfo(m_setup.path).absolutePath());
        lxw_workbook_options options{};
        options.constant_memory = LXW_TRUE;
        options.tmpdir = folder.data();
        m_book = workbook_new_opt(QFile::encodeName(m_partPath).constData(), &options);
        m_bold = workbook_add_format(m_book);
        format_set_bold(m_bold);
        m_date = workbook_add_format(m_book);
        format_set_num_format(m_date, "yyyy-mm-dd hh:mm:ss.000");
        return startSheet("Data", m_setup.headings) ? Outcome() : failure(m_failure);
    }

    bool addRow(Time time, std::span<const double> cells) override
    {
        if (!startRow(time, "Data", m_setup.headings))
            return false;
        for (std::size_t index = 0; index < cells.size(); ++index, ++m_column) {
            const Item &item = m_setup.channels[index]->item;
            if (cells[index] == noSample)
                continue;
            if (std::isnan(cells[index]) || item.type == ValueType::Switch || item.type == ValueType::Choice)
                writeText(plainText(item, cells[index], 0), nullptr);
            else
                worksheet_write_number(m_sheets.back(), m_row, m_column, cells[index], nullptr);
        }
        return true;
    }

    bool takesEvents() const override { return true; }

    bool addEvent(const Event &event) override
    {
        if (!startEvents() || !startRow(event.time, "Events", eventHeadings()))
            return false;
        for (const QString &text : {event.source, QString(kindName(event.kind)), event.text})
            addText(text);
        return true;
    }

    bool addRuns(const std::vector<RunRecord> &runs) override
    {
        if (runs.empty() || !startEvents())
            return m_failure.isEmpty();
        m_sheetNumber = 0;
        bool isSound = startSheet("Runs", runHeadings());
        for (const RunRecord &run : runs)
            isSound = isSound && addSummary(run);
        for (const RunRecord &run : runs) {
            for (const ResultTable &table : run.tables)
                isSound = isSound && (table.rows.empty() || m_sheets.size() >= maxSheets ||
                                      addResults(table, run.number));
        }
        return isSound;
    }

    Outcome commit(const Progress &progress) override
    {
        if (!startEvents() || !isDiskSound())
            return failure(m_failure);
        m_book->options.use_zip64 = m_maxRows * (m_setup.headings.size() + 2) > maxCellsWithoutZip64;
        const lxw_error closed = workbook_close(std::exchange(m_book, nullptr));
        std::error_code renamed;
        if (closed == LXW_NO_ERROR && !progress.isCancelled())
            std::filesystem::rename(m_partPath.toStdU16String(), m_setup.path.toStdU16String(), renamed);
        QFile::remove(m_partPath);
        if (progress.isCancelled())
            return tl::unexpected(Tr::tr("Cancelled."));
        if (closed != LXW_NO_ERROR)
            return failure(Tr::tr("The workbook could not be packed. Check the free space."));
        return renamed ? failure(QString::fromStdString(renamed.message())) : Outcome();
    }

private:
    // Like the sheets' names, these are for scripts and are never translated.
    static QStringList eventHeadings() { return {"source", "kind", "text"}; }

    static QStringList runHeadings() { return {"run", "name", "value", "unit"}; }

    bool addSummary(const RunRecord &run)
    {
        std::vector<RunRecord::Parameter> lines = {{"sequence", {}, {}, run.sequence},
                                                   {"verdict", {}, {}, run.verdictWord()}};
        lines.insert(lines.end(), run.parameters.begin(), run.parameters.end());
        for (const RunRecord::Parameter &line : lines) {
            if (!startRow(run.status.started, "Runs", runHeadings()))
                return false;
            addNumber(run.number);
            addText(line.name);
            line.isNumber ? addNumber(line.value.toDouble()) : addText(line.value);
            addText(line.unit);
        }
        return true;
    }

    bool addResults(const ResultTable &table, int run)
    {
        QStringList headings;
        for (const ResultColumn &column : table.columns)
            headings << column.headingInFile();
        if (table.hasVerdict)
            headings << "verdict";
        const QString stem = freeSheetName(runFileName(table.name.left(maxSheetStem), run));
        m_sheetNumber = 0;
        bool isSound = startSheet(stem, headings);
        for (const ResultRow &row : table.rows) {
            isSound = isSound && startRow(row.time, stem, headings);
            for (const std::optional<double> &cell : row.cells)
                cell ? addNumber(*cell) : addText({});
            addText(row.passed ? verdictWord(*row.passed) : QString());
        }
        return isSound;
    }

    // Excel ignores case in the names of sheets, refuses some signs, and keeps "History" for itself.
    QString freeSheetName(QString wanted) const
    {
        static const QRegularExpression refused(R"([\[\]:*?/\\'\x00-\x1F])");
        wanted.replace(refused, "_");
        QString name = wanted;
        for (int number = 2;
             name.isEmpty() || (m_sheetNames + QStringList{"History"}).contains(name, Qt::CaseInsensitive);
             ++number)
            name = wanted.left(maxSheetStem) + QString(" (%1)").arg(number);
        return name;
    }

    void addNumber(double value)
    {
        if (std::isnan(value))
            return addText(plainText(Item(), value, 0));
        worksheet_write_number(m_sheets.back(), m_row, m_column++, value, nullptr);
    }

    void addText(const QString &text)
    {
        writeText(text, nullptr);
        ++m_column;
    }

    bool startEvents()
    {
        if (std::exchange(m_isAtEvents, true))
            return m_failure.isEmpty();
        m_sheetNumber = 0;
        return startSheet("Events", eventHeadings());
    }

    bool startSheet(const QString &stem, QStringList headings)
    {
        if (!isDiskSound())
            return false;
        const QString name = ++m_sheetNumber == 1 ? stem : stem + ' ' + QString::number(m_sheetNumber);
        lxw_worksheet *sheet = workbook_add_worksheet(m_book, name.toUtf8().constData());
        if (!sheet) {
            m_failure = Tr::tr("A temporary file could not be made. Check the free space.");
            return false;
        }
        m_sheets.push_back(sheet);
        m_sheetNames << name;
        headings.prepend("elapsed [s]");
        if (m_setup.timeline.hasClock())
            headings.prepend("time");
        m_row = 0;
        for (m_column = 0; m_column < headings.size(); ++m_column) {
            const QString &heading = headings[m_column];
            const double width = heading == "time"   ? 24
                                 : heading == "text" ? 100
                                                     : std::clamp<qsizetype>(heading.size() + 3, 12, 60);
            worksheet_set_column(sheet, m_column, m_column, width, nullptr);
            writeText(heading, m_bold);
        }
        worksheet_freeze_panes(sheet, 1, 1);
        return true;
    }

    bool startRow(Time time, const QString &stem, const QStringList &headings)
    {
        if ((m_row + 1 >= m_setup.rowsPerSheet && !startSheet(stem, headings)) ||
            (m_row % rowsBetweenDiskChecks == 0 && !isDiskSound()))
            return false;
        m_maxRows = std::max<qint64>(m_maxRows, ++m_row);
        m_column = 0;
        const Timeline &timeline = m_setup.timeline;
        if (timeline.hasClock()) {
            // A workbook's dates have no zone, so they are as the log's clock showed them.
            const qint64 start =
                timeline.wall.toMSecsSinceEpoch() + qint64{1000} * timeline.wall.offsetFromUtc();
            const double days =
                (static_cast<double>(start) + 1000 * timeline.secondsAt(time)) / millisecondsPerDay;
            worksheet_write_number(m_sheets.back(), m_row, m_column++, workbookDaysAtEpoch + days, m_date);
        }
        worksheet_write_number(m_sheets.back(), m_row, m_column++, timeline.secondsAt(time), nullptr);
        return true;
    }

    // A text cell is never taken for a formula. But the library takes "<r>…</r>" for its own markup.
    void writeText(QString text, lxw_format *format)
    {
        text.truncate(maxCellText);
        text.remove(QChar(0xFFFE)).remove(QChar(0xFFFF));
        if (text.startsWith("<r>"))
            text.prepend(' ');
        worksheet_write_string(m_sheets.back(), m_row, m_column, text.toUtf8().constData(), format);
    }

    // The library does not look at the outcome of its writes.
    bool isDiskSound()
    {
        FILE *const file = m_sheets.empty() ? nullptr : m_sheets.back()->optimize_tmpfile;
        if (m_failure.isEmpty() && file && (std::fflush(file) != 0 || std::ferror(file) != 0))
            m_failure = Tr::tr("A temporary file could not be written. Check the free space.");
        return m_failure.isEmpty();
    }

    Outcome failure(const QString &reason) const
    {
        return tl::unexpected(Tr::tr("Cannot write %1: %2").arg(m_setup.path, reason));
    }

    WriterSetup m_setup;

    QString m_partPath;
    lxw_workbook *m_book = nullptr;
    lxw_format *m_bold = nullptr;
    lxw_format *m_date = nullptr;
    std::vector<lxw_worksheet *> m_sheets;
    QStringList m_sheetNames;
    int m_sheetNumber = 0; // among those of its kind
    lxw_row_t m_row = 0;
    lxw_col_t m_column = 0;
    qint64 m_maxRows = 0;
    bool m_isAtEvents = false;
    QString m_failure;
};

CreatedWriter createWorkbookWriter(const WriterSetup &setup)
{
    if (setup.channels.size() + 2 > LXW_COL_MAX)
        return tl::unexpected(Tr::tr("A workbook has no room for so many channels. Choose fewer."));
    auto writer = std::make_unique<WorkbookWriter>(setup);
    if (const auto opened = writer->open(); !opened)
        return tl::unexpected(opened.error());
    return writer;
}

} // namespace

ExportFormat workbookExportFormat()
{
    return {[] { return Tr::tr("Excel workbook, with events"); }, {"xlsx"}, false, createWorkbookWriter};
}

} // namespace rigdeck
