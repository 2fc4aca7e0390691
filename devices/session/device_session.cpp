#include "devices/session/device_session.h"

#include "devices/links/can_port.h"
#include "devices/model/bytes.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include "devices/model/counts.h"
#include "devices/model/logging.h"
#include <cmath>

namespace rigdeck {
namespace {

constexpr Duration watchPeriod = 100ms;

Duration staleAfter(Duration pace)
{
    return std::max<Duration>(3 * pace, 1s);
}

} // namespace

DeviceSession::DeviceSession(DeviceId id, DeviceConfig config, const Context &context)
    : m_config(std::move(config)), m_scheduler(context.scheduler), m_sink(context.sink),
      m_listensOnly(context.listensOnly), m_peers(context.peers), m_key(context.key), m_can(context.can),
      m_modbus(context.modbus),
      m_driver(m_config.instrument->createDriver({*this, m_scheduler, context.can ? &m_can : nullptr,
                                                  context.modbus ? &m_modbus : nullptr,
                                                  context.mayArmWatchdog, m_config, m_listensOnly})),
      m_gate(m_config, *m_driver, *this, m_scheduler), m_stop(*this, *m_driver, m_scheduler),
      m_refresher(m_config.items, *m_driver, *this, m_scheduler),
      m_watchdog({m_config.items, *m_driver, *this, m_refresher, m_scheduler, context.watchdogNotes, m_key}),
      m_switchOn(*this), m_limitWatch(m_config, *m_driver, *this),
      m_continueTimer(m_scheduler, [this] { continueLeaving(); }), m_watch(m_scheduler, [this] { watch(); })
{
    m_status.device = id;
    if (m_listensOnly)
        m_gate.refuseAllWrites();
    m_flagsOf.resize(m_config.items.size());
    for (ItemId item = 0; item < m_config.items.size(); ++item) {
        if (const std::optional<Item::Bit> &bit = m_config.items[item].bitOf)
            m_flagsOf[bit->word].push_back(item);
        m_latest.push_back({{}, notANumber, 0, id, item, Quality::Unknown});
        m_rules.push_back({id, item, std::nullopt, m_config.items[item].decimals, {}, {}});
    }
    refreshRules();
}

void DeviceSession::amend(const DeviceConfig &edited)
{
    m_config.amend(edited);
    refreshRules();
}

void DeviceSession::setAlarms(const Alarms &alarms)
{
    m_gate.setInterlock(alarms.interlock);
    m_isGuarded = alarms.isGuarded;
    m_status.alarm = alarms.gravest;
    for (ItemRules &rules : m_rules) {
        const Severity severity =
            alarms.items.contains(rules.item) ? alarms.items.at(rules.item) : Severity::Normal;
        if (std::exchange(rules.alarm, severity) != severity)
            m_sink.notify(rules);
    }
    refreshRules();
    refreshStatus();
}

void DeviceSession::connect()
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    if (isConnected())
        return;
    setConnection(Connection::Connecting);
    m_driver->onConnect();
    m_watch.startEvery(watchPeriod);
}

void DeviceSession::linkUp()
{
    if (!isConnected() || m_driverRunning)
        return;
    setConnection(Connection::Connecting);
    m_driverRunning = true;
    m_lastPublished = m_scheduler.now();
    m_stop.onDriverStarting();
    m_driver->start();
}

void DeviceSession::linkDown(const QString &problem)
{
    if (!isConnected())
        return;
    haltDriver();
    setConnection(Connection::NoLink, problem);
}

void DeviceSession::release(const Done &done, Departure departure)
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    m_gate.discardAll(Tr::tr("Rigdeck disconnected."));
    m_gate.setStopping(true);
    m_departure = m_whenReleased && m_departure == Departure::Accidental ? m_departure : departure;
    m_whenReleased = [earlier = m_whenReleased, done](const Verdict &verdict) {
        if (earlier)
            earlier(verdict);
        done(verdict);
    };
    if (m_status.wasEnergised && isOnline() && !m_stop.isOwed() && m_watchdog.needsStopBefore(m_departure)) {
        report(EventKind::Warning, Severity::Warning,
               Tr::tr("Stopping the output, because it must not run on without its watchdog."));
        m_stop.owe();
    }
    continueLeaving();
}

void DeviceSession::abandon()
{
    haltDriver();
    m_watch.stop();
    m_gate.setStopping(false);
    m_stop.forgive();
    m_watchdog.reset();
    setConnection(Connection::Disconnected);
}

// A stop goes before a release, whichever was asked for first.
void DeviceSession::continueLeaving()
{
    m_stop.review();
    // If a stop has not been tried yet, the release waits for a lost link to come back.
    if (m_whenReleased && m_stop.isUntried() && !m_stop.isDue())
        m_stop.request(StopMachine::Scope::Device, {});
    if (!m_whenReleased || isStopping() || m_stop.isDue() || m_release.isOpen())
        return;
    m_releaseDeadline = m_scheduler.now() + m_driver->patience();
    m_release = Ticket([this](const Verdict &verdict) { finishLeaving(verdict); });
    const Ticket ticket = m_release;
    if (!m_driverRunning)
        return m_watchdog.releaseWithoutLink(ticket);
    m_driver->release(
        ticket.stepThen([this, ticket] { m_watchdog.release(m_departure, m_stop.isOwed(), ticket); }));
}

void DeviceSession::finishLeaving(const Verdict &verdict)
{
    if (isStopping())
        return;
    if (!verdict.isConfirmed())
        report(EventKind::Warning, Severity::Warning, Tr::tr("Not left in order: %1").arg(verdict.reason));
    refreshStatus();
    // The caller is told before abandon() clears an owed stop, because an edit of the rig passes that stop on
    // to the next session.
    std::exchange(m_whenReleased, {})(verdict);
    abandon();
}

void DeviceSession::write(const Command &command)
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    qCDebug(logSession).noquote() << m_config.name << (command.isRead ? "is asked for" : "is asked to write")
                                  << m_config.items[command.item].name << command.value;
    m_gate.submit(command);
}

void DeviceSession::stop(const Done &done, StopMachine::Scope scope)
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    const QString reason = scope == StopMachine::Scope::Device ? Tr::tr("Discarded by a stop.")
                                                               : Tr::tr("Discarded by Stop All.");
    m_gate.setStopping(true);
    m_gate.discardForStop(reason);
    for (DeviceSession *peer : peers())
        peer->m_gate.discardReaching(reason);
    qCInfo(logSession).noquote() << m_config.name << "is asked to stop.";
    m_unconfirmedOn.reset();
    m_watchdog.interrupt();
    m_stop.request(scope, done);
    // A release in progress is cancelled and restarts after the stop, because it may be about to disarm the
    // watchdog of a running output.
    if (isStopping())
        m_release.refuse(reason);
}

void DeviceSession::refresh(const std::vector<ItemId> &items, const Ticket &ticket)
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    if (!items.empty() && !m_driverRunning)
        ticket.refuse(Tr::tr("The instrument is not connected."));
    else
        m_refresher.refresh(items, ticket.step([this, ticket](const Verdict &verdict) {
            refreshStatus();
            ticket.close(verdict);
        }));
}

// A confirmed switch-on cancels any earlier stop that is still owed.
void DeviceSession::onSwitchedOn()
{
    m_unconfirmedOn.reset();
    m_stop.forgive();
}

// Schedules a stop, because an unconfirmed switch-on may have acted, or may still be queued on its way.
void DeviceSession::scheduleStopAfterUnconfirmed(ItemId unconfirmed, StopMachine::Scope scope)
{
    m_unconfirmedOn = m_stop.isOwed() ? std::nullopt : std::optional(unconfirmed);
    qCInfo(logSession).noquote() << m_config.name << "is owed an off after an unconfirmed"
                                 << m_config.items[unconfirmed].name;
    m_stop.owe(scope);
    m_continueTimer.startOnce({});
}

void DeviceSession::restoreWatchdog(const Ticket &ticket)
{
    m_watchdog.release(Departure::Accidental, m_stop.isOwed(), ticket);
}

void DeviceSession::introduce(EngineSink &newcomer) const
{
    for (const auto &[item, text] : m_texts)
        newcomer.notify(TextReading{m_status.device, item, text});
    for (const ItemRules &rules : m_rules)
        newcomer.notify(rules);
    for (Reading reading : m_latest) {
        reading.time = m_scheduler.now();
        if (reading.isSample() && !m_config.items[reading.item].isMeasured())
            newcomer.deliver(reading);
    }
    if (isConnected())
        newcomer.notify(connectionEvent());
    if (const Condition &condition = m_status.condition; !condition.fault.isEmpty())
        newcomer.notify(
            Event{m_scheduler.now(), m_config.name, EventKind::Fault, condition.severity, condition.fault});
}

void DeviceSession::publish(ItemId item, double value, Time time)
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    RIGDECK_ASSERT(item < m_latest.size());
    Reading &reading = m_latest[item];
    const bool valid = std::isfinite(value);
    if (m_beforeGap && m_beforeGap->item == item)
        reportGap(item, time);
    // Times must not decrease, but a kernel time stamp can lie just before a stale mark that was stamped from
    // the clock.
    reading.time = m_lastPublished = std::max(time, reading.time);
    reading.value = valid ? value : notANumber;
    reading.quality = valid ? Quality::Valid : Quality::Invalid;
    reading.cycle = m_cycle;
    m_refresher.onPublished(item);
    emitReading(reading);
}

// Reports a gap in a channel. A gap that is too short to count as silence would otherwise leave no event.
void DeviceSession::reportGap(ItemId item, Time end)
{
    const Time start = std::exchange(m_beforeGap, std::nullopt).value_or(Reading()).time;
    if (m_gapReports.allows(end))
        report(EventKind::Connection, Severity::Warning,
               Tr::tr("No reading of %1 came for %2 s.")
                   .arg(m_config.items[item].name, roundedText(toSeconds(end - start), 1)));
}

void DeviceSession::reportWrongLength(const CanFrame &frame)
{
    if (m_lengthReports.allows(m_scheduler.now()))
        report(
            EventKind::Warning, Severity::Warning,
            plural(
                frame.data.size(),
                Tr::tr("Frame %1 has the wrong length: %2 byte. Is another device using that identifier?"),
                Tr::tr("Frame %1 has the wrong length: %2 bytes. Is another device using that identifier?"))
                .arg(hexText(frame.id, frame.extended ? 8 : 3), QString::number(frame.data.size())));
}

// A word's flags go out only when they change, since a word can have thirty and come every few milliseconds.
void DeviceSession::emitReading(const Reading &reading)
{
    m_sink.deliver(reading);
    for (const ItemId id : m_flagsOf[reading.item]) {
        const bool valid = reading.quality == Quality::Valid;
        const int index = m_config.items[id].bitOf->index;
        const double value = valid ? hasBit(static_cast<quint32>(reading.value), index) : notANumber;
        Reading &flag = m_latest[id];
        if (flag.quality == reading.quality && (!valid || flag.value == value))
            continue;
        flag = {reading.time, value, reading.cycle, reading.device, id, reading.quality};
        m_sink.deliver(flag);
    }
}

void DeviceSession::publishText(ItemId item, const QString &text)
{
    m_refresher.onPublished(item);
    if (std::exchange(m_texts[item], text) != text)
        m_sink.notify(TextReading{m_status.device, item, text});
}

void DeviceSession::setPace(Duration pace)
{
    m_staleAfter = staleAfter(pace);
    m_refresher.setPace(pace, m_staleAfter);
}

void DeviceSession::setDecimals(ItemId item, int decimals)
{
    if (std::exchange(m_rules[item].decimals, decimals) != decimals)
        m_sink.notify(m_rules[item]);
}

void DeviceSession::setOnline()
{
    setConnection(Connection::Online);
}

void DeviceSession::setSilent(const QString &whatToCheck)
{
    setConnection(Connection::Silent, whatToCheck);
}

void DeviceSession::report(EventKind kind, Severity severity, const QString &text)
{
    m_sink.notify(Event{m_scheduler.now(), m_config.name, kind, severity, text});
}

void DeviceSession::setConnection(Connection connection, const QString &problem)
{
    if (connection == m_status.connection && problem == m_status.problem)
        return;
    const bool wasOnline = isOnline();
    m_status.connection = connection;
    m_status.problem = problem;
    m_beforeGap.reset();
    m_isSilencedByStop = false;
    m_gate.setConnection(connection);
    if (connection != Connection::Online && (wasOnline || connection != Connection::Silent)) {
        m_gate.discardAll(Tr::tr("The connection was lost."));
        m_refresher.cancelAll(Tr::tr("The connection was lost."));
    }
    if (connection != Connection::Online) {
        for (Reading &reading : m_latest)
            markStale(reading);
    }
    if (connection != Connection::Connecting)
        m_sink.notify(connectionEvent());
    refreshRules();
    refreshStatus();
}

void DeviceSession::haltDriver()
{
    if (std::exchange(m_driverRunning, false))
        m_driver->halt();
    m_stop.onDriverHalted();
}

void DeviceSession::onWriteEnded(const WriteResult &result, const WriteProgress &progress)
{
    const Command &command = result.command;
    const Item &item = m_config.items[command.item];
    const int decimals = m_rules[command.item].decimals;
    if (!command.isRead) {
        const QString value =
            command.list.empty() ? plainText(item, command.value, decimals) : listText(command.list);
        report(EventKind::Write, result.verdict.isConfirmed() ? Severity::Normal : Severity::Warning,
               Tr::tr("%1 = %2 from %3: %4")
                   .arg(item.name, withUnit(value, item.unit), originText(command.origin),
                        verdictText(item, result.verdict, decimals)));
    }
    if (progress.wasSent && progress.wasProved && !(progress.wasOvertaken && item.needsStream))
        m_switchOn.conclude(command, result.verdict);
    else if (!command.isRead && item.isSwitchedOffBy(command.value) && progress.wasSent)
        followOff(result);
    if (!command.isRead && result.verdict.isConfirmed())
        m_watchdog.onConfirmedWrite(command.item, result.verdict.value);
    refreshRules();
    refreshStatus();
    m_sink.notify(result);
}

// A switch-off that may not have arrived is retried like any other unconfirmed stop.
void DeviceSession::followOff(const WriteResult &result)
{
    const Item &item = m_config.items[result.command.item];
    for (DeviceSession *peer :
         item.reachesLink && !result.verdict.isConfirmed() ? peers() : std::vector<DeviceSession *>())
        peer->scheduleStopAfterUnconfirmed(result.command.item);
    if ((result.verdict.outcome == Outcome::TimedOut ||
         (item.reachesLink && !result.verdict.isConfirmed())) &&
        !m_stop.isOwed()) {
        m_unconfirmedOn = result.command.item;
        if (m_whenReleased || isOnline())
            m_stop.owe();
        else
            m_stop.scheduleWhenOnline();
    } else if (result.verdict.isConfirmed() && m_unconfirmedOn &&
               (item.stops || m_unconfirmedOn == result.command.item)) {
        m_unconfirmedOn.reset();
        m_stop.forgive();
    }
    m_continueTimer.startOnce({});
}

QString DeviceSession::silenceReason() const
{
    return m_status.problem.isEmpty() ? Tr::tr("The instrument did not confirm it.") : m_status.problem;
}

void DeviceSession::onStopEnded(const Verdict &verdict, bool completesEarlierStop)
{
    m_gate.setStopping(m_whenReleased != nullptr);
    if (verdict.isConfirmed()) {
        m_status.wasEnergised = false;
        m_unconfirmedOn.reset();
        report(EventKind::Stop, Severity::Normal, Tr::tr("Stop confirmed."));
        if (completesEarlierStop)
            report(EventKind::Warning, Severity::Warning,
                   Tr::tr("Stopped now, to complete an earlier stop."));
    } else {
        report(EventKind::Stop, Severity::Fault, Tr::tr("Stop NOT confirmed. %1").arg(verdict.reason));
    }
    refreshRules();
    refreshStatus();
}

void DeviceSession::watch()
{
    const Time now = m_scheduler.now();
    watchChannels();
    if (!m_listensOnly) {
        watchUnansweredStop();
        watchOutput();
        refreshRules();
    } else if (now - m_lastPublished > 2 * m_staleAfter && m_status.connection != Connection::Silent) {
        setSilent(Tr::tr("The trace has no frames from it here."));
    }
    refreshStatus();
    if (m_release.isOpen() && now >= m_releaseDeadline)
        m_release.timeOut(silenceReason());
    continueLeaving();
}

// A stop that is repeated to a silent Modbus unit goes before its polls, so its driver cannot notice the
// silence.
void DeviceSession::watchUnansweredStop()
{
    const int misses = m_modbus.caller().misses;
    if (isOnline() && isStopping() && misses > 1) {
        setSilent(Tr::tr("It does not answer the stop. Check its power and the wiring."));
        m_isSilencedByStop = true;
    } else if (m_isSilencedByStop && misses == 0) {
        setOnline();
    }
}

void DeviceSession::watchOutput()
{
    const bool isEnergised = isOnline() && m_status.condition.energised;
    m_limitWatch.review(isEnergised, m_scheduler.now());
    if (m_whenReleased || isStopping())
        return;
    if (m_limitWatch.callsForStop()) {
        refreshStatus();
        stop();
    } else if (!isSwitching()) {
        m_watchdog.review(isEnergised);
    }
}

void DeviceSession::watchChannels()
{
    // The time that a gateway spends on another, silent unit does not count against this one.
    const Time now = m_scheduler.now() - m_modbus.expectedDelay();
    for (Reading &reading : m_latest) {
        const Item &item = m_config.items[reading.item];
        if (!reading.isSample() || !item.isMeasured() ||
            now - reading.time <= (item.pace ? staleAfter(*item.pace) : m_staleAfter))
            continue;
        // This channel replaces one that turned stale earlier, since that one may have been switched off for
        // good.
        if (isOnline() && !item.bitOf && (!m_beforeGap || m_beforeGap->time < reading.time - m_staleAfter))
            m_beforeGap = reading;
        markStale(reading);
    }
}

void DeviceSession::markStale(Reading &reading)
{
    if (!reading.isSample())
        return;
    reading.time = m_scheduler.now();
    reading.value = notANumber;
    reading.quality = Quality::Stale;
    emitReading(reading);
}

Condition DeviceSession::presentCondition() const
{
    if (!isOnline())
        return {};
    Condition condition = m_driver->condition();
    condition.stopsWhenLeft = m_watchdog.staysArmed().value_or(condition.stopsWhenLeft);
    if (const QString breach = m_limitWatch.fault(); !breach.isEmpty()) {
        condition.summary = Tr::tr("beyond its limit");
        condition.severity = Severity::Fault;
        condition.faultId = m_limitWatch.faultId() + ' ' + condition.faultIdentity();
        condition.fault = (breach + ' ' + condition.fault).trimmed();
    }
    return condition;
}

void DeviceSession::refreshStatus()
{
    const Condition before = std::exchange(m_status.condition, presentCondition());
    const Condition &condition = m_status.condition;
    if (isOnline()) {
        m_status.wasEnergised = condition.energised;
        const bool hasChanged = condition.faultIdentity() != before.faultIdentity();
        if (hasChanged && condition.fault.isEmpty())
            report(EventKind::Fault, Severity::Normal, Tr::tr("Cleared: %1").arg(before.fault));
        else if (hasChanged)
            report(EventKind::Fault, condition.severity, condition.fault);
    }
    if (std::exchange(m_announced, m_status) != m_status)
        m_sink.notify(m_status);
}

void DeviceSession::refreshRules()
{
    for (ItemRules &rules : m_rules) {
        const Item &item = m_config.items[rules.item];
        if (!item.isWritable() && !item.onRequest)
            continue;
        ItemRules current = rules;
        current.range = m_gate.range(rules.item);
        current.obstacle =
            m_gate.obstacle(rules.item, item.type == ValueType::Switch ? 1 : item.offValue + 1);
        if (item.type == ValueType::Switch)
            current.offObstacle = m_gate.obstacle(rules.item, 0);
        if (std::exchange(rules, current) != current)
            m_sink.notify(current);
    }
}

Event DeviceSession::connectionEvent() const
{
    Event event{m_scheduler.now(), m_config.name, EventKind::Connection, Severity::Normal, {}};
    switch (m_status.connection) {
    case Connection::Disconnected:
        event.text = Tr::tr("Disconnected.");
        break;
    case Connection::Connecting:
        event.text = Tr::tr("Connecting…");
        break;
    case Connection::Online:
        event.text = Tr::tr("Connected.");
        break;
    case Connection::Silent:
    case Connection::NoLink:
        event.severity = Severity::Warning;
        event.text = m_status.problem;
        break;
    }
    return event;
}

} // namespace rigdeck
