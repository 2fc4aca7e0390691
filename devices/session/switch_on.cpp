#include "devices/session/switch_on.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/session/device_session.h"

#include <cmath>

namespace rigdeck {
namespace {

QString objectionToTable(const DeviceSession &session, ItemId table)
{
    const DeviceConfig &device = session.config();
    const QStringList points = session.text(table).split(',');
    for (qsizetype index = 0; index < points.size(); ++index) {
        bool isNumber = false;
        const double point = points[index].toDouble(&isNumber);
        if (!isNumber || !heldValueLimitError(device, table, point).isEmpty())
            return Tr::tr("Point %1 of the supply's table is outside the rig's limit.").arg(index + 1);
    }
    return {};
}

// A failed read is a refusal, because nothing has been written.
Ticket readingStep(const Ticket &proof, const DeviceSession &session, const std::function<void()> &next)
{
    return proof.step([proof, next, label = session.config().label](const Verdict &verdict) {
        if (verdict.isConfirmed())
            next();
        else
            proof.refuse(
                Tr::tr("The settings of “%1” could not be read first. %2").arg(label, verdict.reason));
    });
}

} // namespace

void SwitchOn::prove(const Command &command, const Ticket &proof)
{
    m_reached = {{&m_session}};
    if (m_session.config().items[command.item].reachesLink) {
        for (DeviceSession *peer : m_session.peers())
            m_reached.push_back({peer});
    }
    for (const Reached &reached : m_reached) {
        if (const QString reason = stateObjection(*reached.session, command); !reason.isEmpty())
            return proof.refuse(reason);
    }
    readAfresh(0, command, proof);
}

void SwitchOn::conclude(const Command &command, const Verdict &verdict)
{
    const Item &item = m_session.config().items[command.item];
    forgetRemovedPeers();
    const auto scope = item.reachesLink ? StopMachine::Scope::All : StopMachine::Scope::Device;
    for (const auto &[session, wasEnergised] : m_reached) {
        if (verdict.isConfirmed() && item.energises)
            session->onSwitchedOn();
        if (verdict.isConfirmed() || m_wasItemOn)
            continue;
        // A refusal may come after the write has acted. For a streamed item, the driver itself undoes a
        // refused write.
        const bool isOnAfterAll =
            item.energises && !item.needsStream && (!wasEnergised || isOn(command.item));
        if (verdict.outcome == Outcome::TimedOut || isOnAfterAll)
            session->scheduleStopAfterUnconfirmed(command.item, scope);
    }
}

void SwitchOn::readAfresh(std::size_t index, const Command &command, const Ticket &proof)
{
    const std::size_t count = m_reached.size();
    if (forgetRemovedPeers(); m_reached.size() != count)
        return proof.refuse(Tr::tr("The connection was lost."));
    if (index == count)
        return armAndJudge(command, proof);
    DeviceSession &session = *m_reached[index].session;
    const ItemTable &items = session.config().items;
    std::vector<ItemId> wanted = limitedSettings(session.config(), command.item);
    // Streamed values need no read, because Rigdeck holds them. A table is long, so it is read later and only
    // if it will run.
    std::erase_if(wanted, [&](ItemId id) { return items[id].needsStream || items[id].isText(); });
    const bool hasTables = std::ranges::any_of(limitedSettings(session.config(), command.item),
                                               [&](ItemId id) { return items[id].isText(); });
    for (ItemId id = 0; id < items.size(); ++id) {
        // An output that is believed to be on may have dropped out, and a peer must show that it answers.
        const bool isOutput =
            items[id].energises && items[id].role == Role::Setting && !items[id].needsStream;
        if (isOutput && (index > 0 || (id == command.item && isOn(id)) || (hasTables && wanted.empty())))
            wanted.push_back(id);
    }
    const auto next = [=, this] { readAfresh(index + 1, command, proof); };
    session.refresh(wanted, readingStep(proof, session, [=, this, &session] {
                        readTables(session, command, readingStep(proof, session, next));
                    }));
}

void SwitchOn::readTables(DeviceSession &session, const Command &command, const Ticket &ticket) const
{
    std::vector<ItemId> tables = settingsToJudge(session, command);
    std::erase_if(tables, [&](ItemId id) { return !session.config().items[id].isText(); });
    session.refresh(tables, ticket);
}

void SwitchOn::armAndJudge(const Command &command, const Ticket &proof)
{
    if (const QString reason = objection(command); !reason.isEmpty())
        return proof.refuse(reason);
    const Ticket armed = proof.stepThen([=, this] {
        forgetRemovedPeers();
        if (const QString reason = objection(command); !reason.isEmpty())
            return proof.refuse(reason);
        m_wasItemOn = isOn(command.item);
        for (Reached &reached : m_reached)
            reached.wasEnergised = reached.session->driver().condition().energised;
        proof.confirm();
    });
    // Arming a trigger or storing a setting switches nothing on, so it needs no watchdog yet.
    if (m_session.config().items[command.item].mayEnergise)
        armed.confirm();
    else
        m_session.watchdog().prepareSwitchOn(armed);
}

QString SwitchOn::objection(const Command &command) const
{
    for (const Reached &reached : m_reached) {
        const DeviceSession &session = *reached.session;
        if (QString reason = stateObjection(session, command); !reason.isEmpty())
            return reason;
        if (const QString reason = limitObjection(session, command); !reason.isEmpty())
            return &session == &m_session
                       ? reason
                       : Tr::tr("This also reaches “%1”. %2").arg(session.config().label, reason);
    }
    return {};
}

// The gate has already checked the connection and interlock of the instrument that is written to, so those
// checks are made here only for its peers.
QString SwitchOn::stateObjection(const DeviceSession &session, const Command &command) const
{
    const DeviceConfig &device = session.config();
    if (m_session.config().items[command.item].couples &&
        (!device.limits.empty() || device.instrument->hasWatchdog() || session.isGuarded()))
        return Tr::tr("Once coupled, every write would get past the limits, watchdog or interlocks of “%1”.")
            .arg(device.label);
    // Switching on ends an owed stop, which would leave an instrument's other outputs as they are.
    if (session.owesStop() && std::ranges::count_if(device.items, [](const Item &item) {
                                  return item.energises && !item.reachesLink;
                              }) > 1)
        return Tr::tr("“%1” has not yet confirmed an earlier stop.").arg(device.label);
    if (&session == &m_session)
        return {};
    QString reason = session.interlock();
    if (!session.isOnline())
        reason = Tr::tr("The instrument is not answering.");
    else if (session.isStopping())
        reason = Tr::tr("A stop is under way.");
    return reason.isEmpty() ? reason : Tr::tr("This also reaches “%1”. %2").arg(device.label, reason);
}

QString SwitchOn::limitObjection(const DeviceSession &session, const Command &command) const
{
    if (m_session.config().items[command.item].replacesSettings) {
        const bool isExposed = !session.config().limits.empty() && session.driver().condition().energised;
        return isExposed
                   ? Tr::tr("Switch the output off first, because the stored settings cannot be checked "
                            "against the rig's limits.")
                   : QString();
    }
    for (const ItemId id : settingsToJudge(session, command)) {
        if (QString reason = session.config().items[id].isText()
                                 ? objectionToTable(session, id)
                                 : heldValueLimitError(session.config(), id, session.latest(id).value);
            !reason.isEmpty())
            return reason;
    }
    return {};
}

std::vector<ItemId> SwitchOn::settingsToJudge(const DeviceSession &session, const Command &command) const
{
    std::vector<ItemId> settings = limitedSettings(session.config(), command.item);
    std::erase_if(settings, [&](ItemId id) { return !session.driver().acts(id); });
    return settings;
}

// An edit of the rig may remove a peer at any time, and its session is freed soon after.
void SwitchOn::forgetRemovedPeers()
{
    if (m_reached.size() < 2)
        return;
    const std::vector<DeviceSession *> peers = m_session.peers();
    std::erase_if(m_reached, [&](const Reached &reached) {
        return reached.session != &m_session && std::ranges::count(peers, reached.session) == 0;
    });
}

bool SwitchOn::isOn(ItemId item) const
{
    const Item &facts = m_session.config().items[item];
    const double held = m_session.latest(item).value;
    return facts.role == Role::Setting && std::isfinite(held) && facts.isSwitchedOnBy(held);
}

} // namespace rigdeck
