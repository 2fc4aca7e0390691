#include "devices/instruments/abh3/abh3_commander.h"

#include "devices/model/bytes.h"
#include "devices/model/tr.h"

#include <cmath>

namespace rigdeck::abh3 {
namespace {

constexpr Duration readBackLimit = 2500ms;
constexpr Duration lookFirstLimit = 250ms;
constexpr int resetPulseTicks = 4;
// An error or an input can mask the flags in the read-back, so repeating the word is the only way to be surer
// that the drive has it.
constexpr int wordsPerStop = 3;
// A broadcast that comes sooner after a word may have been sampled before it.
constexpr Duration wordTakesEffectAfter = 200ms;
// Shorter than the 500 ms after which the vendor's settings make a drive stop by itself.
constexpr Duration maxGap = 400ms;
constexpr Duration askAfterGap = 120ms;

} // namespace

Commander::Commander(const DriverContext &context, const Options &options, const Feedback &feedback)
    : m_host(context.host), m_scheduler(context.scheduler), m_port(*context.can), m_options(options),
      m_layout(layoutOf(options.protocol)), m_feedback(feedback),
      m_observer(m_scheduler, m_options, feedback), m_timer(m_scheduler, [this] { tick(); })
{
}

bool Commander::isInTorqueMode(int axis) const
{
    return hasBit(m_word.modes, m_layout.torqueMode[axis]);
}

// Brings the word to eight zero bytes and compares the read-back with them, before sending any flag that the
// two protocols read differently. A drive found running is first brought to rest.
void Commander::takeControl(const Ticket &ticket)
{
    if (m_inControl) {
        ticket.confirm(1);
        return;
    }
    m_word.modes = 0;
    m_word.dataSets = {};
    beginStop();
    const auto whyNot = [this] {
        if (m_observer.hasOtherHost() || !isSinceLastChange(m_feedback.controlFlags.at))
            return m_observer.failureReason();
        return Tr::
            tr("The read-back does not fit the %1 protocol. Check “protocol” in the rig file: the wrong one "
               "can start a motor.")
                .arg(m_options.protocol == Protocol::V2021 ? 2021 : 2023);
    };
    await({ticket, 1, [this] { return isOff() && isProtocolProven(); }, whyNot,
           [this](bool success) {
               m_inControl = success;
               m_word.dataSets.fill(success ? m_options.dataSet : std::nullopt);
           }});
}

void Commander::giveUpControl(const Ticket &ticket)
{
    if (!m_streaming) {
        ticket.confirm(0);
        return;
    }
    beginStop();
    m_inControl = false;
    awaitOff(ticket, 0, false);
}

void Commander::setServo(int axis, bool on, const Ticket &ticket)
{
    if (on)
        m_word.axes[axis].servo = true;
    else
        beginWindDown(axis);
    awaitAxisFlag(axis, {&AxisWord::servo, &ControlFlags::Axis::servo, &AxisState::servoConfirmed}, on,
                  ticket);
}

void Commander::setStart(int axis, bool on, const Ticket &ticket)
{
    m_word.axes[axis].start = on;
    awaitAxisFlag(axis, {&AxisWord::start, &ControlFlags::Axis::start, &AxisState::startConfirmed}, on,
                  ticket);
}

void Commander::awaitAxisFlag(int axis, const AxisFlag &flag, bool on, const Ticket &ticket)
{
    const auto reached = [this, axis, flag, on] {
        return word(axis).*flag.sent == on && m_observer.readBack().axes[axis].*flag.readBack == on &&
               isSinceLastChange(m_feedback.controlFlags.at);
    };
    // A flag that the drive did not follow must not stay in the word, or it would take effect as soon as the
    // obstacle goes away.
    await({ticket, on ? 1.0 : 0.0, reached, [this] { return m_observer.failureReason(); },
           [this, axis, flag, on](bool success) {
               if (on && success)
                   m_axes[axis].*flag.isConfirmed = true;
               else if (on && !(m_axes[axis].*flag.isConfirmed))
                   m_word.axes[axis].*flag.sent = false;
           }});
}

// The drive does not echo the command, only its own demand after ramps and start. The best confirmation
// on offer is that it still reports after the word has gone out.
void Commander::setCommand(int axis, double value, const Ticket &ticket)
{
    const double countsPerUnit = isInTorqueMode(axis) ? perPercent : countsPerRpm;
    const auto counts = static_cast<qint16>(std::lround(value * countsPerUnit));
    m_word.axes[axis].command = counts;
    const auto isLatest = [this, axis, number = ++m_axes[axis].commandsGiven] {
        return m_axes[axis].commandsGiven == number;
    };
    await({ticket, counts / countsPerUnit,
           [this, axis, counts, isLatest, asked = m_scheduler.now()] {
               return m_word == m_sent && m_feedback.speeds.at > asked &&
                      (word(axis).command == counts || !isLatest());
           },
           [this] { return m_observer.failureReason(); },
           [this, axis, isLatest](bool success) {
               if (!success && isLatest())
                   m_word.axes[axis].command = 0;
           }});
}

void Commander::beginMove(int axis, double speed, const Ticket &ticket)
{
    m_word.axes[axis].start = true;
    setCommand(axis, speed, ticket);
}

void Commander::endMove(int axis)
{
    m_word.axes[axis] = {word(axis).servo, false, 0};
    m_axes[axis].startConfirmed = false;
    ++m_axes[axis].commandsGiven;
    transmit();
}

void Commander::setMode(int bit, bool on, const Ticket &ticket)
{
    for (int axis = 0; axis < axisCount; ++axis) {
        if (bit == m_layout.torqueMode[axis])
            m_word.axes[axis].command = 0; // its counts are about to mean something else
    }
    awaitFlag(bit, on, ticket, [this, bit, on](bool success) {
        if (on && success)
            m_confirmedModes |= bitIf(true, bit);
        else if (on && !hasBit(m_confirmedModes, bit))
            m_word.modes &= ~bitIf(true, bit);
    });
}

void Commander::setDataSet(int axis, int set, const Ticket &ticket)
{
    const std::optional<int> before = std::exchange(m_word.dataSets[axis], set);
    await({ticket, static_cast<double>(set),
           [this, axis, set] {
               return m_observer.readBack().axes[axis].dataSet == set &&
                      isSinceLastChange(m_feedback.controlFlags.at);
           },
           [this] { return m_observer.failureReason(); },
           [this, axis, before](bool success) {
               m_word.dataSets[axis] = success ? m_word.dataSets[axis] : before;
           }});
}

// The drive clears the count on the flag's rising edge, so the flag is dropped as soon as the drive has shown
// it.
void Commander::clearPulses(int axis, const Ticket &ticket)
{
    const int bit = m_layout.clearPulses[axis];
    awaitFlag(bit, true, ticket, [this, bit](bool) { m_word.modes &= ~bitIf(true, bit); });
}

void Commander::awaitFlag(int bit, bool on, const Ticket &ticket, const std::function<void(bool)> &conclude)
{
    m_word.modes = (m_word.modes & ~bitIf(true, bit)) | bitIf(on, bit);
    const auto reached = [this, bit, on] {
        return hasBit(m_word.modes, bit) == on && hasBit(m_feedback.controlFlags.value, bit) == on &&
               isSinceLastChange(m_feedback.controlFlags.at);
    };
    await({ticket, on ? 1.0 : 0.0, reached, [this] { return m_observer.failureReason(); }, conclude});
}

// The reset acts on a rising edge and blocks servo-on while held, so it is sent as a pulse, with the flag low
// before and after.
void Commander::resetError(const Ticket &ticket)
{
    m_streaming = true;
    m_resetFrom = m_scheduler.now() + 2 * m_options.commandPeriod;
    await({ticket, 1,
           [this] {
               return !m_resetFrom && isSinceLastChange(m_feedback.errors.at) && m_feedback.errors.value == 0;
           },
           [this] { return m_observer.failureReason(); }, [this](bool) { m_resetFrom.reset(); }});
}

void Commander::stop(const Ticket &ticket, double confirmedValue)
{
    // An error or an open input hides the last host's command, so even a drive that looks idle is told to
    // stop. Fresh feedback is awaited first, to learn whether the drive has a turning motor to brake.
    if (m_streaming)
        beginStop();
    else if (!m_looksFirstUntil)
        m_looksFirstUntil = m_scheduler.now() + lookFirstLimit;
    awaitOff(ticket, confirmedValue, true);
}

void Commander::awaitOff(const Ticket &ticket, double value, bool atRest)
{
    await({ticket, value, [this, atRest] { return atRest ? isAtRest() : isOff(); },
           [this] {
               return isOff() ? Tr::tr("The servos are off, but a motor is still turning.")
                              : m_observer.failureReason();
           }});
}

void Commander::review()
{
    if (!m_timer.isActive())
        return;
    followDrive();
    settleWaits();
}

void Commander::abandon()
{
    if (m_inControl) {
        dropMotion();
        transmit();
    }
    reset();
}

void Commander::reset()
{
    m_timer.stop();
    m_inControl = m_streaming = false;
    m_looksFirstUntil.reset();
    m_resetFrom.reset();
    m_word = m_sent = {};
    m_axes = {};
    m_confirmedModes = 0;
    m_waits.clear();
}

void Commander::await(Wait wait)
{
    wait.since = m_scheduler.now();
    m_waits.push_back(std::move(wait));
    m_timer.startEvery(m_options.commandPeriod);
    tick();
}

void Commander::tick()
{
    const Time now = m_scheduler.now();
    if (m_looksFirstUntil &&
        (now >= *m_looksFirstUntil || m_observer.hasReportedSince(*m_looksFirstUntil - lookFirstLimit))) {
        m_looksFirstUntil.reset();
        beginStop();
    }
    watchContact();
    review();
    for (int axis = 0; axis < axisCount; ++axis)
        advanceWindDown(axis);
    if (m_resetFrom && now >= *m_resetFrom + resetPulseTicks * m_options.commandPeriod && m_sent.resetError)
        m_resetFrom.reset();
    m_word.resetError = m_resetFrom && now >= *m_resetFrom;

    if (!m_inControl && m_waits.empty() && !isWindingDown(0) && !isWindingDown(1) && m_word == m_sent)
        reset();
    else if (m_streaming)
        transmit();
}

void Commander::settleWaits()
{
    const Time now = m_scheduler.now();
    const bool patient = isWindingDown(0) || isWindingDown(1);
    // Tickets are closed only once the list is in order, since their callbacks can re-enter this function.
    std::vector<std::pair<Ticket, Verdict>> verdicts;
    std::erase_if(m_waits, [&](const Wait &wait) {
        const bool success = wait.ticket.isOpen() && wait.reached();
        const bool overdue = !patient && now - std::max(wait.since, m_changedAt) > readBackLimit;
        if (wait.ticket.isOpen() && !success && !overdue)
            return false;
        const Outcome failure =
            m_observer.isRecent(m_feedback.errors.at) ? Outcome::Refused : Outcome::TimedOut;
        verdicts.emplace_back(wait.ticket, success ? Verdict{Outcome::Confirmed, wait.value, {}}
                                                   : Verdict{failure, notANumber, wait.whyNot()});
        wait.conclude(success);
        return true;
    });
    for (const auto &[ticket, verdict] : verdicts)
        ticket.close(verdict);
}

// Whatever the drive has dropped by itself is dropped from the word too, so that nothing restarts when
// the cause goes away.
void Commander::followDrive()
{
    if (!m_inControl)
        return;
    if (m_observer.hasOtherHost()) {
        m_host.report(EventKind::Warning, Severity::Fault,
                      Tr::tr("Stopping and giving up control. %1").arg(m_observer.otherHostText()));
        beginStop();
        m_inControl = false;
        return;
    }
    // If the drive leaves a mode, it could take a torque command for a speed or turn the wrong way, so both
    // axes are stopped.
    m_confirmedModes &= m_word.modes;
    if (const quint32 lost = m_confirmedModes & ~m_feedback.controlFlags.value; lost != 0) {
        m_word.modes &= ~lost;
        dropMotion();
        m_host.report(EventKind::Warning, Severity::Fault,
                      Tr::tr("The drive left a mode by itself, so both axes were told to stop."));
    }
    const ControlFlags flags = m_observer.readBack();
    for (int axis = 0; axis < axisCount; ++axis) {
        AxisState &state = m_axes[axis];
        state.servoConfirmed = state.servoConfirmed && word(axis).servo;
        const bool startShows =
            flags.axes[axis].start && isSinceLastChange(m_feedback.controlFlags.at); // for a jog's start
        state.startConfirmed = (state.startConfirmed || startShows) && word(axis).start;
        const bool servoLost = state.servoConfirmed && !flags.axes[axis].servo;
        if (servoLost || (state.startConfirmed && !flags.axes[axis].start)) {
            m_word.axes[axis] = {word(axis).servo && !servoLost, false, 0};
            m_host.report(EventKind::Warning, Severity::Warning,
                          Tr::tr("The drive stopped axis %1 by itself. Its command is now 0.")
                              .arg(axis == 0 ? "A/Y" : "B/X"));
        }
        if (servoLost || (m_feedback.errors.value != 0 &&
                          (word(axis).servo || hasBit(m_word.modes, m_layout.releaseBrake))))
            beginWindDown(axis);
    }
}

// After a gap the drive may have stopped on its time-out, and the old word would start it again.
void Commander::watchContact()
{
    if (!m_inControl)
        return;
    const Duration gap = m_scheduler.now() - std::min(m_feedback.lastFrame, m_sentAt);
    if (gap > askAfterGap) // the drive may be set not to answer commands
        m_port.send(broadcastRequest(m_options.addresses, Flags));
    if (gap <= maxGap || (!word(0).start && !word(1).start && !hasBit(m_word.modes, m_layout.releaseBrake)))
        return;
    dropMotion();
    m_host.report(EventKind::Warning, Severity::Fault,
                  Tr::tr("Contact with the drive was interrupted, so both axes were told to stop."));
}

// Leaves the servos on and returns to speed mode, so that the drive brakes.
void Commander::dropMotion()
{
    for (int axis = 0; axis < axisCount; ++axis) {
        m_word.axes[axis] = {word(axis).servo, false, 0};
        m_word.modes &= ~(bitIf(true, m_layout.torqueMode[axis]) | bitIf(true, m_layout.slave) |
                          bitIf(true, m_layout.releaseBrake));
    }
}

// A vehicle that lost one servo while it moved would swerve.
void Commander::beginWindDown(int axis)
{
    windDownAxis(axis);
    if (m_observer.readBack().travelModel && !m_observer.isSlow(axis))
        windDownAxis(1 - axis);
}

// Clears three modes as well as the command: at zero torque the motor would only coast, a slave would follow
// its master, and a brake that was forced open would stay open.
void Commander::windDownAxis(int axis)
{
    if (hasBit(m_word.modes, m_layout.slave)) // leaving that mode would wake the other axis's own command
        dropMotion();
    m_word.axes[axis].command = 0;
    m_word.modes &= ~(bitIf(true, m_layout.torqueMode[axis]) | bitIf(true, m_layout.slave) |
                      bitIf(true, m_layout.releaseBrake));
    if (!isWindingDown(axis))
        m_axes[axis].windDownUntil = m_scheduler.now() + maxWindDown;
}

void Commander::beginStop()
{
    const bool misread = m_options.protocol == Protocol::V2023 && m_feedback.replyIsOf2021;
    const bool known = m_observer.isRecent(m_feedback.controlFlags.at) && !misread;
    for (int axis = 0; axis < axisCount; ++axis) {
        // If another host set a motor turning, its servo stays on so that it can brake. A servo that is off
        // is never switched on.
        if (!m_streaming)
            m_word.axes[axis].servo =
                known && m_observer.readBack().axes[axis].servo && !m_observer.isSlow(axis);
        beginWindDown(axis);
    }
    m_streaming = true;
    m_changedAt = m_scheduler.now();
    m_timesSent = std::make_shared<int>(0);
}

// Stops an axis in stages, each in a word of its own: zero the command, clear start, wait for low speed, and
// switch the servo off.
void Commander::advanceWindDown(int axis)
{
    std::optional<Time> &until = m_axes[axis].windDownUntil;
    AxisWord &next = m_word.axes[axis];
    if (!until || (next.servo && m_sent.axes[axis] != next))
        return;
    if (next.servo && next.start) {
        next.start = false;
    } else if (!next.servo || (m_observer.isSlow(axis) && m_feedback.speeds.at > m_changedAt) ||
               m_scheduler.now() >= *until) {
        next = {};
        until.reset();
    }
}

void Commander::transmit()
{
    if (std::exchange(m_sent, m_word) != m_word) {
        m_changedAt = m_scheduler.now();
        m_timesSent = std::make_shared<int>(0);
    }
    m_sentAt = m_scheduler.now();
    const CanFrame frame = commandFrame(m_options.addresses, m_word.encode(m_options.protocol));
    if (*m_timesSent >= wordsPerStop || m_word.axes != CommandWord().axes)
        return m_port.send(frame);
    // A full queue drops a word and keeps the older ones, so a word counts only once it has left the adapter.
    m_port.sendTracked(frame, [count = m_timesSent](bool hasLeft) { *count += hasLeft ? 1 : 0; });
}

bool Commander::isOff() const
{
    if (m_looksFirstUntil || m_observer.hasOtherHost() || !m_observer.isRecent(m_feedback.controlFlags.at) ||
        m_observer.readBack().anyServoOn() || m_observer.readBack().anyStart() ||
        hasBit(m_feedback.controlFlags.value, m_layout.releaseBrake))
        return false;
    return !m_streaming || (m_word.axes == CommandWord().axes &&
                            isSinceLastChange(m_feedback.controlFlags.at) && *m_timesSent >= wordsPerStop);
}

// A 2021 drive at rest answers with zeros, which look like a valid 2023 read-back. Broadcast 1 tells the two
// protocols apart.
bool Commander::isProtocolProven() const
{
    const Heard<quint32> &first = m_feedback.firstWordOfFlags;
    return isIdleReadBack(m_feedback.controlFlags.value, m_options.protocol) &&
           isSinceLastChange(first.at - wordTakesEffectAfter) &&
           (m_options.protocol == Protocol::V2021 || !isIdleReadBack(first.value, Protocol::V2021));
}

} // namespace rigdeck::abh3
