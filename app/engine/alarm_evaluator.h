#pragma once

#include "app/config/expression.h"

namespace rigdeck {

// Works out the state of one alarm rule from its inputs' readings, and takes no action itself. The AlarmWatch
// owns it, on the bus thread.
class AlarmEvaluator
{
public:
    struct Input
    {
        DeviceId device = 0;
        ItemId item = 0;
        Quality quality = Quality::Unknown;
        bool isNew = false; // since the last judgement
    };

    // `deviceIds` holds the number of each device, in the order of the rig's configuration.
    AlarmEvaluator(AlarmRule rule, const SymbolTable &symbols, const std::vector<DeviceId> &deviceIds);

    const AlarmRule &rule() const { return m_rule; }
    const std::vector<Input> &inputs() const { return m_inputs; }
    AlarmState &state() { return m_state; }
    const AlarmState &state() const { return m_state; }

    // Takes over the state from before an edit of the rig, so that the edit neither resets a trip nor gives
    // the same inputs a new grace period.
    void inheritStateFrom(const AlarmEvaluator &before, Time now);
    void setGraceDeadline(Time endOfGrace);
    void take(std::size_t input, const Reading &reading);
    void judge(Time now);
    // The time at which judge() must be called again even if no reading arrives.
    std::optional<Time> deadline() const;

private:
    double evaluate(Time now);
    Time endOfWarmUp() const;
    void judgeMissing(Time now);
    void raise(Time now, const QString &cause);

    AlarmRule m_rule;
    Expression m_expression;
    std::vector<Input> m_inputs;
    AlarmState m_state;
    bool m_isRaisedBlind = false; // for want of a reading, and not by its condition
    std::optional<Time> m_holdsSince;
    std::optional<Time> m_endOfGrace; // for the inputs to arrive; cleared once the rule has a result
    Duration m_warmUp;                // the further grace for its windows to fill
    bool m_isFilling = false;         // it has all its inputs, and lacks only a full window
    Time m_judgedAt;
};

} // namespace rigdeck
