#include "devices/pbw/pbw_driver.h"

#include "devices/model/instrument.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck::pbw {
namespace {

constexpr Duration tickPeriod = 50ms;
constexpr Duration silentAfter = 1500ms;
constexpr Duration goneLocalAfter = 600ms;
constexpr Duration callPeriod = 250ms;
constexpr Duration settingsPeriod = 1s;
constexpr quint16 pollTopics = Measurements | UnitStatus;
constexpr quint16 identityTopics = Versions | Licences | LanSettings;
constexpr quint16 settingTopics = Protections | Limits | ControlMode | Setpoints | SlewRates |
                                  OutputResistance | SeriesParallel | Communication | HoldState;

Message select(Interface interface)
{
    return byteMessage(Id::SelectInterface, static_cast<quint8>(interface));
}

} // namespace

PbwDriver::PbwDriver(const DriverContext &context, Options options, const Items &items)
    : m_host(context.host), m_scheduler(context.scheduler), m_options(std::move(options)), m_items(items),
      m_conversation(*context.can, m_options.baseId, m_scheduler), m_monitor(m_host, items, m_options.period),
      m_setter(m_host, items, m_monitor, m_conversation, m_options.bleeder, context.config),
      m_config(context.config), m_listensOnly(context.listensOnly), m_poll(m_scheduler, [this] { poll(); }),
      m_tick(m_scheduler, [this] { tick(); }), m_feed(m_scheduler, [this] { feed(); })
{
    if (!context.mayArmWatchdog)
        m_options.watchdog.reset();
    context.can->listen([this](const CanFrame &frame, Time time) { onFrame(frame, time); });
}

void PbwDriver::start()
{
    m_host.setPace(m_options.period);
    m_isStarted = true;
    if (m_listensOnly)
        return;
    m_poll.startEvery(m_options.period);
    m_tick.startEvery(tickPeriod);
    tick();
}

void PbwDriver::halt()
{
    m_isStarted = false;
    m_poll.stop();
    m_tick.stop();
    m_feed.stop();
    m_conversation.reset();
    m_monitor.interrupt();
    m_setter.interrupt();
    m_unansweredSince.reset();
    m_nextQuestion = {};
}

Condition PbwDriver::condition() const
{
    Condition condition;
    // A state that we cannot read may be a live one.
    condition.energised = !m_monitor.is(State::Stopped) && !m_monitor.is(State::Fault);
    condition.stopsWhenLeft = m_monitor.timer(Id::SetTimeout).has_value();
    condition.summary = displayText(m_config.items[m_items.state], m_host.value(m_items.state), 0);
    if (m_monitor.is(State::Fault)) {
        condition.severity = Severity::Fault;
        condition.fault = m_monitor.error().value_or(Error()).text();
    } else if (!m_monitor.status().state) {
        condition.severity = Severity::Warning;
        condition.fault = Tr::tr("It reports a state that its manual does not list.");
    } else if (condition.energised && m_monitor.values(Id::SetHold)[0] > 0) {
        condition.severity = Severity::Warning;
        condition.fault = Tr::tr("Hold is on: new setpoints and limits wait until it is switched off.");
    }
    return condition;
}

QString PbwDriver::obstacle(ItemId item, double value) const
{
    const bool running = m_monitor.is(State::Running);
    if (item == m_items.resetError && running)
        return Tr::tr("There is no error to reset.");
    if (item == m_items.output && value != 0 && m_monitor.is(State::Fault))
        return Tr::tr("Reset the error first.");
    if (item == m_items.output && value != 0 && m_monitor.status().waitSeconds > 0 && !running)
        return Tr::tr("The unit allows running again in %1 s.").arg(m_monitor.status().waitSeconds);
    return m_setter.obstacle(item, value);
}

void PbwDriver::write(ItemId item, double value, const Ticket &ticket)
{
    const auto done = [] { return 1; };
    if (item == m_items.output && value == 0) {
        stop(ticket);
    } else if (item == m_items.output) {
        run(ticket);
    } else if (item == m_items.emergencyStop) {
        m_conversation.run(
            ticket,
            {untilStatus({byteMessage(Id::EmergencyStop, 1)}, [this] { return m_monitor.is(State::Fault); })},
            done, Conversation::Urgency::First);
    } else if (item == m_items.resetError) {
        // After a time-out the unit hears only the reset, and then has to be selected again (4-3).
        m_conversation.run(ticket,
                           {untilStatus({byteMessage(Id::ResetError, 1), select(Interface::Can)},
                                        [this] { return m_monitor.is(State::Stopped); })},
                           done);
    } else if (item == m_items.takeRemote) {
        m_leftToPanel = false;
        m_conversation.run(ticket, {untilStatus({select(Interface::Can)}, [] { return true; })}, done);
    } else if (item == m_items.returnToLocal) {
        returnToLocal(ticket);
    } else if (item == m_items.keepAlive) {
        sendGeneral({Id::General, QByteArray("\0Rigdeck", 8)}, 1, ticket);
    } else if (item == m_items.consoleLock) {
        sendGeneral(general(ConsoleLock, value != 0 ? 1 : 0), value, ticket);
    } else if (item == m_items.resetEnergy) {
        m_monitor.resetEnergy(m_scheduler.now());
        ticket.confirm();
    } else {
        if (m_setter.settingWith(item)->command == Id::SetTimeout)
            m_timeoutWishes[item] = value;
        m_setter.write(item, value, ticket);
    }
}

// 0x00a has no acknowledgement, so the status that follows it is the proof. The emergency stop 0x001 is
// not used: it latches, and may need a person at the unit.
void PbwDriver::stop(const Ticket &ticket)
{
    const auto isOff = [this] { return m_monitor.is(State::Stopped) || m_monitor.is(State::Fault); };
    m_conversation.run(
        ticket, {untilStatus({byteMessage(Id::Run, 0)}, isOff)}, [] { return 0; },
        Conversation::Urgency::First);
}

// Never hands the unit back to its panel, because that stops the output (4-2).
void PbwDriver::release(const Ticket &ticket)
{
    if (m_timeoutToRestore.empty() || m_monitor.is(State::Running) || !m_host.isOnline()) {
        ticket.confirm();
        return;
    }
    m_conversation.run(ticket, {restoreTimeout()}, [this] {
        m_timeoutToRestore.clear();
        return 1;
    });
}

void PbwDriver::onFrame(const CanFrame &frame, Time time)
{
    const std::optional<Message> message = fromFrame(frame, m_options.baseId);
    if (!m_isStarted || !message)
        return;
    if (message->data.size() < lengthOf(message->id))
        return m_host.reportWrongLength(frame);
    m_monitor.absorb(*message, time);
    m_setter.hear(*message);
    if (message->id == Id::MeasuredVoltageCurrent) {
        m_lastMeasurement = time;
    } else if (message->id == Id::Timeout && !m_listensOnly) {
        feed();
    } else if (message->id == Id::Status) {
        m_unansweredSince.reset();
        m_host.setOnline();
    }
    m_conversation.hear(*message);
}

void PbwDriver::ask(quint16 topics)
{
    if ((topics & UnitStatus) != 0 && !m_unansweredSince)
        m_unansweredSince = m_scheduler.now();
    m_conversation.post(request(topics));
}

void PbwDriver::poll()
{
    const std::optional<Duration> reports = m_monitor.timer(Id::SetReporting);
    const bool reportsSuffice =
        reports && *reports <= m_options.period && m_scheduler.now() - m_lastMeasurement < 2 * *reports;
    if (m_host.isOnline() && !reportsSuffice)
        ask(pollTopics);
}

void PbwDriver::tick()
{
    const Time now = m_scheduler.now();
    const Duration unanswered = m_unansweredSince ? now - *m_unansweredSince : Duration();
    // Leaving has no acknowledgement but the silence that follows.
    if (m_leaving.isOpen() && unanswered >= goneLocalAfter) {
        m_leftToPanel = true;
        m_leaving.confirm();
        m_host.setSilent(silenceAdvice());
    } else if (unanswered >= silentAfter) {
        m_host.setSilent(silenceAdvice());
    }
    m_monitor.forgetOverdue(now);

    if (now < m_nextQuestion || (m_host.isOnline() && m_conversation.isBusy()))
        return; // not during a write, whose acknowledgement looks just like the answer to a question
    m_nextQuestion = now + callPeriod;
    if (m_host.isOnline()) {
        ask(m_monitor.isIdentified() ? settingTopics : settingTopics | identityTopics);
        m_nextQuestion = now + settingsPeriod;
    } else {
        // A unit that is already on CAN needs no selecting, so it is first simply asked.
        if (m_unansweredSince && !m_leftToPanel)
            m_conversation.post(select(Interface::Can));
        m_monitor.interrupt();
        m_setter.interrupt();
        ask(pollTopics | settingTopics | identityTopics);
    }
}

void PbwDriver::feed()
{
    const std::optional<Duration> timeout = m_monitor.timer(Id::SetTimeout);
    if (!timeout)
        return;
    const Duration due = m_conversation.lastSent() + *timeout / 3 - m_scheduler.now();
    if (due <= Duration::zero())
        m_conversation.post(general(KeepAlive, 0));
    m_feed.startOnce(due > Duration::zero() ? due : *timeout / 3);
}

QString PbwDriver::silenceAdvice() const
{
    if (m_leftToPanel)
        return Tr::tr(
            "Returned to its own panel. To come back, choose CAN at the unit and use “Select CAN again”.");
    if (m_monitor.error().value_or(Error()).canTimedOut)
        return Tr::tr("It stopped on its CAN time-out and hears nothing until the error is reset.");
    if (!m_timeoutToRestore.empty())
        return Tr::tr(
            "No answer. Check the cable and the power. Its CAN time-out was armed, so it has probably "
            "stopped, and then hears nothing until the error is reset.");
    return Tr::
        tr("No answer in block %1. Choose CAN on the unit's Interface Select screen, and check its CAN ID "
           "range, 500 kbit/s and the termination. If it shows a time-out, reset the error.")
            .arg(hexText(m_options.baseId, 3));
}

void PbwDriver::run(const Ticket &ticket)
{
    std::deque<Step> steps;
    if (m_options.watchdog && !m_monitor.is(State::Running)) {
        const Setting &timeout = *settingOf(Id::SetTimeout);
        const auto remember = [this] {
            if (m_timeoutToRestore.empty()) {
                m_timeoutToRestore = m_monitor.values(Id::SetTimeout);
                m_timeoutWishes.clear();
            }
            // 6-2-5 speaks of frames with any identifier.
            if (m_config.claimsOnLink.size() > 1 && !std::exchange(m_warnedOfSharing, true)) {
                m_host.report(
                    EventKind::Warning, Severity::Warning,
                    Tr::tr("Other instruments' frames may keep its time-out from expiring. To check, unplug "
                           "this computer's CAN cable once: the output should stop."));
            }
            return std::vector<Message>();
        };
        steps = {Setter::read(timeout),
                 {remember, {}},
                 m_setter.assign(timeout, {1, static_cast<double>(toMilliseconds(*m_options.watchdog))})};
    }
    steps.push_back(untilStatus({byteMessage(Id::Run, 1)}, [this, ticket] {
        if (m_monitor.is(State::Fault))
            ticket.refuse(condition().fault);
        return m_monitor.is(State::Running);
    }));
    m_conversation.run(ticket, std::move(steps), [] { return 1; });
}

void PbwDriver::sendGeneral(const Message &command, double value, const Ticket &ticket)
{
    const auto isAnswer = [command, ticket](const Message &reply) {
        if (reply.id == Id::GeneralReply && isGeneralError(reply) && reply.data[0] == command.data[0])
            ticket.refuse(Tr::tr("The PBW does not know this function."));
        return reply.id == Id::GeneralReply && reply.data == command.data;
    };
    m_conversation.run(ticket, {{[command] { return std::vector{command}; }, isAnswer}},
                       [value] { return value; });
}

// Silence alone would not prove that the output has stopped, so that is done and confirmed first. So is
// putting back a time-out that we armed, since nothing can be changed afterwards.
void PbwDriver::returnToLocal(const Ticket &ticket)
{
    std::deque<Step> steps = {
        untilStatus({byteMessage(Id::Run, 0)}, [this] { return !m_monitor.is(State::Running); })};
    if (!m_timeoutToRestore.empty())
        steps.push_back(restoreTimeout());
    // The ticket is closed by tick(), so the last step never gets an answer.
    steps.push_back({[this, ticket] {
                         m_timeoutToRestore.clear();
                         m_leaving = ticket;
                         if (!m_unansweredSince)
                             m_unansweredSince = m_scheduler.now();
                         return std::vector{select(Interface::Panel), request(UnitStatus)};
                     },
                     [](const Message &) { return false; }});
    m_conversation.run(ticket, std::move(steps), [] { return 1; });
}

// As it was found, apart from what the user has changed since.
PbwDriver::Step PbwDriver::restoreTimeout()
{
    Values wanted = m_timeoutToRestore.empty() ? m_monitor.values(Id::SetTimeout) : m_timeoutToRestore;
    const std::vector<ItemId> &members = m_items.members.at(Id::SetTimeout);
    for (std::size_t i = 0; i < members.size(); ++i) {
        if (m_timeoutWishes.contains(members[i]) && m_timeoutWishes[members[i]] == m_host.value(members[i]))
            wanted[i] = m_host.value(members[i]);
    }
    return m_setter.assign(*settingOf(Id::SetTimeout), wanted);
}

PbwDriver::Step PbwDriver::untilStatus(std::vector<Message> commands,
                                       const std::function<bool()> &reached) const
{
    commands.push_back(request(UnitStatus));
    return {[commands] { return commands; },
            [reached](const Message &reply) { return reply.id == Id::Status && reached(); }};
}

} // namespace rigdeck::pbw
