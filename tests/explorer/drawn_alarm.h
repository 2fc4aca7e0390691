#pragma once

#include "app/config/alarm_rule.h"
#include "tests/explorer/stand_in.h"

namespace rigdeck::explorer {

// A randomly chosen alarm rule of the rig, in a form that lets the judge tell whether its condition is really
// met. The World owns it.
struct DrawnAlarm
{
    static constexpr double level = 60;

    QString name;
    StandIn *sensor = nullptr;
    QString form; // the condition, with %1 for the sensor's channel and %2 for its instrument
    AlarmRule::Action action = AlarmRule::Action::Warn;
    StandIn *target = nullptr; // the instrument that Action::Stop stops

    bool hasCause() const { return sensor->temperature > level; }
    bool guards(const StandIn &standIn) const
    {
        return standIn.isListed && (action == AlarmRule::Action::StopAll ||
                                    (action == AlarmRule::Action::Stop && target == &standIn));
    }
};

} // namespace rigdeck::explorer
