#include "devices/pbw/pbw_driver.h"

#include "devices/model/bytes.h"
#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck::pbw {
namespace {

constexpr Duration tickPeriod = 50ms;
constexpr Duration silentAfter = 1500ms;
constexpr Duration callPeriod = 250ms;
constexpr Duration settingsPeriod = 1s;
constexpr quint16 pollTopics = Measurements | UnitStatus;
constexpr quint16 settingTopics = Protections | ControlMode | Setpoints | Communication;

Message selectCan()
{
    return byteMessage(Id::SelectInterface, static_cast<quint8>(Interface::Can));
}

} // namespace

PbwDriver::PbwDriver(const DriverContext &context, const Options &options, const Items &items)
    : m_host(context.host), m_scheduler(context.scheduler), m_options(options), m_items(items),
      m_setpoints{{Id::SetVoltageCurrent, Id::VoltageCurrent, {items.voltageSetpoint, items.currentSetpoint}},
                  {Id::SetPower, Id::Power, {items.powerSetpoint}},
                  {Id::SetConductance, Id::Conductance, {items.conductanceSetpoint}}},
      m_conversation(*context.can, options.baseId, m_scheduler), m_poll(m_scheduler,
                                                                        [this] {
                                                                            if (m_host.isOnline())
                                                                                ask(pollTopics);
                                                                        }),
      m_tick(m_scheduler, [this] { tick(); })
{
    if (!context.mayArmWatchdog)
        m_options.watchdog.reset();
    context.can->listen([this](const CanFrame &frame, Time time) { onFrame(frame, time); });
}

void PbwDriver::start()
{
    m_host.setPace(m_options.period);
    m_poll.startEvery(m_options.period);
    m_tick.startEvery(tickPeriod);
    tick();
}

void PbwDriver::halt()
{
    m_poll.stop();
    m_tick.stop();
    m_conversation.reset();
    m_unansweredSince.reset();
    m_nextQuestion = {};
}

Condition PbwDriver::condition() const
{
    Condition condition;
    // A state that we cannot read may be a live one.
    condition.energised = !is(State::Stopped) && !is(State::Fault);
    condition.stopsWhenLeft = m_timeout && m_timeout->enabled;
    condition.summary = displayText(m_items.table[m_items.state], m_host.value(m_items.state), 0);
    if (is(State::Fault)) {
        condition.severity = Severity::Fault;
        condition.fault = m_error ? m_error->text() : Tr::tr("Stopped by an error.");
    } else if (!m_status.state) {
        condition.severity = Severity::Warning;
        condition.fault = Tr::tr("It reports a state that its manual does not list.");
    }
    return condition;
}

QString PbwDriver::obstacle(ItemId item, double value) const
{
    // The unit would discard these without a word (6-1).
    if (item == m_items.mode && is(State::Running))
        return Tr::tr("Stop the output to change mode.");
    if (item == m_items.resetError && is(State::Running))
        return Tr::tr("There is no error to reset.");
    if (item == m_items.output && value != 0 && is(State::Fault))
        return Tr::tr("Reset the error first.");
    if (item == m_items.output && value != 0 && m_status.waitSeconds > 0 && !is(State::Running))
        return Tr::tr("The unit allows running again in %1 s.").arg(m_status.waitSeconds);
    return {};
}

void PbwDriver::write(ItemId item, double value, const Ticket &ticket)
{
    if (item == m_items.output && value == 0) {
        stop(ticket);
    } else if (item == m_items.output) {
        run(ticket);
    } else if (item == m_items.resetError) {
        resetError(ticket);
    } else if (item == m_items.mode) {
        const auto code = static_cast<quint8>(value);
        const Step change{
            [code] { return std::vector{byteMessage(Id::SetMode, code)}; },
            [code](const Message &reply) { return reply.id == Id::Mode && byteAt(reply.data, 0) == code; }};
        m_conversation.run(ticket, {change}, [value] { return value; });
    }
    for (const Group &group : m_setpoints) {
        if (std::ranges::count(group.items, item) > 0)
            writeSetpoint(group, item, value, ticket);
    }
}

// 0x00a has no acknowledgement, so the status that follows it is the proof. The emergency stop 0x001 is
// not used: it latches, and may need a person at the unit.
void PbwDriver::stop(const Ticket &ticket)
{
    const Step step{[] {
                        return std::vector{byteMessage(Id::Run, 0), request(UnitStatus)};
                    },
                    [this](const Message &reply) {
                        return reply.id == Id::Status && (is(State::Stopped) || is(State::Fault));
                    }};
    m_conversation.run(
        ticket, {step}, [] { return 0; }, Conversation::Urgency::First);
}

// Never hands the unit back to its panel, because that stops the output (4-2).
void PbwDriver::release(const Ticket &ticket)
{
    if (!m_timeoutToRestore || is(State::Running) || !m_host.isOnline()) {
        ticket.confirm();
        return;
    }
    m_conversation.run(ticket, {changeTimeout(*m_timeoutToRestore)}, [this] {
        m_timeoutToRestore.reset();
        return 1;
    });
}

void PbwDriver::onFrame(const CanFrame &frame, Time time)
{
    const std::optional<Message> message = fromFrame(frame, m_options.baseId);
    if (!m_tick.isActive() || !message || message->data.size() < lengthOf(message->id))
        return;
    absorb(*message, time);
    m_conversation.hear(*message);
}

void PbwDriver::absorb(const Message &message, Time time)
{
    switch (message.id) {
    case Id::MeasuredVoltageCurrent:
        m_host.nextCycle();
        m_host.publish(m_items.voltage, floatAt(message, 0), time);
        m_host.publish(m_items.current, floatAt(message, 1), time);
        break;
    case Id::MeasuredPower:
        m_host.publish(m_items.power, floatAt(message, 0), time);
        break;
    case Id::Status:
        absorbStatus(Status::from(message), time);
        break;
    case Id::Error:
        m_error = Error::from(message);
        m_host.publish(m_items.errorCode, m_error->code, time);
        break;
    case Id::Mode: {
        const quint8 code = byteAt(message.data, 0);
        m_host.publish(m_items.mode, static_cast<Mode>(code) <= Mode::Cr ? code : notANumber, time);
        break;
    }
    case Id::VoltageProtection:
        absorbProtection(message, m_items.voltageSetpoint);
        break;
    case Id::CurrentProtection:
        absorbProtection(message, m_items.currentSetpoint);
        break;
    case Id::Timeout:
        m_timeout = Timeout::from(message);
        break;
    case Id::Product:
        m_identified = true;
        m_host.publishText(m_items.model, productName(message));
        break;
    case Id::SerialNumber:
        m_host.publishText(m_items.serial, QString::number(bigEndianAt<quint32>(message.data, 0)));
        break;
    case Id::ControlVersion:
        m_host.publishText(m_items.firmware, QString::number(bigEndianAt<quint16>(message.data, 2)));
        break;
    default:
        break;
    }
    for (const Group &group : m_setpoints) {
        for (int i = 0; group.reply == message.id && i < std::ssize(group.items); ++i)
            m_host.publish(group.items[i], floatAt(message, i), time);
    }
}

void PbwDriver::absorbStatus(const Status &status, Time time)
{
    m_status = status;
    m_host.publish(m_items.state, status.state ? static_cast<double>(*status.state) : notANumber, time);
    m_host.publish(m_items.limiting, status.limits, time);
    m_host.publish(m_items.output, status.state ? is(State::Running) : notANumber, time);
    // 0x01b is periodic only while there is an error, so its end shows here.
    if (status.state && !is(State::Fault) && m_error && m_error->code != 0) {
        m_error.reset();
        m_host.publish(m_items.errorCode, 0, time);
    }
    m_host.nextCycle();
    m_unansweredSince.reset();
    m_host.setOnline();
}

// The ratings are not available over CAN. The protection values bound the setpoints (6-2-23).
void PbwDriver::absorbProtection(const Message &message, ItemId setpoint)
{
    if (const Range range{floatAt(message, 1), floatAt(message, 0)}; range.min <= range.max)
        m_host.setRange(setpoint, range);
}

void PbwDriver::ask(quint16 topics)
{
    if ((topics & UnitStatus) != 0 && !m_unansweredSince)
        m_unansweredSince = m_scheduler.now();
    m_conversation.post(request(topics));
}

void PbwDriver::tick()
{
    const Time now = m_scheduler.now();
    if (m_unansweredSince && now - *m_unansweredSince >= silentAfter)
        m_host.setSilent(silenceAdvice());

    if (now >= m_nextQuestion && !m_host.isOnline()) {
        // A unit that is already on CAN needs no selecting, so it is first simply asked.
        if (m_unansweredSince)
            m_conversation.post(selectCan());
        m_identified = false;
        ask(pollTopics | settingTopics | Versions);
        m_nextQuestion = now + callPeriod;
    } else if (now >= m_nextQuestion && !m_conversation.isBusy()) {
        // Not during a write, whose acknowledgement looks just like the answer to this.
        ask(m_identified ? settingTopics : settingTopics | Versions);
        m_nextQuestion = now + settingsPeriod;
    }
    if (m_timeout && m_timeout->enabled && now - m_conversation.lastSent() > m_timeout->time / 3)
        m_conversation.post(keepAlive());
}

QString PbwDriver::silenceAdvice() const
{
    if (m_error && m_error->canTimedOut)
        return Tr::tr("It stopped on its CAN time-out and hears nothing until the error is reset.");
    return Tr::
        tr("No answer in block %1. Choose CAN on the unit's Interface Select screen, and check its CAN ID "
           "range, 500 kbit/s and the termination. If it shows a time-out, reset the error.")
            .arg(hexText(m_options.baseId, 3));
}

void PbwDriver::writeSetpoint(const Group &group, ItemId item, double value, const Ticket &ticket)
{
    // The other value in the frame has to be the unit's own, fresh, or this write would change it too.
    const auto before = std::make_shared<double>(notANumber);
    const auto compose = [this, &group, item, value, before, ticket] {
        std::vector<double> values;
        for (const ItemId member : group.items)
            values.push_back(member == item ? value : m_host.value(member));
        *before = m_host.value(item);
        if (std::ranges::all_of(values, [](double each) { return std::isfinite(static_cast<float>(each)); }))
            return std::vector{floatMessage(group.command, values)};
        ticket.refuse(Tr::tr("This value, or the one that shares its frame, is not a usable number."));
        return std::vector<Message>();
    };
    // The unit rounds to steps of its own, so any change counts, and so does a value within one step.
    const auto isAnswer = [this, &group, item, value, before](const Message &reply) {
        const double held = m_host.value(item);
        const double step = std::pow(10.0, -m_items.table[item].decimals);
        return reply.id == group.reply && std::isfinite(held) &&
               (held != *before || std::abs(held - value) < step * 0.99);
    };
    m_conversation.run(ticket, {read(Setpoints, group.reply), {compose, isAnswer}},
                       [this, item] { return m_host.value(item); });
}

void PbwDriver::run(const Ticket &ticket)
{
    std::deque<Step> steps;
    if (m_options.watchdog && !is(State::Running)) {
        steps.push_back(read(Communication, Id::Timeout));
        steps.push_back(
            changeTimeout({true, std::chrono::round<std::chrono::milliseconds>(*m_options.watchdog)}));
    }
    steps.push_back({[] {
                         return std::vector{byteMessage(Id::Run, 1), request(UnitStatus)};
                     },
                     [this, ticket](const Message &reply) {
                         if (reply.id == Id::Status && is(State::Fault))
                             ticket.refuse(condition().fault);
                         return reply.id == Id::Status && is(State::Running);
                     }});
    m_conversation.run(ticket, std::move(steps), [] { return 1; });
}

// After a time-out the unit hears only the reset, and then has to be selected again (4-3).
void PbwDriver::resetError(const Ticket &ticket)
{
    const Step step{[] {
                        return std::vector{byteMessage(Id::ResetError, 1), selectCan(), request(UnitStatus)};
                    },
                    [this](const Message &reply) { return reply.id == Id::Status && is(State::Stopped); }};
    m_conversation.run(ticket, {step}, [] { return 1; });
}

PbwDriver::Step PbwDriver::read(quint16 topics, Id reply)
{
    return {[topics] { return std::vector{request(topics)}; },
            [reply](const Message &message) { return message.id == reply; }};
}

PbwDriver::Step PbwDriver::changeTimeout(Timeout wanted)
{
    return {[this, wanted] {
                if (m_timeout == wanted)
                    return std::vector<Message>();
                if (!m_timeoutToRestore)
                    m_timeoutToRestore = m_timeout;
                return std::vector{wanted.to(Id::SetTimeout)};
            },
            [this, wanted](const Message &) { return m_timeout == wanted; }};
}

} // namespace rigdeck::pbw
