#pragma once

#include "devices/model/item.h"
#include "devices/model/scheduler.h"

namespace rigdeck::smlc {

// No register tells which one a unit is.
enum class Wiring { Line, Phase };

struct Options
{
    int address = 1;
    Wiring wiring = Wiring::Line;
    Duration period = 500ms;
};

struct Items
{
    enum class Scale { Primary, Frequency, ZeroPhase };

    struct Measurement
    {
        ItemId item;
        quint16 address;
        Scale scale;
    };

    explicit Items(Wiring wiring);

    ItemTable table;
    std::vector<Measurement> measurements;
    ItemId zeroPhasePercent = 0;
    ItemId alarm1 = 0;
    ItemId alarm2 = 0;
    ItemId resetMinMax = 0;
    ItemId model = 0;
    ItemId ratedVoltage = 0;
    ItemId ratedZeroPhase = 0;
};

} // namespace rigdeck::smlc
