#include "app/engine/rig_engine.h"

#include "devices/model/logging.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

// Ordinary writes are logged at debug level, because a ramp writes ten times a second and would soon push
// everything else out of the log file.
void logEvent(const Event &event)
{
    if (event.kind == EventKind::Write && event.severity == Severity::Normal)
        qCDebug(logEvents).noquote() << event.source + ':' << event.text;
    else if (event.severity != Severity::Normal)
        qCWarning(logEvents).noquote() << event.source + ':' << event.text;
    else
        qCInfo(logEvents).noquote() << event.source + ':' << event.text;
}

void logTraffic(const QString &link, const Traffic &traffic)
{
    if (traffic.isCan())
        qCDebug(logCan).noquote() << link << trafficText(traffic);
    else
        qCDebug(logModbus).noquote() << link << trafficText(traffic);
}

bool claimsClash(const DeviceConfig &one, const DeviceConfig &other)
{
    const std::vector<Claim> claims = one.instrument->claims();
    return std::ranges::any_of(other.instrument->claims(), [&claims](const Claim &theirs) {
        return std::ranges::any_of(claims, [&](const Claim &claim) { return claim.clashesWith(theirs); });
    });
}

} // namespace

RigEngine::RigEngine(const RigTopology &topology, EngineSink &front, Context context)
    : m_front(front), m_context(std::move(context)), m_topology(topology),
      m_alarms(*this, !m_context.isOneShot), m_changeTimer(scheduler(), [this] { continueChange(); }),
      m_releaseTimer(scheduler(), [this] { continueRelease(); }), m_statusTimer(scheduler(), [this] {
          for (const int link : m_topology.linkIds)
              announceLink(link);
          freeRemovedSessions();
      })
{
    applyConfig(topology);
    m_statusTimer.startEvery(1s);
}

RigEngine::~RigEngine()
{
    m_extensions.clear();
    for (const std::unique_ptr<Link> &link : m_links)
        link->close();
    record(nullptr);
}

void RigEngine::applyConfig(const RigTopology &topology)
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    const std::vector<DeviceId> before = std::exchange(m_topology, topology).deviceIds;
    const auto firstNew = static_cast<DeviceId>(m_linkOfSession.size());
    if (m_recorder)
        m_recorder->announce(topology);
    for (std::size_t index = 0; index < topology.linkIds.size(); ++index) {
        if (topology.linkIds[index] >= std::ssize(m_links))
            addLink(topology.config.links[index]);
        m_linkNames.resize(m_links.size());
        m_linkNames[topology.linkIds[index]] = topology.config.links[index].name;
    }
    for (std::size_t index = 0; index < topology.deviceIds.size(); ++index) {
        const DeviceId id = topology.deviceIds[index];
        if (id < firstNew) {
            const bool renamed = session(id).config().name != topology.config.devices[index].name;
            session(id).amend(topology.config.devices[index]);
            if (renamed && m_recorder) // its rows go to a new table
                session(id).introduce(*m_recorder);
            continue;
        }
        addSession(topology, index);
    }
    m_alarms.followTopology();
    m_computed.followTopology();
    for (const std::unique_ptr<EngineExtension> &extension : m_extensions)
        extension->onTopologyChanged();
    for (const DeviceId id : before) {
        if (!topology.indexOf(id))
            releaseRemovedDevice(id, firstNew);
    }
    continueChange();
}

void RigEngine::addSession(const RigTopology &topology, std::size_t index)
{
    const DeviceId id = topology.deviceIds[index];
    const DeviceConfig &config = topology.config.devices[index];
    Link &link = *m_links[m_linkOfSession.emplace_back(topology.linkOf(index))];
    m_sessions.emplace(id, std::make_unique<DeviceSession>(
                               id, config,
                               DeviceSession::Context{.scheduler = scheduler(),
                                                      .sink = *this,
                                                      .can = link.can(),
                                                      .modbus = link.modbus(),
                                                      .mayArmWatchdog = !m_context.isOneShot,
                                                      .peers = [this, id] { return peersOf(id); },
                                                      .watchdogNotes = m_context.watchdogNotes,
                                                      .key = topology.config.keyOf(config)}));
    if (m_recorder)
        session(id).introduce(*m_recorder);
}

std::vector<DeviceSession *> RigEngine::peersOf(DeviceId device) const
{
    std::vector<DeviceSession *> peers;
    for (const DeviceId other : m_topology.deviceIds) {
        if (other != device && m_linkOfSession[other] == m_linkOfSession[device] &&
            session(device).config().reaches(session(other).config()))
            peers.push_back(&session(other));
    }
    return peers;
}

// Releases a device that an edit has removed. The release never counts as deliberate, because editing the rig
// is not a decision to leave an output running without its watchdog.
void RigEngine::releaseRemovedDevice(DeviceId departed, DeviceId firstNew)
{
    // An unconfirmed stop is passed on at once, because the new session may reach the instrument long before
    // the old one has given up.
    transferPendingStop(departed, firstNew);
    if (!session(departed).isConnected())
        return;
    const bool isHandedOver = std::ranges::any_of(m_topology.deviceIds, [&](DeviceId heir) {
        return session(heir).key() == session(departed).key() &&
               session(heir).config().instrument->hasWatchdog();
    });
    session(departed).release(
        [=, this](const Verdict &) {
            transferPendingStop(departed, firstNew);
            m_changeTimer.startOnce({});
        },
        isHandedOver ? Departure::Handover : Departure::Accidental);
}

// Passes an unconfirmed stop on to the device that replaces the removed one, because correcting an
// instrument's connection settings must not cancel that stop. If both the name and the address have changed,
// the replacement may be any new device of the same model.
void RigEngine::transferPendingStop(DeviceId departed, DeviceId firstNew)
{
    const DeviceSession &old = session(departed);
    if (!old.owesStop())
        return;
    std::vector<DeviceId> heirs;
    std::ranges::copy_if(m_topology.deviceIds, std::back_inserter(heirs), [&](DeviceId id) {
        return session(id).config().name == old.config().name || session(id).key() == old.key();
    });
    if (heirs.empty())
        std::ranges::copy_if(m_topology.deviceIds, std::back_inserter(heirs), [&](DeviceId id) {
            return id >= firstNew && session(id).config().type == old.config().type;
        });
    for (const DeviceId heir : heirs)
        session(heir).oweStop();
}

void RigEngine::connect(const std::vector<DeviceId> &devices)
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    m_alarms.setArmed(true);
    m_waitingToConnect.insert(m_waitingToConnect.end(), devices.begin(), devices.end());
    continueChange();
}

void RigEngine::continueChange()
{
    for (int link = 0; link < std::ssize(m_links); ++link) {
        bool used = isNeededByExtension(link) || !connectedOn(link).empty();
        for (const DeviceId id : m_topology.deviceIds)
            used = used || m_linkOfSession[id] == link;
        if (!used)
            m_links[link]->close();
    }
    for (const DeviceId id : std::exchange(m_waitingToConnect, {})) {
        if (m_topology.indexOf(id) && awaitsDeparture(id))
            m_waitingToConnect.push_back(id);
        else if (m_topology.indexOf(id))
            connectDevice(id);
    }
}

// A device that an edit has removed may take seconds to leave, and keeps its port or its address until then.
bool RigEngine::awaitsDeparture(DeviceId device) const
{
    const int link = m_linkOfSession[device];
    for (const auto &[other, unused] : m_sessions) {
        const int otherLink = m_linkOfSession[other];
        if (!session(other).isConnected() || m_topology.indexOf(other))
            continue;
        // Two differently spelt endpoints may be the same port, so every removed link counts.
        if (otherLink == link
                ? session(device).key() == session(other).key() ||
                      claimsClash(session(device).config(), session(other).config())
                : !m_links[link]->isUp() && std::ranges::count(m_topology.linkIds, otherLink) == 0)
            return true;
    }
    return false;
}

bool RigEngine::isNeededByExtension(int link) const
{
    return std::ranges::count(m_topology.linkIds, link) > 0 &&
           std::ranges::any_of(m_extensions,
                               [link](const auto &extension) { return extension->needsLink(link); });
}

void RigEngine::removeExtension(const EngineExtension &extension)
{
    std::erase_if(m_extensions, [&extension](const auto &each) { return each.get() == &extension; });
}

std::vector<const DeviceConfig *> RigEngine::connectedOn(int link) const
{
    std::vector<const DeviceConfig *> devices;
    for (const auto &[id, unused] : m_sessions) {
        if (m_linkOfSession[id] == link && session(id).isConnected())
            devices.push_back(&session(id).config());
    }
    return devices;
}

void RigEngine::closeIfIdle(int link)
{
    if (connectedOn(link).empty() && !isNeededByExtension(link))
        m_links[link]->close();
}

void RigEngine::release(Departure departure)
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    if (!m_wantsRelease || departure == Departure::Accidental)
        m_departure = departure;
    for (const std::unique_ptr<EngineExtension> &extension : m_extensions)
        extension->onRelease();
    m_waitingToConnect.clear();
    m_wantsRelease = true;
    continueRelease();
}

// The GUI thread may ask for a device that an edit has just removed.
void RigEngine::write(const Command &command)
{
    if (m_sessions.contains(command.device))
        session(command.device).write(command);
    else
        notify(
            WriteResult{command, {Outcome::Refused, notANumber, Tr::tr("The instrument is not connected.")}});
}

void RigEngine::hold(DeviceId device, bool held)
{
    if (m_sessions.contains(device))
        session(device).hold(held);
}

// Nothing is freed during a stop or a release, because a stop's report still names the device.
void RigEngine::freeRemovedSessions()
{
    if (!m_stopping.empty() || m_releasing > 0)
        return;
    std::erase_if(m_sessions, [this](const auto &each) {
        const auto needsIt = [&each](const auto &extension) { return extension->needsDevice(each.first); };
        return !m_topology.indexOf(each.first) && !each.second->isConnected() && !each.second->isStopping() &&
               std::ranges::none_of(m_extensions, needsIt);
    });
}

void RigEngine::write(Command command, DeviceSession::Done done)
{
    m_tokens = m_tokens % std::numeric_limits<int>::max() + 1;
    m_awaited[command.token = m_tokens] = std::move(done);
    write(command);
}

void RigEngine::stop(DeviceId device)
{
    // After an edit, another session may drive the same instrument. Connecting the old one beside it would
    // count as a person's request to take control.
    const auto heir = std::ranges::find_if(
        m_topology.deviceIds, [&](DeviceId id) { return session(id).key() == session(device).key(); });
    if (!m_topology.indexOf(device) && !session(device).isConnected() && heir != m_topology.deviceIds.end())
        device = *heir;
    session(device).stop([this, device](const Verdict &verdict) {
        if (!verdict.isConfirmed())
            report(EventKind::Warning, Severity::Fault,
                   Tr::tr("“%1” did NOT confirm its stop. It may still be running; use the hard-wired stop.")
                       .arg(session(device).config().label));
    });
    connectDevice(device);
}

bool RigEngine::isStopping() const
{
    return std::ranges::any_of(m_sessions, [](const auto &each) { return each.second->isStopping(); });
}

void RigEngine::announceTrip(const QString &alarm)
{
    for (const std::unique_ptr<EngineExtension> &extension : m_extensions)
        extension->onTrip(alarm);
}

void RigEngine::report(EventKind kind, Severity severity, const QString &text)
{
    notify(Event{scheduler().now(), "rig", kind, severity, text});
}

void RigEngine::stopAll(Origin origin, const std::optional<std::vector<DeviceId>> &only)
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    const bool isByPerson = origin != Origin::Alarm && origin != Origin::Sequence;
    const StopMachine::Scope scope = isByPerson ? StopMachine::Scope::AllByPerson : StopMachine::Scope::All;
    if (origin != Origin::Window && origin != Origin::CommandLine)
        notify(StopBegun{});
    report(EventKind::Stop, Severity::Normal, Tr::tr("Stop All from %1.").arg(originText(origin)));
    for (const std::unique_ptr<EngineExtension> &extension : m_extensions)
        extension->onStopAll();
    // A second press starts again on the instruments that have answered, and gives the others more time.
    for (const DeviceId device : std::vector(m_stopping))
        session(device).stop({}, scope);
    std::vector<DeviceId> added;
    for (const auto &[device, unused] : m_sessions) {
        const DeviceSession &session = *m_sessions.at(device);
        if (session.config().takesPartInStop() && (m_topology.indexOf(device) || session.isConnected()) &&
            std::ranges::count(m_stopping, device) == 0 && (!only || std::ranges::count(*only, device) > 0))
            added.push_back(device);
    }
    std::erase_if(m_stopReport.entries,
                  [&added](const auto &entry) { return std::ranges::count(added, entry.device) > 0; });
    m_stopping.insert(m_stopping.end(), added.begin(), added.end());
    if (m_stopping.empty())
        notify(StopReport{});
    for (const DeviceId device : added)
        session(device).stop([this, device](const Verdict &verdict) { onStopped(device, verdict); }, scope);
    for (const DeviceId device : std::vector(m_stopping))
        connectDevice(device);
}

void RigEngine::test(int number, const LinkConfig &link, const std::optional<DeviceConfig> &device)
{
    const auto done = [this, number](bool passed, const QString &text) {
        m_front.notify(TestResult{number, passed, text});
    };
    m_tests.remove_if([](const ConnectionTest &test) { return test.isDisposable(); });
    Link *openLink = nullptr;
    for (std::size_t index = 0; index < m_topology.linkIds.size(); ++index) {
        const LinkConfig &ours = m_topology.config.links[index];
        const int id = m_topology.linkIds[index];
        if (ours.endpoint() != link.endpoint() || !m_links[id]->isUp())
            continue;
        if (!ours.hasSettingsOf(link))
            return done(false, Tr::tr("The rig has %1 open with other settings. Disconnect, then test again.")
                                   .arg(link.endpoint()));
        if (const std::optional<TestResult> result =
                device ? resultIfAddressInUse(*device, id) : std::nullopt)
            return done(result->passed, result->text);
        openLink = m_links[id].get();
    }
    m_tests.emplace_back(link, openLink, device, done);
}

// Returns the result if no test may be run, because the address is in use. A second driver there could break
// the timing that the unit needs, or select another supply of a chain unknown to the first driver.
std::optional<TestResult> RigEngine::resultIfAddressInUse(const DeviceConfig &device, int link) const
{
    for (const DeviceId id : m_topology.deviceIds) {
        const DeviceConfig &ours = session(id).config();
        if (m_linkOfSession[id] != link || !session(id).isConnected() || !claimsClash(ours, device))
            continue;
        if (ours.type != device.type || ours.instrument->claims() != device.instrument->claims())
            return TestResult{
                0, false,
                Tr::tr("This test would disturb “%1”. Disconnect, then test again.").arg(ours.label)};
        if (session(id).isOnline())
            return TestResult{
                0, true,
                Tr::tr("“%1” is answering at this address, with the options now in force.").arg(ours.label)};
    }
    return std::nullopt;
}

void RigEngine::record(std::shared_ptr<Inbox> recorder)
{
    if (m_recorder) {
        for (const std::unique_ptr<EngineExtension> &extension : m_extensions)
            extension->onRecordingEnded();
        m_recorder->close();
        m_activity.logFolder.clear();
    }
    m_recorder = std::move(recorder);
    if (!m_recorder)
        return;
    for (const DeviceId id : m_topology.deviceIds)
        session(id).introduce(*m_recorder);
}

void RigEngine::recordResult(const ResultRecord &result)
{
    if (m_recorder)
        m_recorder->addResult(result);
}

void RigEngine::deliver(const Reading &reading)
{
    m_front.deliver(reading);
    if (m_recorder)
        m_recorder->deliver(reading);
    m_alarms.take(reading);
    m_computed.take(reading);
    for (const std::unique_ptr<EngineExtension> &extension : m_extensions)
        extension->onReading(reading);
}

void RigEngine::notify(const EngineMessage &message)
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    if (const auto *event = std::get_if<Event>(&message))
        logEvent(*event);
    m_front.notify(message);
    if (m_recorder)
        m_recorder->notify(message);
    if (const auto *status = std::get_if<DeviceStatus>(&message))
        m_alarms.take(*status);
    for (const std::unique_ptr<EngineExtension> &extension : m_extensions)
        extension->onMessage(message);
    if (const auto *result = std::get_if<WriteResult>(&message); result && result->command.token != 0)
        m_awaited.extract(result->command.token).mapped()(result->verdict);
}

void RigEngine::addLink(const LinkConfig &config)
{
    const int link = static_cast<int>(m_links.size());
    const auto tell = [this, link](const std::function<void(DeviceSession &)> &news) {
        for (const std::unique_ptr<EngineExtension> &extension : m_extensions)
            extension->onLinkChanged(link);
        for (const auto &[id, unused] : m_sessions) {
            if (m_linkOfSession[id] == link)
                news(session(id));
        }
        announceLink(link);
    };
    m_links.push_back(m_context.createLink(config, scheduler()));
    m_links.back()->setListener({
        [tell, config] {
            qCInfo(logLink).noquote()
                << config.name << "is up:" << config.description() << "at" << config.endpoint();
            tell(&DeviceSession::linkUp);
        },
        [tell, config](const QString &problem) {
            qCDebug(logLink).noquote() << config.name << "is down:" << problem;
            tell([&](DeviceSession &session) { session.linkDown(problem); });
        },
        [this, link](const QString &text) {
            notify(Event{scheduler().now(), linkName(link), EventKind::Warning, Severity::Warning, text});
        },
        [this, link](const Traffic &traffic) {
            logTraffic(linkName(link), traffic);
            for (const std::unique_ptr<EngineExtension> &extension : m_extensions)
                extension->onTraffic(link, traffic);
        },
    });
}

void RigEngine::connectDevice(DeviceId device)
{
    Link &link = *m_links[m_linkOfSession[device]];
    for (ConnectionTest &test : m_tests)
        test.abortIfHoldingPort();
    for (const std::unique_ptr<EngineExtension> &extension : m_extensions)
        extension->onConnecting(m_linkOfSession[device]);
    session(device).connect();
    if (link.isUp())
        session(device).linkUp();
    else if (!link.problem().isEmpty())
        session(device).linkDown(link.problem());
    link.open();
}

void RigEngine::onStopped(DeviceId device, const Verdict &verdict)
{
    std::erase(m_stopping, device);
    if (m_wantsRelease && !verdict.isConfirmed())
        m_released.inOrder = false;
    m_stopReport.entries.push_back({device, verdict});
    if (!m_stopping.empty())
        return;
    std::ranges::sort(m_stopReport.entries, {}, &StopReport::Entry::device);
    notify(std::exchange(m_stopReport, {}));
    m_releaseTimer.startOnce({});
}

// A stop takes priority over a release: no link closes while a stop awaits its result, whichever of the two
// was asked for first.
void RigEngine::continueRelease()
{
    if (!m_wantsRelease || m_releasing > 0 || !m_stopping.empty() ||
        std::ranges::any_of(m_extensions, &EngineExtension::delaysRelease))
        return;
    m_alarms.setArmed(false);
    bool anyConnected = false;
    for (const auto &[id, session] : m_sessions) {
        if (!session->isConnected())
            continue;
        anyConnected = true;
        ++m_releasing;
        session->release(
            [this, &left = *session](const Verdict &verdict) {
                if (left.status().wasEnergised && !left.status().condition.stopsWhenLeft && !isOneShot())
                    report(EventKind::Warning, Severity::Warning,
                           Tr::tr("“%1” is left on, and nothing watches it now.").arg(left.config().label));
                m_released.inOrder = m_released.inOrder && verdict.isConfirmed();
                --m_releasing;
                m_releaseTimer.startOnce({});
            },
            m_departure);
    }
    if (anyConnected)
        return;
    m_wantsRelease = false;
    for (int link = 0; link < std::ssize(m_links); ++link) {
        closeIfIdle(link); // an extension may still be restoring a setting
        announceLink(link);
    }
    notify(std::exchange(m_released, {}));
}

void RigEngine::announceLink(int link)
{
    Link &which = *m_links[link];
    m_front.notify(LinkStatus{link, which.isUp(), which.problem(), which.takeTraffic()});
}

} // namespace rigdeck
