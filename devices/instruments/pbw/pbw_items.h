#pragma once

#include "devices/instruments/pbw/pbw_settings.h"
#include "devices/model/item.h"

#include <map>

namespace rigdeck::pbw {

// The options that the rig file gives one PBW.
struct Options
{
    int baseId = 0;
    Duration period = 100ms;
    std::optional<Duration> watchdog;
    Values bleeder; // as the unit's screen shows it, since the bus cannot be asked; empty if not given
    bool takesTurns = true;
};

// The PBW's item table, and the id of each item that the code refers to. PbwInstrument owns it and never
// changes it, so any thread may read it.
struct Items
{
    Items();

    ItemTable table;
    // The items of each setting's fields, by its command.
    std::map<Id, std::vector<ItemId>> members;

    ItemId voltage = 0, current = 0, power = 0, state = 0, limiting = 0, errorCode = 0, waitTime = 0,
           acPower = 0;
    ItemId ahSourced = 0, ahSunk = 0, whSourced = 0, whSunk = 0;
    ItemId output = 0, consoleLock = 0;
    ItemId resetError = 0, emergencyStop = 0, returnToLocal = 0, takeRemote = 0, keepAlive = 0,
           resetEnergy = 0;
    ItemId model = 0, serial = 0, firmware = 0, protocolVersion = 0, fpgaVersion = 0, controllerVersion = 0;
    ItemId hardwareVersion = 0, options = 0, ipAddress = 0, subnetMask = 0, gateway = 0;
    ItemId systemState = 0, operatesAs = 0, linkErrors = 0, errorSeriesId = 0, errorParallelId = 0;

private:
    void addChannels();
    void addSetpoints();
    void addBounds();
    void addOutputSettings();
    void addSystemSettings();
    void addActions();
    void addInformation();
    void declareLimits();
    void addSetting(Id command, const std::vector<Item> &items);
};

} // namespace rigdeck::pbw
