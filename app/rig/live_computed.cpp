#include "app/rig/live_computed.h"

#include <cmath>

namespace rigdeck {
namespace {

// A channel waits this long for the rest of a measuring cycle. The voltage and the current of one cycle
// arrive one after the other, and a result in between would mix new values with old.
constexpr Duration maxCycle = CycleTimes::maxCycle;
// A function of time over values that seldom change is worked out this often.
constexpr Duration clockPeriod = 200ms;

} // namespace

void LiveComputed::adopt(const RigTopology &topology, Time now,
                         const std::function<double(ItemAddress)> &presentValue)
{
    for (std::size_t channel = 0; channel < m_outputs.size(); ++channel) {
        if (m_outputs[channel].waiting)
            evaluate(channel);
    }
    const std::vector<Computed> &channels = topology.config.computed;
    const std::vector<Output> before = std::exchange(m_outputs, {});
    const std::vector<NamedItem> inputs = topology.config.numericItems();
    const std::optional<Calculator> oldCalculator =
        std::exchange(m_calculator, Calculator::create(channels, namesOf(inputs)).value());
    const auto isHeld = [&](std::size_t index) {
        const ItemAddress address = inputs[index].address;
        return Channel::of(topology.config.devices[address.device], address.item).joining() == Joining::Steps;
    };
    m_calculator->markHeldInputs(isHeld);
    m_inputs.clear();
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
        const auto oldOf = [&](std::size_t step) {
            return std::ranges::find(before, channels[step], &Output::definition);
        };
        const bool isSame = std::ranges::all_of(
            m_calculator->stepsOf(channel), [&](std::size_t step) { return oldOf(step) != before.end(); });
        const bool holds =
            std::ranges::all_of(m_calculator->inputsOf(channel), isHeld) && !m_calculator->usesTime(channel);
        m_outputs.push_back({channels[channel], holds ? Joining::Steps : Joining::Lines,
                             isSame ? oldOf(channel)->history : std::make_shared<History>()});
        if (isSame)
            m_calculator->inherit(channel, *oldCalculator, oldOf(channel) - before.begin());
        for (const std::size_t index : m_calculator->inputsOf(channel)) {
            const ItemAddress address{topology.deviceIds[inputs[index].address.device],
                                      inputs[index].address.item};
            Input &input = m_inputs[{address.device, address.item}];
            input.index = index;
            input.users.push_back(channel);
            m_calculator->set(index, presentValue(address), now);
        }
    }
    // A channel is calculated now rather than at the next reading, because a flag may not change for hours,
    // and an instrument that has been replaced may never answer.
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
        Output &output = m_outputs[channel];
        if (output.history->samples().empty() || std::isnan(m_calculator->evaluate(channel, now))) {
            output.waiting = Reading{now};
            evaluate(channel);
        }
    }
}

void LiveComputed::apply(const Reading &reading)
{
    const auto found = m_inputs.find({reading.device, reading.item});
    if (found == m_inputs.end())
        return;
    for (const std::size_t channel : found->second.users) {
        std::optional<Reading> &waiting = m_outputs[channel].waiting;
        if (waiting && (waiting->device != reading.device || waiting->cycle != reading.cycle ||
                        waiting->item == reading.item))
            evaluate(channel);
        if (!waiting)
            waiting = reading;
    }
    m_calculator->set(found->second.index, reading.value, m_cycles.timeOf(reading));
}

void LiveComputed::settle(Time now)
{
    for (std::size_t channel = 0; channel < m_outputs.size(); ++channel) {
        Output &output = m_outputs[channel];
        if (!output.waiting && m_calculator->needsClock(channel) &&
            output.history->samples().back().time + clockPeriod + maxCycle <= now)
            output.waiting = Reading{now - maxCycle};
        if (output.waiting && output.waiting->time + maxCycle <= now)
            evaluate(channel);
    }
}

std::vector<Series> LiveComputed::series() const
{
    std::vector<Series> all;
    all.reserve(m_outputs.size());
    for (const Output &output : m_outputs)
        all.push_back({output.definition.channel(output.joining), output.history});
    return all;
}

std::vector<History *> LiveComputed::histories() const
{
    std::vector<History *> all;
    all.reserve(m_outputs.size());
    for (const Output &output : m_outputs)
        all.push_back(output.history.get());
    return all;
}

void LiveComputed::evaluate(std::size_t channel)
{
    Output &output = m_outputs[channel];
    const Time time = std::exchange(output.waiting, std::nullopt)->time;
    // Two instruments' time stamps can be slightly out of order, but a history must not go back in time.
    const Samples &samples = output.history->samples();
    output.history->append({samples.empty() ? time : std::max(time, samples.back().time),
                            m_calculator->evaluate(channel, time)});
}

} // namespace rigdeck
