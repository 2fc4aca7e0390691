#include "devices/abh3/abh3_driver.h"

#include "devices/model/bytes.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck::abh3 {
namespace {

// The drive has an error for too much traffic, and an adapter's transmit queue may hold only ten frames.
constexpr Duration requestSpacing = 2ms;

double wordAt(const QByteArray &data, qsizetype index)
{
    return littleEndianAt<qint16>(data, 2 * index);
}

double unsignedWordAt(const QByteArray &data, qsizetype index)
{
    return littleEndianAt<quint16>(data, 2 * index);
}

} // namespace

Abh3Driver::Abh3Driver(const DriverContext &context, const Options &options, const Items &items)
    : m_host(context.host), m_scheduler(context.scheduler), m_port(*context.can), m_options(options),
      m_items(items), m_commander(context, options, m_feedback),
      m_round(m_scheduler, [this] { startRound(); }), m_spacing(m_scheduler, [this] { requestNext(); })
{
    m_port.listen([this](const CanFrame &frame, Time time) { onFrame(frame, time); });
}

void Abh3Driver::start()
{
    m_lastHeard = m_scheduler.now();
    m_silent = false;
    m_host.setPace(m_options.period);
    m_round.startEvery(m_options.period);
    startRound();
}

void Abh3Driver::halt()
{
    m_round.stop();
    m_spacing.stop();
    m_commander.reset();
    m_feedback = {};
    m_sources = {};
}

Condition Abh3Driver::condition() const
{
    Condition condition;
    condition.energised = isServoOn();
    condition.stopsWhenLeft = m_commander.isInControl();
    condition.summary = m_commander.isInControl() ? Tr::tr("in control") : Tr::tr("monitoring");
    if (condition.energised)
        condition.summary = Tr::tr("servo on");
    if (m_feedback.errors.value != 0) {
        condition.summary = Tr::tr("fault");
        condition.severity = Severity::Fault;
        condition.fault = Tr::tr("Error: %1.").arg(faultNames(m_feedback.errors.value).join(", "));
    } else if (m_feedback.warnings != 0) {
        condition.severity = Severity::Warning;
        condition.fault = Tr::tr("Warning: %1.").arg(faultNames(m_feedback.warnings).join(", "));
    }
    return condition;
}

QString Abh3Driver::obstacle(ItemId item, double value) const
{
    const bool startsCommanding = item == m_items.resetError || (item == m_items.control && value != 0);
    if (startsCommanding && m_commander.isContested())
        return m_commander.contestText();
    if (item == m_items.resetError && isServoOn())
        return Tr::tr("A reset drops the servos. Stop both axes first.");
    for (int axis = 0; axis < axisCount; ++axis) {
        if (item == m_items.servo[axis] || item == m_items.start[axis] || item == m_items.command[axis])
            return axisObstacle(axis, item, value);
    }
    return {};
}

void Abh3Driver::write(ItemId item, double value, const Ticket &ticket)
{
    if (const QString reason = obstacle(item, value);
        !reason.isEmpty()) // the gate does not ask while it is silent
        ticket.refuse(reason);
    else if (item == m_items.control && value != 0)
        m_commander.takeControl(ticket);
    else if (item == m_items.control)
        m_commander.giveUpControl(ticket);
    else if (item == m_items.resetError)
        m_commander.resetError(ticket);
    else if (item == m_items.stop)
        m_commander.stop(ticket, 1);
    for (int axis = 0; axis < axisCount && ticket.isOpen(); ++axis) {
        if (item == m_items.servo[axis])
            m_commander.setServo(axis, value != 0, ticket);
        else if (item == m_items.start[axis])
            m_commander.setStart(axis, value != 0, ticket);
        else if (item == m_items.command[axis])
            m_commander.setSpeed(axis, value, ticket);
    }
}

void Abh3Driver::stop(const Ticket &ticket)
{
    m_stop = ticket;
    m_commander.stop(ticket, 0);
}

// A drive is never left running on a stream that is about to end.
void Abh3Driver::release(const Ticket &ticket)
{
    m_commander.giveUpControl(ticket);
}

Duration Abh3Driver::patience() const
{
    return Driver::patience() + (m_silent ? Duration() : Commander::longestWindDown);
}

void Abh3Driver::onFrame(const CanFrame &frame, Time time)
{
    const std::optional<Identifier> id = Identifier::of(frame);
    const Addresses &addresses = m_options.addresses;
    if (!m_round.isActive() || !id || frame.data.size() != frameLength)
        return;
    const int broadcast = id->specific - addresses.group * broadcastsPerGroup;
    const bool fromDrive = id->source == addresses.drive;

    if (id->format == Identifier::Single &&
        id->specific == addresses.drive) // our own frames do not come back
        m_feedback.otherHost = {id->source, time};
    else if (id->format == Identifier::Single && fromDrive)
        absorbReply(frame.data, time);
    else if (id->format == Identifier::Broadcast && fromDrive && broadcast >= 0 && broadcast < broadcastCount)
        absorbBroadcast(broadcast, frame.data, time);
    else
        return;
    m_commander.review();
}

void Abh3Driver::absorbReply(const QByteArray &data, Time time)
{
    m_feedback.lastFrame = time;
    m_feedback.replyIsOf2021 = isMovingReplyOf2021(data);
    if (m_options.protocol == Protocol::V2023)
        absorbControlFlags(littleEndianAt<quint32>(data, 4), time);
}

void Abh3Driver::absorbBroadcast(int broadcast, const QByteArray &data, Time time)
{
    m_feedback.lastFrame = time;
    if (!std::exchange(m_sources[broadcast].requested, false))
        m_sources[broadcast].lastUnasked = time;
    const auto low = littleEndianAt<quint32>(data, 0);
    const auto high = littleEndianAt<quint32>(data, 4);
    switch (broadcast) {
    case Faults:
        m_host.nextCycle();
        m_feedback.errors = {low, time};
        m_feedback.warnings = high;
        publishPair({m_items.errors, m_items.warnings}, low, high, time);
        break;
    case Flags:
        m_feedback.firstWordOfFlags = {low, time};
        m_host.publish(m_items.ioFlags, m_options.protocol == Protocol::V2021 ? high : low, time);
        if (m_options.protocol == Protocol::V2021)
            absorbControlFlags(low, time);
        break;
    case Speeds:
        m_feedback.speeds = {{wordAt(data, 2) / perRpm, wordAt(data, 3) / perRpm}, time};
        publishPair(m_items.speedCommand, wordAt(data, 0) / perRpm, wordAt(data, 1) / perRpm, time);
        publishPair(m_items.speed, m_feedback.speeds.value[0], m_feedback.speeds.value[1], time);
        publishCommands(time);
        break;
    case Currents:
        publishPair(m_items.current, wordAt(data, 0) / perPercent, wordAt(data, 1) / perPercent, time);
        publishPair(m_items.load, unsignedWordAt(data, 2), unsignedWordAt(data, 3), time);
        break;
    case Pulses:
        publishPair(m_items.pulses, static_cast<qint32>(low), static_cast<qint32>(high), time);
        break;
    case Supplies:
        publishPair(m_items.analog, wordAt(data, 0) / perAnalogVolt, wordAt(data, 1) / perAnalogVolt, time);
        publishPair({m_items.mainSupply, m_items.controlSupply}, unsignedWordAt(data, 2) / perSupplyVolt,
                    unsignedWordAt(data, 3) / perSupplyVolt, time);
        break;
    default:
        publishPair(m_items.monitor, widen(littleEndianAt<float>(data, 0)),
                    widen(littleEndianAt<float>(data, 4)), time);
        break;
    }
    m_lastHeard = time;
    m_silent = false;
    // The speeds come after the faults and flags, so by now the gate has what it needs to judge a write.
    if (broadcast >= Speeds)
        m_host.setOnline();
}

void Abh3Driver::absorbControlFlags(quint32 flags, Time time)
{
    m_feedback.controlFlags = {flags, time};
    const ControlFlags control = ControlFlags::decode(flags, m_options.protocol);
    const auto &[first, second] = control.axes;
    m_host.publish(m_items.controlFlags, flags, time);
    m_host.publish(m_items.travelModel, control.travelModel, time);
    publishPair(m_items.servo, first.servo, second.servo, time);
    publishPair(m_items.start, first.start, second.start, time);
    publishPair(m_items.torqueMode, first.torqueMode, second.torqueMode, time);
    publishPair(m_items.dataSet, first.dataSet, second.dataSet, time);
}

void Abh3Driver::publishPair(const Items::Pair &items, double first, double second, Time time)
{
    m_host.publish(items[0], first, time);
    m_host.publish(items[1], second, time);
}

// In control the command is ours. Otherwise the drive's own demand is the nearest thing to one.
void Abh3Driver::publishCommands(Time time)
{
    const bool ours = m_commander.isInControl();
    m_host.publish(m_items.control, ours, time);
    for (int axis = 0; axis < axisCount; ++axis) {
        m_host.publish(
            m_items.command[axis],
            ours ? m_commander.word(axis).command / perRpm : m_host.value(m_items.speedCommand[axis]), time);
    }
}

void Abh3Driver::startRound()
{
    if (!m_silent && m_scheduler.now() - m_lastHeard > std::max<Duration>(1s, 3 * m_options.period)) {
        m_silent = true;
        m_commander.abandon();
        m_feedback = {};
        m_host.setSilent(
            Tr::tr("No answer from address %1, group %2. Check that CAN is enabled in the drive, and "
                   "its address, host address, group and bit rate.")
                .arg(m_options.addresses.drive)
                .arg(m_options.addresses.group));
        if (m_stop.isOpen())
            m_commander.stop(m_stop, 0); // it may still hear
    }
    if (m_options.protocol == Protocol::V2023 &&
        m_scheduler.now() - m_feedback.controlFlags.at > m_options.period / 2)
        m_port.send(replyRequest(m_options.addresses));
    m_nextRequest = 0;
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
    if (!m_commander.isInControl())
        return Tr::tr("Take control first.");
    if (value == 0)
        return {};
    if (m_commander.isWindingDown(axis))
        return Tr::tr("The axis is stopping.");
    if (m_feedback.errors.value != 0)
        return Tr::tr("Reset the error first.");
    if (m_host.value(m_items.torqueMode[axis]) > 0)
        return Tr::tr("The axis is in torque mode, where the command would not be a speed.");
    if (item == m_items.start[axis] && !m_commander.word(axis).servo)
        return Tr::tr("Switch the servo on first.");
    return {};
}

bool Abh3Driver::isServoOn() const
{
    return ControlFlags::decode(m_feedback.controlFlags.value, m_options.protocol).anyServoOn();
}

} // namespace rigdeck::abh3
