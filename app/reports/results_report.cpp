#include "app/reports/results_report.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/timeseries/statistics.h"
#include "widgets/controls/theme.h"
#include "widgets/results/result_map.h"
#include "widgets/results/result_model.h"
#include "widgets/results/result_plot.h"

#include <cmath>

namespace rigdeck {
namespace {

constexpr int maxReportedResults = 500;
constexpr int maxColumnsOnPage = 8;
constexpr int maxPictures = 4;

void addPictures(Report &report, const ResultTable &table)
{
    const QSize size(theme::em(56), theme::em(20));
    const std::size_t main = mainColumnOf(table);
    int pictures = 0;
    for (std::size_t column = table.columns.size(); column-- > table.loopCount() && pictures < maxPictures;) {
        if (column != main && table.columns[column].limits.isEmpty())
            continue;
        ++pictures;
        if (ResultMap::suits(table)) {
            ResultMap map;
            map.present(table, column);
            report.blocks.emplace_back(map.image(size));
        }
        ResultPlot plot;
        plot.present(table, column);
        report.blocks.emplace_back(plot.image(size));
    }
}

// A long table gives the rows that failed, and as many others as fit from all through it.
std::vector<int> reportedRows(const ResultTable &table)
{
    const int count = static_cast<int>(table.rows.size());
    const int stride = (count + maxReportedResults - 1) / maxReportedResults;
    std::vector<int> rows;
    int failures = 0;
    for (int row = 0; row < count; ++row) {
        if ((table.rows[row].passed == false && ++failures <= maxReportedResults) || row % stride == 0 ||
            row + 1 == count)
            rows.push_back(row);
    }
    return rows;
}

Report::Table partOf(const ResultModel &model, const std::vector<int> &rows, const QList<int> &columns)
{
    Report::Table part{QList<int>(columns.size(), 100 / static_cast<int>(columns.size())), {}, {}, true};
    for (const int column : columns)
        part.header << model.headerData(column, Qt::Horizontal).toString();
    for (const int row : rows) {
        QStringList &cells = part.rows.emplace_back();
        for (const int column : columns)
            cells << model.textAt(row, column);
    }
    return part;
}

// A value just beyond a limit gets the digits that show it.
QString endText(double value, const ResultColumn &column)
{
    const QString text = figureText(value, 5);
    return text.toDouble() == column.lowest || text.toDouble() == column.highest ? figureText(value, 15)
                                                                                 : text;
}

} // namespace

Report::Table limitsTableOf(const RunRecord &run)
{
    Report::Table limits{{16, 24, 28, 32},
                         {Tr::tr("Table"), Tr::tr("Measurement"), Tr::tr("Limits"), Tr::tr("Found")}};
    for (const ResultTable &table : run.tables) {
        for (std::size_t index = 0; index < table.columns.size(); ++index) {
            const ResultColumn &column = table.columns[index];
            if (column.limits.isEmpty())
                continue;
            RunningStatistics found;
            int invalid = 0;
            for (const ResultRow &row : table.rows) {
                if (row.cells[index] && std::isnan(*row.cells[index]))
                    ++invalid;
                else if (row.cells[index])
                    found.add(*row.cells[index]);
            }
            QStringList ends = {endText(found.min(), column), endText(found.max(), column)};
            ends.removeDuplicates();
            const QString range = found.count() > 0 ? withUnit(ends.join(" … "), column.unit) : "–";
            limits.rows << QStringList{table.name, column.name, withUnit(column.limits, column.unit),
                                       invalid > 0 ? range + ", " + Tr::tr("%1 invalid").arg(invalid)
                                                   : range};
        }
    }
    return limits;
}

// A wide table is split, and each part repeats the loops.
void addResults(Report &report, const ResultTable &table)
{
    if (table.rows.empty() || table.loopCount() == table.columns.size())
        return;
    const bool hasPictures = table.rows.size() > 2;
    report.blocks.emplace_back(Report::Heading{Tr::tr("Results: %1").arg(table.name), false, hasPictures});
    if (hasPictures)
        addPictures(report, table);
    ResultModel model;
    model.present(&table);
    const std::vector<int> rows = reportedRows(table);
    if (rows.size() < table.rows.size())
        report.blocks.emplace_back(Report::Paragraph{Tr::tr("%1 of the %2 rows are listed, and those that "
                                                            "failed before all others. The log has them all.")
                                                         .arg(rows.size())
                                                         .arg(table.rows.size())});
    const int loops = static_cast<int>(table.loopCount());
    const int width = std::max(2, maxColumnsOnPage - loops);
    for (int first = loops; first < model.columnCount(); first += width) {
        QList<int> columns;
        for (int column = 0; column < std::min(first + width, model.columnCount()); ++column) {
            if (column < loops || column >= first)
                columns << column;
        }
        report.blocks.emplace_back(partOf(model, rows, columns));
    }
}

} // namespace rigdeck
