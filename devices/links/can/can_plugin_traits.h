#pragma once

#include "devices/links/can/can_settings.h"

#include <map>

namespace rigdeck {

// What one of Qt's CAN plugins can do, and where it misbehaves. The facts are from Qt 6.4's source.
struct CanPluginTraits
{
    // Each rate that it really runs at, and the value by which the plugin knows that rate. It is empty if the
    // plugin passes any rate on. A plugin with a table would round other rates up, or keep 500 kbit/s.
    std::map<int, int> bitRates{};
    // These two are empty if any rate will do with CAN FD.
    std::vector<int> nominalRatesWithFd{};
    std::vector<int> dataBitRates{};
    bool hasFd = true;
    bool mayPollStatus = true;       // false where asking for the bus status takes a frame from the queue
    bool hasOwnThread = false;       // the device must not be deleted until that thread has ended
    bool retriesFailedWrite = false; // for ever, so that no later frame gets past it

    static const CanPluginTraits &of(const QString &plugin);
};

// Returns why the plugin cannot run at the link's rates, or an empty string.
QString rateProblemOf(const CanSettings &settings);

} // namespace rigdeck
