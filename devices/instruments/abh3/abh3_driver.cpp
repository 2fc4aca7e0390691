#include "devices/instruments/abh3/abh3_driver.h"

#include "devices/model/instrument.h"
#include "devices/model/tr.h"

#include <cmath>

namespace rigdeck::abh3 {
namespace {

// The drive has an error for too much traffic, and an adapter's transmit queue may hold only ten frames.
constexpr Duration requestSpacing = 2ms;
// No reply names its request, so replies to earlier requests are given this long to arrive.
constexpr Duration repliesInFlightFor = 15ms;

} // namespace

Abh3Driver::Abh3Driver(const DriverContext &context, const Options &options, const Items &items)
    : m_host(context.host), m_scheduler(context.scheduler), m_port(*context.can), m_options(options),
      m_items(items), m_config(context.config), m_monitor(m_host, m_options, items, m_feedback),
      m_commander(context, options, m_feedback), m_jog(context, m_commander),
      m_listensOnly(context.listensOnly), m_askSoon(m_scheduler, [this] { askAtOnce(); }),
      m_round(m_scheduler, [this] { startRound(); }), m_spacing(m_scheduler, [this] { requestNext(); })
{
    m_port.listen([this](const CanFrame &frame, Time time) { onFrame(frame, time); });
}

void Abh3Driver::start()
{
    m_lastHeard = m_scheduler.now();
    m_silent = false;
    // After a minute, a start flag that the drive shows is more likely to be another host's.
    m_lostControl = m_lostControl && m_scheduler.now() - m_haltedAt < 60s;
    m_host.setPace(m_options.period);
    m_isStarted = true;
    if (m_listensOnly)
        return;
    m_round.startEvery(m_options.period);
    startRound();
}

void Abh3Driver::halt()
{
    m_isStarted = false;
    m_round.stop();
    m_spacing.stop();
    m_askSoon.stop();
    m_lostControl = m_lostControl || m_commander.isInControl();
    m_haltedAt = m_scheduler.now();
    m_commander.reset();
    m_feedback = {};
    m_sources = {};
}

Condition Abh3Driver::condition() const
{
    Condition condition;
    condition.energised = isServoOn() || m_host.value(m_items.releaseBrake) > 0;
    condition.stopsWhenLeft = m_commander.isInControl();
    condition.summary = m_commander.isInControl() ? Tr::tr("in control") : Tr::tr("monitoring");
    if (isServoOn())
        condition.summary = Tr::tr("servo on");
    if (m_feedback.errors.value != 0) {
        condition.summary = Tr::tr("fault");
        condition.severity = Severity::Fault;
        condition.fault = Tr::tr("Error: %1.").arg(faultNames(m_feedback.errors.value).join(", "));
        condition.faultId = "errors " + QString::number(m_feedback.errors.value);
    } else if (m_feedback.warnings != 0) {
        condition.severity = Severity::Warning;
        condition.fault = Tr::tr("Warning: %1.").arg(faultNames(m_feedback.warnings).join(", "));
        condition.faultId = "warnings " + QString::number(m_feedback.warnings);
    }
    return condition;
}

QString Abh3Driver::obstacle(ItemId item, double value) const
{
    const bool startsCommanding = item == m_items.resetError || (item == m_items.control && value != 0);
    if (startsCommanding && m_commander.observer().hasOtherHost())
        return m_commander.observer().otherHostText();
    if (item == m_items.resetError && isServoOn())
        return Tr::tr("A reset drops the servos. Stop both axes first.");
    if (item == m_items.control || !m_items.table[item].needsStream)
        return {};
    if (!m_commander.isInControl())
        return Tr::tr("Take control first.");
    for (int axis = 0; axis < axisCount; ++axis) {
        const auto mode = m_items.modes.find(item);
        const bool changesMeaning =
            item == m_items.dataSet[axis] || (mode != m_items.modes.end() && item != m_items.releaseBrake &&
                                              mode->second.axis.value_or(axis) == axis);
        if (changesMeaning && m_commander.word(axis).start)
            return Tr::tr("Switch start off first.");
        if (changesMeaning && m_commander.isWindingDown(axis))
            return Tr::tr("The axis is stopping.");
        if (item == m_items.servo[axis] || item == m_items.start[axis] || item == m_items.command[axis] ||
            item == m_items.torque[axis] || item == m_items.jog[axis])
            return axisObstacle(axis, item, value);
    }
    return {};
}

// A command acts only while Rigdeck is in control, and only if the axis is in that command's mode.
bool Abh3Driver::acts(ItemId setting) const
{
    for (int axis = 0; axis < axisCount; ++axis) {
        if (setting == m_items.current[axis])
            return m_host.value(m_items.torqueMode[axis]) > 0;
        if (setting == m_items.command[axis] || setting == m_items.torque[axis])
            return m_commander.isInControl() &&
                   m_commander.isInTorqueMode(axis) == (setting == m_items.torque[axis]);
    }
    return true;
}

void Abh3Driver::refresh(const std::vector<ItemId> & /*items*/, Refresh kind, const Ticket &ticket)
{
    if (kind == Refresh::Routine)
        return ticket.confirm();
    m_refreshes.emplace_back(ticket, m_scheduler.now() + repliesInFlightFor);
    m_askSoon.startOnce(repliesInFlightFor);
}

void Abh3Driver::settleRefreshes()
{
    for (const auto &[ticket, since] : std::vector(m_refreshes)) {
        if (m_commander.observer().hasReportedSince(since) && m_nextRequest == broadcastCount)
            ticket.confirm();
    }
    std::erase_if(m_refreshes, [](const auto &each) { return !each.first.isOpen(); });
}

void Abh3Driver::askAtOnce()
{
    if (m_options.protocol == Protocol::V2023)
        m_port.send(replyRequest(m_options.addresses));
    if (m_options.cyclic)
        return;
    for (Source &source : m_sources)
        source.lastUnasked = {};
    m_nextRequest = 0;
    requestNext();
}

void Abh3Driver::write(ItemId item, double value, const Ticket &ticket)
{
    if (const QString reason = obstacle(item, value);
        !reason.isEmpty()) // the write gate skips obstacle() while the drive is silent
        ticket.refuse(reason);
    else if (reversesPastALimit(item, value))
        ticket.refuse(Tr::tr(
            "The rig's limits for this axis differ by direction, and reversing would get round them."));
    else if (item == m_items.control && value != 0)
        m_commander.takeControl(ticket);
    else if (item == m_items.control)
        m_commander.giveUpControl(ticket);
    else if (item == m_items.resetError)
        m_commander.resetError(ticket);
    else if (item == m_items.stop)
        beginStop(ticket, 1);
    else if (m_items.modes.contains(item))
        m_commander.setMode(m_items.modes.at(item).bit, value != 0, ticket);
    for (int axis = 0; axis < axisCount && ticket.isOpen(); ++axis)
        writeAxis(axis, item, value, ticket);
}

void Abh3Driver::writeAxis(int axis, ItemId item, double value, const Ticket &ticket)
{
    m_jog.review();
    if (item == m_items.jog[axis])
        m_jog.begin(axis, value, ticket);
    else if (item == m_items.servo[axis])
        m_commander.setServo(axis, value != 0, ticket);
    else if (item == m_items.start[axis])
        m_commander.setStart(axis, value != 0, ticket);
    else if (item == m_items.command[axis] || item == m_items.torque[axis])
        m_commander.setCommand(axis, value, ticket);
    else if (item == m_items.dataSet[axis])
        m_commander.setDataSet(axis, static_cast<int>(value), ticket);
    else if (item == m_items.clearPulses[axis])
        m_commander.clearPulses(axis, ticket);
}

void Abh3Driver::stop(const Ticket &ticket)
{
    m_stop = ticket;
    beginStop(ticket, 0);
}

void Abh3Driver::beginStop(const Ticket &ticket, double confirmedValue)
{
    m_commander.stop(ticket, confirmedValue);
    if (m_isStarted && !m_commander.isStreaming())
        askAtOnce();
}

// The command stream is about to end, so a drive that Rigdeck is commanding is stopped first.
void Abh3Driver::release(const Ticket &ticket)
{
    m_lostControl = false;
    m_commander.giveUpControl(ticket);
}

Duration Abh3Driver::patience() const
{
    return Driver::patience() + (m_silent ? Duration() : Commander::maxWindDown);
}

void Abh3Driver::onFrame(const CanFrame &frame, Time time)
{
    const std::optional<Identifier> id = Identifier::of(frame);
    const Addresses &addresses = m_options.addresses;
    if (!m_isStarted || !id)
        return;
    const int broadcast = id->specific - addresses.group * broadcastsPerGroup;
    const bool fromDrive = id->source == addresses.drive;
    if (frame.data.size() != frameLength) {
        if (fromDrive && (id->format == Identifier::Single || id->format == Identifier::Broadcast))
            m_host.reportWrongLength(frame);
        return;
    }

    if (id->format == Identifier::Single &&
        id->specific == addresses.drive) // our own frames do not come back
        m_feedback.otherHost = {id->source, time};
    else if (id->format == Identifier::Single && fromDrive)
        m_monitor.absorbReply(frame.data, time);
    else if (id->format == Identifier::Broadcast && fromDrive && broadcast >= 0 && broadcast < broadcastCount)
        onBroadcast(broadcast, frame.data, time);
    else
        return;
    m_commander.review();
    if (!m_refreshes.empty())
        settleRefreshes();
    // The change of control is published at once. Otherwise a caller whose write has just been confirmed
    // would read the old state until the next round.
    if (m_host.isOnline() && m_host.value(m_items.control) == (m_commander.isInControl() ? 0 : 1))
        m_host.publish(m_items.control, m_commander.isInControl(), time);
}

void Abh3Driver::onBroadcast(int broadcast, const QByteArray &data, Time time)
{
    if (!std::exchange(m_sources[broadcast].requested, false))
        m_sources[broadcast].lastUnasked = time;
    m_monitor.absorbBroadcast(broadcast, data, time);
    m_lastHeard = time;
    m_silent = false;
    if (broadcast == Speeds)
        publishCommands(time);
    // The speeds come after the faults and flags, so by now the gate has what it needs to judge a write.
    if (broadcast >= Speeds)
        m_host.setOnline();
    if (m_lostControl && broadcast == Speeds && m_commander.observer().isRecent(m_feedback.controlFlags.at))
        withdrawOldWord();
}

// Words that waited in the adapter's queue reach the drive when the bus comes back, but the stop that
// followed them did not fit into the queue. The drive would keep their start flag, and run as soon as its
// error is reset.
void Abh3Driver::withdrawOldWord()
{
    m_lostControl = false;
    if (m_commander.observer().hasOtherHost() || !m_commander.observer().readBack().anyStart())
        return;
    m_host.report(
        EventKind::Warning, Severity::Warning,
        Tr::tr("The drive still had a start from before the interruption, so it was told to stop."));
    m_commander.stop(Ticket([](const Verdict &) {}), 0);
}

// While Rigdeck is in control, it publishes its own command. Otherwise it publishes the drive's demand, which
// is the nearest thing to one.
void Abh3Driver::publishCommands(Time time)
{
    const bool ours = m_commander.isInControl();
    m_host.publish(m_items.control, ours, time);
    for (int axis = 0; axis < axisCount; ++axis) {
        const bool torque =
            ours ? m_commander.isInTorqueMode(axis) : m_host.value(m_items.torqueMode[axis]) > 0;
        const double counts = m_commander.word(axis).command;
        const double demand = m_host.value(torque ? m_items.current[axis] : m_items.speedCommand[axis]);
        m_host.publish(torque ? m_items.command[axis] : m_items.torque[axis], 0, time);
        m_host.publish(m_items.jog[axis], m_jog.speed(axis), time);
        if (ours || std::isfinite(demand))
            m_host.publish(torque ? m_items.torque[axis] : m_items.command[axis],
                           ours ? counts / (torque ? perPercent : countsPerRpm) : demand, time);
    }
}

void Abh3Driver::startRound()
{
    if (!m_silent && m_scheduler.now() - m_lastHeard > std::max<Duration>(1s, 3 * m_options.period)) {
        m_silent = true;
        m_lostControl = m_lostControl || m_commander.isInControl();
        m_commander.abandon();
        m_feedback = {};
        m_host.setSilent(
            Tr::tr("No answer from address %1, group %2. Check that CAN is enabled in the drive, and "
                   "its address, host address, group and bit rate.")
                .arg(m_options.addresses.drive)
                .arg(m_options.addresses.group));
        if (m_stop.isOpen())
            m_commander.stop(m_stop, 0); // a silent drive may still be receiving
    }
    if (m_options.protocol == Protocol::V2023 &&
        m_scheduler.now() - m_feedback.controlFlags.at > m_options.period / 2)
        m_port.send(replyRequest(m_options.addresses));
    m_nextRequest = m_options.cyclic ? broadcastCount : 0;
    requestNext();
}

void Abh3Driver::requestNext()
{
    while (m_nextRequest < broadcastCount) {
        const int broadcast = m_nextRequest++;
        if (m_scheduler.now() - m_sources[broadcast].lastUnasked <= m_options.period)
            continue;
        m_sources[broadcast].requested = true;
        m_port.send(broadcastRequest(m_options.addresses, broadcast));
        m_spacing.startOnce(requestSpacing);
        return;
    }
}

QString Abh3Driver::axisObstacle(int axis, ItemId item, double value) const
{
    // The same counts are a speed in one mode and a torque in the other.
    const bool torque = m_commander.isInTorqueMode(axis);
    if (item == (torque ? m_items.command[axis] : m_items.torque[axis]))
        return torque ? Tr::tr("The axis is in torque mode.") : Tr::tr("The axis is in speed mode.");
    if (QString reason = jogObstacle(axis, item, value); !reason.isEmpty() || value == 0)
        return reason;
    if (m_commander.isWindingDown(axis))
        return Tr::tr("The axis is stopping.");
    if (m_feedback.errors.value != 0)
        return Tr::tr("Reset the error first.");
    if ((m_host.value(m_items.torqueMode[axis]) > 0) != torque)
        return Tr::tr("The drive has not confirmed the axis's mode.");
    if ((item == m_items.start[axis] || item == m_items.jog[axis]) && !m_commander.word(axis).servo)
        return Tr::tr("Switch the servo on first.");
    return {};
}

// A jog and an ordinary run share the word's start bit and command, so only one of them may have it.
QString Abh3Driver::jogObstacle(int axis, ItemId item, double value) const
{
    const bool jogging = m_jog.speed(axis) != 0;
    if (item != m_items.jog[axis])
        return jogging && value != 0 && item != m_items.servo[axis] ? Tr::tr("The axis is jogging.")
                                                                    : QString();
    if (m_commander.isInTorqueMode(axis))
        return Tr::tr("The axis is in torque mode.");
    return m_commander.word(axis).start && !jogging ? Tr::tr("Switch start off first.") : QString();
}

bool Abh3Driver::reversesPastALimit(ItemId item, double value) const
{
    const auto isLopsided = [this](ItemId id) {
        return m_config.limits.contains(id) && m_config.limits.at(id).min != -m_config.limits.at(id).max;
    };
    const int axis = item == m_items.reverse[0] ? 0 : 1;
    return item == m_items.reverse[axis] && value != 0 &&
           (isLopsided(m_items.command[axis]) || isLopsided(m_items.torque[axis]));
}

bool Abh3Driver::isServoOn() const
{
    return m_commander.observer().readBack().anyServoOn();
}

} // namespace rigdeck::abh3
