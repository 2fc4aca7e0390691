#pragma once

#include "devices/instruments/cutc16/cutc16_protocol.h"
#include "devices/model/driver.h"

namespace rigdeck::cutc16 {

struct Options
{
    int baseId = 110;
    bool extended = false;
    int broadcastId = 0; // what the unit has stored, which it cannot be asked for
    bool simulatesFreeRun = true;
    bool simulatesSyncPulses = false;
};

inline Claim claimOf(const Options &options, int first, int last, const QString &key)
{
    return {options.extended ? Claim::Space::ExtendedId : Claim::Space::StandardId, first, last, key};
}

struct Items
{
    explicit Items(bool extended);

    ItemTable table;
    std::array<ItemId, channelCount> temperatures{};
    std::array<ItemId, channelCount> types{};
    std::array<ItemId, groupCount> groups{};
    ItemId outOfRange = 0, outputPeriod = 0, broadcastId = 0;
    ItemId query = 0, start = 0, stop = 0, startAll = 0, stopAll = 0;
};

} // namespace rigdeck::cutc16
