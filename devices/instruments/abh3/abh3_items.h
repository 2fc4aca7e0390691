#pragma once

#include "devices/instruments/abh3/abh3_flags.h"

#include <map>

namespace rigdeck::abh3 {

// The options that the rig file gives one ABH3.
struct Options
{
    Protocol protocol = Protocol::V2021;
    Addresses addresses;
    Duration period = 100ms;
    Duration commandPeriod = 20ms;
    std::optional<int> dataSet; // without it the select bits stay 0
    bool cyclic = false;        // the drive sends every broadcast unasked, so none is requested
    double jogSpeed = 60;       // min⁻¹
    bool loadInTenths = false;  // a count of load is 0.1 %, as in the vendor's samples
    bool integerMonitors = false;
    bool simulatesTravelModel = false;
    bool simulatesDynamometer = false;

    double loadCountsPerPercent() const { return loadInTenths ? 10 : 1; }
};

// The ABH3's item table, and the id of each item that the code refers to. Abh3Instrument owns it and never
// changes it, so any thread may read it.
struct Items
{
    using Pair = std::array<ItemId, axisCount>;

    // A switch that is one bit of the word and of its read-back.
    struct Mode
    {
        int bit = 0;
        std::optional<int> axis; // nothing if it concerns both
    };

    explicit Items(const Options &options);

    ItemTable table;
    Pair speed{}, speedCommand{}, current{}, load{}, pulses{}, analog{}, monitor{}, motorSpeed{},
        travelSpeed{};
    ItemId mainSupply = 0, controlSupply = 0, errors = 0, warnings = 0, controlFlags = 0, ioFlags = 0,
           travelModel = 0;
    ItemId externalInputs = 0, errorCode = 0; // the first for 2023 only, the second for 2021
    ItemId control = 0, releaseBrake = 0;
    Pair servo{}, start{}, command{}, torque{}, torqueMode{}, reverse{}, dataSet{}, clearPulses{}, jog{};
    std::map<ItemId, Mode> modes;
    ItemId resetError = 0, stop = 0;

private:
    void addChannels(const Options &options);
    void addFlagWords(Protocol protocol);
    void addCommands(const FlagLayout &layout);
    Pair perAxis(const Item &item);
    Pair perMotor(const Item &item);
    Pair addModes(const Item &item, const FlagLayout::Pair &bits);
};

} // namespace rigdeck::abh3
