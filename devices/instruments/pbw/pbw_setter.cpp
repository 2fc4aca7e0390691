#include "devices/instruments/pbw/pbw_setter.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck::pbw {
namespace {

// The time-out must be long enough for three keep-alives at the rate at which the unit accepts frames.
constexpr double minTimeoutMs = 50;
constexpr double maxParallelInSeries = 10;

bool areUsable(const Values &values)
{
    return std::ranges::all_of(values, [](double value) { return std::isfinite(static_cast<float>(value)); });
}

} // namespace

Setter::Setter(DriverHost &host, const Items &items, const Monitor &monitor, Conversation &conversation,
               Values bleeder)
    : m_host(host), m_items(items), m_monitor(monitor), m_conversation(conversation),
      m_bleeder(std::move(bleeder))
{
}

const Setting *Setter::settingWith(ItemId item) const
{
    for (const auto &[command, members] : m_items.members) {
        if (std::ranges::count(members, item) > 0)
            return settingOf(command);
    }
    return nullptr;
}

// The unit would discard each of these writes without any reply (6-1, 6-2-3, 6-2-36).
QString Setter::obstacle(ItemId item, double value) const
{
    const Setting *setting = settingWith(item);
    if (!setting)
        return {};
    const bool running = m_monitor.is(State::Running);
    if (setting->when == Setting::Stopped && running)
        return setting->command == Id::SetMode ? Tr::tr("Stop the output to change mode.")
                                               : Tr::tr("Stop the output to change this.");
    if (setting->command == Id::SetHold && !running)
        return Tr::tr("A hold works only while running.");
    if (setting->command == Id::SetBleeder && !areUsable(withChange(*setting, item, 0)))
        return Tr::tr(
            "The unit cannot be asked for its other bleeder values. Give them as “bleeder” in the rig file.");
    if (setting->command != Id::SetSystem || item == m_items.members.at(Id::SetSystem)[0])
        return {};
    const Values wanted = withChange(*setting, item, value);
    if (wanted[0] == 0)
        return Tr::tr("A single unit has no others. Make it the master first.");
    if (wanted[1] > 1 && wanted[2] > maxParallelInSeries)
        return Tr::tr("With two in series, at most 10 can be in parallel.");
    return {};
}

void Setter::write(ItemId item, double value, const Ticket &ticket)
{
    const Setting &setting = *settingWith(item);
    if (setting.command == Id::SetHold && value == 0)
        releaseHold(ticket);
    else
        change(setting, item, value, ticket);
}

void Setter::hear(const Message &message)
{
    if (message.id == Id::Refusal && m_releasing.isOpen())
        m_refusals << Refusal::from(message).text();
    if (message.id == Id::Bleeder && areUsable(m_monitor.values(Id::SetBleeder)))
        m_bleeder = m_monitor.values(Id::SetBleeder);
    if (message.id == Id::Hold && !isHolding())
        m_ownsHold = false;
    if (message.id == Id::Status && !m_monitor.is(State::Running) && !std::exchange(m_held, {}).empty())
        m_host.report(EventKind::Warning, Severity::Warning,
                      Tr::tr("The output stopped, so the held values were discarded."));
}

Setter::Step Setter::read(const Setting &setting)
{
    return {[&setting] {
                return setting.topic == 0 ? std::vector<Message>() : std::vector{request(setting.topic)};
            },
            [&setting](const Message &message) { return message.id == setting.reply; }};
}

Setter::Step Setter::assign(const Setting &setting, const Values &wanted) const
{
    return {[this, &setting, wanted] {
                return isNear(setting, wanted) ? std::vector<Message>()
                                               : std::vector{setting.encode(setting.command, wanted)};
            },
            [this, &setting, wanted](const Message &) { return isNear(setting, wanted); }};
}

bool Setter::isHolding() const
{
    return m_monitor.is(State::Running) && m_monitor.values(Id::SetHold)[0] > 0;
}

Values Setter::withChange(const Setting &setting, ItemId item, double value) const
{
    Values values = m_monitor.values(setting.command);
    if (isHolding() && m_held.contains(setting.command))
        values = m_held.at(setting.command);
    else if (setting.command == Id::SetBleeder && !areUsable(values) && !m_bleeder.empty())
        values = m_bleeder;
    const std::vector<ItemId> &members = m_items.members.at(setting.command);
    values[std::ranges::find(members, item) - members.begin()] = value;
    return values;
}

// Returns whether each value is less than one step of the unit's resolution from the wanted one.
bool Setter::isNear(const Setting &setting, const Values &wanted) const
{
    const std::vector<ItemId> &members = m_items.members.at(setting.command);
    return std::ranges::equal(members, wanted, [this](ItemId member, double value) {
        return std::abs(m_host.value(member) - value) <
               0.99 * std::pow(10.0, -m_items.table[member].decimals);
    });
}

// The setting is read first, because the frame must carry the unit's present values in its other fields.
// Otherwise this write would change them too.
void Setter::change(const Setting &setting, ItemId item, double value, const Ticket &ticket)
{
    struct Attempt
    {
        Values before;
        Values wanted;
        bool held = false;
    };
    const auto attempt = std::make_shared<Attempt>();
    const auto compose = [this, &setting, item, value, attempt, ticket] {
        *attempt = {m_monitor.values(setting.command), withChange(setting, item, value),
                    setting.when == Setting::AlwaysOrHeld && isHolding()};
        if (!areUsable(attempt->wanted))
            ticket.refuse(Tr::tr("This value, or one that shares its frame, is not a usable number."));
        else if (attempt->held && !m_ownsHold &&
                 setting.fields.size() > 1) // it would replace a held value that we cannot know
            ticket.refuse(Tr::tr("The hold was begun earlier or elsewhere. Switch it off first."));
        else if (setting.command == Id::SetTimeout && attempt->wanted[0] != 0 &&
                 attempt->wanted[1] < minTimeoutMs)
            ticket.refuse(Tr::tr(
                "A time-out under 50 ms cannot be fed at the unit's pace, and would stop it at once."));
        if (!ticket.isOpen())
            return std::vector<Message>();
        // A held command may not be answered before the release, so the hold's state is requested, and that
        // reply counts as the answer.
        const Message command = setting.encode(setting.command, attempt->wanted);
        return attempt->held ? std::vector{command, request(HoldState)} : std::vector{command};
    };
    // The unit rounds to steps of its own, so any change of the value counts as its acknowledgement.
    const auto isAnswer = [this, &setting, item, attempt](const Message &reply) {
        if (attempt->held)
            return reply.id == Id::Hold && isHolding();
        const std::vector<ItemId> &members = m_items.members.at(setting.command);
        const double before = attempt->before[std::ranges::find(members, item) - members.begin()];
        return reply.id == setting.reply && std::isfinite(m_host.value(item)) &&
               (m_host.value(item) != before || isNear(setting, attempt->wanted));
    };
    m_conversation.run(ticket, {read(setting), {compose, isAnswer}}, [this, &setting, item, value, attempt] {
        if (setting.command == Id::SetHold && attempt->before[0] == 0) {
            m_ownsHold = true;
            m_held.clear();
        } else if (setting.command == Id::SetBleeder && !std::exchange(m_bleederIsKnown, true)) {
            m_host.report(
                EventKind::Warning, Severity::Warning,
                Tr::tr("The other bleeder values were sent as the rig file has them. Keep it up to date."));
        }
        if (!attempt->held)
            return m_host.value(item);
        m_held[setting.command] = attempt->wanted;
        m_host.report(EventKind::Warning, Severity::Normal,
                      Tr::tr("%1 is held until the release.").arg(m_items.table[item].name));
        return value;
    });
}

// The unit validates held commands only when the hold is released, so each is then checked against a fresh
// reading.
void Setter::releaseHold(const Ticket &ticket)
{
    m_refusals.clear();
    m_releasing = ticket;
    if (!m_ownsHold)
        m_held.clear();
    const Setting &hold = *settingOf(Id::SetHold);
    std::deque<Step> steps = {
        {[&hold] { return std::vector{hold.encode(hold.command, {0})}; },
         [this](const Message &reply) { return reply.id == Id::Hold && !isHolding(); }}};
    steps.push_back(read(hold)); // any refusals come before this answer
    for (const auto &[command, values] : m_held)
        steps.push_back(read(*settingOf(command)));
    m_conversation.run(ticket, std::move(steps), [this, ticket] {
        QStringList missed;
        for (const auto &[command, values] : std::exchange(m_held, {})) {
            for (const ItemId member :
                 isNear(*settingOf(command), values) ? std::vector<ItemId>() : m_items.members.at(command))
                missed << m_items.table[member].label;
        }
        if (!missed.isEmpty())
            m_refusals.prepend(Tr::tr("Released, but not applied: %1.").arg(missed.join(", ")));
        if (!m_refusals.isEmpty())
            ticket.refuse(m_refusals.join(' '));
        return 0;
    });
}

} // namespace rigdeck::pbw
