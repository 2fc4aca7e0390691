#include "app/cli/log_arguments.h"

#include "devices/model/tr.h"

#include <QFileInfo>

namespace rigdeck {
namespace {

// Reads typed flags, and keeps the first complaint.
class FlagReader
{
public:
    template <typename T>
    std::optional<T> choice(const char *flag, const std::string &typed, const QStringList &words)
    {
        const qsizetype index = words.indexOf(QString::fromStdString(typed).toLower());
        if (index < 0 && !typed.empty())
            complain(Tr::tr("%1 takes one of: %2.").arg(flag, words.join(", ")));
        return index < 0 ? std::nullopt : std::optional(static_cast<T>(index));
    }

    std::optional<char> separator(const char *flag, const std::string &typed)
    {
        if (typed == "," || typed == ";" || typed == "\t" || typed == "\\t")
            return typed.size() == 1 ? typed[0] : '\t';
        const std::optional<int> index = choice<int>(flag, typed, {"comma", "semicolon", "tab"});
        return index ? std::optional(",;\t"[*index]) : std::nullopt;
    }

    std::optional<char> decimalMark(const char *flag, const std::string &typed)
    {
        if (typed == "." || typed == ",")
            return typed[0];
        const std::optional<int> index = choice<int>(flag, typed, {"point", "comma"});
        return index ? std::optional(".,"[*index]) : std::nullopt;
    }

    std::optional<Duration> interval(const char *flag, const std::string &typed)
    {
        const double seconds = QString::fromStdString(typed).toDouble();
        if (intervalSeconds.contains(seconds))
            return fromSeconds(seconds);
        if (!typed.empty())
            complain(Tr::tr("%1 takes a number of seconds above 0.").arg(flag));
        return std::nullopt;
    }

    std::optional<int> line(const char *flag, const std::string &typed)
    {
        bool isNumber = false;
        const int number = QString::fromStdString(typed).toInt(&isNumber);
        if (!typed.empty() && (!isNumber || number < 0))
            complain(Tr::tr("%1 takes a line's number, or 0 for none.").arg(flag));
        return isNumber ? std::optional(number) : std::nullopt;
    }

    void complain(const QString &text) { m_complaint = m_complaint.isEmpty() ? text : m_complaint; }

    template <typename T>
    tl::expected<T, QString> conclude(const T &read) const
    {
        return m_complaint.isEmpty() ? tl::expected<T, QString>(read) : tl::unexpected(m_complaint);
    }

private:
    QString m_complaint;
};

} // namespace

tl::expected<CsvOptions, QString> CsvArguments::options() const
{
    FlagReader flags;
    const CsvOptions read{QString::fromStdString(encoding),
                          flags.separator("--input-separator", separator),
                          flags.decimalMark("--input-decimal", decimal),
                          flags.line("--header-line", headerLine),
                          QString::fromStdString(timeColumn),
                          flags.choice<TimeUnit>("--time-unit", timeUnit, timeUnitNames()),
                          flags.choice<DateOrder>("--date-order", dateOrder, dateOrderNames()),
                          flags.interval("--row-interval", rowInterval)};
    return flags.conclude(read);
}

tl::expected<ExportRequest, QString> ExportArguments::request() const
{
    FlagReader flags;
    ExportRequest read{{}, QString::fromStdString(from), QString::fromStdString(to)};
    ExportOptions &options = read.options;
    options.path = QString::fromStdString(output);
    for (const std::string &list : channels)
        options.channels << QString::fromStdString(list);
    options.usesLabels = labels;
    options.interval = flags.interval("--interval", interval);
    options.aggregate =
        flags.choice<Aggregate>("--aggregate", aggregate, aggregateNames()).value_or(Aggregate::Last);
    options.decimalMark = flags.decimalMark("--decimal", decimal).value_or('.');
    const char usual = options.path.endsWith(".tsv", Qt::CaseInsensitive) ? '\t'
                       : options.decimalMark == ','                       ? ';'
                                                                          : ',';
    options.separator = flags.separator("--separator", separator).value_or(usual);
    if (!aggregate.empty() && interval.empty())
        flags.complain(Tr::tr("--aggregate needs --interval."));
    if (isWorkbookPath(options.path) && !(separator + decimal).empty())
        flags.complain(Tr::tr("A workbook has no separator or decimal mark. Leave those flags out."));
    if (QStringList{"xls", "xlsm", "xlsb", "ods", "pdf", "png", "json"}.contains(
            QFileInfo(options.path).suffix().toLower()) ||
        options.path.isEmpty())
        flags.complain(Tr::tr("End the output's name in .csv or .xlsx."));
    return flags.conclude(read);
}

} // namespace rigdeck
