#include "devices/instruments/smlc/smlc_protocol.h"

#include "devices/model/value_text.h"

#include <array>

namespace rigdeck::smlc {
namespace {

constexpr double fullScaleCounts = 10000;
constexpr quint16 ceilingCounts = 10100; // any higher voltage reads as 101 % (6.7, note 3)
constexpr double fullScaleVolts = 150;
constexpr double secondaryRating = 110;

} // namespace

// The table in 6.3. Six ratings are no multiple of 110 V and have codes of their own.
double primaryRating(quint16 vtCode)
{
    static const std::map<quint16, double> special = {{3, 380},      {5, 460},      {6, 480},
                                                      {125, 13'800}, {167, 18'400}, {3455, 380'000}};
    constexpr std::array regular = {1,   2,   4,   8,   10,   15,   20,   30,   60,   100,  120, 150,
                                    200, 300, 600, 700, 1000, 1200, 1400, 1700, 2000, 2500, 5000};
    if (const auto found = special.find(vtCode); found != special.end())
        return found->second;
    return std::ranges::count(regular, vtCode) > 0 ? secondaryRating * vtCode : notANumber;
}

double primaryVolts(quint16 counts, double rating)
{
    if (counts >= ceilingCounts)
        return notANumber;
    return roundTo(counts / fullScaleCounts * fullScaleVolts * rating / secondaryRating, 3);
}

bool isAtVoltageCeiling(quint16 counts)
{
    return counts >= ceilingCounts;
}

// The relay holds a frequency at 1 % of the range beyond either end (6.7, note 3). 0 means too little
// voltage.
bool isAtEndOf(FrequencyRange range, quint16 counts)
{
    // In the order of FrequencyRange.
    constexpr std::array<std::pair<quint16, quint16>, 3> ends = {{{4480, 6520}, {4490, 5510}, {5490, 6510}}};
    const auto [lowest, highest] = ends.at(static_cast<std::size_t>(range));
    return counts != 0 && (counts <= lowest || counts >= highest);
}

double hertz(quint16 counts)
{
    return counts == 0 || isAtEndOf(FrequencyRange::Wide, counts) ? notANumber : counts / 100.0;
}

double zeroPhaseRating(quint16 inputCode)
{
    if (inputCode == 1)
        return 190;
    return inputCode == 2 ? 110 : notANumber;
}

quint16 zeroPhaseCodeOf(double rating)
{
    for (const quint16 code : {1, 2}) {
        if (zeroPhaseRating(code) == rating)
            return code;
    }
    return 0;
}

double zeroPhaseVolts(quint16 counts, quint16 inputCode)
{
    if (counts >= ceilingCounts || std::isnan(zeroPhaseRating(inputCode)))
        return notANumber;
    return roundTo(counts / fullScaleCounts * (inputCode == 1 ? 259 : fullScaleVolts), 4);
}

double unbalancePercent(const std::array<quint16, phaseCount> &counts)
{
    const auto [lowest, highest] = std::ranges::minmax(counts);
    const double mean = (counts[0] + counts[1] + counts[2]) / 3.0;
    if (highest == 0 || highest >= ceilingCounts)
        return notANumber;
    return roundTo(100 * std::max(highest - mean, mean - lowest) / mean, 3);
}

} // namespace rigdeck::smlc
