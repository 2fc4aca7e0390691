#include "devices/instruments/cutc16/cutc16_switches.h"

#include "devices/instruments/cutc16/cutc16_protocol.h"

namespace rigdeck::cutc16 {
namespace {

// Adjacent switches that form one binary number, with the lowest-numbered switch as its highest bit.
struct Run
{
    int first;
    int length;

    int in(Switches::Positions positions) const
    {
        int value = 0;
        for (int i = 0; i < length; ++i)
            value = value << 1 | static_cast<int>(positions[first - 1 + i]);
        return value;
    }

    void put(Switches::Positions &positions, int value) const
    {
        for (int i = length - 1; i >= 0; --i, value >>= 1)
            positions[first - 1 + i] = (value & 1) != 0;
    }
};

constexpr Run formatRun{1, 1};
constexpr Run unitRun{2, 7};
constexpr Run rateRun{9, 3};
constexpr Run freeRunRun{12, 1};
constexpr Run canTerminatorRun{15, 1};
constexpr Run syncTerminatorRun{16, 1};
constexpr int unitCount = 128;

int baseOf(int unit, bool extended)
{
    return (extended ? 10 : 1) * (100 * (unit / 8 + 1) + 10 * (unit % 8 + 1));
}

} // namespace

Switches Switches::from(Positions positions)
{
    const bool extended = formatRun.in(positions) != 0;
    return {extended,
            baseOf(unitRun.in(positions), extended),
            bitRates.at(std::min<std::size_t>(rateRun.in(positions), bitRates.size() - 1)),
            freeRunRun.in(positions) != 0,
            canTerminatorRun.in(positions) != 0,
            syncTerminatorRun.in(positions) != 0};
}

Switches::Positions Switches::positions() const
{
    Positions positions;
    formatRun.put(positions, extended);
    unitRun.put(positions, unitId(baseId, extended));
    rateRun.put(positions, static_cast<int>(std::ranges::find(bitRates, bitRate) - bitRates.begin()));
    freeRunRun.put(positions, freeRun);
    canTerminatorRun.put(positions, canTerminator);
    syncTerminatorRun.put(positions, syncTerminator);
    return positions;
}

std::vector<int> settableBases(bool extended)
{
    std::vector<int> bases;
    bases.reserve(unitCount);
    for (int unit = 0; unit < unitCount; ++unit)
        bases.push_back(baseOf(unit, extended));
    return bases;
}

} // namespace rigdeck::cutc16
