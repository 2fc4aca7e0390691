#include "devices/timeseries/result_table.h"

#include "devices/model/value_text.h"
#include "devices/timeseries/series.h"

#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck {

QString ResultColumn::heading() const
{
    return unit.isEmpty() ? name : name + " [" + unit + ']';
}

std::size_t ResultTable::loopCount() const
{
    return std::ranges::count(columns, true, &ResultColumn::isLoop);
}

std::optional<int> ResultTable::decimalsOf(std::size_t column) const
{
    constexpr int digits = 4;
    constexpr int maxDecimals = 7;
    constexpr std::size_t maxRowsLookedAt = 1000;
    std::vector<double> values;
    for (std::size_t row = 0; row < rows.size(); row += 1 + rows.size() / maxRowsLookedAt) {
        if (const double value = rows[row].cells[column].value_or(notANumber);
            std::isfinite(value) && value != 0)
            values.push_back(std::abs(value));
    }
    if (values.empty())
        return 0;
    const auto [smallest, largest] = std::ranges::minmax(values);
    const auto decimalsFor = [](double value, int wanted) {
        return wanted - 1 - static_cast<int>(std::floor(std::log10(value)));
    };
    // A loop's values name the rows, so even the smallest must show.
    const int most = decimalsFor(columns[column].isLoop ? smallest : largest, digits);
    int decimals = 0;
    while (decimals < most && decimals <= maxDecimals &&
           std::ranges::any_of(values, [=](double value) { return roundTo(value, decimals) != value; }))
        ++decimals;
    return decimals <= maxDecimals ? std::optional(decimals) : std::nullopt;
}

QString resultText(double value, std::optional<int> decimals)
{
    return decimals ? roundedText(value, *decimals) : figureText(value, 4);
}

QString limitsText(const QString &lowest, const QString &highest)
{
    if (lowest.isEmpty())
        return highest.isEmpty() ? QString() : "≤ " + highest;
    return highest.isEmpty() ? "≥ " + lowest : lowest + " … " + highest;
}

QString verdictWord(bool passed)
{
    return passed ? "passed" : "failed";
}

} // namespace rigdeck
