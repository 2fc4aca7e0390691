#pragma once

#include "devices/abh3/abh3_protocol.h"
#include "devices/model/item.h"

namespace rigdeck::abh3 {

struct Options
{
    Protocol protocol = Protocol::V2021;
    Addresses addresses;
    Duration period = 100ms;
    Duration commandPeriod = 20ms;
    std::optional<int> dataSet; // without it the select bits stay 0
};

struct Items
{
    using Pair = std::array<ItemId, axisCount>;

    Items();

    ItemTable table;
    Pair speed{}, speedCommand{}, current{}, load{}, pulses{}, analog{}, monitor{}, dataSet{}, torqueMode{};
    ItemId mainSupply = 0, controlSupply = 0, errors = 0, warnings = 0, controlFlags = 0, ioFlags = 0,
           travelModel = 0;
    ItemId control = 0;
    Pair servo{}, start{}, command{};
    ItemId resetError = 0, stop = 0;
};

} // namespace rigdeck::abh3
