#include "app/logs/data/run_record.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QJsonArray>

namespace rigdeck {
namespace {

constexpr int runFormat = 1;
constexpr double maxElapsedSeconds = 1e9;

Duration elapsedIn(const QJsonValue &seconds)
{
    return fromSeconds(std::clamp(seconds.toDouble(), 0.0, maxElapsedSeconds));
}

QJsonArray checksJson(const std::vector<CheckResult> &checks)
{
    const auto failures = static_cast<std::size_t>(std::ranges::count(checks, false, &CheckResult::passed));
    std::size_t roomForPasses = RunRecord::maxChecksInFile - std::min(failures, RunRecord::maxChecksInFile);
    QJsonArray json;
    for (const CheckResult &check : checks) {
        if ((check.passed && (check.isLimit || roomForPasses == 0)) ||
            json.size() == RunRecord::maxChecksInFile)
            continue;
        roomForPasses -= check.passed ? 1 : 0;
        json << QJsonObject{{"name", check.name},
                            {"expression", check.expression},
                            {"values", check.values},
                            {"passed", check.passed},
                            {"at_s", toSeconds(check.at)}};
    }
    return json;
}

QJsonObject tableJson(const ResultTable &table)
{
    QJsonArray columns;
    for (const ResultColumn &column : table.columns) {
        QJsonObject json{
            {"name", column.name}, {"unit", column.unit}, {"loop", column.isLoop}, {"limits", column.limits}};
        if (column.isUnitImplied)
            json["unit_implied"] = true;
        if (column.lowest)
            json["lowest"] = *column.lowest;
        if (column.highest)
            json["highest"] = *column.highest;
        columns << json;
    }
    return {{"name", table.name}, {"columns", columns}, {"verdict", table.hasVerdict}};
}

ResultTable tableIn(const QJsonValue &json)
{
    const auto numberIn = [](const QJsonValue &value) {
        return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
    };
    ResultTable table{json["name"].toString(), {}, json["verdict"].toBool()};
    for (const QJsonValue column : json["columns"].toArray())
        table.columns.push_back({column["name"].toString(), column["unit"].toString(),
                                 column["loop"].toBool(), column["unit_implied"].toBool(),
                                 column["limits"].toString(), numberIn(column["lowest"]),
                                 numberIn(column["highest"])});
    std::stable_partition(table.columns.begin(), table.columns.end(), std::mem_fn(&ResultColumn::isLoop));
    return table;
}

} // namespace

QString RunRecord::Parameter::valueText() const
{
    return withUnit(value, unit);
}

QString RunRecord::verdictWord() const
{
    return isFinished() ? rigdeck::verdictWord(status.hasStarted && !status.hasFailed()) : "unfinished";
}

QString RunRecord::verdict() const
{
    return isFinished() ? status.verdict() : Tr::tr("Unfinished");
}

QString RunRecord::summary() const
{
    return isFinished() ? status.summary()
                        : Tr::tr("Unfinished. It is still running, or Rigdeck was ended before it.");
}

QString RunRecord::parametersText() const
{
    QStringList texts;
    for (const Parameter &parameter : parameters)
        texts << parameter.title() + ' ' + parameter.valueText();
    return texts.join(" · ").simplified();
}

QJsonObject RunRecord::toJson(Time logStart) const
{
    QJsonArray given;
    for (const Parameter &parameter : parameters)
        given << QJsonObject{{"name", parameter.name},
                             {"label", parameter.label},
                             {"unit", parameter.unit},
                             {"value", parameter.json()}};
    QJsonArray described;
    for (const ResultTable &table : tables)
        described << tableJson(table);
    return {{"format", runFormat},
            {"sequence", sequence},
            {"verdict", verdictWord()},
            {"parameters", given},
            {"items", QJsonArray::fromStringList(items)},
            {"has_started", status.hasStarted},
            {"started_s", toSeconds(std::max(status.started, logStart) - logStart)},
            {"ended_s", toSeconds(std::max(status.ended, logStart) - logStart)},
            {"problems", QJsonArray::fromStringList(status.problems)},
            {"checks_passed", status.checksPassed},
            {"checks_failed", status.checksFailed},
            {"checks", checksJson(checks)},
            {"foreign_write_count", status.foreignWriteCount},
            {"foreign_writes", QJsonArray::fromStringList(status.foreignWrites)},
            {"rows", status.rows},
            {"tables", described}};
}

RunRecord RunRecord::fromJson(const QJsonObject &json, int number, Time logStart)
{
    RunRecord run{number, json["sequence"].toString(), {}, json["items"].toVariant().toStringList()};
    for (const QJsonValue parameter : json["parameters"].toArray()) {
        const QJsonValue value = parameter["value"];
        run.parameters.push_back(
            {parameter["name"].toString(), parameter["label"].toString(), parameter["unit"].toString(),
             value.isDouble() ? plainText(Item(), value.toDouble(), 0) : value.toString(), value.isDouble()});
    }
    run.status = {.phase = SequenceStatus::Phase::Ended,
                  .hasStarted = json["has_started"].toBool(),
                  .rows = json["rows"].toInteger(),
                  .checksPassed = json["checks_passed"].toInt(),
                  .checksFailed = json["checks_failed"].toInt(),
                  .problems = json["problems"].toVariant().toStringList(),
                  .foreignWriteCount = json["foreign_write_count"].toInt(),
                  .foreignWrites = json["foreign_writes"].toVariant().toStringList(),
                  .started = logStart + elapsedIn(json["started_s"]),
                  .ended = logStart + elapsedIn(json["ended_s"])};
    // A file that contradicts itself, or that a later version wrote, gives no verdict.
    if (json["verdict"] != run.verdictWord() || json["format"] != runFormat)
        run.status.phase = SequenceStatus::Phase::Running;
    for (const QJsonValue check : json["checks"].toArray())
        run.checks.push_back({check["name"].toString(), check["expression"].toString(),
                              check["values"].toString(), check["passed"].toBool(),
                              elapsedIn(check["at_s"])});
    for (const QJsonValue table : json["tables"].toArray())
        run.tables.push_back(tableIn(table));
    return run;
}

QString runFileName(const QString &stem, int number, const QString &suffix)
{
    return stem + (number == 1 ? QString() : '-' + QString::number(number)) + suffix;
}

} // namespace rigdeck
