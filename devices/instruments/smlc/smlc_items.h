#pragma once

#include "devices/instruments/smlc/smlc_protocol.h"
#include "devices/model/item.h"
#include "devices/model/scheduler.h"

#include <map>

namespace rigdeck::smlc {

// Whether the relay is built for line or for phase voltages. No register reports this, so the rig file must.
enum class Wiring { Line, Phase };

// The options that a rig file gives one SMLC-110L.
struct Options
{
    int address = 1;
    Wiring wiring = Wiring::Line;
    Duration period = 500ms;
    FrequencyRange frequencyRange = FrequencyRange::Wide;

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

// The item table of an SMLC-110L, with the IDs of its items and the registers behind them.
struct Items
{
    enum class Scale { Primary, Frequency, ZeroPhase };

    // A measured item, its input register, and how the register's counts are scaled.
    struct Measurement
    {
        ItemId item;
        quint16 address;
        Scale scale;

        double decode(quint16 counts, double rating, quint16 zeroPhaseCode) const;
    };

    // A setting and its holding register. The bus can read settings but cannot change them.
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
