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
                               std::shared_ptr<SequenceMailboxes> post, int number)
    : m_rig{engine, std::move(deviceIds)}, m_sequence(std::move(sequence)), m_items(m_sequence.items()),
      m_mailboxes(std::move(post)), m_readings(m_rig, [this] { m_timer.startOnce({}); }),
      m_watch(m_rig, m_items), m_results(m_rig, m_sequence, m_status, *m_mailboxes, number),
      m_steps(*this, m_rig, m_sequence, m_status, m_readings, m_results),
      m_timer(engine.scheduler(), [this] { advance(); })
{
    m_status.started = now();
    m_timer.startOnce({});
}

void SequenceRunner::setPaused(bool paused)
{
    if (m_status.phase != Phase::Running || std::exchange(m_status.isPaused, paused) == paused)
        return;
    const Duration pause = now() - std::exchange(m_pausedAt, now());
    if (!paused)
        m_steps.resumeAfter(pause);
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

void SequenceRunner::answer(int question, const QString &text)
{
    m_steps.answer(question, text);
    wake();
}

void SequenceRunner::onStep(const Step &step, const std::vector<Command> &writes)
{
    m_watch.onStep(step, writes, m_status.phase == Phase::Finishing);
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
    if (const auto *status = std::get_if<DeviceStatus>(&message)) {
        // Only the first problem is reported, because its consequences would hide it.
        if (const auto device = m_rig.positionOf(status->device); device && m_status.problems.isEmpty())
            fail(m_watch.judge(*device, *status));
    } else if (const auto *result = std::get_if<WriteResult>(&message)) {
        const Command &command = result->command;
        if (const auto device = m_rig.positionOf(command.device))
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
    if (!m_lastLook && !m_steps.isAwaitingReadings())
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
    else if (m_status.phase == Phase::Running || (m_status.phase == Phase::Finishing && !engine.isStopping()))
        pause = runSteps();
    else if (m_status.phase == Phase::Halted && !engine.isStopping())
        enter(Phase::Finishing);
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
    for (const VariableId parameter : m_sequence.missingParameters())
        fail(Tr::tr("The parameter “%1” has no value.").arg(m_sequence.variables[parameter].name));
    // An instrument that is missing may be the reason why an alarm has tripped.
    if (m_care == StepRunner::Care::KeepsOff && !m_rig.engine.alarms().list().alarms.empty())
        fail(whatIsSilent());
    if (!m_status.hasFailed() && (missing.isEmpty() || now() - m_status.started >= maxPreparation))
        fail(missing.isEmpty() ? whatIsOutOfRange() : missing);
    // An alarm's start-up ends by itself, in a result or in a trip, but a long window takes long to fill.
    m_status.text = missing.isEmpty() ? alarmNotReady() : missing;
    if (m_status.hasFailed()) {
        end();
    } else if (m_status.text.isEmpty()) {
        m_watch.onStart();
        m_status.hasStarted = true;
        m_status.started = now();
        m_rig.engine.report(EventKind::Sequence, Severity::Normal,
                            Tr::tr("“%1” started.").arg(m_sequence.name));
        for (const QString &warning : m_sequence.warnings)
            m_rig.engine.report(EventKind::Warning, Severity::Warning, warning);
        enter(Phase::Running);
        m_steps.start();
    }
    return lookAgainAfter;
}

QString SequenceRunner::whatIsMissing() const
{
    if (m_rig.engine.isStopping())
        return Tr::tr("A stop is under way.");
    return whatIsSilent();
}

QString SequenceRunner::whatIsSilent() const
{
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
    return {};
}

QString SequenceRunner::alarmNotReady() const
{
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
    for (const auto &[place, address, value] : m_sequence.plan.extremes) {
        const DeviceSession &session = m_rig.session(address.device);
        if (widened.contains(address.device) || m_rig.item(address).isText())
            continue;
        if (const QString objection = objectionToValue(session.config(), {0, address.item, value},
                                                       session.rules(address.item).range);
            !objection.isEmpty())
            return place + ": " + m_rig.nameOf(address) + ": " + objection;
    }
    return {};
}

Duration SequenceRunner::runSteps()
{
    if (m_status.problems.isEmpty())
        fail(m_watch.findDropOut());
    if (m_status.phase == Phase::Running && m_mustLeaveSteps) {
        leaveSteps();
        return {};
    }
    if (m_status.isPaused)
        return statusPeriod;
    if (const std::optional<Duration> more = m_steps.proceed(m_care))
        return *more;
    if (m_status.phase == Phase::Finishing && !m_status.hasFailed() && !hasTakenLastLook())
        return statusPeriod;
    leaveSteps();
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

void SequenceRunner::enter(Phase phase)
{
    m_status.phase = phase;
    m_status.isPaused = false;
    m_status.path.clear();
    m_status.text.clear();
    if (phase >= Phase::Stopping)
        m_readings.stopWatching();
    m_readings.invalidate();
    m_timer.startOnce({});
}

void SequenceRunner::leaveSteps()
{
    if (m_status.phase == Phase::Running) {
        if (m_status.isPaused)
            m_steps.resumeAfter(now() - m_pausedAt);
        m_steps.unwind();
        return enter(m_care == StepRunner::Care::None ? Phase::Finishing : Phase::Halted);
    }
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
    if (m_status.problems.isEmpty() && !m_status.path.isEmpty())
        m_results.mark({m_status.path, StepMark::State::Failed});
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

} // namespace rigdeck
