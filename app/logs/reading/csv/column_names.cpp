#include "app/logs/reading/csv/column_names.h"

#include "app/logs/csv_text.h"
#include "app/logs/reading/csv/number_cell.h"
#include "devices/text/csv_rows.h"

#include <QRegularExpression>

#include <set>

namespace rigdeck {
namespace {

// Instruments without a degree sign write a look-alike. Shift-JIS's becomes "ß" if it is read as
// Windows-1252.
QString withDegreeSign(QString unit)
{
    static const QRegularExpression lookAlike(R"(\A[ﾟ゜˚ºß](?=[CF]\z))");
    return unit.replace(lookAlike, "°");
}

// Returns the unit in "Coolant L/min", whose slash does not part a name from its unit as that of "Time/min"
// does.
QRegularExpressionMatch rateAtEndOf(const QString &heading)
{
    static const QRegularExpression rate(
        R"((?:\A|[ _,]+)((?:[mµμ]?[lL]|[mck]?m[23²³]?|[mk]?g|rad|deg|°C?|K|rev|r|1|gal|ft|[mµμu]?mol|[mk]?[VAW](?=/[mµμu]?s)))"
        R"(/(?:[mµμu]?s|s\^?[2²]|sec|min|h|hr|d|[mc]?m\^?[23²³]|kg|[lL]))\z)");
    return rate.match(heading);
}

// "Voltage [V]", "Voltage (V)" or "Voltage/V". Brackets also hold things that are no unit, as in "cell[3]".
CsvColumn columnNamed(const QString &heading, const QStringList &siblings)
{
    static const QRegularExpression bracketed(
        R"(\A(.*?)\s*(?:[\[［【](?!\d+\W\z)(.*)[\]］】]|[(（]([^()]*)[)）]|/\s*(?!d\w?\z)(\S+))\z)");
    const QRegularExpressionMatch match = bracketed.match(heading);
    const QString doubtful = match.captured(3) + match.captured(4);
    // In "Voltage (A)" beside "Voltage (B)", the letter is a phase and not a unit.
    const bool isLettered =
        doubtful.size() == 1 && siblings.contains(QString(heading).replace(heading.size() - 2, 1, 'B'));
    CsvColumn column;
    column.name = heading;
    if (const QRegularExpressionMatch rate = rateAtEndOf(heading); rate.hasMatch()) {
        column.name = rate.capturedStart() > 0 ? heading.left(rate.capturedStart()) : heading;
        column.unit = rate.captured(1);
    } else if (match.hasMatch() && (match.capturedStart(2) >= 0 || (isKnownUnit(doubtful) && !isLettered))) {
        column.name = match.captured(1);
        column.unit = withDegreeSign((match.captured(2) + doubtful).trimmed());
    }
    return column;
}

bool isBracketed(const QString &text)
{
    return text.size() > 1 && QString("[(（［").contains(text[0]);
}

// A row of units may also have a caption, such as "Unit" or "Time".
bool isCaption(const QString &text)
{
    return nameMatches(
        text, R"(\A(?:-|units?|単位|einheit|time|date|no\.?|ts|rn|sequence|value|(?-i:A)1234\d*)\z)");
}

} // namespace

bool nameMatches(const QString &name, const char *pattern)
{
    // Compiling is what takes the time, and a file may have thousands of columns.
    thread_local std::map<const char *, QRegularExpression> compiled;
    const auto entry =
        compiled.try_emplace(pattern, QString::fromUtf8(pattern), QRegularExpression::CaseInsensitiveOption);
    return name.normalized(QString::NormalizationForm_KC).contains(entry.first->second);
}

QString headingIn(const CsvRow &row, int column)
{
    static const QRegularExpression remarkMark(R"(\A(?:#+|//)\s*)");
    QString text = textOfCsvField(cellText(row.cell(column))).simplified();
    return row.isRemark && column == 0 ? text.remove(remarkMark) : text;
}

QString unitIn(const CsvRow &row, int column)
{
    const QString text = headingIn(row, column);
    const QString unit = isBracketed(text) ? text.mid(1).chopped(1).trimmed() : text;
    return isCaption(unit) ? QString() : withDegreeSign(unit);
}

bool isKnownUnit(const QString &text)
{
    static const QRegularExpression unit(
        R"(\A(?:[pnuμmcdhkMG]?(?:V|A|W|Wh|Ah|VA|var|Hz|Ω|[Oo]hms?|s|sec\.?|g|m|N|N[·.]?m|Pa|bar|J|F|H|S|[lL]|K|T))"
        R"((?: ?(?:DC|AC|dc|ac|rms|pp))?(?:/\w{1,3}|[23])?|(?:°|[Dd]eg ?)?[CF]|°|deg|rad(?:/s)?|% ?(?:RH|rh)?|)"
        R"(rpm|RPM|min[-−]1|[1r]/min|min|h|d|Std\.?|dB\w?|psi|ppm|-|m+:ss(?:\.\w+)?|秒|分|ミリ秒|)"
        R"((?i:(?:milli|micro|kilo)?(?:second|minute|hour|volt|amp|ampere|watt|hertz|degree)s?|celsius|kelvin|percent))\z)");
    return unit.match(withDegreeSign(text).normalized(QString::NormalizationForm_KC)).hasMatch();
}

bool isUnitRow(const CsvRow &row)
{
    int units = 0;
    int captions = 0;
    for (int column = 0; column < std::ssize(row.cells); ++column) {
        const QString text = headingIn(row, column);
        units += isBracketed(text) || isKnownUnit(text) ? 1 : 0;
        captions += isCaption(text) ? 1 : 0;
    }
    return units > 0 && 3 * units >= row.filled - row.values - captions && units >= row.values;
}

bool isAnotherHeader(const CsvRow &row, const std::vector<std::string> &header)
{
    const auto isName = [&](const std::string &cell) {
        return !cell.empty() && std::ranges::count(header, cell) > 0;
    };
    const auto isNumber = [](const std::string &cell) {
        return markEvidenceOf(cell) != MarkEvidence::NoNumber;
    };
    return row.cells != header && std::ranges::none_of(row.cells, isNumber) &&
           std::ranges::count_if(row.cells, isName) >= 2;
}

std::vector<CsvColumn> columnsNamedIn(const CsvRow &names, const CsvRow *units)
{
    QStringList headings;
    for (int column = 0; column < std::ssize(names.cells); ++column)
        headings << headingIn(names, column);
    std::vector<CsvColumn> columns;
    for (int index = 0; index < headings.size(); ++index) {
        CsvColumn &column = columns.emplace_back(columnNamed(headings[index], headings));
        if (units && column.unit.isEmpty())
            column.unit = unitIn(*units, index);
    }
    return columns;
}

void makeNamesUnique(std::vector<CsvColumn> &columns)
{
    std::set<QString> taken;
    for (std::size_t index = 0; index < columns.size(); ++index) {
        // Scripts choose columns by these, so they are never translated. Braces would end a name in an
        // expression.
        const QString plain = columns[index].name.isEmpty()
                                  ? QString("column %1").arg(index + 1)
                                  : columns[index].name.replace('{', '(').replace('}', ')');
        QString name = plain;
        for (int number = 2; !taken.insert(name).second; ++number)
            name = plain + QString(" (%1)").arg(number);
        columns[index].name = name;
    }
}

} // namespace rigdeck
