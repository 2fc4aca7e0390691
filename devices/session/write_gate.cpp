#include "devices/session/write_gate.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/session/rig_limits.h"

#include "devices/model/assertion.h"
#include <cmath>

namespace rigdeck {
namespace {

constexpr std::size_t maxWaitingWrites = 32;
constexpr Duration deadlineCheckPeriod = 50ms;
// Host::prove() takes up to three exchanges: it reads, arms the watchdog and reads again.
constexpr int exchangesPerProof = 3;

bool isIndexBelow(double value, std::size_t count)
{
    return value == std::floor(value) && value >= 0 && value < static_cast<double>(count);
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
    return objectionToBound(device, id, value);
}

} // namespace

WriteGate::WriteGate(const DeviceConfig &config, Driver &driver, Host &host, Scheduler &scheduler)
    : m_config(config), m_driver(driver), m_host(host), m_scheduler(scheduler),
      m_timer(scheduler, [this] { advance(); })
{
}

void WriteGate::submit(const Command &command)
{
    const auto progress = std::make_shared<WriteProgress>();
    const Ticket ticket([this, command, progress](const Verdict &verdict) {
        // The next write starts from the event loop, not from inside the driver's own handler.
        m_timer.startOnce({});
        m_host.onWriteEnded({command, verdict}, *progress);
    });
    if (const QString reason = valueObjection(command); !reason.isEmpty()) {
        ticket.refuse(reason);
        return;
    }
    overtake(command);
    std::erase_if(m_writes, [](const Write &write) { return !write.ticket.isOpen(); });
    if (!switchesOff(command) && m_writes.size() >= maxWaitingWrites) {
        ticket.refuse(Tr::tr("Too many writes are waiting for this instrument."));
        return;
    }
    m_writes.push_back({command, ticket, progress});
    if (skipsTheQueue(command))
        begin(m_writes.back());
    advance();
}

void WriteGate::discardAll(const QString &reason)
{
    discardIf(reason, [](const Write &) { return true; });
}

void WriteGate::discardForStop(const QString &reason)
{
    discardIf(reason, [this](const Write &write) { return !switchesOff(write.command); });
}

void WriteGate::discardReaching(const QString &reason)
{
    discardIf(reason, [this](const Write &write) {
        return m_config.items[write.command.item].reachesLink &&
               energises(write.command.item, write.command.value);
    });
}

bool WriteGate::isSwitching() const
{
    return std::ranges::any_of(m_writes, [this](const Write &write) {
        return write.ticket.isOpen() && write.deadline &&
               (write.progress->wasProved || switchesOff(write.command));
    });
}

// This iterates over a copy, because a verdict's callback can call back into the gate.
void WriteGate::discardIf(const QString &reason, const std::function<bool(const Write &)> &shouldDiscard)
{
    for (const Write &write : std::deque(m_writes)) {
        if (shouldDiscard(write))
            write.cancel(reason);
    }
}

// A write that has been sent may have reached the instrument, so it is reported as timed out, not refused.
void WriteGate::Write::cancel(const QString &reason) const
{
    if (progress->wasSent)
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
    if (!m_interlock.isEmpty() && m_connection != Connection::Disconnected && energises(item, value))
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
    return obstacle(command.item, command.value);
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

bool WriteGate::energises(ItemId item, double value) const
{
    return m_config.items[item].isEnergisedBy(value) || m_driver.mayEnergise(item, value);
}

// A streamed quantity must not wait either: the write ahead may be another axis, slowly stopping.
bool WriteGate::skipsTheQueue(const Command &command) const
{
    const Item &item = m_config.items[command.item];
    return switchesOff(command) || (item.needsStream && item.role == Role::Setting && !item.unit.isEmpty());
}

bool WriteGate::switchesOff(const Command &command) const
{
    return !command.isRead && m_config.items[command.item].isSwitchedOffBy(command.value);
}

// A newer setpoint replaces one that still waits, unless that came from the command line, whose subcommand
// would then fail. Switching off cancels every unfinished switch-on, which could otherwise arrive after it.
void WriteGate::overtake(const Command &newer)
{
    for (const Write &write : std::deque(m_writes)) {
        const Item &item = m_config.items[write.command.item];
        const bool undoesAStop =
            m_config.items[newer.item].stops && item.isBareAction() && !item.stops; // such as a reset
        if (undoesAStop ||
            (switchesOff(newer) && !write.command.isRead && item.isSwitchedOnBy(write.command.value))) {
            write.progress->wasOvertaken = true;
            write.cancel(Tr::tr("Overtaken by switching off."));
        } else if (write.command.item == newer.item && !write.deadline && item.role == Role::Setting &&
                   !newer.isRead && !write.command.isRead && write.command.origin != Origin::CommandLine) {
            write.ticket.refuse(Tr::tr("Replaced by a newer value."));
        }
    }
}

void WriteGate::begin(Write &write)
{
    write.deadline = m_scheduler.now() + exchangesPerProof * m_driver.patience();
    // Copied, because a verdict may change the whole queue before a call returns.
    const Write copy = write;
    const Command &command = copy.command;
    if (command.isRead || skipsTheQueue(command) || !energises(command.item, command.value) ||
        !objection(command).isEmpty())
        return send(copy.ticket, copy.progress);
    copy.progress->wasProved = true;
    m_host.prove(command, copy.ticket.step([this, copy](const Verdict &proof) {
        if (proof.isConfirmed())
            send(copy.ticket, copy.progress);
        else
            copy.ticket.refuse(proof.reason);
    }));
}

void WriteGate::send(const Ticket &ticket, const std::shared_ptr<WriteProgress> &progress)
{
    const auto found = std::ranges::find(m_writes, progress, &Write::progress);
    RIGDECK_ASSERT(found != m_writes.end() && ticket.isOpen() && !progress->wasSent);
    Write &write = *found;
    write.deadline = m_scheduler.now() + m_driver.patience();
    const Command command = write.command;
    // Checked only now, since the writes ahead of it may have changed the state and the range.
    if (const QString reason = objection(command); !reason.isEmpty())
        return ticket.refuse(reason);
    RIGDECK_ASSERT(progress->wasProved || command.isRead || skipsTheQueue(command) ||
                   !m_config.items[command.item].isEnergisedBy(command.value));
    progress->wasSent = true;
    if (command.isRead)
        m_driver.read(command.item, ticket);
    else if (!command.list.empty())
        m_driver.writeList(command.item, command.list, ticket);
    else
        m_driver.write(command.item, command.value, ticket);
}

void WriteGate::advance()
{
    discardIf(Tr::tr("The instrument did not confirm it."), [now = m_scheduler.now()](const Write &write) {
        return write.deadline && now >= *write.deadline;
    });
    std::erase_if(m_writes, [](const Write &write) { return !write.ticket.isOpen(); });
    if (m_writes.empty())
        return;
    m_timer.startOnce(deadlineCheckPeriod);
    if (!m_writes.front().deadline && !m_host.holdsWritesBack())
        begin(m_writes.front());
}

} // namespace rigdeck
