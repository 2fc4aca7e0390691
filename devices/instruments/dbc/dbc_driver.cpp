#include "devices/instruments/dbc/dbc_driver.h"

#include "devices/model/instrument.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <cmath>
#include <set>

namespace rigdeck::dbc {
namespace {

constexpr Duration watchPeriod = 200ms;
constexpr Duration stopSpacing = 20ms;
// If no reading can confirm a stop, the only way to make it more certain is to send it several times.
constexpr int unconfirmedStopRounds = 3;
constexpr Duration mixingShownFor = 10s;

} // namespace

DbcDriver::Sender::Sender(DbcDriver &driver, const Plan::Sent &plan)
    : plan(plan), values(plan.values), lastSent(plan.values),
      cycle(driver.m_scheduler, [&driver, this] { driver.m_port.send(driver.takeFrame(*this)); })
{
}

DbcDriver::DbcDriver(const DriverContext &context, const Plan &plan)
    : m_host(context.host), m_scheduler(context.scheduler), m_port(*context.can), m_config(context.config),
      m_plan(plan), m_listensOnly(context.listensOnly), m_isOneShot(!context.mayArmWatchdog),
      m_sources(plan.received().size()), m_stopSender(m_port, m_scheduler, [this] { onStopRoundLeft(); }),
      m_watch(m_scheduler, [this] { watch(); }), m_stopAgain(m_scheduler, [this] { repeatStop(); })
{
    for (const Plan::Sent &sent : plan.sent())
        m_senders.emplace_back(*this, sent);
    if (!plan.received().empty())
        m_silentAfter =
            std::max(m_silentAfter, 3 * std::ranges::min(plan.received(), {}, &Plan::Used::period).period);
    m_port.listen([this](const CanFrame &frame, Time time) { onFrame(frame, time); });
}

void DbcDriver::start()
{
    m_isStarted = true;
    m_lastHeard = m_scheduler.now();
    m_host.setPace(m_silentAfter / 3);
    if (m_listensOnly)
        return;
    m_watch.startEvery(watchPeriod);
    if (m_plan.received().empty()) {
        m_host.setOnline();
        publishHeld();
    }
}

void DbcDriver::halt()
{
    m_isStarted = false;
    m_watch.stop();
    m_stopAgain.stop();
    m_stopSender.cancel();
    m_stops.clear();
    for (Sender &sender : m_senders) {
        sender.cycle.stop();
        sender.values = sender.lastSent = sender.plan.values;
    }
}

Condition DbcDriver::condition() const
{
    Condition condition;
    condition.stopsWhenLeft =
        std::ranges::any_of(m_senders, [](const Sender &sender) { return sender.cycle.isActive(); });
    condition.energised =
        condition.stopsWhenLeft || showsRunning() || std::ranges::any_of(m_senders, &Sender::mayBeOn);
    condition.isSeenOff = !m_plan.stoppedWhen().empty() && !showsRunning();
    condition.summary = condition.stopsWhenLeft ? Tr::tr("sending") : Tr::tr("listening");
    if (!m_mixedSourcesWarning.isEmpty() && m_scheduler.now() - m_mixedAt < mixingShownFor) {
        condition.severity = Severity::Warning;
        condition.fault = m_mixedSourcesWarning;
        condition.faultId = "mixed senders";
    }
    return condition;
}

bool DbcDriver::showsRunning() const
{
    return std::ranges::any_of(m_plan.stoppedWhen(), [this](const auto &each) {
        return std::isfinite(m_host.value(each.first)) && m_host.value(each.first) != each.second;
    });
}

void DbcDriver::write(ItemId item, double value, const Ticket &ticket)
{
    Sender &sender =
        *std::ranges::find_if(m_senders, [item](const Sender &each) { return item <= each.plan.cyclic; });
    if (item < sender.plan.send)
        return holdSignal(sender, item - sender.plan.firstItem, value, ticket);
    if (item == sender.plan.cyclic && value == 0)
        sender.cycle.stop();
    else if (item == sender.plan.cyclic && !sender.cycle.isActive())
        sender.cycle.startEvery(sender.plan.period);
    publishHeld();
    if (value == 0)
        return ticket.confirm(value);
    m_stopSender.cancel();
    m_port.sendTracked(takeFrame(sender), [ticket, value](bool hasLeft) {
        if (hasLeft)
            ticket.confirm(value);
        else
            ticket.timeOut(Tr::tr("The frame has not left the adapter."));
    });
}

void DbcDriver::stop(const Ticket &ticket)
{
    for (Sender &sender : m_senders)
        sender.cycle.stop();
    m_stops.push_back(ticket);
    m_stopAgain.stop();
    m_stopsSent = 0;
    repeatStop();
    publishHeld();
}

// If a message is being sent cyclically, the instrument is stopped, so that it is not left acting on the last
// frame.
void DbcDriver::release(const Ticket &ticket)
{
    for (const Sender &sender : m_senders) {
        if (sender.isChanged && m_isOneShot)
            m_host.report(EventKind::Warning, Severity::Warning,
                          Tr::tr("%1 was not sent. Add %2=1 after its values.")
                              .arg(sender.plan.message->name,
                                   m_config.name + '.' + m_plan.items()[sender.plan.send].name));
    }
    if (condition().stopsWhenLeft)
        stop(ticket);
    else
        ticket.confirm();
}

void DbcDriver::onFrame(const CanFrame &frame, Time time)
{
    if (!m_isStarted)
        return;
    const Plan::Used *used = m_plan.receivedAs(frame.id, frame.extended);
    if (const Plan::Used *sent = m_listensOnly ? m_plan.sentAs(frame.id, frame.extended) : nullptr)
        used = sent;
    else if (used && used->message->isJ1939 && !acceptsSource(*used, static_cast<int>(frame.id & 0xFF), time))
        return;
    if (!used)
        return;
    if (frame.data.size() < used->message->length)
        m_host.reportWrongLength(frame);
    m_lastHeard = time;
    m_host.nextCycle();
    Plan::decode(*used, frame.data, [&](ItemId item, double value) {
        m_host.publish(item, value, time);
        if (!m_stops.empty() && m_plan.stoppedWhen().contains(item))
            m_heardAt[item] = time;
    });
    // Once a reading shows the instrument running, that reading decides whether it is on, and `mayBeOn` is no
    // longer needed.
    for (auto sender = m_senders.begin(); sender != m_senders.end() && showsRunning(); ++sender)
        sender->mayBeOn = false;
    if (!m_host.isOnline()) {
        m_host.setOnline();
        publishHeld();
    }
}

// The first sender is kept. A device that has been the only one may claim another address after a silence,
// but a second device never stands in for the first.
bool DbcDriver::acceptsSource(const Plan::Used &used, int address, Time time)
{
    Source &source = m_sources[&used - m_plan.received().data()];
    const bool hasGone = !source.hasRival && time - source.heard > std::max(m_silentAfter, 3 * used.period);
    if (source.address < 0 || source.address == address || hasGone) {
        source = {address, time, source.hasRival};
        return true;
    }
    if (!std::exchange(source.hasRival, true)) {
        m_mixedSourcesWarning =
            Tr::tr("%1 comes from both address %2 and address %3. Only the first is read. Give "
                   "“source_address”.")
                .arg(used.message->name)
                .arg(source.address)
                .arg(address);
        m_host.report(EventKind::Warning, Severity::Warning, m_mixedSourcesWarning);
    }
    m_mixedAt = time;
    return false;
}

void DbcDriver::watch()
{
    if (m_plan.received().empty() || m_scheduler.now() - m_lastHeard <= m_silentAfter)
        return;
    const bool wasOnline = m_host.isOnline();
    m_host.setSilent(Tr::tr("None of its messages is on the bus, such as %1. Check the power, the bit rate, "
                            "and that %2 is its file.")
                         .arg(m_plan.received().front().message->name, m_plan.fileName()));
    if (wasOnline)
        endCycles();
    publishHeld();
}

void DbcDriver::holdSignal(Sender &sender, std::size_t signal, double value, const Ticket &ticket)
{
    const Signal &layout = sender.plan.message->fields[signal];
    const ItemId item = sender.plan.itemOf(signal);
    const double held = layout.valueOf(layout.bitsOf(value));
    if (m_config.limits.contains(item) && !m_config.limits.at(item).contains(held))
        return ticket.refuse(
            Tr::tr("The nearest value that the signal can have is outside the rig's limit."));
    sender.values[signal] = held;
    sender.isChanged = true;
    m_host.publish(item, held, m_scheduler.now());
    ticket.confirm(held);
}

CanFrame DbcDriver::takeFrame(Sender &sender)
{
    const Message &message = *sender.plan.message;
    sender.isChanged = false;
    sender.lastSent = sender.values;
    sender.mayBeOn = std::ranges::any_of(sender.plan.stopValues, [&](const auto &each) {
        const Signal &signal = message.fields[each.first];
        return signal.bitsOf(sender.values[each.first]) != signal.bitsOf(each.second);
    });
    return {message.id, message.extended, message.encode(sender.values)};
}

// Builds the stop frames of a message, one for each multiplexed page. Signals without a stop value keep the
// value last sent, clamped to the rig's limits, so a value that was set but never sent does not go out.
std::vector<CanFrame> DbcDriver::takeStopFrames(Sender &sender)
{
    if (sender.plan.stopValues.empty())
        return {};
    for (std::size_t signal = 0; signal < sender.values.size(); ++signal) {
        const auto stop = sender.plan.stopValues.find(signal);
        const auto limit = m_config.limits.find(sender.plan.itemOf(signal));
        double &value = sender.values[signal] = sender.lastSent[signal];
        if (stop != sender.plan.stopValues.end())
            value = stop->second;
        else if (limit != m_config.limits.end())
            value = std::clamp(value, limit->second.min, limit->second.max);
    }
    std::set<std::vector<double>> pages;
    for (const auto &each : sender.plan.stopValues) {
        std::vector<double> page = sender.values;
        sender.plan.message->select(each.first, page);
        pages.insert(page);
    }
    const bool mayBeOn = sender.mayBeOn; // must not change until the frames have left
    std::vector<CanFrame> frames;
    for (const std::vector<double> &page : pages) {
        sender.values = page;
        frames.push_back(takeFrame(sender));
    }
    sender.mayBeOn = mayBeOn;
    return frames;
}

void DbcDriver::publishHeld()
{
    const auto publish = [this](ItemId item, double value) {
        if (m_host.value(item) != value)
            m_host.publish(item, value, m_scheduler.now());
    };
    for (auto sender = m_senders.begin(); !m_listensOnly && sender != m_senders.end(); ++sender) {
        for (std::size_t signal = 0; signal < sender->values.size(); ++signal)
            publish(sender->plan.itemOf(signal), sender->values[signal]);
        publish(sender->plan.cyclic, sender->cycle.isActive());
    }
}

// An instrument that comes back after a power cut must not find the old command waiting.
void DbcDriver::endCycles()
{
    for (Sender &sender : m_senders) {
        if (!sender.cycle.isActive())
            continue;
        sender.cycle.stop();
        for (const CanFrame &frame : takeStopFrames(sender))
            m_port.send(frame);
        m_host.report(EventKind::Warning, Severity::Warning,
                      Tr::tr("%1 is no longer sent, because the instrument fell silent.")
                          .arg(sender.plan.message->name));
    }
}

void DbcDriver::repeatStop()
{
    std::erase_if(m_stops, [](const Ticket &ticket) { return !ticket.isOpen(); });
    if (m_stops.empty())
        return;
    if (hasStopped()) {
        if (m_plan.stoppedWhen().empty())
            m_host.report(
                EventKind::Stop, Severity::Normal,
                Tr::tr("Sending has ended and any stop values have gone out. No reading confirms it."));
        for (const Ticket &ticket : std::exchange(m_stops, {}))
            ticket.confirm(0);
        return;
    }
    std::vector<CanFrame> frames;
    for (Sender &sender : m_senders)
        std::ranges::copy(takeStopFrames(sender), std::back_inserter(frames));
    m_stopSender.send(frames);
}

void DbcDriver::onStopRoundLeft()
{
    if (m_stopsSent++ == 0)
        m_stopLeft = m_scheduler.now();
    for (Sender &sender : m_senders)
        sender.mayBeOn = false;
    m_stopAgain.startOnce(stopSpacing);
}

bool DbcDriver::hasStopped() const
{
    if (m_plan.stoppedWhen().empty())
        return m_stopsSent >= unconfirmedStopRounds;
    return m_stopsSent > 0 && std::ranges::all_of(m_plan.stoppedWhen(), [this](const auto &each) {
               return m_heardAt.contains(each.first) && m_heardAt.at(each.first) > m_stopLeft &&
                      m_host.value(each.first) == each.second;
           });
}

} // namespace rigdeck::dbc
