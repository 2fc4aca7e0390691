#include "app/owner/owner_request_handler.h"

#include "app/engine/rig_engine.h"
#include "devices/model/logging.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

// An older write is refused, since its sender gives up after one second of silence.
constexpr qint64 maxRequestAgeMs = 2000;
// A yielded port is taken back after this time, because the requesting process may hang too, and the alarms
// get no readings meanwhile.
constexpr Duration maxYieldTime = 20s;

} // namespace

OwnerRequestHandler::OwnerRequestHandler(RigEngine &engine, ProcessRole role, QString command, Send send)
    : m_engine(engine), m_role(role), m_command(std::move(command)), m_send(std::move(send)),
      m_endOfYielding(engine.scheduler(), [this] { resumeLinks(); })
{
}

void OwnerRequestHandler::take(int client, const owner::Request &request)
{
    m_hasSeenStopAll.try_emplace(client, false);
    if (m_isOpen)
        std::visit([&](const auto &body) { serve({client, request.id}, body); }, request.body);
}

void OwnerRequestHandler::forget(int client)
{
    m_hasSeenStopAll.erase(client);
    std::erase_if(m_awaitingStop, [client](Requester requester) { return requester.client == client; });
    // Its sender has reported such a switch-on as failed, or has been interrupted.
    std::set<DeviceId> abandoned;
    std::erase_if(m_switchingOn, [&](const auto &each) {
        if (each.first.client == client)
            abandoned.insert(each.second.begin(), each.second.end());
        return each.first.client == client;
    });
    for (const DeviceId device : abandoned)
        m_engine.stop(device);
    if (m_yieldedTo.erase(client) > 0 && m_yieldedTo.empty())
        resumeLinks();
}

void OwnerRequestHandler::onTopologyChanged()
{
    m_descriptions.clear();
}

void OwnerRequestHandler::onStopAll()
{
    for (auto &[client, hasSeen] : m_hasSeenStopAll)
        hasSeen = true;
}

void OwnerRequestHandler::onMessage(const EngineMessage &message)
{
    if (std::holds_alternative<Released>(message)) {
        m_isOpen = false;
        m_switchingOn.clear();
    }
    const auto *report = std::get_if<StopReport>(&message);
    if (!report)
        return;
    if (m_awaitingStop.empty() && m_connectedForStop.empty())
        return;
    owner::Reply reply;
    for (const StopReport::Entry &entry : report->entries) {
        reply.verdicts[m_engine.session(entry.device).key()] = entry.verdict;
        reply.devices.push_back(viewOf(entry.device, false));
    }
    for (const Requester requester : std::exchange(m_awaitingStop, {}))
        answer(requester, reply);
    for (const DeviceId device : std::exchange(m_connectedForStop, {}))
        m_engine.session(device).release([](const Verdict &) {});
}

bool OwnerRequestHandler::needsDevice(DeviceId device) const
{
    return std::ranges::any_of(
        m_switchingOn, [device](const auto &each) { return std::ranges::count(each.second, device) > 0; });
}

void OwnerRequestHandler::serve(Requester requester, const owner::StatusRequest &request)
{
    const RigEngine::Activity &activity = m_engine.activity();
    owner::Reply reply{.overview = owner::Overview{m_command, m_engine.topology().config.name,
                                                   activity.logFolder, activity.sequenceName,
                                                   activity.sequence, m_engine.alarms().list().alarms}};
    for (const DeviceId device : m_engine.topology().deviceIds)
        reply.devices.push_back(viewOf(device, false));
    reply.hasOutputThere = hasOutputAt(m_engine.topology().config, request.places);
    answer(requester, reply);
}

void OwnerRequestHandler::serve(Requester requester, const owner::StopRequest &request)
{
    qCInfo(logOwner) << "Another process asks for a stop. Instruments named:" << request.keys.size();
    // Another rig may share the wire. A tool's raw frames may be meant for any instrument.
    if (m_role != ProcessRole::Tool && request.keys.isEmpty() &&
        !hasOutputAt(m_engine.topology().config, request.places))
        return answer(requester, {});
    std::optional<std::vector<DeviceId>> only;
    if (m_role != ProcessRole::Owner) {
        m_engine.alarms().forbidEnergising(Tr::tr("Discarded by Stop All."));
        only.emplace();
        for (const QString &key : request.keys) {
            if (const std::optional<DeviceId> device = deviceWith(key))
                only->push_back(*device);
        }
    }
    // A monitor goes back to only listening afterwards.
    for (const DeviceId device : m_role == ProcessRole::Tool ? *only : std::vector<DeviceId>()) {
        if (!m_engine.session(device).isConnected())
            m_connectedForStop.insert(device);
    }
    m_awaitingStop.push_back(requester);
    m_engine.notify(StopBegun{});
    m_engine.stopAll(request.origin, only);
}

void OwnerRequestHandler::serve(Requester requester, const owner::DeviceStateRequest &request)
{
    owner::Reply reply;
    for (const DeviceId device : m_engine.topology().deviceIds) {
        if (request.keys.contains(m_engine.session(device).key()))
            reply.devices.push_back(viewOf(device, true));
    }
    answer(requester, reply);
}

void OwnerRequestHandler::serve(Requester requester, const owner::WriteRequest &request)
{
    const tl::expected<Command, QString> command = commandFor(requester.client, request);
    if (!command)
        return answer(requester,
                      {.verdicts = {{request.key, {Outcome::Refused, notANumber, command.error()}}}});
    if (energises(*command))
        m_switchingOn[requester] = reachedBy(*command);
    const auto done = [this, requester, key = request.key, command = *command](const Verdict &verdict) {
        // The gate itself switches off after a switch-on that is not confirmed.
        if (!verdict.isConfirmed())
            m_switchingOn.erase(requester);
        answer(requester, {.devices = {viewOf(command.device, true)}, .verdicts = {{key, verdict}}});
    };
    if (command->isRead)
        read(*command, done);
    else
        m_engine.write(*command, done);
}

void OwnerRequestHandler::serve(Requester requester, const owner::ReleasePortRequest &request)
{
    qCInfo(logOwner).noquote() << "Another process asks for the port" << request.wire;
    m_yieldedTo.insert(requester.client);
    m_endOfYielding.startOnce(maxYieldTime);
    for (const int link : linksOn(request.wire)) {
        m_yieldedLinks.insert(link);
        m_engine.link(link).suspend(
            Tr::tr("Another Rigdeck has been given the port for a moment, for its Stop All."));
    }
    answer(requester, {});
}

void OwnerRequestHandler::serve(Requester requester, const owner::RawWriteNote &note)
{
    for (const int link : linksOn(note.wire))
        m_engine.notify(Event{m_engine.scheduler().now(), m_engine.linkName(link), EventKind::Write,
                              Severity::Warning, note.text});
    answer(requester, {});
}

void OwnerRequestHandler::serve(Requester requester, const owner::SnapshotRequest & /*request*/)
{
    const auto *history = m_engine.findExtension<DiagnosticHistory>();
    answer(requester, {.snapshot = history ? std::optional(history->snapshot()) : std::nullopt});
}

void OwnerRequestHandler::serve(Requester requester, const owner::Receipt &receipt)
{
    m_switchingOn.erase({requester.client, receipt.request});
    answer(requester, {});
}

std::vector<DeviceId> OwnerRequestHandler::reachedBy(const Command &command) const
{
    const DeviceSession &session = m_engine.session(command.device);
    std::vector<DeviceId> devices = {command.device};
    if (session.config().items[command.item].reachesLink) {
        for (const DeviceSession *peer : session.peers())
            devices.push_back(peer->status().device);
    }
    return devices;
}

void OwnerRequestHandler::resumeLinks()
{
    m_yieldedTo.clear();
    for (const int link : std::exchange(m_yieldedLinks, {}))
        m_engine.link(link).resume();
}

std::vector<int> OwnerRequestHandler::linksOn(const QString &wire) const
{
    const RigTopology &topology = m_engine.topology();
    std::vector<int> links;
    for (std::size_t index = 0; index < topology.linkIds.size(); ++index) {
        if (wireOf(topology.config.links[index]) == wire)
            links.push_back(topology.linkIds[index]);
    }
    return links;
}

bool OwnerRequestHandler::energises(const Command &command) const
{
    const DeviceSession &session = m_engine.session(command.device);
    return !command.isRead && (session.config().items[command.item].isEnergisedBy(command.value) ||
                               session.driver().mayEnergise(command.item, command.value));
}

// A describing file may be large, so each is hashed once. A device that has left the rig has no description.
const QString &OwnerRequestHandler::description(DeviceId device) const
{
    const auto [entry, isNew] = m_descriptions.try_emplace(device);
    if (const std::optional<std::size_t> index = m_engine.topology().indexOf(device); isNew && index)
        entry->second = descriptionOf(m_engine.topology().config, *index);
    return entry->second;
}

// A setting that is polled seldom may be seconds old, which "get" must not pass off as the present value.
void OwnerRequestHandler::read(const Command &command, const DeviceSession::Done &done)
{
    DeviceSession &session = m_engine.session(command.device);
    const Item &item = session.config().items[command.item];
    if (item.fetchable)
        m_engine.write(command, done);
    else
        session.refresh({command.item}, Ticket(done));
}

tl::expected<Command, QString> OwnerRequestHandler::commandFor(int client,
                                                               const owner::WriteRequest &request) const
{
    const std::optional<DeviceId> device =
        m_role == ProcessRole::Owner ? deviceWith(request.key) : std::nullopt;
    const std::optional<ItemId> id =
        device ? m_engine.session(*device).config().items.find(request.item) : std::nullopt;
    if (!device || !id || description(*device) != request.description)
        return tl::unexpected(
            Tr::tr("The Rigdeck that owns this instrument describes it differently. Give both "
                   "the same rig file."));
    const DeviceSession &session = m_engine.session(*device);
    const Item &item = session.config().items[*id];
    Command command = request.command;
    command.device = *device;
    command.item = *id;
    if (item.type != ValueType::List)
        command.list.clear();
    if (command.isRead || item.isSwitchedOffBy(command.value))
        return command;
    if (request.stamp > stamp() || request.stamp < stamp() - maxRequestAgeMs)
        return tl::unexpected(Tr::tr("The request was held up on its way. Try again."));
    // Its sender will have gone in a moment, and nobody would be left to end the motion.
    if (item.needsStream)
        return tl::unexpected(Tr::tr("Another process cannot start a stream of commands."));
    if (!energises(command))
        return command;
    if (m_hasSeenStopAll.at(client))
        return tl::unexpected(Tr::tr("Discarded by Stop All."));
    if (std::ranges::any_of(request.limits, [this](const auto &each) { return !deviceWith(each.first); }))
        return tl::unexpected(Tr::tr("This reaches an instrument that the owner's rig does not list."));
    for (const DeviceId reached : reachedBy(command)) {
        const DeviceSession &each = m_engine.session(reached);
        if (const QString lack = laxerThanRequester(request, each); !lack.isEmpty())
            return tl::unexpected(
                Tr::tr("The Rigdeck that owns “%1” does not enforce %2, which this rig file asks for. Open "
                       "this file there, or use the same one here.")
                    .arg(each.config().label, lack));
    }
    return command;
}

// Names a limit or an interlock that the requester demands and this process does not enforce, if there is
// one. The requester may have another rig file, or the file may have been edited since this process read it.
QString OwnerRequestHandler::laxerThanRequester(const owner::WriteRequest &request,
                                                const DeviceSession &session) const
{
    const DeviceConfig &device = session.config();
    if (const auto limits = request.limits.find(session.key()); limits != request.limits.end()) {
        for (const auto &[name, theirs] : limits->second) {
            const std::optional<ItemId> id = device.items.find(name);
            const auto ours = id ? device.limits.find(*id) : device.limits.end();
            if (ours == device.limits.end() || !theirs.contains(ours->second.min) ||
                !theirs.contains(ours->second.max))
                return Tr::tr("the limit on %1").arg(name);
        }
    }
    if (const auto interlocks = request.interlocks.find(session.key());
        interlocks != request.interlocks.end()) {
        const RigConfig &rig = m_engine.topology().config;
        for (const owner::Interlock &theirs : interlocks->second) {
            if (std::ranges::none_of(rig.alarms, [&](const AlarmRule &rule) {
                    return rule.guards(device.name) && toSeconds(rule.delay) <= theirs.delaySeconds &&
                           conditionOf(rig, rule) == theirs.condition;
                }))
                return Tr::tr("the interlock “%1”").arg(theirs.name);
        }
    }
    return {};
}

std::optional<DeviceId> OwnerRequestHandler::deviceWith(const QString &key) const
{
    const std::vector<DeviceId> &devices = m_engine.topology().deviceIds;
    const auto found =
        std::ranges::find(devices, key, [this](DeviceId id) { return m_engine.session(id).key(); });
    return found == devices.end() ? std::nullopt : std::optional(*found);
}

owner::DeviceView OwnerRequestHandler::viewOf(DeviceId device, bool withItems) const
{
    const DeviceSession &session = m_engine.session(device);
    const ItemTable &items = session.config().items;
    owner::DeviceView view{session.key(), description(device), session.status()};
    for (ItemId id = 0; withItems && id < items.size(); ++id) {
        const Reading &reading = session.latest(id);
        const Quality quality = session.hasText(id) ? Quality::Valid : reading.quality;
        if (quality != Quality::Unknown)
            view.items.push_back(
                {items[id].name, quality, reading.value, session.text(id), session.rules(id).decimals});
    }
    return view;
}

void OwnerRequestHandler::answer(Requester requester, owner::Reply reply) const
{
    reply.id = requester.request;
    reply.stamp = stamp();
    m_send(requester.client, reply);
}

qint64 OwnerRequestHandler::stamp() const
{
    return std::chrono::floor<std::chrono::milliseconds>(m_engine.scheduler().now().time_since_epoch())
        .count();
}

} // namespace rigdeck
