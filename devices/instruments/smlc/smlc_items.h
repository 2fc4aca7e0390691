#pragma once

#include "devices/model/item.h"
#include "devices/model/scheduler.h"

#include <map>

namespace rigdeck::smlc {

// No register tells which one a unit is.
enum class Wiring { Line, Phase };

struct Options
{
    int address = 1;
    Wiring wiring = Wiring::Line;
    Duration period = 500ms;

    // What the simulator's front switches are set to.
    struct
    {
        int vtCode = 60;
        int zeroPhaseCode = 1;
        int voltageHigh = 110;
        int zeroPhaseHigh = 151;
        int zeroPhaseCounts = 110;
    } simulation;
};

struct Items
{
    enum class Scale { Primary, Frequency, ZeroPhase };

    struct Measurement
    {
        ItemId item;
        quint16 address;
        Scale scale;

        double decode(quint16 counts, double rating, quint16 zeroPhaseCode) const;
    };

    // Settings can only be read over the bus.
    struct Setting
    {
        ItemId item;
        quint16 address;
        std::function<double(quint16)> decode;
    };

    explicit Items(Wiring wiring);

    ItemTable table;
    std::vector<Measurement> measurements;
    ItemId zeroPhasePercent = 0;
    ItemId alarm1 = 0;
    ItemId alarm2 = 0;
    ItemId unbalance = 0;
    std::vector<Setting> settings;
    std::map<ItemId, quint16> resets; // with the bits that each writes
    ItemId resetAllUnits = 0;
    ItemId loopBack = 0;
    ItemId vtCode = 0;
    ItemId ratedInput = 0;
    ItemId model = 0;
    ItemId ratedVoltage = 0;
    ItemId ratedZeroPhase = 0;

private:
    void addActions();
    void addSettings();
    void addSetting(Item item, quint16 address, std::function<double(quint16)> decode);
    void addThreshold(const QString &name, const QString &label, quint16 address, quint16 lowest,
                      quint16 off);
};

} // namespace rigdeck::smlc
