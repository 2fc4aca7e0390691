#include "app/logs/reading/run_reader.h"

#include "app/config/json_file.h"
#include "app/logs/csv_text.h"
#include "app/logs/reading/csv/csv_table.h"
#include "devices/model/tr.h"

#include <QRegularExpression>

#include <set>

namespace rigdeck {
namespace {

constexpr std::size_t maxResultCells = 5'000'000;

std::set<int> runNumbersIn(const QDir &folder)
{
    static const QRegularExpression form(R"(\Arun(?:-([1-9]\d{0,8}))?\.json\z)");
    std::set<int> numbers;
    for (const QString &name : folder.entryList({"run*.json"}, QDir::Files)) {
        if (const QRegularExpressionMatch match = form.match(name); match.hasMatch())
            numbers.insert(std::max(1, match.captured(1).toInt()));
    }
    return numbers;
}

std::vector<Channel> channelsOf(const ResultTable &table)
{
    std::vector<Channel> channels;
    for (const ResultColumn &column : table.columns) {
        const Item item =
            Item::number(column.name, column.name, column.isUnitImplied ? QString() : column.unit, 0);
        channels.push_back({column.name, table.name, item, false});
    }
    if (table.hasVerdict)
        channels.push_back(
            {"verdict", table.name,
             Item::choice("verdict", "verdict", {{verdictWord(false), {}}, {verdictWord(true), {}}})});
    return channels;
}

ResultRow rowOf(const ResultTable &table, Time time, std::span<const double> cells)
{
    ResultRow row{time, {}};
    for (const double cell : cells.first(table.columns.size()))
        row.cells.push_back(cell == noSample ? std::nullopt : std::optional(cell));
    if (table.hasVerdict && cells.back() != noSample)
        row.passed = cells.back() == 1;
    return row;
}

// A table that has no rows has no file either.
void readRows(ResultTable &table, const QDir &folder, const CsvOptions &options, std::size_t &cellsLeft,
              Dataset &log)
{
    CsvTable csv{{}, options, channelsOf(table), true};
    for (const QString &name : partsIn(folder, table.name)) {
        log.files << folder.filePath(name);
        if (const qint64 size = QFileInfo(log.files.last()).size(); size > 0)
            csv.parts.push_back({log.files.last(), size});
    }
    if (csv.parts.empty())
        return;
    ReadReport report;
    const std::unique_ptr<RowSource> source = csv.table().open(report);
    for (Rows rows; source->next(rows);) {
        if (rows.cells.size() > cellsLeft) {
            log.remarks << Tr::tr("Only the first rows of the results “%1” are read.").arg(table.name);
            break;
        }
        cellsLeft -= rows.cells.size();
        for (std::size_t index = 0; index < rows.times.size(); ++index)
            table.rows.push_back(rowOf(table, rows.times[index], rows.row(index)));
    }
    log.remarks << report.warnings();
    if (!report.error.isEmpty())
        log.remarks << report.error;
}

} // namespace

void readRuns(const QDir &folder, const CsvOptions &options, Dataset &log)
{
    std::vector<RunRecord> runs;
    std::size_t cellsLeft = maxResultCells;
    for (const int number : runNumbersIn(folder)) {
        log.files << folder.filePath(runFileName("run", number, ".json"));
        const auto file = JsonFile::read(log.files.last());
        if (!file) {
            log.remarks << file.error();
            continue;
        }
        RunRecord &run = runs.emplace_back(RunRecord::fromJson(file->root(), number, log.timeline.zero));
        qint64 rows = 0;
        for (ResultTable &table : run.tables) {
            readRows(table, folder.filePath(runFileName("results", number)), options, cellsLeft, log);
            rows += std::ssize(table.rows);
        }
        if (rows < run.status.rows)
            log.remarks
                << Tr::tr("Rows of results are missing from the log: %1.").arg(run.status.rows - rows);
    }
    log.runs = std::make_shared<std::vector<RunRecord>>(std::move(runs));
}

} // namespace rigdeck
