#pragma once

#include "app/config/expression.h"

namespace rigdeck {

// One rule at work: from its inputs' readings to its state. It takes no action itself.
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

    // `deviceIds` go with the rig's devices.
    AlarmEvaluator(AlarmRule rule, const SymbolTable &symbols, const std::vector<DeviceId> &deviceIds);

    const AlarmRule &rule() const { return m_rule; }
    const std::vector<Input> &inputs() const { return m_inputs; }
    AlarmState &state() { return m_state; }
    const AlarmState &state() const { return m_state; }

    // An edit of the rig neither resets a trip, nor gives the same inputs more time.
    void succeed(const AlarmEvaluator &before);
    void allowUntil(Time endOfGrace);
    void take(std::size_t input, const Reading &reading);
    void judge(Time now);
    // When it must be judged again even without a reading.
    std::optional<Time> deadline() const;

private:
    void judgeMissing(Time now);
    void raise(Time now, const QString &cause);

    AlarmRule m_rule;
    Expression m_expression;
    std::vector<Input> m_inputs;
    std::vector<double> m_values;
    AlarmState m_state;
    bool m_isRaisedBlind = false; // for want of a reading, and not by its condition
    std::optional<Time> m_holdsSince;
    std::optional<Time> m_endOfGrace; // until it has had all its inputs
};

} // namespace rigdeck
