#pragma once

#include <QtGlobal>

#include <array>
#include <bitset>
#include <vector>

namespace rigdeck::cutc16 {

// The settings made by the sixteen DIP switches under the unit. The defaults are the factory settings.
struct Switches
{
    // Bit 0 is S1, and a 1 is a knob that is up.
    using Positions = std::bitset<16>;
    static constexpr std::array<int, 6> bitRates = {1'000'000, 500'000, 250'000, 125'000, 83'333, 62'500};

    bool extended = false;
    int baseId = 110; // one that isSettableBase() allows
    int bitRate = 1'000'000;
    bool freeRun = true;
    bool canTerminator = false;
    bool syncTerminator = false;

    static Switches from(Positions positions);
    Positions positions() const;
    // S13 and S14 must be off.
    static bool usesReserved(Positions positions) { return positions[12] || positions[13]; }

    bool operator==(const Switches &) const = default;
};

// Every base identifier that the switches can give, in ascending order.
std::vector<int> settableBases(bool extended);

} // namespace rigdeck::cutc16
