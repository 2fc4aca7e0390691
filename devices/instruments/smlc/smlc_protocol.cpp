#include "devices/instruments/smlc/smlc_protocol.h"

#include "devices/model/value_text.h"

#include <array>

namespace rigdeck::smlc {
namespace {

constexpr double fullScaleCounts = 10000;
constexpr quint16 highestCounts = 10100; // 101 % (6.7, note 3)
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
    if (counts > highestCounts)
        return notANumber;
    return roundTo(counts / fullScaleCounts * fullScaleVolts * rating / secondaryRating, 3);
}

// 0 means too little voltage to measure.
double hertz(quint16 counts)
{
    return counts >= 4480 && counts <= 6520 ? counts / 100.0 : notANumber;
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
    if (counts > highestCounts || std::isnan(zeroPhaseRating(inputCode)))
        return notANumber;
    return roundTo(counts / fullScaleCounts * (inputCode == 1 ? 259 : fullScaleVolts), 4);
}

double unbalancePercent(const std::array<quint16, phaseCount> &counts)
{
    const auto [lowest, highest] = std::ranges::minmax(counts);
    const double mean = (counts[0] + counts[1] + counts[2]) / 3.0;
    if (highest == 0 || highest > highestCounts)
        return notANumber;
    return roundTo(100 * std::max(highest - mean, mean - lowest) / mean, 3);
}

} // namespace rigdeck::smlc
