#include "app/logs/reading/csv/csv_families.h"

#include "app/logs/reading/csv/column_names.h"
#include "app/logs/reading/csv/settings_rows.h"

namespace rigdeck {
namespace {

using FileRows = std::span<const CsvRow>;

template <typename Predicate>
const CsvRow *firstRowWhere(FileRows rows, Predicate predicate)
{
    const auto found = std::ranges::find_if(rows, predicate);
    return found == rows.end() ? nullptr : &*found;
}

const CsvRow *rowBeginning(FileRows rows, std::string_view firstCell)
{
    return firstRowWhere(rows, [firstCell](const CsvRow &row) { return row.cell(0) == firstCell; });
}

// Returns -1 if no cell begins with the text.
int columnBeginning(const CsvRow &row, std::string_view text)
{
    const auto found =
        std::ranges::find_if(row.cells, [text](const std::string &cell) { return cell.starts_with(text); });
    return found == row.cells.end() ? -1 : static_cast<int>(found - row.cells.begin());
}

std::optional<CsvFamily> withNames(const CsvRow *names)
{
    return names ? std::optional(CsvFamily{names}) : std::nullopt;
}

std::optional<CsvFamily> rigdeckLog(FileRows rows)
{
    return withNames(
        firstRowWhere(rows, [](const CsvRow &row) { return !row.isRemark && row.cell(1) == "elapsed [s]"; }));
}

// Campbell Scientific's loggers write four rows: the station, the names, the units and the processing.
std::optional<CsvFamily> campbellToa5(FileRows rows)
{
    if (rows.size() < 3 || rows[0].cell(0) != "TOA5")
        return std::nullopt;
    const bool hasUnits = rows[2].line == rows[1].line + 1;
    return CsvFamily{&rows[1], hasUnits ? &rows[2] : nullptr, rows[0].line + 4};
}

std::optional<CsvFamily> labView(FileRows rows)
{
    if (rows[0].cell(0) != "LabVIEW Measurement")
        return std::nullopt;
    std::optional<CsvFamily> family = withNames(rowBeginning(rows, "X_Value"));
    const CsvRow *timeColumns = rowBeginning(rows, "X_Columns");
    if (family)
        family->conventions.hasEmptyFirstCell = timeColumns && timeColumns->cell(1) == "No";
    return family;
}

std::optional<CsvFamily> keysightBenchLink(FileRows rows)
{
    const CsvRow *control = firstRowWhere(rows, [](const CsvRow &row) {
        return row.cell(0).starts_with("Scan ") && row.cell(0).ends_with("Control:");
    });
    const bool hasNames = control && control != &rows.back() && control[1].cell(0).starts_with("Scan");
    return withNames(hasNames ? control + 1 : nullptr);
}

// Graphtec's row of units begins in the same way in every language.
std::optional<CsvFamily> graphtec(FileRows rows)
{
    const CsvRow *units = firstRowWhere(rows.subspan(1), [](const CsvRow &row) {
        return row.cell(0) == "NO." && (row.cell(1) == "Time" || row.cell(1) == "Date");
    });
    if (!units || units[-1].width() < units->width() || units[-1].values > 0)
        return std::nullopt;
    return CsvFamily{units - 1, units, units->line + 1};
}

std::optional<CsvFamily> hioki(FileRows rows)
{
    if (rows[0].cell(0) != "File name" || !rowBeginning(rows, "Title comment"))
        return std::nullopt;
    std::optional<CsvFamily> family = withNames(rowBeginning(rows, "Time"));
    if (family)
        family->conventions.dateOrder = DateOrder::YearFirst;
    return family;
}

// Keyence's last row of settings names the columns. Lists of alarms and marks follow the data.
std::optional<CsvFamily> keyence(FileRows rows)
{
    const CsvRow *names = rows[0].cell(0) == "#BeginHeader" ? rowBeginning(rows, "#EndHeader") : nullptr;
    if (!names || names->width() < 2)
        return std::nullopt;
    CsvFamily family{names};
    family.conventions.footerMark = "#Begin";
    return family;
}

std::optional<CsvFamily> yokogawaScope(FileRows rows)
{
    return withNames(rowBeginning(rows, "HResolution") ? rowBeginning(rows, "TraceName") : nullptr);
}

// Yokogawa's recorders name a column by its tag or else its channel, and may have a minimum and a maximum of
// each. They list their codes for a reading that is out of range.
std::optional<CsvFamily> yokogawaRecorder(FileRows rows)
{
    const CsvRow *channels = rows[0].cell(0) == "YREC" ? rowBeginning(rows, "Ch") : nullptr;
    const CsvRow *lastSetting = rowBeginning(rows, "Sampling Data");
    if (!channels || !lastSetting)
        return std::nullopt;
    CsvFamily family{channels, nullptr, lastSetting->line + 1};
    const CsvRow *tags = rowBeginning(rows, "Tag");
    const CsvRow *kinds = rowBeginning(rows, "Kind");
    family.columns.resize(channels->cells.size());
    family.columns[0].name = "Time";
    for (int column = 1; column < channels->width(); ++column) {
        QString &name = family.columns[column].name;
        name = headingIn(tags && !tags->cell(column).empty() ? *tags : *channels, column);
        if (kinds && std::ranges::count(channels->cells, channels->cell(column)) > 1)
            name += ' ' + headingIn(*kinds, column);
    }
    for (const CsvRow &row : rows) {
        for (int column = 0; row.cell(0) == "Extra Data" && column < row.width(); ++column) {
            const std::optional<double> code = numberInSetting(row.cell(column));
            if (code && std::ranges::count(family.conventions.invalidCodes, *code) == 0)
                family.conventions.invalidCodes.push_back(*code);
        }
    }
    return family;
}

// Tektronix's small oscilloscopes give each channel five columns: three of settings, the time and the value.
std::optional<CsvFamily> tektronixWithSettingsBeside(FileRows rows)
{
    constexpr int timeOffset = 3;
    constexpr int valueOffset = 4;
    const CsvRow &first = rows[0];
    const auto beginsChannel = [&](int column) {
        return first.cell(column) == "Record Length" && first.kind(column + timeOffset) == CellKind::Number &&
               first.kind(column + valueOffset) == CellKind::Number;
    };
    if (!beginsChannel(0))
        return std::nullopt;
    CsvFamily family{nullptr, nullptr, first.line};
    CsvColumn settings;
    settings.isLeftOut = true;
    family.columns.resize(first.cells.size(), settings);
    for (int start = 0; start < first.width(); ++start) {
        if (!beginsChannel(start))
            continue;
        const auto setting = [&](std::string_view caption, const QString &otherwise) {
            const CsvRow *row =
                firstRowWhere(rows, [&](const CsvRow &each) { return each.cell(start) == caption; });
            return row ? headingIn(*row, start + 1) : otherwise;
        };
        CsvColumn &time = family.columns[start + timeOffset];
        time.name = "Time";
        time.unit = setting("Horizontal Units", "s");
        time.isLeftOut = start > 0 && std::ranges::all_of(rows, [&](const CsvRow &row) {
                             return row.cell(start + timeOffset) == row.cell(timeOffset);
                         });
        CsvColumn &value = family.columns[start + valueOffset];
        value.name = setting("Source", {});
        value.unit = setting("Vertical Units", {});
        value.isLeftOut = false;
    }
    return family;
}

// Rigol's oscilloscopes put the first time and the step after the names: either as two more columns with the
// numbers in the row of units, or as "t0 = -0.001" and "tInc = 2e-9".
std::optional<CsvFamily> rigol(FileRows rows)
{
    const CsvRow &names = rows[0];
    const bool hasUnitRow = rows.size() > 1 && names.cells.back() == "Increment";
    const int start = columnBeginning(names, hasUnitRow ? "Start" : "t0");
    if (start < 1 || (!hasUnitRow && !names.cell(start + 1).starts_with("tInc")))
        return std::nullopt;
    const auto numberAt = [&](int column) {
        const std::string_view cell = hasUnitRow ? rows[1].cell(column) : names.cell(column);
        return numberInSetting(cell.substr(cell.find('=') + 1));
    };
    const std::optional<double> first = numberAt(start);
    const std::optional<double> step = numberAt(start + 1);
    const std::size_t dataIndex = hasUnitRow ? 2 : 1;
    if (!first || !step || *step <= 0 || rows.size() <= dataIndex || rows[dataIndex].width() > start)
        return std::nullopt;
    CsvFamily family{&names, nullptr, rows[dataIndex].line,
                     columnsNamedIn(names, hasUnitRow ? &rows[1] : nullptr)};
    family.columns.resize(start);
    RowClock &clock = family.conventions.clock.emplace(RowClock{*first, *step});
    if (hasUnitRow && rows[1].cell(0) == "Sequence") {
        clock.indexColumn = 0;
        clock.first += clock.step * numberInSetting(rows[dataIndex].cell(0)).value_or(0);
    }
    return family;
}

} // namespace

std::optional<CsvFamily> recogniseFamily(const CsvFirstRows &start)
{
    if (start.rows.empty())
        return std::nullopt;
    for (const auto recognise :
         {rigdeckLog, campbellToa5, labView, keysightBenchLink, graphtec, hioki, keyence, yokogawaScope,
          yokogawaRecorder, tektronixWithSettingsBeside, rigol}) {
        if (std::optional<CsvFamily> family = recognise(start.rows))
            return family;
    }
    return std::nullopt;
}

} // namespace rigdeck
