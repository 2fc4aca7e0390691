#include "app/sequences/dry_run.h"

#include <cmath>

namespace rigdeck {
namespace {

// After this many steps in all, a repeat's further rounds are passed over, and later on a sweep's too.
constexpr qint64 maxWorkForRepeats = 100'000;
constexpr qint64 maxWorkForSweeps = 600'000;
constexpr qint64 maxWork = 1'000'000;

} // namespace

DryRun::DryRun(const Sequence &sequence, const RigConfig &rig, Observer &observer)
    : m_sequence(sequence), m_rig(rig),
      m_observer(observer), m_state{sequence.initialValues(), std::vector<char>(sequence.variables.size(), 1)}
{
    forget(sequence.missingParameters());
}

void DryRun::run()
{
    walk(m_sequence.steps);
    walk(m_sequence.finally);
}

void DryRun::walk(const std::vector<Step> &steps)
{
    for (const Step &step : steps) {
        if (++m_work > maxWork)
            return;
        Resolver resolver(
            m_sequence, [this](DeviceId device) -> const DeviceConfig & { return m_rig.devices[device]; },
            [this](const Quantity &quantity) { return lookUp(quantity); });
        visit(step, resolver);
        if (resolver.problem())
            m_observer.onProblem(step, *resolver.problem());
    }
}

void DryRun::visit(const Step &step, Resolver &resolver)
{
    if (step.as<action::Repeat>() || step.as<action::Sweep>()) {
        visitLoop(step, resolver);
    } else if (step.as<action::If>()) {
        visitIf(step, resolver);
    } else if (step.as<action::Measure>()) {
        visitMeasure(step, resolver);
    } else if (step.as<action::Call>()) {
        visitCall(step, resolver);
    } else if (const auto *wait = step.as<action::WaitUntil>()) {
        visitWait(*wait, resolver);
    } else if (const auto *let = step.as<action::Let>()) {
        for (const action::Assignment &assignment : let->assignments)
            set(assignment.variable, resolver.assigned(assignment));
    } else if (const auto *prompt = step.as<action::Prompt>()) {
        m_effort.waits += m_sequence.needsAPerson(*prompt) ? 1 : 0;
        if (prompt->timeout)
            resolver.number(*prompt->timeout);
        if (prompt->answer)
            set(*prompt->answer, m_sequence.needsAPerson(*prompt)
                                     ? std::nullopt
                                     : std::optional(m_sequence.givenAnswers.at(*prompt->answer)));
    } else {
        visitWork(step, resolver);
    }
}

void DryRun::visitWork(const Step &step, Resolver &resolver)
{
    const StepWork work = resolver.workOf(step);
    m_observer.onWork(step, work, m_effort.seconds);
    m_effort.seconds += toSeconds(work.length.value_or(0s));
    m_effort.waits += !work.length && (step.as<action::Wait>() || step.as<action::Ramp>()) ? 1 : 0;
    for (const ItemAddress address : step.writtenItems()) {
        const auto write = std::ranges::find(work.writes, address, [](const Command &each) {
            return ItemAddress{each.device, each.item};
        });
        const auto track = std::ranges::find(*work.tracks, address, &Track::address);
        if (track != work.tracks->end())
            noteSwitching(address, track->points.back().value);
        else
            noteSwitching(address, write == work.writes.end() ? std::nullopt : std::optional(write->value));
    }
}

void DryRun::visitWait(const action::WaitUntil &wait, Resolver &resolver)
{
    for (const std::optional<Quantity> &quantity : {wait.timeout, wait.within}) {
        if (quantity)
            resolver.number(*quantity);
    }
    resolver.truth(wait.within ? "settle" : "wait_until", wait.condition);
    m_effort.add({wait.steadySeconds ? resolver.number(*wait.steadySeconds).value_or(0) : 0, 1});
}

void DryRun::visitLoop(const Step &step, Resolver &resolver)
{
    const std::optional<LoopValues> loop = resolver.loopValues(step);
    if (!loop) {
        ItemSet onWithoutAnyRound = m_state.outputsOn;
        forget(step.assigned);
        walkRound(step, std::nullopt, resolver);
        if (step.as<action::Repeat>())
            m_state.outputsOn.merge(onWithoutAnyRound);
        ++m_effort.waits;
        return forget(step.assigned);
    }
    const qint64 budget = step.as<action::Sweep>() ? maxWorkForSweeps : maxWorkForRepeats;
    bool mayHaveEnded = false;
    for (qint64 round = 0; round < loop->count && !resolver.problem(); ++round) {
        if (++m_work > budget && round > 0) {
            skipRounds(step, *loop, round, resolver);
            break;
        }
        const std::optional<bool> hasEnded = walkRound(step, loop->at(round), resolver);
        if (hasEnded == true)
            break;
        if (!hasEnded && !std::exchange(mayHaveEnded, true))
            ++m_doubtfulRounds;
    }
    if (mayHaveEnded) {
        --m_doubtfulRounds;
        forget(step.assigned);
    }
}

// Returns whether the loop ends after this round, if that is known.
std::optional<bool> DryRun::walkRound(const Step &step, std::optional<double> value, Resolver &resolver)
{
    if (const std::optional<VariableId> variable = loopVariableOf(step)) {
        set(*variable, value ? std::optional(Value{*value}) : std::nullopt);
        if (value)
            m_observer.onLoopValue(*variable, *value);
    }
    walk(step.steps);
    const auto *repeat = step.as<action::Repeat>();
    return repeat && repeat->until ? resolver.truth("until", repeat->until) : false;
}

// The last round stands for all that are passed over, since a value that grows is at its extreme there.
void DryRun::skipRounds(const Step &step, const LoopValues &loop, qint64 round, Resolver &resolver)
{
    m_hasSkippedRounds = true;
    if (step.as<action::Sweep>() && !m_firstSweepCutShort)
        m_firstSweepCutShort = &step;
    const Effort before = std::exchange(m_effort, {});
    forget(step.assigned);
    walkRound(step, loop.at(loop.count - 1), resolver);
    const Effort oneRound = std::exchange(m_effort, before);
    m_effort.add(oneRound, static_cast<double>(loop.count - round));
    forget(step.assigned);
}

void DryRun::visitIf(const Step &step, Resolver &resolver)
{
    if (const std::optional<bool> truth = resolver.truth("if", step.as<action::If>()->condition))
        return walk(*truth ? step.steps : step.otherSteps);
    m_work += std::ssize(m_state.values) / 8;
    State other = m_state;
    const Effort before = m_effort;
    walk(step.steps);
    std::swap(other, m_state);
    const Effort afterFirst = std::exchange(m_effort, before);
    ++m_secondBranches;
    walk(step.otherSteps);
    --m_secondBranches;
    m_effort = afterFirst.weight() >= m_effort.weight() ? afterFirst : m_effort;
    m_state.outputsOn.merge(other.outputsOn);
    for (const VariableId variable : step.assigned) {
        if (other.isKnown[variable] == 0 ||
            other.values[variable].plain() != m_state.values[variable].plain())
            set(variable, std::nullopt);
    }
}

void DryRun::visitMeasure(const Step &step, Resolver &resolver)
{
    const auto &measure = *step.as<action::Measure>();
    m_effort.add({measure.seconds ? resolver.number(*measure.seconds).value_or(0) : 0, 0, 1});
    walk(step.steps);
    for (const action::Measure::Entry &entry : measure.entries) {
        // An invalid measurement is a result like any other, so it is not refused here.
        const std::optional<Value> value =
            entry.value.isConstant() ? entry.value.constant : lookUp(entry.value);
        set(entry.variable, value && !std::isnan(value->number) ? value : std::nullopt);
        const std::optional<double> lowest = entry.lowest ? resolver.number(*entry.lowest) : std::nullopt;
        m_observer.onLimits(entry, lowest, entry.highest ? resolver.number(*entry.highest) : std::nullopt);
    }
}

void DryRun::visitCall(const Step &step, Resolver &resolver)
{
    for (const VariableId variable : step.assigned)
        set(variable, Value());
    for (const action::Assignment &argument : step.as<action::Call>()->arguments)
        set(argument.variable, resolver.assigned(argument));
    walk(step.steps);
    walk(step.otherSteps);
}

void DryRun::noteSwitching(ItemAddress address, std::optional<double> value)
{
    const Item &item = m_rig.item(address);
    if (!item.energises && !item.stops)
        return;
    if (value && item.isSwitchedOffBy(*value)) {
        // Giving up control of a drive, or a global off, ends more than its own switch.
        const std::vector<DeviceId> reached = m_rig.reachedBy(address);
        std::erase_if(m_state.outputsOn, [&](const auto &output) {
            const bool endsAll = item.stops || item.reachesLink || item.name == "control";
            return std::ranges::count(reached, output.first) > 0 &&
                   (endsAll || output.second == address.item);
        });
    } else if (item.role == Role::Setting) {
        m_state.outputsOn.emplace(address.device, address.item);
    }
}

// A variable that no step has set makes the result invalid whatever the readings will be.
std::optional<Value> DryRun::lookUp(const Quantity &quantity) const
{
    const auto isKnown = [this](VariableId variable) { return m_state.isKnown[variable] != 0; };
    if (quantity.copied)
        return isKnown(*quantity.copied) ? std::optional(m_state.values[*quantity.copied]) : std::nullopt;
    Term &term = *quantity.term;
    const bool lacksAVariable = std::ranges::any_of(term.variables, [&](VariableId variable) {
        return isKnown(variable) && std::isnan(m_state.values[variable].number);
    });
    if (!lacksAVariable &&
        !(term.expression.inputs().empty() && std::ranges::all_of(term.variables, isKnown)))
        return std::nullopt;
    term.load(m_state.values);
    return Value{lacksAVariable ? notANumber : term.expression.evaluate({})};
}

void DryRun::set(VariableId variable, const std::optional<Value> &value)
{
    m_state.values[variable] = value.value_or(Value());
    m_state.isKnown[variable] = value ? 1 : 0;
}

void DryRun::forget(const std::vector<VariableId> &variables)
{
    for (const VariableId variable : variables)
        set(variable, std::nullopt);
}

} // namespace rigdeck
