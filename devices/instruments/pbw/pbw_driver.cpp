#include "devices/instruments/pbw/pbw_driver.h"

#include "devices/model/instrument.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <set>

namespace rigdeck::pbw {
namespace {

constexpr Duration tickPeriod = 50ms;
constexpr Duration silentAfter = 1500ms;
constexpr Duration goneLocalAfter = 600ms;
constexpr Duration offlineRequestPeriod = 250ms;
constexpr Duration settingsPeriod = 1s;
constexpr Duration selectsAfterStopAll = 5s;
constexpr Duration maxStartUpTime = 2s;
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
      m_conversation(*context.can, m_options.baseId, m_scheduler, m_options.takesTurns),
      m_monitor(m_host, items, m_options.period),
      m_setter(m_host, items, m_monitor, m_conversation, m_options.bleeder), m_fence(m_scheduler),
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
    m_nextRequestAt = {};
}

Condition PbwDriver::condition() const
{
    Condition condition;
    // If the state cannot be read, the output may be live, so it counts as energised.
    condition.energised = !m_monitor.is(State::Stopped) && !m_monitor.is(State::Fault);
    condition.stopsWhenLeft = m_monitor.timer(Id::SetTimeout).has_value();
    condition.summary = displayText(m_config.items[m_items.state], m_host.value(m_items.state), 0);
    if (m_monitor.is(State::Fault)) {
        condition.severity = Severity::Fault;
        const Error error = m_monitor.error().value_or(Error());
        condition.fault = error.text();
        condition.faultId = QString("error %1 in %2/%3, links %4%5")
                                .arg(error.code)
                                .arg(error.seriesId)
                                .arg(error.parallelId)
                                .arg(int(error.internalLinkFailed))
                                .arg(int(error.canTimedOut));
    } else if (!m_monitor.status().state) {
        condition.severity = Severity::Warning;
        condition.fault = Tr::tr("It reports a state that its manual does not list.");
        condition.faultId = "unlisted state";
    } else if (condition.energised && m_monitor.values(Id::SetHold)[0] > 0) {
        condition.severity = Severity::Warning;
        condition.fault = Tr::tr("Hold is on: new setpoints and limits wait until it is switched off.");
        condition.faultId = "hold";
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
        sendGeneral(Fence::probe(), 1, ticket);
    } else if (item == m_items.consoleLock) {
        sendGeneral(general(ConsoleLock, value != 0 ? 1 : 0), value, ticket);
    } else if (item == m_items.resetEnergy) {
        m_monitor.resetEnergy(m_scheduler.now());
        ticket.confirm();
    } else {
        m_setter.write(item, value, ticket);
    }
}

void PbwDriver::refresh(const std::vector<ItemId> &items, Refresh kind, const Ticket &ticket)
{
    quint16 topics = 0;
    const auto missing = std::make_shared<std::set<Id>>();
    for (const ItemId item : items) {
        if (const Setting *setting = m_setter.settingWith(item); setting && setting->topic != 0) {
            topics |= setting->topic;
            missing->insert(setting->reply);
        } else if (kind == Refresh::Awaited && m_items.table[item].isMeasured()) {
            topics |= Measurements;
            missing->insert({Id::MeasuredVoltageCurrent, Id::MeasuredPower});
        }
    }
    const auto isComplete = [missing](Id reply) { return missing->erase(reply) > 0 && missing->empty(); };
    const auto done = [] { return 1; };
    if (kind == Refresh::Awaited) {
        missing->insert(Id::Status);
        m_conversation.run(ticket, {fenced({}, topics | UnitStatus, isComplete)}, done);
    } else if (topics != 0 && !m_conversation.isBusy()) {
        m_conversation.run(ticket,
                           {{[topics] { return std::vector{request(topics)}; },
                             [isComplete](const Message &reply) { return isComplete(reply.id); }}},
                           done);
    } else {
        ticket.confirm();
    }
}

// 0x00a has no acknowledgement, so the status that follows it is the proof. The emergency stop 0x001 is
// not used: it latches, and may need a person at the unit.
void PbwDriver::stop(const Ticket &ticket)
{
    const auto isOff = [this] { return m_monitor.is(State::Stopped) || m_monitor.is(State::Fault); };
    std::deque<Step> steps = {untilStatus({byteMessage(Id::Run, 0)}, isOff)};
    // A unit that is still starting says "stopped" even if it has missed the command, so the command is sent
    // a second time.
    if (m_runSentAt && m_scheduler.now() - *m_runSentAt < maxStartUpTime)
        steps.push_back(untilStatus({byteMessage(Id::Run, 0)}, isOff));
    m_conversation.run(
        ticket, std::move(steps), [] { return 0; }, Conversation::Urgency::First);
}

void PbwDriver::stopAll(const Ticket &ticket, bool isByPerson)
{
    if (isByPerson)
        m_maySelectUntil = std::max(m_maySelectUntil, m_scheduler.now() + selectsAfterStopAll);
    stop(ticket);
}

std::optional<WatchdogFacts> PbwDriver::watchdog() const
{
    const std::vector<ItemId> &timeout = m_items.members.at(Id::SetTimeout);
    WatchdogFacts facts{timeout[0], timeout[1], std::nullopt, false};
    if (m_options.watchdog)
        facts.wantedTime = toMilliseconds(*m_options.watchdog);
    return facts;
}

void PbwDriver::setWatchdog(const WatchdogSetting &setting, const Ticket &ticket)
{
    m_hasArmedTimeout = setting.isArmed;
    // 6-2-5 speaks of frames with any identifier, so other instruments' frames may restart the time-out.
    if (setting.isArmed && m_options.watchdog && m_config.claimsOnLink.size() > 1 &&
        !std::exchange(m_warnedOfSharing, true)) {
        m_host.report(
            EventKind::Warning, Severity::Warning,
            Tr::tr("Other instruments' frames may keep its time-out from expiring. To check, unplug "
                   "this computer's CAN cable once: the output should stop."));
    }
    m_conversation.run(
        ticket, {m_setter.assign(*settingOf(Id::SetTimeout), {setting.isArmed ? 1.0 : 0.0, setting.time})},
        [] { return 1; });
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
    m_fence.hear(*message);
    if (message->id == Id::MeasuredVoltageCurrent) {
        m_lastMeasurement = time;
    } else if (message->id == Id::Timeout && !m_listensOnly) {
        feed();
    } else if (message->id == Id::Status) {
        m_unansweredSince.reset();
        if (m_maySelectUntil == Time::max())
            m_maySelectUntil = {};
        if (m_monitor.is(State::Running))
            m_runSentAt.reset();
        if (!m_host.isOnline() && !m_listensOnly)
            m_conversation.post(Fence::probe());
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
    // The unit does not acknowledge a return to its front panel. The only sign is the silence that follows.
    if (m_returnToPanel.isOpen() && unanswered >= goneLocalAfter) {
        m_leftToPanel = true;
        m_returnToPanel.confirm();
        m_host.setSilent(silenceAdvice());
    } else if (unanswered >= silentAfter) {
        m_host.setSilent(silenceAdvice());
    }
    m_monitor.expireAcPower(now);

    // Nothing is requested during a write, because a write's acknowledgement looks just like the answer to a
    // request.
    if (now < m_nextRequestAt || (m_host.isOnline() && m_conversation.isBusy()))
        return;
    m_nextRequestAt = now + offlineRequestPeriod;
    if (m_host.isOnline()) {
        ask(m_monitor.isIdentified() ? settingTopics : settingTopics | identityTopics);
        m_nextRequestAt = now + settingsPeriod;
    } else {
        // A unit that is already on CAN needs no selecting, so it is first simply asked.
        if (m_unansweredSince && !m_leftToPanel && now < m_maySelectUntil)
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
    if (m_hasArmedTimeout)
        return Tr::tr(
            "No answer. Check the cable and the power. Its CAN time-out was armed, so it has probably "
            "stopped, and then hears nothing until the error is reset.");
    if (m_maySelectUntil != Time::max())
        return Tr::tr(
            "No answer. Check the cable and the power. If it has been switched off, or taken back at "
            "its own panel, use “Select CAN again”.");
    return Tr::
        tr("No answer in block %1. Choose CAN on the unit's Interface Select screen, and check its CAN ID "
           "range, 500 kbit/s and the termination. If it shows a time-out, reset the error.")
            .arg(hexText(m_options.baseId, 3));
}

void PbwDriver::run(const Ticket &ticket)
{
    Step step = untilStatus({byteMessage(Id::Run, 1)}, [this, ticket] {
        if (m_monitor.is(State::Fault))
            ticket.refuse(condition().fault);
        return m_monitor.is(State::Running);
    });
    step.compose = [this, compose = step.compose] {
        m_runSentAt = m_scheduler.now();
        return compose();
    };
    m_conversation.run(ticket, {step}, [] { return 1; });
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

// Silence alone would not prove that the output has stopped, so the output is stopped and confirmed first. A
// time-out that Rigdeck armed is also restored first, since nothing can be changed afterwards.
void PbwDriver::returnToLocal(const Ticket &ticket)
{
    const Ticket stopped = ticket.stepThen(
        [this, ticket] { m_host.restoreWatchdog(ticket.stepThen([this, ticket] { selectPanel(ticket); })); });
    m_conversation.run(
        stopped, {untilStatus({byteMessage(Id::Run, 0)}, [this] { return !m_monitor.is(State::Running); })},
        [] { return 1; });
}

// The ticket is closed by tick(), so the step never gets an answer.
void PbwDriver::selectPanel(const Ticket &ticket)
{
    const auto compose = [this, ticket] {
        m_returnToPanel = ticket;
        if (!m_unansweredSince)
            m_unansweredSince = m_scheduler.now();
        return std::vector{select(Interface::Panel), request(UnitStatus)};
    };
    m_conversation.run(ticket, {{compose, [](const Message &) { return false; }}}, [] { return 1; });
}

PbwDriver::Step PbwDriver::untilStatus(const std::vector<Message> &commands,
                                       const std::function<bool()> &reached)
{
    return fenced(commands, UnitStatus, [reached](Id reply) { return reply == Id::Status && reached(); });
}

PbwDriver::Step PbwDriver::fenced(const std::vector<Message> &commands, quint16 topics,
                                  const std::function<bool(Id)> &isAnswer)
{
    const auto firstMarker = std::make_shared<std::optional<quint64>>();
    const auto compose = [=, this] {
        *firstMarker = firstMarker->value_or(m_fence.nextNumber());
        std::vector<Message> messages = commands;
        m_fence.appendMarker(messages);
        messages.push_back(request(topics));
        return messages;
    };
    return {compose, [=, this](const Message &reply) {
                return m_fence.hasPassed(firstMarker->value_or(0)) && isAnswer(reply.id);
            }};
}

} // namespace rigdeck::pbw
