#include "app/engine/alarm_evaluator.h"

#include "devices/model/tr.h"

#include <cmath>

namespace rigdeck {

AlarmEvaluator::AlarmEvaluator(AlarmRule rule, const SymbolTable &symbols,
                               const std::vector<DeviceId> &deviceIds)
    : m_rule(std::move(rule)),
      m_expression(
          symbols.compile(m_rule.threshold ? Formula::spelling(m_rule.threshold->channel) : m_rule.when)
              .value()),
      m_values(m_expression.inputs().size(), notANumber), m_state{m_rule.name}
{
    for (const NamedItem &input : m_expression.inputs())
        m_inputs.push_back({deviceIds[input.address.device], input.address.item});
    m_state.severity = m_rule.stops() ? Severity::Fault : Severity::Warning;
    m_state.stops = m_rule.stops();
    m_state.isWaiting = true;
}

void AlarmEvaluator::inheritStateFrom(const AlarmEvaluator &before)
{
    const AlarmState fresh = std::exchange(m_state, before.m_state);
    m_isRaisedBlind = before.m_isRaisedBlind;
    m_state.name = fresh.name;
    m_state.severity = fresh.severity;
    m_state.stops = fresh.stops;
    // The alarm is raised again if the edit has changed what it stops.
    m_state.isActive =
        m_state.isActive && m_rule.action == before.m_rule.action && m_rule.devices == before.m_rule.devices;
    const auto isSame = [](const Input &one, const Input &other) {
        return one.device == other.device && one.item == other.item;
    };
    if (std::ranges::equal(m_inputs, before.m_inputs, isSame))
        m_endOfGrace = before.m_endOfGrace;
    if (m_rule.when == before.m_rule.when)
        m_holdsSince = before.m_holdsSince;
}

void AlarmEvaluator::setGraceDeadline(Time endOfGrace)
{
    m_endOfGrace = endOfGrace;
    m_holdsSince.reset();
}

void AlarmEvaluator::take(std::size_t input, const Reading &reading)
{
    m_inputs[input].quality = reading.quality;
    m_inputs[input].isNew = true;
    m_values[input] = reading.value;
}

void AlarmEvaluator::judge(Time now)
{
    for (Input &input : m_inputs)
        input.isNew = false;
    // A rule that stops trips on any missing input, so only a warning needs to make do with the rest.
    const double result =
        m_rule.stops() ? m_expression.evaluate(m_values) : m_expression.evaluateLeniently(m_values);
    m_state.isWaiting = std::isnan(result);
    m_state.isPending = false;
    if (m_state.isWaiting)
        return judgeMissing(now);
    m_endOfGrace.reset();
    // A warning that was raised for a missing input is raised again if its condition holds, because the user
    // has so far been told only of the missing input.
    if (std::exchange(m_isRaisedBlind, false) && !m_rule.stops())
        m_state.isActive = false;
    if (m_rule.threshold ? !m_rule.threshold->isPassedBy(result, m_state.isActive ? m_rule.hysteresis : 0)
                         : result == 0) {
        m_holdsSince.reset();
        m_state.isActive = false;
        return;
    }
    m_holdsSince = m_holdsSince.value_or(now);
    if (!m_state.isActive && now - *m_holdsSince >= m_rule.delay)
        raise(now, m_rule.when.simplified() + " (" + m_expression.valuesText() + ')');
    m_state.isPending = !m_state.isActive;
}

std::optional<Time> AlarmEvaluator::deadline() const
{
    if (m_state.isActive)
        return std::nullopt;
    if (m_holdsSince)
        return *m_holdsSince + m_rule.delay;
    return m_endOfGrace;
}

// A missing input raises the alarm without the rule's delay, because the rule can no longer tell whether the
// rig is safe.
void AlarmEvaluator::judgeMissing(Time now)
{
    m_holdsSince.reset();
    if (m_state.isActive)
        return;
    const auto nameOf = [this](auto input) { return m_expression.inputs()[input - m_inputs.begin()].name; };
    const auto invalid = std::ranges::find(m_inputs, Quality::Invalid, &Input::quality);
    const auto absent =
        std::ranges::find_if(m_inputs, [](const Input &input) { return input.quality != Quality::Valid; });
    if (invalid != m_inputs.end())
        raise(now, Tr::tr("%1 is invalid").arg(nameOf(invalid)));
    else if (absent == m_inputs.end())
        raise(now, Tr::tr("%1 cannot be worked out").arg(m_rule.when.simplified()));
    else if (!m_endOfGrace || now >= *m_endOfGrace)
        raise(now, Tr::tr("%1 does not arrive").arg(nameOf(absent)));
    m_isRaisedBlind = m_state.isActive;
}

void AlarmEvaluator::raise(Time now, const QString &cause)
{
    m_state.isRaised = m_state.isActive = true;
    m_state.isAcknowledged = false;
    m_state.since = now;
    m_state.cause = cause;
}

} // namespace rigdeck
