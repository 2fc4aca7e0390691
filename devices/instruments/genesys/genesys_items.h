#pragma once

#include "devices/instruments/genesys/genesys_binding.h"

namespace rigdeck::genesys {

struct Options
{
    int unit = 1;
    std::optional<int> chainAddress;
    bool ownsWholeChain = false; // so Stop All may use the global off
    Duration period = 200ms;
    std::optional<int> watchdogSeconds;
    // In place of what the model's name says.
    std::optional<double> ratedVolts;
    std::optional<double> ratedAmps;
    std::optional<double> ratedWatts;
};

// An item for every row of the manual's register table.
struct Items
{
    Items();

    const Binding &binding(ItemId item) const;
    // The one that reads, where a register is both read and written.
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
