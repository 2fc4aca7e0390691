#include "app/cli/owner_proxy.h"

#include "app/engine/rig_engine.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr auto lookPeriod = 100ms;

void showItem(DeviceModel &device, const owner::ItemView &view)
{
    const std::optional<ItemId> id = device.config().items.find(view.name);
    if (!id)
        return;
    const Item &item = device.config().items[*id];
    device.apply(ItemRules{device.id(), *id, std::nullopt, view.decimals, {}, {}});
    if (item.isText())
        return device.apply(TextReading{device.id(), *id, view.text});
    const double value = item.type == ValueType::Choice ? item.orInvalid(view.value) : view.value;
    const bool isUnusable = view.quality == Quality::Valid && std::isnan(value);
    device.apply(
        Reading{Clock::now(), value, 0, device.id(), *id, isUnusable ? Quality::Invalid : view.quality});
}

} // namespace

OwnerProxy::OwnerProxy(Rig &rig) : m_rig(rig)
{
    for (const std::unique_ptr<DeviceModel> &device : rig.devices())
        connect(device.get(), &DeviceModel::writeRequested, this, &OwnerProxy::forward);
}

void OwnerProxy::adopt(const std::vector<DeviceId> &devices)
{
    QStringList names;
    for (const DeviceId device : devices) {
        if (!m_descriptions.contains(device))
            names << socketNameOf(ProcessRole::Owner, keyOf(device));
    }
    names.removeDuplicates();
    for (std::unique_ptr<OwnerLink> &link : OwnerLink::connectToAll(names)) {
        Owner &holder = m_owners.emplace_back(Owner{std::move(link)});
        for (const DeviceId device : devices) {
            if (!holder.link->listensOn(socketNameOf(ProcessRole::Owner, keyOf(device))))
                continue;
            holder.keys << keyOf(device);
            m_ownerOf[device] = &holder;
            m_descriptions[device] = descriptionOf(m_rig.config(), device);
            m_rig.lend(device, true);
        }
        connect(holder.link.get(), &OwnerLink::lost, this, [this, &holder] {
            holder.link->close();
            abandon(holder, holder.keys, holder.link->trouble());
        });
        pollOwner(holder);
    }
}

QString OwnerProxy::objectionToDirect(const std::vector<DeviceId> &devices) const
{
    const std::vector<InstrumentLocation> places = locationsOf(m_rig.config(), devices);
    QStringList names;
    for (const InstrumentLocation &place : places)
        names << socketNamesOn(SocketGroup::Owners, place.wire);
    names.removeDuplicates();
    for (const std::unique_ptr<OwnerLink> &link : OwnerLink::connectToAll(names)) {
        const auto isGivenUp = [&](const Owner &known) {
            return known.link->processId() == link->processId() && !known.link->trouble().isEmpty();
        };
        if (std::ranges::any_of(m_owners, isGivenUp))
            continue;
        const std::optional<owner::Reply> reply = link->askAndWait(owner::StatusRequest{places});
        if (reply && reply->hasOutputThere)
            return Tr::tr("The Rigdeck that owns this instrument describes it differently. Give both the "
                          "same rig file.");
        if (!link->trouble().isEmpty())
            return link->trouble();
    }
    return {};
}

bool OwnerProxy::isSettled() const
{
    return std::ranges::all_of(m_ownerOf, [](const auto &each) { return each.second->hasAnswered; });
}

void OwnerProxy::pollOwner(Owner &holder)
{
    holder.link->ask(owner::DeviceStateRequest{holder.keys}, [this, &holder](const owner::Reply &reply) {
        QStringList missing = holder.keys;
        for (const auto &[device, description] : m_descriptions) {
            const auto view = std::ranges::find(reply.devices, keyOf(device), &owner::DeviceView::key);
            if (view != reply.devices.end() && view->description == description)
                missing.removeAll(view->key);
        }
        abandon(holder, missing, {});
        holder.hasAnswered = true;
        show(reply);
        QTimer::singleShot(lookPeriod, this, [this, &holder] { pollOwner(holder); });
    });
}

// The owner checks its own rig's limits, and this checks those of the file that the command was given.
void OwnerProxy::forward(const Command &command)
{
    if (!serves(command.device))
        return;
    DeviceModel &device = m_rig.device(command.device);
    const QString objection =
        command.isRead ? QString() : objectionToValue(device.config(), command, std::nullopt);
    if (!objection.isEmpty())
        return device.apply(WriteResult{command, {Outcome::Refused, notANumber, objection}});
    Owner &holder = *m_ownerOf.at(command.device);
    const auto entry = holder.forwarded.insert(holder.forwarded.end(), {command});
    holder.link->ask(requestFor(command),
                     [this, &holder, entry](const owner::Reply &reply) { onVerdict(holder, entry, reply); });
}

// The subcommand may end as soon as it has its verdict. It gets a confirmation only when the owner has read
// the receipt, or has been given up, so that the closing socket cannot overtake the receipt.
void OwnerProxy::onVerdict(Owner &holder, std::list<Forwarded>::iterator entry, const owner::Reply &reply)
{
    if (!serves(entry->command.device))
        return;
    show(reply);
    const Verdict verdict = reply.verdicts.empty() ? Verdict() : reply.verdicts.begin()->second;
    entry->verdict = verdict;
    const auto finish = [this, &holder, entry,
                         result = WriteResult{entry->command, verdict}](const owner::Reply &) {
        if (!serves(result.command.device))
            return;
        holder.forwarded.erase(entry);
        m_rig.device(result.command.device).apply(result);
    };
    if (verdict.isConfirmed() && !entry->command.isRead)
        holder.link->ask(owner::Receipt{reply.id}, finish);
    else
        finish(reply);
}

owner::WriteRequest OwnerProxy::requestFor(const Command &command) const
{
    const RigConfig &rig = m_rig.config();
    const Item &item = rig.item({command.device, command.item});
    owner::WriteRequest request{keyOf(command.device), item.name, m_descriptions.at(command.device), command,
                                m_ownerOf.at(command.device)->link->stamp()};
    for (const DeviceId reached : rig.reachedBy({command.device, command.item})) {
        const DeviceConfig &device = rig.devices[reached];
        std::map<QString, Range> &limits = request.limits[keyOf(reached)];
        for (const auto &[id, limit] : device.limits)
            limits[device.items[id].name] = limit;
        for (const AlarmRule &rule : rig.alarms) {
            if (!command.isRead && rule.guards(device.name))
                request.interlocks[keyOf(reached)].push_back(
                    {rule.name, conditionOf(rig, rule), toSeconds(rule.delay)});
        }
    }
    return request;
}

void OwnerProxy::show(const owner::Reply &reply)
{
    for (const auto &[id, holder] : m_ownerOf) {
        const auto view = std::ranges::find(reply.devices, keyOf(id), &owner::DeviceView::key);
        if (view == reply.devices.end())
            continue;
        DeviceModel &device = m_rig.device(id);
        for (const owner::ItemView &item : view->items)
            showItem(device, item);
        DeviceStatus status = view->status;
        status.device = id;
        device.apply(status);
    }
}

void OwnerProxy::abandon(Owner &holder, const QStringList &keys, const QString &trouble)
{
    std::vector<DeviceId> devices;
    for (const auto &[device, itsOwner] : m_ownerOf) {
        if (itsOwner == &holder && keys.contains(keyOf(device)))
            devices.push_back(device);
    }
    std::vector<DeviceId> maybeOn;
    for (const DeviceId device : devices) {
        m_ownerOf.erase(device);
        for (const auto &[command, verdict] : holder.forwarded) {
            if (command.device != device)
                continue;
            const Verdict unanswered{Outcome::TimedOut, notANumber,
                                     Tr::tr("The Rigdeck that owns it gave no answer.")};
            m_rig.device(device).apply(WriteResult{command, verdict.value_or(unanswered)});
            if (!verdict && !command.isRead &&
                m_rig.config().item({device, command.item}).isEnergisedBy(command.value))
                std::ranges::copy(m_rig.config().reachedBy({device, command.item}),
                                  std::back_inserter(maybeOn));
        }
        m_rig.lend(device, false);
    }
    if (!devices.empty())
        emit abandoned(devices, trouble);
    // As everywhere else, a switch-on that is not confirmed is followed by a switch-off.
    for (const DeviceId device : maybeOn)
        m_rig.onBus([device](RigEngine &engine) { engine.stop(device); });
}

} // namespace rigdeck
