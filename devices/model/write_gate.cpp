#include "devices/model/write_gate.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck {
namespace {

constexpr std::size_t mostWaitingWrites = 32;
constexpr Duration deadlineCheckPeriod = 50ms;

bool isIndexBelow(double value, std::size_t count)
{
    return value == std::floor(value) && value >= 0 && value < static_cast<double>(count);
}

QString exactRangeText(const Item &item, Range range)
{
    return withUnit(Tr::tr("%1 to %2").arg(plainText(item, range.min, 0), plainText(item, range.max, 0)),
                    item.unit);
}

QString numberObjection(const DeviceConfig &device, ItemId id, double value, std::optional<Range> own)
{
    const Item &item = device.items[id];
    if (!std::isfinite(value) || (item.type == ValueType::Switch && !isIndexBelow(value, 2)) ||
        (item.type == ValueType::Choice && !isIndexBelow(value, item.choices.size())))
        return Tr::tr("This item has no such value.");
    if (item.energises && item.isSwitchedOffBy(value) && !item.isBareAction())
        return {};
    // A count or a code must not be rounded: 0.4 repeats would become 0, which is endless.
    if (item.unit.isEmpty() && item.decimals == 0 && value != std::floor(value))
        return Tr::tr("This takes a whole number.");
    if (const auto limit = device.limits.find(id);
        limit != device.limits.end() && !limit->second.contains(value))
        return Tr::tr("Outside the rig's limit of %1.").arg(exactRangeText(item, limit->second));
    if (own && !own->contains(value))
        return Tr::tr("Outside the range of %1.").arg(exactRangeText(item, *own));
    return {};
}

} // namespace

WriteGate::WriteGate(const DeviceConfig &config, Driver &driver, const DriverHost &host, Scheduler &scheduler,
                     Listener listener)
    : m_config(config), m_driver(driver), m_host(host), m_scheduler(scheduler),
      m_listener(std::move(listener)), m_timer(scheduler, [this] { advance(); })
{
}

void WriteGate::submit(const Command &command)
{
    const Ticket ticket([this, command](const Verdict &verdict) {
        // The next write starts from the event loop, not from inside the driver's own handler.
        m_timer.startOnce({});
        m_listener({command, verdict});
    });
    if (const QString reason = valueObjection(command); !reason.isEmpty()) {
        ticket.refuse(reason);
        return;
    }
    overtake(command);
    if (!switchesOff(command) && m_writes.size() >= mostWaitingWrites) {
        ticket.refuse(Tr::tr("Too many writes are waiting for this instrument."));
        return;
    }
    m_writes.push_back({command, ticket, std::nullopt});
    // A streamed quantity must not wait either: the write ahead may be another axis, slowly stopping.
    const Item &item = m_config.items[command.item];
    if (switchesOff(command) || (item.needsStream && item.role == Role::Setting && !item.unit.isEmpty()))
        hand(m_writes.back());
    advance();
}

void WriteGate::discardAll(const QString &reason)
{
    for (const Write &write : std::exchange(m_writes, {}))
        write.cancel(reason);
}

// One that is already on its way may have reached the instrument, so it is not called refused.
void WriteGate::Write::cancel(const QString &reason) const
{
    if (deadline)
        ticket.timeOut(reason);
    else
        ticket.refuse(reason);
}

std::optional<Range> WriteGate::range(ItemId item) const
{
    return m_config.withinLimits(item, instrumentRange(item));
}

QString WriteGate::obstacle(ItemId item, double value) const
{
    if (m_isClosed)
        return Tr::tr("This is a replay, which sends nothing.");
    const bool off = switchesOff({0, item, value});
    if (!m_interlock.isEmpty() && m_connection != Connection::Disconnected &&
        m_config.items[item].isSwitchedOnBy(value))
        return m_interlock;
    if (m_connection == Connection::Online)
        return m_stopping && !off ? Tr::tr("A stop is under way.") : m_driver.obstacle(item, value);
    if (m_connection != Connection::Silent)
        return Tr::tr("The instrument is not connected.");
    // A silent instrument may still hear, so switching off is always worth trying.
    return off || m_config.items[item].worksWhenSilent ? QString()
                                                       : Tr::tr("The instrument is not answering.");
}

std::optional<Range> WriteGate::instrumentRange(ItemId item) const
{
    const auto reported = m_instrumentRanges.find(item);
    return reported != m_instrumentRanges.end() ? reported->second : m_config.items[item].range;
}

QString WriteGate::objection(const Command &command) const
{
    const QString reason = valueObjection(command);
    if (!reason.isEmpty() || (command.isRead && m_connection == Connection::Online))
        return reason;
    const QString state = obstacle(command.item, command.value);
    return state.isEmpty() && m_config.items[command.item].isSwitchedOnBy(command.value)
               ? limitInTheWay(command.item)
               : state;
}

QString WriteGate::valueObjection(const Command &command) const
{
    return objectionToValue(m_config, command, instrumentRange(command.item));
}

QString objectionToValue(const DeviceConfig &device, const Command &command, std::optional<Range> range)
{
    const Item &item = device.items[command.item];
    if (command.isRead)
        return item.fetchable ? QString() : Tr::tr("This item cannot be read on request.");
    if (!item.isWritable())
        return Tr::tr("This item can only be read.");
    if (item.type != ValueType::List)
        return numberObjection(device, command.item, command.value, range);
    if (command.list.empty() || command.list.size() > longestList)
        return Tr::tr("A list has 1 to %1 values.").arg(longestList);
    for (std::size_t i = 0; i < command.list.size(); ++i) {
        if (const QString reason = numberObjection(device, command.item, command.list[i], range);
            !reason.isEmpty())
            return Tr::tr("Point %1: %2").arg(i + 1).arg(reason);
    }
    return {};
}

// A setpoint can get outside the rig's limit without the gate: at the unit, by a recall, or by a protection.
QString WriteGate::limitInTheWay(ItemId written) const
{
    for (const auto &[id, limit] : m_config.limits) {
        const Item &item = m_config.items[id];
        const double held = m_host.value(id);
        if (item.role == Role::Setting && !item.needsStream && std::isfinite(held) && id != written &&
            !item.isSwitchedOffBy(held) && !limit.contains(roundTo(held, item.decimals))) {
            return Tr::tr("“%1” is at %2, outside the rig's limit of %3. Change it first.")
                .arg(item.label, withUnit(plainText(item, held, 0), item.unit), exactRangeText(item, limit));
        }
    }
    return {};
}

bool WriteGate::switchesOff(const Command &command) const
{
    return !command.isRead && m_config.items[command.item].isSwitchedOffBy(command.value);
}

// A newer setpoint replaces one that still waits. Switching off cancels every unfinished switching on,
// which could otherwise land after it.
void WriteGate::overtake(const Command &newer)
{
    for (const Write &write : m_writes) {
        const Item &item = m_config.items[write.command.item];
        const bool undoesAStop =
            m_config.items[newer.item].stops && item.isBareAction() && !item.stops; // such as a reset
        if (undoesAStop || (switchesOff(newer) && item.isSwitchedOnBy(write.command.value)))
            write.cancel(Tr::tr("Overtaken by switching off."));
        else if (write.command.item == newer.item && !write.deadline && item.role == Role::Setting &&
                 !newer.isRead && !write.command.isRead)
            write.ticket.refuse(Tr::tr("Replaced by a newer value."));
    }
    std::erase_if(m_writes, [](const Write &write) { return !write.ticket.isOpen(); });
}

void WriteGate::hand(Write &write)
{
    write.deadline = m_scheduler.now() + m_driver.patience();
    // Copied, because the driver may discard the whole queue before it returns.
    const Command command = write.command;
    const Ticket ticket = write.ticket;
    // Checked only now, since the writes ahead of it may have changed the state and the range.
    if (const QString reason = objection(command); !reason.isEmpty())
        ticket.refuse(reason);
    else if (command.isRead)
        m_driver.read(command.item, ticket);
    else if (!command.list.empty())
        m_driver.writeList(command.item, command.list, ticket);
    else
        m_driver.write(command.item, command.value, ticket);
}

void WriteGate::advance()
{
    for (const Write &write : m_writes) {
        if (write.deadline && m_scheduler.now() >= *write.deadline)
            write.ticket.timeOut(Tr::tr("The instrument did not confirm it."));
    }
    std::erase_if(m_writes, [](const Write &write) { return !write.ticket.isOpen(); });
    if (m_writes.empty())
        return;
    m_timer.startOnce(deadlineCheckPeriod);
    if (!m_writes.front().deadline)
        hand(m_writes.front());
}

} // namespace rigdeck
