#pragma once

#include "devices/cutc16/cutc16_protocol.h"
#include "devices/model/item.h"

namespace rigdeck::cutc16 {

struct Options
{
    int baseId = 110;
    bool extended = false;
};

struct Items
{
    Items();

    ItemTable table;
    std::array<ItemId, channelCount> temperatures{};
    std::array<ItemId, channelCount> types{};
    ItemId outputPeriod = 0;
};

} // namespace rigdeck::cutc16
