#pragma once

#include "devices/timeseries/formula.h"
#include "devices/timeseries/series.h"

namespace rigdeck {

// The definition of a channel that is computed from other channels.
struct Computed
{
    QString name;
    QString unit;
    QString expression;

    // Describes it as a Channel. The caller passes Joining::Steps if all the inputs are drawn in steps.
    Channel channel(Joining joining) const;
    bool operator==(const Computed &) const = default;
};

// Evaluates computed channels, which may use each other, from the latest values of their inputs. It is not
// thread-safe, so each user, such as LiveComputed on the GUI thread, owns one of its own.
class Calculator
{
public:
    static constexpr std::size_t maxChannels = 200;

    // An error in the definition of one computed channel.
    struct Problem
    {
        std::size_t channel = 0;
        std::optional<qsizetype> position; // in its expression; nothing if the name is at fault
        QString text;

        // The text together with the position, for output that cannot point into the expression.
        QString describe() const;
    };

    static tl::expected<Calculator, Problem> create(const std::vector<Computed> &channels,
                                                    const QStringList &inputNames);

    // The inputs that a channel uses, directly or through other computed channels, as indices into the input
    // names.
    const std::vector<std::size_t> &inputsOf(std::size_t channel) const { return m_inputs[channel]; }
    // The computed channels that this channel depends on, followed by the channel itself.
    const std::vector<std::size_t> &stepsOf(std::size_t channel) const { return m_steps[channel]; }
    // Pass NaN for an invalid or stale input. Every input starts as NaN.
    void set(std::size_t input, double value, Time time = {});
    // A channel that uses a function of time must be evaluated after each sample of its inputs.
    double evaluate(std::size_t channel, Time now = {});

    bool usesTime(std::size_t channel) const;
    // See Formula::markHeldInputs(). A channel that needsClock() must also be evaluated between samples.
    void markHeldInputs(const std::function<bool(std::size_t input)> &isHeld);
    bool needsClock(std::size_t channel) const;
    // Takes over the past of a channel that has the same definition in another calculator.
    void inherit(std::size_t channel, const Calculator &before, std::size_t oldChannel);

private:
    Calculator() = default;

    std::optional<Problem> resolve(std::size_t channel, const std::vector<Computed> &channels,
                                   std::vector<std::size_t> &path);

    std::size_t m_inputCount = 0;
    std::vector<Formula> m_formulas;
    std::vector<std::vector<std::size_t>> m_inputs;
    std::vector<std::vector<std::size_t>> m_steps;
    std::vector<double> m_values; // the inputs, then the channels
    std::vector<Time> m_times;    // of the values' last samples
    std::vector<bool> m_hasHeldCall;
};

} // namespace rigdeck
