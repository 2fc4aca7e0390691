#pragma once

#include "devices/instruments/cutc16/cutc16_protocol.h"
#include "devices/model/driver.h"

namespace rigdeck::cutc16 {

// The options that a rig file gives one CU-TC16.
struct Options
{
    int baseId = 110;
    bool extended = false;
    int broadcastId = 0; // the rig file must give it, because the unit cannot report it
    bool simulatesFreeRun = true;
    bool simulatesSyncPulses = false;
};

inline Claim claimOf(const Options &options, int first, int last, const QString &key)
{
    return {options.extended ? Claim::Space::ExtendedId : Claim::Space::StandardId, first, last, key};
}

// The item table of a CU-TC16, and the ID of each item in it.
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
