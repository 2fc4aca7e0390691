#include "app/engine/rig_engine.h"
#include "app/sequences/running/step_interpreter.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

// This file has how each kind of step begins, and how one with steps inside it ends.
namespace rigdeck {
namespace {

// The time that writes took is taken off the next wait, but only below this limit, because the wait must
// still let the rig settle.
constexpr Duration maxCatchUp = 500ms;

} // namespace

bool StepInterpreter::accepts(const Resolver &resolver)
{
    if (resolver.problem())
        failStep(resolver.problem()->text);
    return !resolver.problem();
}

void StepInterpreter::noteJudgement(bool passed, bool isFatal)
{
    if (passed)
        return;
    m_task->hasFailed = true;
    m_results.mark({m_task->step->path, StepMark::State::Failed});
    if (isFatal)
        m_host.onFatalCheck();
}

// Returns whether the step has work that takes time.
bool StepInterpreter::begin(const Step &step, Resolver &resolver, Care care)
{
    if (step.as<action::Wait>() || !step.writtenItems().empty() || step.as<action::PlayProfile>())
        return beginWork(step, resolver);
    m_host.onStep(step, {});
    if (const auto *wait = step.as<action::WaitUntil>())
        return care != Care::Hurries && beginWait(*wait, resolver);
    if (const auto *prompt = step.as<action::Prompt>())
        return beginPrompt(*prompt, resolver);
    if (step.as<action::Measure>())
        return beginMeasure(step, resolver);
    if (const auto *note = step.as<action::Note>()) {
        m_rig.engine.report(EventKind::Note, Severity::Normal, note->text);
    } else if (const auto *check = step.as<action::Check>()) {
        noteJudgement(m_results.check(*check, m_values), check->isFatal);
    } else if (const auto *let = step.as<action::Let>()) {
        assign(let->assignments, resolver);
    } else if (const auto *branch = step.as<action::If>()) {
        if (const std::optional<bool> truth = resolver.truth("if", branch->condition); accepts(resolver))
            m_stack.push({&step, *truth ? &step.steps : &step.otherSteps, false, m_task->begun});
    } else if (step.as<action::Call>()) {
        beginCall(step, resolver);
    } else {
        beginLoop(step, resolver);
    }
    return false;
}

// In a "finally", the other writes are still sent when one cannot be worked out. But none of them may switch
// on, because the missing one may be the setpoint.
bool StepInterpreter::beginWork(const Step &step, Resolver &resolver)
{
    StepWork work = resolver.workOf(step);
    if (!accepts(resolver)) {
        std::erase_if(work.writes, [this](const Command &write) {
            return m_rig.item({write.device, write.item}).isEnergisedBy(write.value);
        });
        if (!m_stack.isInFinally() || work.writes.empty())
            return false;
    }
    m_host.onStep(step, work.writes);
    const Time now = m_rig.now();
    m_task->begun = now;
    if (work.length) {
        if (now - m_schedule < std::min(*work.length, maxCatchUp))
            m_task->begun = std::min(m_schedule, now);
        m_schedule = m_task->begun + *work.length;
        m_task->effort.seconds = toSeconds(*work.length);
    }
    m_writer.emplace(m_rig, m_readings, std::move(work), [this] { m_host.wake(); });
    return true;
}

bool StepInterpreter::beginWait(const action::WaitUntil &wait, Resolver &resolver)
{
    m_task->length = wait.timeout ? resolver.duration(*wait.timeout) : std::nullopt;
    m_task->band = wait.within ? resolver.number(*wait.within).value_or(0) : 0;
    m_task->effort = {wait.steadySeconds ? resolver.number(*wait.steadySeconds).value_or(0) : 0, 1};
    return accepts(resolver);
}

bool StepInterpreter::beginMeasure(const Step &step, Resolver &resolver)
{
    const auto &measure = *step.as<action::Measure>();
    m_task->length = measure.seconds ? resolver.duration(*measure.seconds) : std::nullopt;
    if (!accepts(resolver))
        return false;
    m_task->begun = m_rig.now();
    m_task->effort = {toSeconds(m_task->length.value_or(0s)), 0, 1};
    m_values.beginSpan(step.endTerms);
    if (m_task->length)
        m_values.endSpanAt(step.endTerms, m_task->begun + *m_task->length);
    else
        m_stack.push({&step, &step.steps, false, m_task->begun});
    return m_task->length.has_value();
}

bool StepInterpreter::beginPrompt(const action::Prompt &prompt, Resolver &resolver)
{
    if (!m_sequence.needsAPerson(prompt)) {
        acceptAnswer(prompt, prompt.answer ? m_sequence.givenAnswers.at(*prompt.answer) : Value());
        return false;
    }
    m_task->length = prompt.timeout ? resolver.duration(*prompt.timeout) : std::nullopt;
    m_task->effort.waits = 1;
    if (!accepts(resolver))
        return false;
    m_status.question = {++m_questions, prompt.text, prompt.answer};
    return workOnPrompt(Care::None).has_value();
}

void StepInterpreter::acceptAnswer(const action::Prompt &prompt, const Value &value)
{
    if (!prompt.answer)
        return m_rig.engine.report(EventKind::Sequence, Severity::Normal,
                                   Tr::tr("“%1” was confirmed.").arg(prompt.text));
    const Variable &variable = m_sequence.variables[*prompt.answer];
    m_values.set(*prompt.answer, value);
    m_status.answers[*prompt.answer] = value.plain();
    m_rig.engine.report(EventKind::Sequence, Severity::Normal,
                        Tr::tr("“%1” was answered with %2.")
                            .arg(prompt.text, variable.name + '=' + withUnit(value.plain(), variable.unit)));
}

// A variable whose new value cannot be worked out loses its old one, which "finally" must not take for new.
bool StepInterpreter::assign(const std::vector<action::Assignment> &assignments, Resolver &resolver)
{
    for (const action::Assignment &assignment : assignments)
        m_values.set(assignment.variable, resolver.assigned(assignment).value_or(Value()));
    return accepts(resolver);
}

void StepInterpreter::beginCall(const Step &step, Resolver &resolver)
{
    for (const VariableId variable : step.assigned)
        m_values.set(variable, {});
    if (assign(step.as<action::Call>()->arguments, resolver))
        m_stack.push({&step, &step.steps, false, m_task->begun});
}

void StepInterpreter::beginLoop(const Step &step, Resolver &resolver)
{
    const std::optional<LoopValues> loop = resolver.loopValues(step);
    if (!accepts(resolver) || loop->count == 0 || (step.steps.empty() && step.endTerms.empty()))
        return;
    m_stack.push({&step, &step.steps, false, m_task->begun, loop});
    beginRound();
}

void StepInterpreter::beginRound()
{
    StepStack::Place &place = m_stack.top();
    place.next = 0;
    if (const std::optional<VariableId> variable = loopVariableOf(*place.owner))
        m_values.set(*variable, {place.loop->at(place.round)});
    if (place.owner->calledPlace.isEmpty())
        m_results.mark({place.owner->path, StepMark::State::NewRound});
}

void StepInterpreter::close(const Step &step, Resolver &resolver)
{
    StepStack::Place &place = m_stack.top();
    m_task->begun = place.begun;
    if (place.loop) {
        const auto depth = std::ranges::count_if(
            m_stack.places(), [](const StepStack::Place &each) { return each.loop.has_value(); });
        m_progress.onRoundEnded(depth - 1, m_rig.now() - m_status.started);
        const auto *repeat = step.as<action::Repeat>();
        const bool hasEnded =
            repeat && repeat->until && resolver.truth("until", repeat->until).value_or(true);
        if (accepts(resolver) && !hasEnded && ++place.round < place.loop->count)
            return beginRound();
    } else if (const auto *measure = step.as<action::Measure>()) {
        noteJudgement(m_results.addRow(*measure, place.spanEnd.value_or(m_rig.now()), m_values),
                      measure->isFatal);
        m_values.dropSpan(step.endTerms);
    } else if (step.as<action::Call>() && !place.isFinally) {
        place = {&step, &step.otherSteps, true, place.begun};
        return;
    }
    m_stack.pop();
}

} // namespace rigdeck
