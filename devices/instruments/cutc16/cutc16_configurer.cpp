#include "devices/instruments/cutc16/cutc16_configurer.h"

#include "devices/model/bytes.h"
#include "devices/model/instrument.h"
#include "devices/model/tr.h"

namespace rigdeck::cutc16 {
namespace {

constexpr Duration repeatPeriod = 400ms;

template <std::size_t size>
std::optional<int> indexOf(const std::array<ItemId, size> &items, ItemId item)
{
    const auto found = std::ranges::find(items, item);
    return found == items.end() ? std::nullopt : std::optional<int>(found - items.begin());
}

} // namespace

Configurer::Configurer(const DriverContext &context, const Options &options, const Items &items)
    : m_host(context.host), m_scheduler(context.scheduler), m_port(*context.can), m_options(options),
      m_items(items), m_claims(context.config.claimsOnLink), m_broadcastId(options.broadcastId),
      m_timer(m_scheduler, [this] { attempt(); })
{
}

QString Configurer::obstacle(ItemId item) const
{
    const bool controls =
        item == m_items.start || item == m_items.stop || item == m_items.startAll || item == m_items.stopAll;
    if (controls && m_broadcastId == 0)
        return Tr::tr("Set a broadcast identifier first.");
    return {};
}

void Configurer::write(ItemId item, double value, const Ticket &ticket)
{
    // Start and stop frames on another instrument's identifier would be commands to it.
    const Claim wanted = claimOf(m_options, static_cast<int>(value), static_cast<int>(value), {});
    if (item == m_items.broadcastId && value != 0 && std::ranges::any_of(m_claims, [&](const Claim &claim) {
            return !claim.shareable && claim.overlaps(wanted);
        })) {
        ticket.refuse(Tr::tr("An instrument of this rig uses identifier %1. Choose another.").arg(value));
        return;
    }
    // The write gate does not call obstacle() while the unit is silent, so the check is repeated here.
    if (const QString reason = obstacle(item); !reason.isEmpty()) {
        ticket.refuse(reason);
        return;
    }
    if (item == m_items.broadcastId && !m_host.isOnline())
        return storeBroadcastIdBlindly(static_cast<int>(value), ticket);
    m_ticket = ticket;
    m_item = item;
    m_value = value;
    const bool waitsForSync =
        m_period == Period::External && m_scheduler.now() - m_quietSince > 2 * durationOf(m_period);
    m_quietSince = m_scheduler.now();
    if (item == m_items.broadcastId)
        send(m_options.baseId + SetBroadcastId, littleEndian(static_cast<quint32>(value)));
    m_timer.startEvery(repeatPeriod);
    attempt();
    if (waitsForSync && (startsOutput() || stopsOutput())) {
        m_stopped = false;
        ticket.timeOut(Tr::tr("It was sent, but without sync pulses nothing can show that it took effect."));
    }
}

// Only the start that follows can show that a silent unit has heard this.
void Configurer::storeBroadcastIdBlindly(int id, const Ticket &ticket)
{
    const CanFrame frame{static_cast<quint32>(m_options.baseId + SetBroadcastId), m_options.extended,
                         littleEndian(static_cast<quint32>(id))};
    m_port.sendTracked(frame, [this, id, ticket](bool hasLeft) {
        if (!hasLeft)
            return ticket.timeOut(Tr::tr("The frame has not left the adapter."));
        m_broadcastId = id;
        m_host.report(
            EventKind::Warning, Severity::Warning,
            Tr::tr("The broadcast identifier was sent, but nothing confirms it while the unit is silent."));
        ticket.confirm(id);
    });
}

// The broadcast identifier has no acknowledgement. An answer to the query that follows shows at least
// that the unit was listening.
void Configurer::onSettingsFrame(const Settings &settings)
{
    m_period = settings.period;
    if (!m_ticket.isOpen() || stopsOutput() || startsOutput())
        return;
    if (m_item == m_items.broadcastId)
        m_broadcastId = static_cast<int>(m_value);
    if (m_item == m_items.broadcastId || m_item == m_items.query)
        m_ticket.confirm(m_value);
    else
        change(settings);
}

void Configurer::onDataFrame()
{
    m_quietSince = m_scheduler.now();
    m_stopped = false;
    if (startsOutput())
        m_ticket.confirm();
}

void Configurer::sendQuery()
{
    send(m_options.baseId + Configure, query());
}

void Configurer::attempt()
{
    if (stopsOutput() && m_ticket.isOpen() && m_scheduler.now() - m_quietSince > 2 * durationOf(m_period)) {
        m_stopped = true;
        m_ticket.confirm();
    }
    if (!m_ticket.isOpen()) {
        m_timer.stop();
        return;
    }
    if (startsOutput() || stopsOutput()) {
        const bool all = m_item == m_items.startAll || m_item == m_items.stopAll;
        send(m_broadcastId,
             control(all ? everyUnit : unitId(m_options.baseId, m_options.extended), startsOutput()));
    }
    m_changeSent = false;
    if (!stopsOutput())
        sendQuery();
}

void Configurer::change(const Settings &present)
{
    Settings wanted = present;
    if (const std::optional<int> channel = indexOf(m_items.types, m_item)) {
        wanted.types[*channel] = static_cast<quint8>(m_value);
    } else if (const std::optional<int> group = indexOf(m_items.groups, m_item)) {
        wanted.groups = (present.groups & ~bitIf(true, *group)) | bitIf(m_value != 0, *group);
    } else {
        wanted.period = static_cast<Period>(m_value);
    }

    if (wanted == present)
        m_ticket.confirm(m_value);
    else if (wanted.groups == 0)
        m_ticket.refuse(Tr::tr("One group must stay on. To silence the unit, use “Stop sending”."));
    else if (!std::exchange(m_changeSent, true))
        send(m_options.baseId + Configure, wanted.encodeChangeFrom(present));
}

void Configurer::send(int id, const QByteArray &data)
{
    m_port.send({static_cast<quint32>(id), m_options.extended, data});
}

} // namespace rigdeck::cutc16
