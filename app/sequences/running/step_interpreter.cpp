#include "app/sequences/running/step_interpreter.h"

#include "app/engine/rig_engine.h"
#include "devices/model/tr.h"

#include <cmath>

// This file has the life of a task, and its waits. How each kind of step begins is in
// step_interpreter_steps.cpp.
namespace rigdeck {
namespace {

constexpr Duration conditionPeriod = 20ms;
constexpr Duration untilAnswered = 1s;
// How long a condition without a time-out may lack valid inputs. A dead sensor would otherwise hold up even
// the stop after a failure.
constexpr Duration maxBlindWait = 5s;

// A window must be running by the time that a step lets time pass, because a later step may look back over
// it.
bool needsWindows(const Step &step, const RunValues::Terms &terms)
{
    return step.as<action::Wait>() || step.as<action::WaitUntil>() || step.as<action::Measure>() ||
           step.as<action::Prompt>() ||
           std::ranges::any_of(terms, [](const TermPointer &term) { return term->expression.usesTime(); });
}

} // namespace

StepInterpreter::StepInterpreter(Host &host, const SequenceRig &rig, const Sequence &sequence,
                                 SequenceStatus &status, FreshReadings &readings, RunResults &results)
    : m_host(host), m_rig(rig), m_sequence(sequence), m_status(status), m_readings(readings),
      m_results(results), m_values(rig, sequence, readings), m_progress(sequence.plan.effort)
{
}

void StepInterpreter::start()
{
    m_values.start();
    m_stack.push({nullptr, &m_sequence.steps});
    m_schedule = m_rig.now();
}

// A step of a call's "finally" carries on where it is. Begun again, a ramp down would first go back up.
void StepInterpreter::unwind()
{
    if (!m_stack.isInFinally())
        abandonTask();
    m_status.loops.clear();
    for (const Step *step : m_stack.unwind(m_sequence.finally))
        m_values.dropSpan(step->endTerms);
}

void StepInterpreter::abandonTask()
{
    if (m_task && !m_task->isClosing)
        m_values.dropSpan(m_task->step->endTerms);
    if (m_writer)
        m_values.onWritten();
    m_task.reset();
    m_writer.reset();
    m_status.question.reset();
    m_schedule = {};
}

std::optional<Duration> StepInterpreter::proceed(Care care)
{
    if (!m_task && !takeNextTask())
        return std::nullopt;
    if (m_status.path.isEmpty())
        describePosition();
    std::optional<Duration> more;
    if (m_task->stage == Stage::Working) {
        more = work(care);
    } else if (more = care == Care::Hurries ? std::nullopt : prepare(); !more) {
        m_task->stage = Stage::Working;
        more = act(care) ? std::optional(Duration()) : std::nullopt;
    }
    m_status.stepTime = elapsed();
    m_progress.describe(m_status, m_rig.now() - m_status.started,
                        std::min(toSeconds(elapsed()), m_task->effort.seconds));
    if (!more)
        finishTask();
    return more.value_or(Duration());
}

bool StepInterpreter::takeNextTask()
{
    if (m_stack.isEmpty())
        return false;
    StepStack::Place &place = m_stack.top();
    const bool isClosing = place.next == place.steps->size();
    if (isClosing && !place.owner)
        return false;
    m_task = {isClosing ? place.owner : &(*place.steps)[place.next++], isClosing, m_rig.now()};
    describePosition();
    return true;
}

void StepInterpreter::describePosition()
{
    m_status.path = m_task->step->path;
    m_status.text = m_task->step->text;
    m_status.loops.clear();
    for (const StepStack::Place &place : m_stack.places()) {
        if (!place.loop)
            continue;
        const auto *sweep = place.owner->as<action::Sweep>();
        const Value value{place.loop->at(place.round)};
        m_status.text +=
            " · " + (sweep ? m_sequence.variables[sweep->variable].name + " = " + figureText(value.number)
                           : Tr::tr("round %1 of %2").arg(place.round + 1).arg(place.loop->count));
        if (place.owner->calledPlace.isEmpty())
            m_status.loops.push_back({place.owner->path, sweep ? std::optional(value.number) : std::nullopt,
                                      place.round + 1, place.loop->count});
    }
}

// Returns how long to wait, or nothing once the task's expressions can be worked out.
std::optional<Duration> StepInterpreter::prepare()
{
    Task &task = *m_task;
    if (task.stage == Stage::RenewingWindows) {
        if (needsWindows(*task.step, task.terms()) && !m_values.renewWindows())
            return untilAnswered;
        task.stage = Stage::Reading;
    }
    if (task.stage == Stage::Reading) {
        if (!m_values.obtain(task.terms()))
            return untilAnswered;
        task.stage = Stage::Filling;
        task.stageBegun = m_rig.now();
        if (task.isClosing && task.step->as<action::Measure>() && !m_stack.top().spanEnd)
            m_values.endSpanAt(task.terms(), m_stack.top().spanEnd.emplace(m_rig.now()));
    }
    // After a failure, a check can change nothing, and must not keep the outputs on for its window.
    const bool isMoot = task.step->as<action::Check>() && isEndingAfterFailure();
    const bool waitsForWindow =
        !isMoot && !task.step->as<action::WaitUntil>() && m_values.isFilling(task.terms()) &&
        m_rig.now() - task.stageBegun < RunValues::warmUp(task.terms()) + maxBlindWait;
    return waitsForWindow ? std::optional(conditionPeriod) : std::nullopt;
}

// Returns whether the task has work that takes time.
bool StepInterpreter::act(Care care)
{
    Resolver resolver = m_values.resolver();
    if (!m_task->isClosing)
        return begin(*m_task->step, resolver, care);
    close(*m_task->step, resolver);
    return false;
}

std::optional<Duration> StepInterpreter::work(Care care)
{
    const Step &step = *m_task->step;
    if (m_writer)
        return workOnWrites(care);
    if (step.as<action::Prompt>())
        return workOnPrompt(care);
    if (care == Care::Hurries)
        return std::nullopt;
    if (const auto *wait = step.as<action::WaitUntil>())
        return workOnCondition(*wait);
    if (elapsed() < m_task->length)
        return *m_task->length - elapsed();
    // A measurement's time is up. One more reading shows that nothing was lost just before its end.
    m_stack.push({.owner = &step,
                  .steps = &step.steps,
                  .begun = m_task->begun,
                  .spanEnd = m_task->begun + *m_task->length});
    m_readings.invalidate();
    return std::nullopt;
}

// A "finally" goes on to its next write even after a refusal.
std::optional<Duration> StepInterpreter::workOnWrites(Care care)
{
    const bool goesOn = m_writer->problems().isEmpty() || m_stack.isInFinally();
    if (const std::optional<Duration> more = goesOn ? m_writer->proceed(elapsed(), care) : std::nullopt)
        return more;
    for (const QString &problem : m_writer->problems())
        failStep(problem);
    m_readings.invalidate(); // a check after a wait is about the time after it
    if (!m_task->step->as<action::Wait>())
        m_values.onWritten();
    m_values.sampleSpans();
    return std::nullopt;
}

std::optional<Duration> StepInterpreter::workOnCondition(const action::WaitUntil &wait)
{
    if (!m_values.obtain({wait.condition}))
        return untilAnswered;
    const double result = m_values.evaluate(*wait.condition);
    if (wait.within ? result <= m_task->band : !std::isnan(result) && result != 0)
        return std::nullopt;
    m_task->lastJudged = std::isnan(result) ? m_task->lastJudged : elapsed();
    if (elapsed() <
        m_task->length.value_or(m_task->lastJudged + wait.condition->expression.warmUp() + maxBlindWait))
        return conditionPeriod;
    const QString values = wait.condition->expression.valuesText();
    if (wait.within && !std::isnan(result))
        failStep(Tr::tr("It did not settle in time, and still moves by %1 (%2). Widen “within”, or lengthen "
                        "“timeout_s”.")
                     .arg(figureText(result, 3), values));
    else
        failStep(Tr::tr("It did not come true in time (%1).").arg(values));
    return std::nullopt;
}

// After a failure the outputs are stopped only when "finally" is over, so that must not wait for anybody.
std::optional<Duration> StepInterpreter::workOnPrompt(Care care)
{
    if (!m_status.question)
        return std::nullopt;
    if (care != Care::None || isEndingAfterFailure())
        m_rig.engine.report(
            EventKind::Sequence, Severity::Normal,
            Tr::tr("“%1” is not asked, because the run has failed.").arg(m_status.question->text));
    else if (m_task->length && elapsed() >= m_task->length)
        failStep(Tr::tr("Nobody answered in time."));
    else
        return untilAnswered;
    m_status.question.reset();
    return std::nullopt;
}

void StepInterpreter::answer(int question, const QString &text)
{
    if (!m_status.question || m_status.question->number != question)
        return;
    const auto &prompt = *m_task->step->as<action::Prompt>();
    const auto value = prompt.answer ? m_sequence.variables[*prompt.answer].parse(text) : Value();
    if (!value)
        return;
    m_status.question.reset();
    m_progress.excuse(elapsed());
    acceptAnswer(prompt, *value);
    // The person may have changed anything, such as the wiring.
    m_readings.invalidate();
    m_values.onWritten();
}

void StepInterpreter::finishTask()
{
    const Task task = *std::exchange(m_task, std::nullopt);
    m_progress.add(task.effort);
    if (!m_writer && (task.effort.weight() > 0 || task.step->as<action::Measure>()))
        m_schedule = m_rig.now();
    m_writer.reset();
    const bool isOpen = !m_stack.isEmpty() && m_stack.top().owner == task.step;
    if (!isOpen && !task.hasFailed && task.step->calledPlace.isEmpty())
        m_results.mark({task.step->path, StepMark::State::Done, m_rig.now() - task.begun});
}

// A measurement over a given time starts again, since somebody may have paused in order to change something.
void StepInterpreter::resumeAfter(Duration pause)
{
    m_schedule += pause;
    m_progress.excuse(m_status.question ? Duration() : pause);
    if (!m_task)
        return;
    m_task->begun += pause;
    if (m_task->step->as<action::Measure>() && !m_task->isClosing) {
        m_task = {m_task->step, false, m_rig.now()};
        m_readings.invalidate();
    }
}

bool StepInterpreter::isEndingAfterFailure() const
{
    return m_status.phase == SequenceStatus::Phase::Finishing && m_status.hasFailed();
}

bool StepInterpreter::isAwaitingReadings() const
{
    return m_task && (m_task->stage != Stage::Working || m_task->step->as<action::WaitUntil>());
}

void StepInterpreter::failStep(const QString &problem)
{
    const Step &step = *m_task->step;
    m_task->hasFailed = true;
    m_results.mark({step.path, StepMark::State::Failed});
    const QString place = step.calledPlace.isEmpty() ? step.path : step.calledPlace;
    m_host.fail(m_status.text + " (" + place + "): " + problem);
}

} // namespace rigdeck
