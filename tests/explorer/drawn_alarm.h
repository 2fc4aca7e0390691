#pragma once

#include "app/config/alarm_rule.h"
#include "tests/explorer/stand_in.h"

namespace rigdeck::explorer {

// A rule of the rig, in the terms in which the judge can tell whether its cause is there.
struct DrawnAlarm
{
    static constexpr double level = 60;

    QString name;
    StandIn *sensor = nullptr;
    QString form; // the condition, with %1 for the sensor's channel and %2 for its instrument
    AlarmRule::Action action = AlarmRule::Action::Warn;
    StandIn *target = nullptr; // of Action::Stop

    bool hasCause() const { return sensor->temperature > level; }
    bool guards(const StandIn &standIn) const
    {
        return standIn.isListed && (action == AlarmRule::Action::StopAll ||
                                    (action == AlarmRule::Action::Stop && target == &standIn));
    }
};

} // namespace rigdeck::explorer
