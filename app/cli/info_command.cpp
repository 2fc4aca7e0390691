#include "app/cli/log_arguments.h"

#include "app/logs/reading/log_reader.h"
#include "devices/model/counts.h"
#include "devices/model/tr.h"
#include "devices/timeseries/statistics.h"

#include <QJsonDocument>

#include "app/cli/command_spec.h"
#include "app/cli/console.h"
#include <cmath>

namespace rigdeck {
namespace {

// The statistics of one channel.
struct ChannelFigures
{
    Channel channel;
    RunningStatistics valid{};
    qint64 invalid = 0;

    // A state's number is only its position in a list, so it has no minimum, maximum or mean.
    double figure(double value) const { return channel.item.type == ValueType::Choice ? notANumber : value; }
};

// The statistics and the time span of a whole log. runInfo() owns it, and fills it on a worker thread.
struct LogFigures
{
    std::vector<std::vector<ChannelFigures>> tables;
    Time first = Time::max();
    Time last = Time::min();
    ReadReport report;

    Duration length() const { return first <= last ? last - first : Duration(); }

    void take(std::size_t table, const Rows &rows)
    {
        first = std::min(first, rows.times.front());
        last = std::max(last, rows.times.back());
        for (std::size_t column = 0; column < rows.width; ++column) {
            ChannelFigures &figures = tables[table][column];
            for (std::size_t at = column; at < rows.cells.size(); at += rows.width) {
                if (std::isnan(rows.cells[at]))
                    ++figures.invalid;
                else if (rows.cells[at] != noSample)
                    figures.valid.add(rows.cells[at]);
            }
        }
    }
};

QString startText(const Dataset &dataset, const LogFigures &log)
{
    const Timeline &timeline = dataset.timeline;
    if (!timeline.hasClock() || log.first > log.last)
        return {};
    const QString text = timeline.wallAt(log.first).toString(Qt::ISODateWithMs);
    return timeline.knowsZone ? text : text.left(23);
}

QJsonArray runsJson(const Dataset &dataset)
{
    QJsonArray runs;
    for (const RunRecord &run : *dataset.runs) {
        QJsonObject parameters;
        for (const RunRecord::Parameter &parameter : run.parameters)
            parameters[parameter.name] = parameter.json();
        QJsonObject tables;
        for (const ResultTable &table : run.tables)
            tables[table.name] = static_cast<qint64>(table.rows.size());
        runs << QJsonObject{{"sequence", run.sequence},
                            {"verdict", run.verdictWord()},
                            {"parameters", parameters},
                            {"result_rows", tables}};
    }
    return runs;
}

void printRun(const RunRecord &run)
{
    printResult(Tr::tr("Run of “%1”: %2").arg(run.sequence, run.summary()).simplified());
    printResult("  verdict=" + run.verdictWord());
    for (const RunRecord::Parameter &parameter : run.parameters)
        printResult("  " + (parameter.name + '=' + parameter.valueText()).simplified());
    for (const ResultTable &table : run.tables)
        printResult("  " + runFileName("results", run.number) + '/' + table.name +
                    ".csv: " + counted(std::ssize(table.rows), Tr::tr("%1 row"), Tr::tr("%1 rows")));
}

QJsonObject infoJson(const Dataset &dataset, const LogFigures &log)
{
    const auto orNull = [](double value) { return std::isfinite(value) ? QJsonValue(value) : QJsonValue(); };
    QJsonArray channels;
    for (const std::vector<ChannelFigures> &table : log.tables) {
        for (const ChannelFigures &each : table) {
            channels << QJsonObject{{"name", each.channel.name},
                                    {"unit", each.channel.item.unit},
                                    {"count", each.valid.count()},
                                    {"invalid", each.invalid},
                                    {"min", orNull(each.figure(each.valid.min()))},
                                    {"max", orNull(each.figure(each.valid.max()))},
                                    {"mean", orNull(each.figure(each.valid.mean()))}};
        }
    }
    const QString start = startText(dataset, log);
    return {{"channels", channels},
            {"duration_s", toSeconds(log.length())},
            {"start", start.isEmpty() ? QJsonValue() : start},
            {"name", dataset.name},
            {"notes", dataset.notes},
            {"simulated", dataset.simulated},
            {"runs", runsJson(dataset)},
            {"rows_skipped", log.report.rowsSkipped}};
}

void printInfo(const Dataset &dataset, const LogFigures &log)
{
    printResult(dataset.name.simplified() +
                (dataset.simulated ? " (" + Tr::tr("SIMULATED") + ')' : QString()));
    if (!dataset.notes.isEmpty())
        printResult(dataset.notes.simplified());
    printResult(Tr::tr("Length: %1").arg(durationText(log.length())));
    if (const QString start = startText(dataset, log); !start.isEmpty())
        printResult(Tr::tr("Start: %1").arg(start));
    std::ranges::for_each(*dataset.runs, printRun);
    const auto orDash = [](double value) { return std::isfinite(value) ? figureText(value) : QString("-"); };
    // These headings are the JSON's keys, so they are never translated.
    QList<QStringList> rows = {{"name", "unit", "count", "invalid", "min", "max", "mean"}};
    for (const std::vector<ChannelFigures> &table : log.tables) {
        for (const ChannelFigures &each : table) {
            const QString &unit = each.channel.item.unit;
            rows << QStringList{each.channel.name,
                                unit.isEmpty() ? "-" : unit,
                                QString::number(each.valid.count()),
                                QString::number(each.invalid),
                                orDash(each.figure(each.valid.min())),
                                orDash(each.figure(each.valid.max())),
                                orDash(each.figure(each.valid.mean()))};
        }
    }
    printTable(rows);
}

int runInfo(const ParsedArguments &arguments)
{
    const std::optional<Dataset> dataset = openForCommand(logRequestIn(arguments));
    if (!dataset)
        return BadUsage;
    LogFigures log;
    for (const Table &table : dataset->tables) {
        std::vector<ChannelFigures> &figures = log.tables.emplace_back();
        for (const Channel &channel : table.channels)
            figures.push_back({channel});
    }
    tl::expected<void, QString> read;
    runWithProgress([&](Progress &progress) {
        read = readTables(
            *dataset, log.report, progress,
            [&](std::size_t table, const Rows &rows) { log.take(table, rows); },
            [](std::size_t, const RowSource &) {});
    });
    if (!read) {
        printMessage(Tr::tr("error: %1").arg(read.error()));
        return log.report.error.isEmpty() ? Failed : BadUsage;
    }
    for (const QString &warning : log.report.warnings())
        printMessage(Tr::tr("warning: %1").arg(warning));
    if (arguments.has("--json"))
        printResult(QString::fromUtf8(QJsonDocument(infoJson(*dataset, log)).toJson().trimmed()));
    else
        printInfo(*dataset, log);
    return Done;
}

} // namespace

CommandSpec infoCommand()
{
    return {.name = "info",
            .description = Tr::tr("Show the channels, counts and statistics of a log"),
            .parameters = logParameters(true, {jsonParameter()}),
            .run = runInfo,
            .allowsDemo = true};
}

} // namespace rigdeck
