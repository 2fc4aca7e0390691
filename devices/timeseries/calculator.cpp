#include "devices/timeseries/calculator.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QRegularExpression>

namespace rigdeck {
namespace {

void appendMissing(std::vector<std::size_t> &list, const std::vector<std::size_t> &more)
{
    for (const std::size_t each : more) {
        if (std::ranges::count(list, each) == 0)
            list.push_back(each);
    }
}

QString problemWithName(const QString &name, const QStringList &taken)
{
    static const QRegularExpression form(R"(\A[\p{L}_][\p{L}\p{M}\p{N}_]{0,47}\z)");
    if (!form.match(name).hasMatch())
        return Tr::tr("A name is up to 48 letters, digits and “_”, starting with a letter.");
    if (taken.contains(name))
        return Tr::tr("The name “%1” is used twice. Give each its own.").arg(name);
    return {};
}

} // namespace

Channel Computed::channel(Joining joining) const
{
    return {name, Tr::tr("Computed"),
            Item::number(name, name, unit, 0).as(joining == Joining::Steps ? Role::Setting : Role::Channel),
            false};
}

QString Calculator::Problem::describe() const
{
    return position ? Tr::tr("At character %1: %2").arg(QString::number(*position + 1), text) : text;
}

tl::expected<Calculator, Calculator::Problem> Calculator::create(const std::vector<Computed> &channels,
                                                                 const QStringList &inputNames)
{
    if (channels.size() > maxChannels) {
        return tl::unexpected(
            Problem{maxChannels, {}, Tr::tr("There can be %1 computed channels at most.").arg(maxChannels)});
    }
    QStringList names = inputNames;
    for (std::size_t index = 0; index < channels.size(); ++index) {
        if (const QString problem = problemWithName(channels[index].name, names); !problem.isEmpty())
            return tl::unexpected(Problem{index, {}, problem});
        names << channels[index].name;
    }
    Calculator calculator;
    calculator.m_inputCount = inputNames.size();
    calculator.m_values.resize(names.size(), notANumber);
    calculator.m_times.resize(names.size());
    calculator.m_hasHeldCall.resize(channels.size());
    calculator.m_inputs.resize(channels.size());
    calculator.m_steps.resize(channels.size());
    for (std::size_t index = 0; index < channels.size(); ++index) {
        auto formula = Formula::compile(channels[index].expression, names);
        if (!formula)
            return tl::unexpected(Problem{index, formula.error().position, formula.error().text});
        if (formula->inputs().empty())
            return tl::unexpected(
                Problem{index, 0, Tr::tr("Use at least one channel, which gives it its times.")});
        calculator.m_formulas.push_back(std::move(*formula));
    }
    for (std::size_t index = 0; index < channels.size(); ++index) {
        std::vector<std::size_t> path;
        if (const std::optional<Problem> problem = calculator.resolve(index, channels, path))
            return tl::unexpected(*problem);
    }
    return calculator;
}

void Calculator::set(std::size_t input, double value, Time time)
{
    m_values[input] = value;
    m_times[input] = time;
}

double Calculator::evaluate(std::size_t channel, Time now)
{
    for (const std::size_t step : m_steps[channel]) {
        Formula &formula = m_formulas[step];
        formula.advance(m_values, m_times, now);
        Time latest = m_hasHeldCall[step] ? now : Time();
        for (const std::size_t input : formula.inputs())
            latest = std::max(latest, m_times[input]);
        set(m_inputCount + step, formula.evaluate(m_values), latest);
    }
    return withoutNoise(m_values[m_inputCount + channel]);
}

bool Calculator::usesTime(std::size_t channel) const
{
    return std::ranges::any_of(m_steps[channel],
                               [this](std::size_t step) { return m_formulas[step].hasCalls(); });
}

void Calculator::markHeldInputs(const std::function<bool(std::size_t)> &isHeld)
{
    const auto holds = [&](std::size_t name) {
        if (name < m_inputCount)
            return isHeld(name);
        return !usesTime(name - m_inputCount) && std::ranges::all_of(m_inputs[name - m_inputCount], isHeld);
    };
    for (std::size_t channel = 0; channel < m_formulas.size(); ++channel)
        m_hasHeldCall[channel] = m_formulas[channel].markHeldInputs(holds);
}

bool Calculator::needsClock(std::size_t channel) const
{
    return std::ranges::any_of(m_steps[channel], [this](std::size_t step) { return m_hasHeldCall[step]; });
}

void Calculator::inherit(std::size_t channel, const Calculator &before, std::size_t oldChannel)
{
    m_formulas[channel].inheritFrom(before.m_formulas[oldChannel]);
}

// `path` has the channels that are waiting for this one.
std::optional<Calculator::Problem> Calculator::resolve(std::size_t channel,
                                                       const std::vector<Computed> &channels,
                                                       std::vector<std::size_t> &path)
{
    if (!m_steps[channel].empty())
        return std::nullopt;
    path.push_back(channel);
    for (const std::size_t input : m_formulas[channel].inputs()) {
        if (input < m_inputCount) {
            appendMissing(m_inputs[channel], {input});
            continue;
        }
        const std::size_t other = input - m_inputCount;
        if (auto start = std::ranges::find(path, other); start != path.end()) {
            QStringList circle;
            for (; start != path.end(); ++start)
                circle << channels[*start].name;
            circle << channels[other].name;
            return Problem{channel, m_formulas[channel].positionOf(input),
                           Tr::tr("These go round in a circle: %1. Take one out.").arg(circle.join(" → "))};
        }
        if (std::optional<Problem> problem = resolve(other, channels, path))
            return problem;
        appendMissing(m_inputs[channel], m_inputs[other]);
        appendMissing(m_steps[channel], m_steps[other]);
    }
    m_steps[channel].push_back(channel);
    path.pop_back();
    return std::nullopt;
}

} // namespace rigdeck
