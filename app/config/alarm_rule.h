#pragma once

#include "devices/model/field_reader.h"

namespace rigdeck {

struct RigConfig;

// The simple form of a condition: "temps.ch3 > 120".
struct Threshold
{
    QString channel;
    bool isAbove = true;
    bool includesLevel = false;
    double level = 0;

    // Parses an expression of this form, and returns nothing for any other. The channel is not checked.
    static std::optional<Threshold> in(const QString &expression);
    QString expression() const;
    // `slack` is the hysteresis: it moves the level towards the values that raise no alarm.
    bool isPassedBy(double value, double slack) const;
};

// An entry of a rig's "alarms".
struct AlarmRule
{
    enum class Action { Warn, Stop, StopAll };

    QString name;
    QString when;
    Duration delay{};
    double hysteresis = 0;
    Action action = Action::Warn;
    QStringList devices{};                // that Action::Stop stops
    std::optional<Threshold> threshold{}; // if `when` has that form

    static AlarmRule read(FieldReader &fields);
    bool stops() const { return action != Action::Warn; }
    bool guards(const QString &device) const
    {
        return action == Action::StopAll || (stops() && devices.contains(device));
    }
};

// The names of the actions as rig files spell them, in the order of AlarmRule::Action.
QStringList alarmActionNames();
// Checks the alarm rules of a rig that has no other errors, and fills in each rule's `threshold`.
void checkAlarms(RigConfig &rig, std::vector<Finding> &findings);

} // namespace rigdeck
