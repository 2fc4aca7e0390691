#include "app/sequences/running/sequence_runner.h"

#include "app/engine/rig_engine.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <cmath>
#include <set>

namespace rigdeck {
namespace {

constexpr Duration statusPeriod = 200ms;
constexpr Duration lookAgainAfter = 20ms;
// The time that writes took is taken off the next wait, but only below this limit, because the wait must
// still let the rig settle.
constexpr Duration maxCatchUp = 500ms;
constexpr qsizetype maxProblems = 20;
constexpr qsizetype maxForeignWritesListed = 100;

// A unit can still count as online while an unanswered stop keeps its polls waiting, but its readings go
// stale.
bool isDelivering(const DeviceSession &session)
{
    const ItemTable &items = session.config().items;
    bool hasStale = false;
    for (ItemId id = 0; id < items.size(); ++id) {
        if (!items[id].isMeasured())
            continue;
        if (session.latest(id).isSample())
            return session.isOnline();
        hasStale = hasStale || session.latest(id).quality == Quality::Stale;
    }
    return session.isOnline() && !hasStale;
}

} // namespace

SequenceRunner::SequenceRunner(RigEngine &engine, Sequence sequence, std::vector<DeviceId> deviceIds,
                               std::shared_ptr<SequenceMailboxes> post)
    : m_rig{engine, std::move(deviceIds)}, m_sequence(std::move(sequence)), m_items(m_sequence.items()),
      m_mailboxes(std::move(post)), m_readings(m_rig, [this] { m_timer.startOnce({}); }),
      m_watch(m_rig, m_items), m_timer(engine.scheduler(), [this] { advance(); })
{
    for (const std::vector<Step> *steps : {&m_sequence.steps, &m_sequence.finally}) {
        for (const Step &step : *steps)
            m_secondsPlanned += step.plannedSeconds();
    }
    m_status.started = now();
    m_timer.startOnce({});
}

void SequenceRunner::setPaused(bool paused)
{
    if (m_status.phase != Phase::Running || std::exchange(m_status.isPaused, paused) == paused)
        return;
    const Duration pause = now() - std::exchange(m_pausedAt, now());
    if (!paused) {
        m_schedule += pause;
        m_stepBegun += pause;
    }
    m_rig.engine.report(EventKind::Sequence, Severity::Normal,
                        paused ? Tr::tr("Paused. The outputs stay as they are.") : Tr::tr("Resumed."));
    m_timer.startOnce({});
}

void SequenceRunner::abort(Origin origin)
{
    const QString problem = Tr::tr("Aborted from %1.").arg(originText(origin));
    if (m_status.phase <= Phase::Running && !m_mustLeaveSteps)
        return fail(problem);
    m_wantsStop = true;
    halt(problem, StepRunner::Care::Hurries);
}

void SequenceRunner::onStopAll()
{
    if (m_status.phase != Phase::Stopping)
        halt(m_care == StepRunner::Care::None ? Tr::tr("Ended by Stop All.") : QString(),
             StepRunner::Care::KeepsOff);
}

void SequenceRunner::onTrip(const QString &alarm)
{
    halt(Tr::tr("The alarm “%1” tripped.").arg(alarm), StepRunner::Care::KeepsOff);
}

void SequenceRunner::onMessage(const EngineMessage &message)
{
    if (!m_status.hasStarted || m_status.phase == Phase::Ended)
        return;
    const auto positionOf = [this](DeviceId device) {
        const auto found = std::ranges::find(m_rig.deviceIds, device);
        return found == m_rig.deviceIds.end() ? std::nullopt
                                              : std::optional<DeviceId>(found - m_rig.deviceIds.begin());
    };
    if (const auto *status = std::get_if<DeviceStatus>(&message)) {
        // Only the first problem is reported, because its consequences would hide it.
        if (const auto device = positionOf(status->device); device && m_status.problems.isEmpty())
            fail(m_watch.judge(*device, *status));
    } else if (const auto *result = std::get_if<WriteResult>(&message)) {
        const Command &command = result->command;
        if (const auto device = positionOf(command.device))
            m_watch.onWrite(*device, *result);
        if (command.origin == Origin::Sequence || command.isRead ||
            result->verdict.outcome == Outcome::Refused)
            return;
        const DeviceConfig &device = m_rig.engine.session(command.device).config();
        const Item &item = device.items[command.item];
        noteForeignWrite(
            Tr::tr("%1 = %2 from %3: %4")
                .arg(device.name + '.' + item.name,
                     command.list.empty() ? plainText(item, command.value, 0) : listText(command.list),
                     originText(command.origin), verdictText(item, result->verdict, 0)));
    } else if (const auto *event = std::get_if<Event>(&message); event && event->kind == EventKind::Write) {
        // A raw frame or register has no device, and so no WriteResult.
        if (std::ranges::count(m_rig.engine.topology().config.devices, event->source, &DeviceConfig::name) ==
            0)
            noteForeignWrite(event->source + ": " + event->text);
    }
}

void SequenceRunner::noteForeignWrite(const QString &text)
{
    // A step that is already waiting for fresh readings does not start again, or a stream of writes could
    // keep it from ever finishing.
    if (!m_lastLook && (!m_step || !m_step->step().condition))
        m_readings.invalidate();
    if (++m_status.foreignWriteCount <= maxForeignWritesListed)
        m_status.foreignWrites << text;
    m_rig.engine.report(EventKind::Sequence, Severity::Warning,
                        Tr::tr("Written from elsewhere during the run: %1").arg(text));
}

void SequenceRunner::onRecordingEnded()
{
    fail(Tr::tr("The run's log was ended before the run."));
}

void SequenceRunner::onRelease()
{
    m_wantsStop = true;
    halt(Tr::tr("Rigdeck disconnected."), StepRunner::Care::Hurries);
}

// Everything happens here, from the event loop, and never inside a driver's call.
void SequenceRunner::advance()
{
    RigEngine &engine = m_rig.engine;
    if (std::exchange(m_wantsStop, false) && m_status.hasStarted && m_status.phase != Phase::Ended)
        engine.stopAll(Origin::Sequence);
    Duration pause = lookAgainAfter;
    if (m_status.phase == Phase::Preparing)
        pause = prepare();
    else if (m_status.phase == Phase::Running || m_status.phase == Phase::Finishing)
        pause = runSteps();
    else if (m_status.phase == Phase::Halted && !engine.isStopping())
        enter(Phase::Finishing, &m_sequence.finally);
    else if (m_status.phase == Phase::Stopping && !engine.isStopping())
        end();
    m_mailboxes->statuses.post(m_status);
    engine.activity().sequenceName = m_sequence.name;
    engine.activity().sequence = m_status;
    if (m_status.phase == Phase::Ended)
        m_timer.stop();
    else if (!m_timer.isActive())
        m_timer.startOnce(std::clamp(pause, Duration(), statusPeriod));
}

Duration SequenceRunner::prepare()
{
    const QString missing = whatIsMissing();
    const std::vector<AlarmState> &alarms = m_rig.engine.alarms().list().alarms;
    if (const auto trip = std::ranges::find_if(
            alarms, [](const AlarmState &alarm) { return alarm.stops && alarm.isRaised; });
        trip != alarms.end() && !m_status.hasFailed())
        fail(Tr::tr("The alarm “%1” has tripped. Remove its cause, then acknowledge it.").arg(trip->name));
    if (!m_status.hasFailed() && (missing.isEmpty() || now() - m_status.started >= maxPreparation))
        fail(missing.isEmpty() ? whatIsOutOfRange() : missing);
    if (m_status.hasFailed()) {
        end();
    } else if (missing.isEmpty()) {
        m_watch.onStart();
        m_status.hasStarted = true;
        m_status.started = now();
        m_rig.engine.report(EventKind::Sequence, Severity::Normal,
                            Tr::tr("“%1” started.").arg(m_sequence.name));
        for (const QString &warning : m_sequence.warnings)
            m_rig.engine.report(EventKind::Warning, Severity::Warning, warning);
        enter(Phase::Running, &m_sequence.steps);
    }
    m_status.text = missing;
    return lookAgainAfter;
}

QString SequenceRunner::whatIsMissing() const
{
    if (m_rig.engine.isStopping())
        return Tr::tr("A stop is under way.");
    for (const ItemAddress address : m_items) {
        const DeviceSession &session = m_rig.engine.session(m_rig.deviceIds[address.device]);
        if (!session.isOnline())
            return session.config().label + ": " + Tr::tr("The instrument is not answering.") + ' ' +
                   session.status().problem;
        if (m_rig.item(address).role == Role::Channel && !m_rig.latest(address).isSample())
            return Tr::tr("%1 does not arrive").arg(m_rig.nameOf(address)) + '.';
    }
    for (DeviceId device = 0; device < static_cast<DeviceId>(m_rig.deviceIds.size()); ++device) {
        if (const DeviceSession &session = m_rig.session(device);
            m_watch.isNeeded(device) && !isDelivering(session))
            return Tr::tr(
                       "“%1” is not answering. If runs can do without it, mark it as optional in the rig. %2")
                .arg(session.config().label, session.status().problem);
    }
    for (const AlarmState &alarm : m_rig.engine.alarms().list().alarms) {
        if (alarm.stops && alarm.isWaiting)
            return Tr::tr("The alarm “%1” does not have its readings yet.").arg(alarm.name);
    }
    return {};
}

// Values are checked against the instruments' ratings here, since those are known only once connected. A
// device whose protection the sequence uses is left out, because the sequence may itself widen the range.
QString SequenceRunner::whatIsOutOfRange() const
{
    std::set<DeviceId> widened;
    for (const ItemAddress address : m_items) {
        if (m_rig.item(address).isProtection)
            widened.insert(address.device);
    }
    QString problem;
    m_sequence.forEachValue([&](const Step &step, ItemAddress address, double value) {
        const DeviceSession &session = m_rig.engine.session(m_rig.deviceIds[address.device]);
        if (!problem.isEmpty() || widened.contains(address.device) || m_rig.item(address).isText())
            return;
        if (const QString objection = objectionToValue(session.config(), {0, address.item, value},
                                                       session.rules(address.item).range);
            !objection.isEmpty())
            problem = step.path + ": " + m_rig.nameOf(address) + ": " + objection;
    });
    return problem;
}

Duration SequenceRunner::runSteps()
{
    if (m_status.problems.isEmpty())
        fail(m_watch.findDropOut());
    if (m_status.phase == Phase::Running && m_step && !m_step->problems().isEmpty())
        fail(m_step->step().text + ": " + m_step->problems().front());
    if (m_status.phase == Phase::Running && m_mustLeaveSteps) {
        leaveSteps();
        return {};
    }
    if (m_status.isPaused)
        return statusPeriod;
    if (!m_step) {
        if (const Step *step = takeNextStep())
            begin(*step);
        else if (m_status.phase == Phase::Finishing && !m_status.hasFailed() && !hasTakenLastLook())
            return statusPeriod;
        else
            leaveSteps();
        return {};
    }
    const Step &step = m_step->step();
    const Duration elapsed = now() - m_stepBegun;
    const std::optional<Duration> more = m_step->proceed(elapsed, m_care);
    if (m_secondsPlanned > 0)
        m_status.share = std::min(1.0, (m_secondsDone + std::min(toSeconds(elapsed), step.plannedSeconds())) /
                                           m_secondsPlanned);
    if (more)
        return *more;
    for (const QString &problem : m_step->problems())
        fail(step.text + ": " + problem);
    if (step.kind == Step::Kind::Check)
        check(step);
    else if (!step.condition)
        m_readings.invalidate(); // a check after a wait is about the time after it
    m_secondsDone += step.plannedSeconds();
    if (step.kind == Step::Kind::WaitUntil)
        m_schedule = now();
    m_step.reset();
    return {};
}

// Reads the instruments once more at the end, and returns true when that is done. A fault or a lost
// connection takes a moment to show, so the last step's readings do not prove that there was none.
bool SequenceRunner::hasTakenLastLook()
{
    if (!m_lastLook) {
        m_readings.invalidate();
        m_lastLook = m_watch.finalCheckItems();
    }
    if (!m_readings.obtain(*m_lastLook))
        return false;
    for (const ItemAddress item : *m_lastLook) {
        if (!m_readings.isFresh(item))
            fail(Tr::tr("The connection to “%1” was lost.").arg(m_rig.session(item.device).config().label));
    }
    fail(m_watch.findDropOut());
    return true;
}

const Step *SequenceRunner::takeNextStep()
{
    while (!m_places.empty()) {
        Place &place = m_places.back();
        if (place.round >= place.rounds || place.steps->empty())
            m_places.pop_back();
        else if (place.next < place.steps->size())
            return &(*place.steps)[place.next++];
        else
            place = {place.steps, place.rounds, place.round + 1};
    }
    return nullptr;
}

void SequenceRunner::begin(const Step &step)
{
    m_status.path = step.path;
    m_status.text = step.text;
    for (const Place &place : std::span(m_places).subspan(1))
        m_status.text += " · " + Tr::tr("round %1 of %2").arg(place.round + 1).arg(place.rounds);
    m_watch.onStep(step, m_status.phase == Phase::Finishing);
    if (step.kind == Step::Kind::Repeat)
        return m_places.push_back({&step.steps, step.rounds});
    if (step.kind == Step::Kind::Note)
        return m_rig.engine.report(EventKind::Note, Severity::Normal, step.name);
    m_stepBegun = now();
    if (step.length && step.kind != Step::Kind::WaitUntil) {
        if (now() - m_schedule < std::min(*step.length, maxCatchUp))
            m_stepBegun = std::min(m_schedule, now());
        m_schedule = m_stepBegun + *step.length;
    }
    m_step.emplace(m_rig, m_readings, step, [this] { m_timer.startOnce({}); });
}

void SequenceRunner::check(const Step &step)
{
    const double truth = m_readings.evaluate(*step.condition);
    const bool passed = !std::isnan(truth) && truth != 0;
    const CheckResult result{step.name, step.conditionText, step.condition->valuesText(), passed,
                             now() - m_status.started};
    ++(passed ? m_status.checksPassed : m_status.checksFailed);
    m_mailboxes->checks.post(result);
    m_rig.engine.report(EventKind::Check, passed ? Severity::Normal : Severity::Warning,
                        QString("%1: %2. %3 (%4)")
                            .arg(result.name, passed ? Tr::tr("Passed") : Tr::tr("FAILED"), result.expression,
                                 result.values));
    m_mustLeaveSteps = m_mustLeaveSteps || (!passed && step.isFatal);
}

void SequenceRunner::enter(Phase phase, const std::vector<Step> *steps)
{
    m_status.phase = phase;
    m_status.isPaused = false;
    m_status.path.clear();
    m_status.text.clear();
    m_step.reset();
    m_readings.stopWatching();
    m_places.assign(steps ? 1 : 0, {steps});
    m_schedule = now();
    m_timer.startOnce({});
}

void SequenceRunner::leaveSteps()
{
    if (m_status.phase == Phase::Running)
        return m_care == StepRunner::Care::None ? enter(Phase::Finishing, &m_sequence.finally)
                                                : enter(Phase::Halted);
    if (!m_status.hasFailed())
        return end();
    enter(Phase::Stopping);
    m_rig.engine.stopAll(Origin::Sequence);
}

void SequenceRunner::fail(const QString &problem)
{
    if (problem.isEmpty() || m_status.phase == Phase::Ended)
        return;
    m_mustLeaveSteps = true;
    m_timer.startOnce({});
    if (m_status.problems.contains(problem) || m_status.problems.size() >= maxProblems)
        return;
    m_status.problems << problem;
    m_rig.engine.report(EventKind::Sequence, Severity::Warning, problem);
}

void SequenceRunner::halt(const QString &problem, StepRunner::Care care)
{
    m_care = std::max(m_care, care);
    fail(problem);
}

void SequenceRunner::end()
{
    enter(Phase::Ended);
    m_status.ended = now();
    m_status.share = m_status.hasFailed() ? m_status.share : 1;
    m_rig.engine.report(EventKind::Sequence, m_status.hasFailed() ? Severity::Fault : Severity::Normal,
                        m_sequence.name + ": " + m_status.summary());
    m_rig.engine.reviewRelease();
}

Time SequenceRunner::now() const
{
    return m_rig.engine.scheduler().now();
}

} // namespace rigdeck
