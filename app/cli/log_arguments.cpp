#include "app/cli/log_arguments.h"
#include "app/logs/export/catalogue.h"
#include "devices/model/tr.h"
#include <QFileInfo>

namespace rigdeck {
namespace {

template <typename T>
std::optional<T> choiceIn(const ParsedArguments &arguments, const char *flag, const QStringList &words)
{
    const QString typed = arguments.text(flag);
    const qsizetype index = words.indexOf(typed.toLower());
    if (index < 0 && !typed.isEmpty())
        throw UsageError{Tr::tr("%1 takes one of: %2.").arg(flag, words.join(", "))};
    return index < 0 ? std::nullopt : std::optional(static_cast<T>(index));
}

std::optional<char> separatorIn(const ParsedArguments &arguments, const char *flag)
{
    if (const QString typed = arguments.text(flag).replace("\\t", "\t");
        typed == "," || typed == ";" || typed == "\t")
        return typed[0].toLatin1();
    const std::optional<int> index = choiceIn<int>(arguments, flag, {"comma", "semicolon", "tab"});
    return index ? std::optional(",;\t"[*index]) : std::nullopt;
}

std::optional<char> decimalMarkIn(const ParsedArguments &arguments, const char *flag)
{
    if (const QString typed = arguments.text(flag); typed == "." || typed == ",")
        return typed[0].toLatin1();
    const std::optional<int> index = choiceIn<int>(arguments, flag, {"point", "comma"});
    return index ? std::optional(".,"[*index]) : std::nullopt;
}

std::optional<Duration> intervalIn(const ParsedArguments &arguments, const char *flag)
{
    const QString typed = arguments.text(flag);
    if (intervalSeconds.contains(typed.toDouble()))
        return fromSeconds(typed.toDouble());
    if (!typed.isEmpty())
        throw UsageError{Tr::tr("%1 takes a number of seconds above 0.").arg(flag)};
    return std::nullopt;
}

std::optional<int> lineNumberIn(const ParsedArguments &arguments, const char *flag)
{
    bool isNumber = false;
    const int number = arguments.text(flag).toInt(&isNumber);
    if (!arguments.text(flag).isEmpty() && (!isNumber || number < 0))
        throw UsageError{Tr::tr("%1 takes a line's number, or 0 for none.").arg(flag)};
    return isNumber ? std::optional(number) : std::nullopt;
}

// An unknown file extension gives CSV, but nobody would expect CSV in a file with one of these.
bool namesAForeignFormat(const QString &path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    return !exportFormatOf(path).suffixes.contains(suffix) &&
           QStringList{"xls", "xlsm", "xlsb", "ods", "pdf", "png", "json"}.contains(suffix);
}

} // namespace

std::vector<CommandSpec::Parameter> csvParameters(bool withShortNames)
{
    std::vector<CommandSpec::Parameter> parameters = {
        {"--encoding", Tr::tr("Such as Shift_JIS or Windows-1252"), "NAME"},
        {.name = "--input-separator",
         .help = Tr::tr("Separator"),
         .form = "comma|semicolon|tab",
         .alias = withShortNames ? "--separator" : ""},
        {.name = "--input-decimal",
         .help = Tr::tr("Decimal mark"),
         .form = "point|comma",
         .alias = withShortNames ? "--decimal" : ""},
        {"--header-line", Tr::tr("The line with the names, or 0 for none"), "N"},
        {"--time-column", Tr::tr("The time column's name, or its number from 1"), "NAME"},
        {"--time-unit", Tr::tr("What a time column's numbers count"), timeUnitNames().join('|')},
        {"--date-order", Tr::tr("For dates such as 01/02/2026"), dateOrderNames().join('|')},
        {"--row-interval", Tr::tr("The time between rows, for a file without times"), "SECONDS"}};
    for (CommandSpec::Parameter &parameter : parameters)
        parameter.group = Tr::tr("Reading a CSV file");
    return parameters;
}

std::vector<CommandSpec::Parameter> logParameters(bool withShortNames,
                                                  const std::vector<CommandSpec::Parameter> &further)
{
    std::vector<CommandSpec::Parameter> parameters = {
        {"LOG", Tr::tr("A log's folder, or any CSV file"), {}, true},
        {.name = "--compute",
         .help = Tr::tr("Add a channel, as in \"p [W]=a.voltage*a.current\""),
         .form = "NAME=EXPRESSION",
         .isRepeatable = true}};
    std::ranges::copy(csvParameters(withShortNames), std::back_inserter(parameters));
    std::ranges::copy(further, std::back_inserter(parameters));
    return parameters;
}

CsvOptions csvOptionsIn(const ParsedArguments &arguments)
{
    return {arguments.text("--encoding"),
            separatorIn(arguments, "--input-separator"),
            decimalMarkIn(arguments, "--input-decimal"),
            lineNumberIn(arguments, "--header-line"),
            arguments.text("--time-column"),
            choiceIn<TimeUnit>(arguments, "--time-unit", timeUnitNames()),
            choiceIn<DateOrder>(arguments, "--date-order", dateOrderNames()),
            intervalIn(arguments, "--row-interval")};
}

LogRequest logRequestIn(const ParsedArguments &arguments)
{
    return {arguments.text("LOG"), csvOptionsIn(arguments), arguments.texts("--compute")};
}

ExportOptions exportOptionsIn(const ParsedArguments &arguments)
{
    ExportOptions options;
    options.path = arguments.text("--output");
    options.channels = arguments.texts("--channels");
    options.usesLabels = arguments.has("--labels");
    options.interval = intervalIn(arguments, "--interval");
    const std::optional<Aggregate> aggregate =
        choiceIn<Aggregate>(arguments, "--aggregate", aggregateNames());
    const std::optional<char> decimalMark = decimalMarkIn(arguments, "--decimal");
    const std::optional<char> separator = separatorIn(arguments, "--separator");
    options.aggregate = aggregate.value_or(Aggregate::Last);
    options.decimalMark = decimalMark.value_or('.');
    const char usualSeparator = options.decimalMark == ',' ? ';' : ',';
    options.separator =
        separator.value_or(options.path.endsWith(".tsv", Qt::CaseInsensitive) ? '\t' : usualSeparator);
    if (aggregate && !options.interval)
        throw UsageError{Tr::tr("--aggregate needs --interval.")};
    if (!exportFormatOf(options.path).isDelimitedText && (separator || decimalMark))
        throw UsageError{Tr::tr("This format has no separator or decimal mark. Leave those flags out.")};
    if (options.path.isEmpty() || namesAForeignFormat(options.path))
        throw UsageError{Tr::tr("End the output's name in one of: %1.").arg(exportEndingsText())};
    return options;
}

} // namespace rigdeck
