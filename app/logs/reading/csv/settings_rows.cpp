#include "app/logs/reading/csv/settings_rows.h"

#include "app/logs/reading/csv/column_names.h"
#include "app/logs/reading/csv/number_cell.h"
#include "app/logs/reading/csv/time_columns.h"
#include "devices/text/csv_rows.h"

namespace rigdeck {
namespace {

// A plain "Unit" may also introduce the number of the instrument, so its cells have to look like units.
constexpr const char *plainUnitCaption = R"(\A(?:units?|単位|einheit(?:en)?):?\z)";
constexpr const char *valueUnitCaption = R"(\A(?:y_unit_label|[vy] ?units?|vertical units?):?\z)";
constexpr const char *timeUnitCaption = R"(\A(?:x_unit_label|[hx] ?units?|horizontal units?):?\z)";

// LabVIEW and oscilloscopes count these in seconds unless they say otherwise.
constexpr const char *secondsStepCaption = R"(\A(?:delta_x|hresolution|x ?increment)\z)";
constexpr const char *otherStepCaption =
    R"(\A(?:sampl(?:e|ing)(?: ?(?:interval|period))?|interval|(?:サンプリング|測定)?(?:周期|間隔))(?: ?[\[(].+[\])])?:?\z)";
constexpr const char *firstTimeCaption = R"(\A(?:x0|hoffset|x ?origin)\z)";

// Returns the one value that a setting has for all of its columns, or nothing if they differ.
std::optional<std::string_view> sharedValueOf(const CsvRow *row)
{
    std::optional<std::string_view> shared;
    for (int column = 1; row && column < row->width(); ++column) {
        if (row->cell(column).empty() || row->cell(column) == row->cell(0))
            continue;
        if (shared && *shared != row->cell(column))
            return std::nullopt;
        shared = row->cell(column);
    }
    return shared;
}

// Returns the time in seconds. `unit` applies if the cell does not have one of its own.
std::optional<double> secondsInSetting(std::string_view cell, std::string_view unit)
{
    const std::string_view suffix = unitInCell(cell);
    const std::optional<TimeUnit> timeUnit = timeUnitNamed(cellText(suffix.empty() ? unit : suffix));
    const std::optional<double> number = numberInSetting(cell.substr(0, cell.size() - suffix.size()));
    return number && timeUnit ? std::optional(*number * secondsIn(*timeUnit)) : std::nullopt;
}

std::optional<double> statedStep(const CsvRowList &settings, std::optional<std::string_view> unit)
{
    if (const auto step = sharedValueOf(settingNamed(settings, secondsStepCaption)))
        return secondsInSetting(*step, unit.value_or("s"));
    const CsvRow *row = settingNamed(settings, otherStepCaption);
    if (row && row->width() == 3 && row->kind(2) == CellKind::Word)
        return secondsInSetting(row->cell(1), row->cell(2));
    const auto step = sharedValueOf(row);
    if (!step)
        return std::nullopt;
    const std::string captionUnit = columnsNamedIn(*row, nullptr).front().unit.toStdString();
    return secondsInSetting(*step, captionUnit.empty() ? unit.value_or("") : std::string_view(captionUnit));
}

} // namespace

const CsvRow *settingNamed(const CsvRowList &settings, const char *pattern)
{
    const auto found = std::find_if(settings.rbegin(), settings.rend(), [pattern](const CsvRow *row) {
        return row->kind(0) == CellKind::Word && nameMatches(headingIn(*row, 0), pattern);
    });
    return found == settings.rend() ? nullptr : *found;
}

std::optional<double> numberInSetting(std::string_view cell)
{
    return numberInCell(cell, cell.find(',') == std::string_view::npos ? '.' : ',');
}

bool isUnitSetting(const CsvRow &row, const DataShape &shape)
{
    if (!shape.isCaptioned(row))
        return false;
    const QString caption = headingIn(row, 0);
    if (nameMatches(caption, valueUnitCaption) || nameMatches(caption, timeUnitCaption))
        return true;
    if (row.values > 0 || !nameMatches(caption, plainUnitCaption))
        return false;
    // If the caption stands before the time's unit, each unit is one column to the right of its data.
    if (row.width() > shape.width() || (timeUnitNamed(unitIn(row, 1)) && shape.holds(0, CellKind::Number)))
        return false;
    bool hasKnownUnit = false;
    for (int column = 1; column < row.width(); ++column) {
        if (row.kind(column) == CellKind::Word && shape.holds(column, CellKind::Stamp))
            return false; // Its cells do not line up with the data.
        hasKnownUnit = hasKnownUnit || isKnownUnit(unitIn(row, column));
    }
    return hasKnownUnit;
}

void takeStatedUnits(const CsvRowList &settings, const DataShape &shape, std::vector<CsvColumn> &columns)
{
    const CsvRow *units = settingNamed(settings, valueUnitCaption);
    units = units ? units : settingNamed(settings, plainUnitCaption);
    units = units && isUnitSetting(*units, shape) ? units : nullptr;
    // Some oscilloscopes list the channels' units as "CH1:V", in an order of their own.
    const auto isOwnUnit = [units](int column) {
        return units->cell(column) != units->cell(0) &&
               units->cell(column).find(':') == std::string_view::npos;
    };
    for (int column = 1; units && column < std::min<int>(units->width(), std::ssize(columns)); ++column) {
        if (columns[column].unit.isEmpty() && isOwnUnit(column))
            columns[column].unit = unitIn(*units, column);
    }
    const auto timeUnit = sharedValueOf(settingNamed(settings, timeUnitCaption));
    // The first column is the time, unless the captions have pushed the names of the channels aside.
    if (timeUnit && !columns.empty() && columns[0].unit.isEmpty() && shape.holds(0, CellKind::Number) &&
        (isPlainTimeName(columns[0].name) || (units && units->width() == shape.width())))
        columns[0].unit = cellText(*timeUnit);
}

std::optional<RowClock> statedClock(const CsvRowList &settings)
{
    const CsvRow *dimension = settingNamed(settings, R"(\Ax_dimension\z)");
    if (dimension && sharedValueOf(dimension) != "Time")
        return std::nullopt;
    const auto unit = sharedValueOf(settingNamed(settings, timeUnitCaption));
    const std::optional<double> step = statedStep(settings, unit);
    if (!step || *step <= 0)
        return std::nullopt;
    const auto first = sharedValueOf(settingNamed(settings, firstTimeCaption));
    return RowClock{first ? secondsInSetting(*first, unit.value_or("s")).value_or(0) : 0, *step};
}

bool restate(RowClock &clock, qint64 rowsCounted, const CsvRow &setting)
{
    const bool isStep = settingNamed({&setting}, secondsStepCaption);
    const auto cell =
        isStep || settingNamed({&setting}, firstTimeCaption) ? sharedValueOf(&setting) : std::nullopt;
    const double seconds = cell ? numberInSetting(*cell).value_or(0) : 0;
    if (seconds <= 0)
        return false;
    clock.first += clock.step * static_cast<double>(rowsCounted);
    if (isStep)
        clock.step = seconds;
    else
        clock.first = std::max(clock.first, seconds);
    return true;
}

} // namespace rigdeck
