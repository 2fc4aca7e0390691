#pragma once

#include "devices/timeseries/formula.h"
#include "devices/timeseries/series.h"

namespace rigdeck {

// A channel that is worked out from others.
struct Computed
{
    QString name;
    QString unit;
    QString expression;

    // It is drawn in steps if all its inputs are.
    Channel channel(Joining joining) const;
    bool operator==(const Computed &) const = default;
};

// Evaluates computed channels, which may use each other, from the latest values of their inputs.
class Calculator
{
public:
    static constexpr std::size_t maxChannels = 200;

    struct Problem
    {
        std::size_t channel = 0;
        std::optional<qsizetype> position; // in its expression; nothing if the name is at fault
        QString text;

        // With the position, for where the expression cannot be pointed at.
        QString describe() const;
    };

    static tl::expected<Calculator, Problem> create(const std::vector<Computed> &channels,
                                                    const QStringList &inputNames);

    // Indices into the input names, also of those that it uses by way of other computed channels.
    const std::vector<std::size_t> &inputsOf(std::size_t channel) const { return m_inputs[channel]; }
    // The channels that it rests on, and last itself.
    const std::vector<std::size_t> &stepsOf(std::size_t channel) const { return m_steps[channel]; }
    // NaN for an invalid or stale input, which is also how each starts.
    void set(std::size_t input, double value) { m_values[input] = value; }
    double evaluate(std::size_t channel);

private:
    Calculator() = default;

    std::optional<Problem> resolve(std::size_t channel, const std::vector<Computed> &channels,
                                   std::vector<std::size_t> &path);

    std::size_t m_inputCount = 0;
    std::vector<Formula> m_formulas;
    std::vector<std::vector<std::size_t>> m_inputs;
    std::vector<std::vector<std::size_t>> m_steps;
    std::vector<double> m_values; // the inputs, then the channels
};

} // namespace rigdeck
