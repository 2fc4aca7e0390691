#include "app/engine/alarm_evaluator.h"

#include "devices/model/tr.h"

#include <cmath>

namespace rigdeck {
namespace {

// A function of time over values that seldom change is judged this often.
constexpr Duration heldValuePeriod = 100ms;

// A window is full only at the first sample after its time.
constexpr Duration warmUpMargin = 5s;

} // namespace

AlarmEvaluator::AlarmEvaluator(AlarmRule rule, const SymbolTable &symbols,
                               const std::vector<DeviceId> &deviceIds)
    : m_rule(std::move(rule)),
      m_expression(
          symbols.compile(m_rule.threshold ? Formula::spelling(m_rule.threshold->channel) : m_rule.when)
              .value()),
      m_state{m_rule.name}, m_warmUp(m_expression.warmUp())
{
    for (const NamedItem &input : m_expression.inputs())
        m_inputs.push_back({deviceIds[input.address.device], input.address.item});
    m_state.severity = m_rule.stops() ? Severity::Fault : Severity::Warning;
    m_state.stops = m_rule.stops();
    m_state.isWaiting = true;
}

void AlarmEvaluator::inheritStateFrom(const AlarmEvaluator &before, Time now)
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
    if (std::ranges::equal(m_inputs, before.m_inputs, isSame)) {
        // A window that starts empty needs time to fill, but its inputs get no further time to arrive.
        if (m_expression.inheritFrom(before.m_expression) || m_warmUp == Duration())
            m_endOfGrace = before.m_endOfGrace;
        else
            m_endOfGrace = before.m_endOfGrace.value_or(now);
    }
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
    m_expression.take(input, reading);
}

void AlarmEvaluator::judge(Time now)
{
    for (Input &input : m_inputs)
        input.isNew = false;
    m_judgedAt = now;
    const double result = evaluate(now);
    m_state.isWaiting = std::isnan(result);
    m_state.isPending = false;
    if (m_state.isWaiting)
        return judgeMissing(now);
    if (!m_isFilling)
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
    if (m_expression.needsClock())
        return m_judgedAt + heldValuePeriod;
    if (m_state.isActive)
        return std::nullopt;
    if (m_holdsSince)
        return *m_holdsSince + m_rule.delay;
    return m_endOfGrace && m_isFilling ? endOfWarmUp() : m_endOfGrace;
}

// A rule that stops trips on any missing input, so only a warning needs to make do with the rest. But while a
// window fills, which may take minutes, the other parts of either kind of rule must still be able to raise
// it.
double AlarmEvaluator::evaluate(Time now)
{
    const double strict = m_expression.evaluate(now);
    m_isFilling =
        std::isnan(strict) && m_expression.isFilling() &&
        std::ranges::all_of(m_inputs, [](const Input &input) { return input.quality == Quality::Valid; });
    if (!std::isnan(strict) || (m_rule.stops() && !m_isFilling))
        return strict;
    const double lenient = m_expression.evaluateLeniently(now);
    return m_rule.stops() && lenient == 0 ? notANumber : lenient;
}

Time AlarmEvaluator::endOfWarmUp() const
{
    return m_endOfGrace.value() + m_warmUp + warmUpMargin;
}

// A missing input raises the alarm without the rule's delay, because the rule can no longer tell whether the
// rig is safe.
void AlarmEvaluator::judgeMissing(Time now)
{
    m_holdsSince.reset();
    if (m_state.isActive || (m_isFilling && m_endOfGrace && now < endOfWarmUp()))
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
