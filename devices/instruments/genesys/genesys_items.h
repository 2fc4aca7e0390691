#pragma once

#include "devices/instruments/genesys/genesys_binding.h"

namespace rigdeck::genesys {

// The options that the rig file gives one GENESYS+ supply.
struct Options
{
    int unit = 1;
    std::optional<int> chainAddress;
    bool ownsWholeChain = false; // so Stop All may use the global off
    Duration period = 200ms;
    std::optional<int> watchdogSeconds;
    // These override the ratings that the model's name gives.
    std::optional<double> ratedVolts;
    std::optional<double> ratedAmps;
    std::optional<double> ratedWatts;
};

// Holds an item and its binding for every row of the manual's register table. GenesysInstrument owns it and
// never changes it, so any thread may read it.
struct Items
{
    Items();

    const Binding &binding(ItemId item) const;
    // Where a register has one binding for reading and another for writing, this returns the one for reading.
    const Binding &at(Register address) const;

    ItemTable table;
    std::vector<Binding> bindings;
    ItemId model = 0, serial = 0, firmware = 0, ratedVoltage = 0, ratedCurrent = 0, ratedPower = 0;
    ItemId ahSourced = 0, whSourced = 0, resetEnergy = 0; // Rigdeck's own sums

private:
    void addFrontPanel();
    void addProtections();
    void addRegulation();
    void addSequencer();
    void addTriggers();
    void addChain();
    void addStatus();
    void addSystem();
    void addInformation();
    void declareWhatEnergises();
    void bind(Register address, Item item, Coding coding = {}, std::optional<Binding::Proof> proof = {});
    void bindFlags(Register address, Item word, const QString &prefix, const std::vector<Flag> &flags);
};

} // namespace rigdeck::genesys
