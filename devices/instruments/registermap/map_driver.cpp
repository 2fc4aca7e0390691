#include "devices/instruments/registermap/map_driver.h"

#include "devices/model/instrument.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck::registermap {
namespace {

// A read of this size delays a stop by no more than about a quarter of a second at 9600 bit/s.
constexpr int maxRegistersAtOnce = 120;
constexpr Duration askRefusedAgainAfter = 10s;
constexpr Duration askSilentAgainAfter = 1s;
constexpr Duration repeatAfter = 50ms;
// A unit may take this long to show a value that it has accepted. A stop is written again sooner.
constexpr Duration maxTimeToTakeEffect = 2s;
constexpr Duration maxTimeToStop = 500ms;

bool isAnswer(const ModbusResult &result)
{
    return result || result.error().kind == ModbusFailure::Kind::Exception;
}

} // namespace

MapDriver::MapDriver(const DriverContext &context, const Map &map)
    : m_host(context.host), m_scheduler(context.scheduler), m_port(*context.modbus), m_config(context.config),
      m_map(map), m_timer(m_scheduler, [this] { m_isSilent ? probe() : beginRound(); }),
      m_repeatTimer(m_scheduler, [this] {
          for (const std::function<void()> &again : std::exchange(m_repeats, {}))
              again();
      })
{
    for (ItemId id = 0; id < map.items.size(); ++id) {
        if (map.entries[id].isReadable())
            m_readable.push_back(id);
    }
    std::ranges::stable_sort(m_readable, {}, [&map](ItemId id) { return map.entries[id].address; });
}

// A gap is never read across, since reading what the map does not list might clear or upset something.
void MapDriver::start()
{
    m_blocks.clear();
    int end = 0;
    for (const ItemId id : m_readable) {
        const Entry &entry = m_map.entries[id];
        const RegisterAddress first =
            m_blocks.empty() ? RegisterAddress() : m_map.entries[m_blocks.back().items.front()].address;
        if (m_blocks.empty() || first.table != entry.address.table || entry.address.wire > end ||
            entry.address.wire + entry.length - first.wire > maxRegistersAtOnce) {
            m_blocks.emplace_back();
            end = 0;
        }
        m_blocks.back().items.push_back(id);
        end = std::max(end, entry.address.wire + entry.length);
    }
    m_isSilent = false;
    beginRound();
}

void MapDriver::halt()
{
    ++m_generation;
    m_timer.stop();
    m_repeats.clear();
}

Condition MapDriver::condition() const
{
    Condition condition;
    for (ItemId id = 0; id < m_map.items.size(); ++id) {
        if (const Entry &entry = m_map.entries[id]; entry.stopValue)
            condition.energised =
                condition.energised || (entry.isReadable()       ? m_host.value(id)
                                        : m_written.contains(id) ? m_written.at(id)
                                                                 : *entry.stopValue) != *entry.stopValue;
    }
    condition.summary = condition.energised ? Tr::tr("running") : Tr::tr("answering");
    QStringList labels;
    QString reason;
    for (const Block &block : m_blocks) {
        for (const ItemId id : block.refusedAt ? block.items : std::vector<ItemId>()) {
            labels << m_config.items[id].label;
            condition.faultId += "unreadable " + m_config.items[id].name + ' ';
        }
        reason = reason.isEmpty() ? block.refusal : reason;
    }
    if (!labels.isEmpty()) {
        constexpr qsizetype maxNamed = 5;
        condition.severity = Severity::Warning;
        condition.fault =
            Tr::tr("Cannot be read: %1. %2 Check the map's addresses.")
                .arg(labels.mid(0, maxNamed).join(", ") + (labels.size() > maxNamed ? "…" : ""), reason);
    }
    return condition;
}

void MapDriver::write(ItemId item, double value, const Ticket &ticket)
{
    const Entry &entry = m_map.entries[item];
    const std::optional<Registers> registers = entry.encode(value);
    const double wanted = registers ? entry.decode(*registers) : notANumber;
    if (registers && std::isnan(wanted))
        return ticket.refuse(Tr::tr("The map lists this as a code for an invalid value."));
    if (!registers || (m_config.limits.contains(item) && !m_config.limits.at(item).contains(wanted) &&
                       wanted != entry.stopValue))
        return ticket.refuse(
            Tr::tr("The nearest value that the signal can have is outside the rig's limit."));
    writeAndReadBack({item, wanted, entry.item.isSwitchedOffBy(value) ? Priority::Stop : Priority::Write,
                      m_scheduler.now() + maxTimeToTakeEffect, ticket},
                     *registers);
}

void MapDriver::writeAndReadBack(const ReadBack &write, const Registers &registers)
{
    const Entry &entry = m_map.entries[write.item];
    submit(write.priority, writeSteps(entry, registers), write.ticket,
           [this, &entry, write](const ModbusResult &result) {
               if (!result && result.error().step == 0 && !result.error().isAccepted)
                   return write.ticket.close({isAnswer(result) ? Outcome::Refused : Outcome::TimedOut,
                                              notANumber, result.error().text});
               if (entry.isReadable())
                   return onReadBack(write, result);
               // A stop that is still in progress has not stopped anything yet.
               if (!result && write.priority == Priority::Stop)
                   return write.ticket.timeOut(result.error().text);
               if (!result)
                   m_host.report(EventKind::Info, Severity::Warning,
                                 entry.item.name + ": " + result.error().text);
               write.ticket.confirm(m_written[write.item] = write.wanted);
           });
}

// The unit has taken the write, so whatever happens now is no refusal: the value may yet take effect.
void MapDriver::onReadBack(const ReadBack &write, const ModbusResult &result)
{
    const Entry &entry = m_map.entries[write.item];
    if (result) {
        publish({write.item}, result->back());
        // A unit may keep a float as a whole number of its own steps.
        const bool isRounded = entry.format.isFloat() && entry.item.type == ValueType::Number;
        if (std::abs(m_host.value(write.item) - write.wanted) <=
            (isRounded ? 1e-3 * std::abs(write.wanted) : 0))
            return write.ticket.confirm(m_host.value(write.item));
    } else if (!result.error().isPassing) {
        return write.ticket.timeOut(result.error().text);
    }
    if (m_scheduler.now() >= write.deadline) {
        return write.ticket.timeOut(result ? Tr::tr("The unit took the write, but still holds %1.")
                                                 .arg(entry.text(result->back().registers))
                                           : result.error().text);
    }
    repeatSoon([this, write] {
        submit(write.priority, {stepFor({write.item})}, write.ticket,
               [this, write](const ModbusResult &again) { onReadBack(write, again); });
    });
}

void MapDriver::repeatSoon(std::function<void()> action)
{
    m_repeats.push_back(std::move(action));
    if (!m_repeatTimer.isActive())
        m_repeatTimer.startOnce(repeatAfter);
}

void MapDriver::read(ItemId item, const Ticket &ticket)
{
    submit(Priority::Write, {stepFor({item})}, ticket, [this, item, ticket](const ModbusResult &result) {
        if (!result)
            return ticket.close(
                {isAnswer(result) ? Outcome::Refused : Outcome::TimedOut, notANumber, result.error().text});
        publish({item}, result->front());
        ticket.confirm(m_host.value(item));
    });
}

// Channels are refreshed by a whole polling round, so that they stay in one row of the log. Other items are
// refreshed through read().
void MapDriver::refresh(const std::vector<ItemId> &items, Refresh kind, const Ticket &ticket)
{
    if (kind == Refresh::Routine ||
        std::ranges::none_of(items, [this](ItemId id) { return m_map.items[id].role == Role::Channel; }))
        return ticket.confirm();
    m_awaitingNextRound.push_back(ticket);
    if (m_timer.isActive() && !m_isSilent)
        m_timer.startOnce({});
}

// Writes the stop values in the map's order, each as a separate job, so that one that fails does not delay
// the others.
void MapDriver::stop(const Ticket &ticket)
{
    const auto left = std::make_shared<std::size_t>(0);
    for (ItemId id = 0; id < m_map.items.size(); ++id) {
        if (m_map.entries[id].stopValue) {
            ++*left;
            stopItem(id, ticket, left);
        }
    }
    if (*left == 0)
        ticket.confirm(0);
}

void MapDriver::stopItem(ItemId item, const Ticket &ticket, const std::shared_ptr<std::size_t> &left)
{
    const Entry &entry = m_map.entries[item];
    const double value = entry.stopValue.value_or(0);
    const Ticket attempt = ticket.step([=, this](const Verdict &verdict) {
        if (!verdict.isConfirmed())
            return repeatSoon([=, this] { stopItem(item, ticket, left); });
        m_written.erase(item);
        if (--*left == 0)
            ticket.confirm(0);
    });
    writeAndReadBack({item, value, Priority::Stop, m_scheduler.now() + maxTimeToStop, attempt},
                     entry.encode(value).value_or(Registers(entry.length)));
}

void MapDriver::submit(Priority priority, std::vector<ModbusStep> steps, const std::optional<Ticket> &ticket,
                       Handler handler)
{
    m_port.submit({.unit = m_map.unit,
                   .priority = priority,
                   .steps = std::move(steps),
                   .wanted =
                       [this, ticket, generation = m_generation] {
                           return generation == m_generation && (!ticket || ticket->isOpen());
                       },
                   .done = std::move(handler),
                   .expectsReply = true});
}

ModbusStep MapDriver::stepFor(const std::vector<ItemId> &items) const
{
    const RegisterAddress first = m_map.entries[items.front()].address;
    int end = 0;
    for (const ItemId id : items)
        end = std::max(end, m_map.entries[id].address.wire + m_map.entries[id].length);
    return first.read(static_cast<quint16>(end - first.wire));
}

std::vector<ModbusStep> MapDriver::writeSteps(const Entry &entry, const Registers &registers) const
{
    const bool asMany = m_map.alwaysUsesFunction16 && !entry.address.holdsBits();
    std::vector<ModbusStep> steps = {asMany ? ModbusStep::writeMany(entry.address.wire, registers)
                                            : entry.address.write(registers)};
    if (entry.isReadable())
        steps.push_back(entry.address.read(static_cast<quint16>(entry.length)));
    return steps;
}

void MapDriver::publish(const std::vector<ItemId> &items, const ModbusAnswer &answer)
{
    const quint16 first = m_map.entries[items.front()].address.wire;
    for (const ItemId id : items) {
        const Entry &entry = m_map.entries[id];
        const auto registers = std::span(answer.registers).subspan(entry.address.wire - first, entry.length);
        if (entry.item.isText())
            m_host.publishText(id, entry.text(registers));
        else
            m_host.publish(id, entry.decode(registers), answer.received);
    }
    m_lastGood = items.front();
}

void MapDriver::publishInvalid(const Block &block)
{
    for (const ItemId id : block.items) {
        if (!m_map.items[id].isText())
            m_host.publish(id, notANumber, m_scheduler.now());
    }
}

void MapDriver::beginRound()
{
    m_roundBegun = m_scheduler.now();
    m_block = 0;
    std::erase_if(m_awaitingThisRound, [](const Ticket &ticket) { return !ticket.isOpen(); });
    std::ranges::copy(std::exchange(m_awaitingNextRound, {}), std::back_inserter(m_awaitingThisRound));
    m_host.nextCycle();
    pollBlock();
}

void MapDriver::pollBlock()
{
    const auto isResting = [this](const Block &block) {
        return block.refusedAt && m_scheduler.now() - *block.refusedAt < askRefusedAgainAfter;
    };
    for (; m_block < m_blocks.size() && isResting(m_blocks[m_block]); ++m_block)
        publishInvalid(m_blocks[m_block]);
    if (m_block == m_blocks.size())
        return finishRound();
    submit(Priority::Poll, {stepFor(m_blocks[m_block].items)}, {}, [this](const ModbusResult &result) {
        if (!result)
            return onBlockFailed(result.error());
        Block &block = m_blocks[m_block++];
        block = {block.items};
        publish(block.items, result->front());
        pollBlock();
    });
}

// Some units ignore a request for a bad address. So after repeated silence another register is read: if the
// unit answers that, the block is at fault, and otherwise the unit is silent.
void MapDriver::onBlockFailed(const ModbusFailure &failure)
{
    Block &block = m_blocks[m_block];
    if (failure.isPassing) {
        publishInvalid(m_blocks[m_block++]);
        return pollBlock();
    }
    if (failure.kind == ModbusFailure::Kind::Exception)
        return isolate(failure.text);
    if (failure.kind == ModbusFailure::Kind::Withdrawn || (++block.misses < 2 && !block.refusedAt))
        return pollBlock();
    const ItemId witness = m_lastGood.value_or(m_readable.front());
    submit(Priority::Poll, {stepFor({witness})}, {}, [this, witness, failure](const ModbusResult &result) {
        const bool wasPassing = m_blocks[m_block].items == std::vector{witness};
        if (!isAnswer(result) && result.error().kind != ModbusFailure::Kind::Withdrawn) {
            m_isSilent = true;
            const QString advice =
                Tr::tr("Check that the device has address %1, and the link's settings.").arg(m_map.unit);
            m_host.setSilent(result.error().isLate ? result.error().text : failure.text + ' ' + advice);
            m_timer.startOnce({});
        } else if (isAnswer(result) && !wasPassing) {
            isolate(failure.text);
        } else {
            m_blocks[m_block].misses = 0;
            pollBlock();
        }
    });
}

void MapDriver::isolate(const QString &refusal)
{
    const std::vector<ItemId> items = m_blocks[m_block].items;
    if (items.size() == 1) {
        m_blocks[m_block] = {items, 0, m_scheduler.now(), refusal};
    } else {
        const auto middle = items.begin() + std::ssize(items) / 2;
        m_blocks[m_block] = {{middle, items.end()}};
        m_blocks.insert(m_blocks.begin() + static_cast<std::ptrdiff_t>(m_block),
                        Block{{items.begin(), middle}});
    }
    pollBlock();
}

void MapDriver::finishRound()
{
    const Duration taken = m_scheduler.now() - m_roundBegun;
    m_host.setPace(std::max(m_map.period, taken));
    m_host.nextCycle();
    m_host.setOnline();
    m_timer.startOnce(m_awaitingNextRound.empty() ? std::max(m_map.period - taken, Duration()) : Duration());
    for (const Ticket &ticket : std::exchange(m_awaitingThisRound, {}))
        ticket.confirm();
}

// Checks whether a silent unit is back. Any one register may be a bad one, so each is tried in turn.
void MapDriver::probe()
{
    const std::size_t turn = m_probes++;
    const ItemId item = m_lastGood && turn % 2 == 0
                            ? *m_lastGood
                            : m_readable[(m_lastGood ? turn / 2 : turn) % m_readable.size()];
    submit(Priority::Probe, {stepFor({item})}, {}, [this, item](const ModbusResult &result) {
        if (!result && result.error().isLate)
            m_host.setSilent(result.error().text);
        if (!isAnswer(result))
            return m_timer.startOnce(askSilentAgainAfter);
        m_lastGood = item;
        start();
    });
}

} // namespace rigdeck::registermap
