#include "app/rig/rig.h"

#include "app/engine/rig_engine.h"
#include "app/mqtt/mqtt_publisher.h"
#include "app/owner/owner_request_handler.h"
#include "app/owner/shared_stop.h"
#include "app/rig/disk_watchdog_notes.h"
#include "devices/model/tr.h"

#include "app/engine/diagnostic_history.h"
#include "devices/model/counts.h"
#include "devices/model/logging.h"
#include <QDir>

namespace rigdeck {

Rig::Rig(RigConfig config, const Options &options)
    : m_topology(std::move(config)), m_options(options),
      m_server(options.role,
               {[this](int client, const owner::Request &request) {
                    m_requestHandler->post(
                        [=](OwnerRequestHandler &handler) { handler.take(client, request); });
                },
                [this](int client) {
                    m_requestHandler->post([=](OwnerRequestHandler &handler) { handler.forget(client); });
                }}),
      m_engine("bus")
{
    arrangeDevices();
    startEngine();
    if (options.role == ProcessRole::Owner)
        m_sleepGuard.emplace([this](const QString &reason) {
            addEvent(
                EventKind::Warning,
                Tr::tr("The computer cannot be kept from sleeping (%1). Switch its sleep off.").arg(reason),
                Severity::Warning);
        });

    m_collectTimer.callOnTimeout(this, &Rig::collect);
    m_collectTimer.start(33ms);
    m_budgetTimer.callOnTimeout(this, &Rig::fitHistories);
    m_budgetTimer.start(1s);
}

// The other threads post to the bus thread, so they are silenced first.
Rig::~Rig()
{
    m_sleepGuard.reset();
    m_server.giveUp();
    m_requestHandler.reset();
    m_history.reset();
    m_engine.finish();
}

void Rig::startEngine()
{
    qCInfo(logProgram).noquote() << "Opening the rig" << config().name << "in the role:" << m_options.command;
    m_engine.create([this, topology = m_topology, isOwner = m_options.role == ProcessRole::Owner] {
        const auto notes = std::make_shared<DiskWatchdogNotes>(DiskWatchdogNotes::defaultFolder(), isOwner);
        auto engine = std::make_unique<RigEngine>(
            topology, m_inbox, RigEngine::Context{.isOneShot = !isOwner, .watchdogNotes = notes});
        if (isOwner)
            engine->addExtension(std::make_unique<MqttPublisher>(*engine));
        return engine;
    });
    m_history.emplace(
        addExtension([](RigEngine &engine) { return std::make_unique<DiagnosticHistory>(engine); }));
    m_requestHandler.emplace(addExtension([this, options = m_options](RigEngine &engine) {
        return std::make_unique<OwnerRequestHandler>(
            engine, options.role, options.command,
            [this](int client, const owner::Reply &reply) { m_server.reply(client, reply); });
    }));
}

void Rig::takeSnapshot(const std::function<void(const DiagnosticSnapshot &)> &done)
{
    m_history->post([this, done](DiagnosticHistory &history) {
        QMetaObject::invokeMethod(
            this, [done, snapshot = history.snapshot()] { done(snapshot); }, Qt::QueuedConnection);
    });
}

DeviceModel *Rig::deviceNamed(const QString &name) const
{
    const auto found =
        std::ranges::find_if(m_devices, [&](const auto &device) { return device->config().name == name; });
    return found == m_devices.end() ? nullptr : found->get();
}

std::vector<Series> Rig::series() const
{
    std::vector<Series> all;
    for (const std::unique_ptr<DeviceModel> &device : m_devices)
        std::ranges::move(seriesOf(*device), std::back_inserter(all));
    std::ranges::move(m_computed.series(), std::back_inserter(all));
    return all;
}

std::vector<DeviceModel *> Rig::disturbedBy(const RigConfig &edited) const
{
    const RigTopology next = m_topology.after(edited);
    std::vector<DeviceModel *> disturbed;
    for (const DeviceId id : m_topology.deviceIds) {
        if (!next.indexOf(id))
            disturbed.push_back(m_byId[id]);
    }
    return disturbed;
}

void Rig::reconfigure(RigConfig edited)
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    m_topology = m_topology.after(std::move(edited));
    const std::size_t known = m_byId.size();
    arrangeDevices();
    onBus([topology = m_topology](RigEngine &engine) { engine.applyConfig(topology); });
    const QString objection = m_wantsConnection ? claim() : QString();
    if (!objection.isEmpty())
        addEvent(EventKind::Warning, objection, Severity::Warning);
    for (std::size_t id = known; id < m_byId.size(); ++id) {
        emit deviceAdded(m_byId[id]);
        if (m_wantsConnection && objection.isEmpty())
            connectDevices({static_cast<DeviceId>(id)});
    }
    emit reconfigured();
}

void Rig::arrangeDevices()
{
    std::vector<std::unique_ptr<DeviceModel>> arranged(m_topology.deviceIds.size());
    for (std::unique_ptr<DeviceModel> &device : m_devices) {
        if (const std::optional<std::size_t> index = m_topology.indexOf(device->id())) {
            device->amend(config().devices[*index]);
            arranged[*index] = std::move(device);
            continue;
        }
        for (History *history : device->histories())
            *history = {};
        m_departed.push_back(std::move(device));
    }
    std::map<int, std::vector<DeviceModel *>> byLink;
    for (std::size_t index = 0; index < arranged.size(); ++index) {
        if (!arranged[index])
            arranged[index] = createDevice(m_topology.deviceIds[index], config().devices[index]);
        byLink[config().devices[index].link].push_back(arranged[index].get());
    }
    m_devices = std::move(arranged);
    for (const std::unique_ptr<DeviceModel> &device : m_devices)
        device->setNeighbours(byLink[device->config().link]);
    m_links.resize(m_topology.nextLink);
    m_computed.adopt(m_topology, Clock::now(),
                     [this](ItemAddress input) { return device(input.device).state(input.item).value; });
}

std::unique_ptr<DeviceModel> Rig::createDevice(DeviceId id, const DeviceConfig &config)
{
    auto device = std::make_unique<DeviceModel>(id, config, m_options.historyBytes > 0);
    m_byId.push_back(device.get());
    connect(device.get(), &DeviceModel::writeRequested, this, [this](const Command &command) {
        if (!m_lent.contains(command.device))
            onBus([command](RigEngine &engine) { engine.write(command); });
    });
    connect(device.get(), &DeviceModel::holdRequested, this,
            [this, id](bool held) { onBus([id, held](RigEngine &engine) { engine.hold(id, held); }); });
    return device;
}

int Rig::test(const LinkConfig &link, const std::optional<DeviceConfig> &device)
{
    onBus([number = ++m_tests, link, device](RigEngine &engine) { engine.test(number, link, device); });
    return m_tests;
}

std::vector<const DeviceModel *> Rig::devicesOn(const QString &link) const
{
    std::vector<const DeviceModel *> devices;
    for (const std::unique_ptr<DeviceModel> &device : m_devices) {
        if (config().links[device->config().link].name == link)
            devices.push_back(device.get());
    }
    return devices;
}

void Rig::onBus(const std::function<void(RigEngine &)> &job)
{
    m_engine.post(job);
}

void Rig::addEvent(EventKind kind, const QString &text, Severity severity)
{
    onBus([event = Event{Clock::now(), "rig", kind, severity, text}](RigEngine &engine) {
        engine.notify(event);
    });
}

// Any number of processes may read one logger, so a logger's socket name is taken only if it is free.
QString Rig::claim()
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    QStringList outputs;
    QStringList others;
    for (const DeviceConfig &device : config().devices)
        (device.takesPartInStop() && m_options.role == ProcessRole::Owner ? outputs : others)
            << config().keyOf(device);
    acceptRequests();
    const QStringList inUse = m_server.hold(outputs, others);
    if (inUse.isEmpty())
        announce();
    QStringList labels;
    for (const DeviceConfig &device : config().devices) {
        if (inUse.contains(config().keyOf(device)))
            labels << device.label;
    }
    return labels.isEmpty()
               ? QString()
               : Tr::tr(
                     "Another copy of Rigdeck is connected to: %1. Disconnect it first. Stop All works all "
                     "the same.")
                     .arg(labels.join(", "));
}

bool Rig::claimLinksOf(const std::vector<DeviceId> &devices)
{
    QStringList keys;
    for (const DeviceConfig &each : config().devices) {
        const auto sharesLink = [&](DeviceId id) { return device(id).config().link == each.link; };
        if (each.takesPartInStop() && std::ranges::any_of(devices, sharesLink))
            keys << config().keyOf(each);
    }
    return m_server.hold(keys, {}).isEmpty();
}

void Rig::announce()
{
    QStringList wires;
    std::ranges::transform(config().links, std::back_inserter(wires), wireOf);
    m_server.announce(wires);
}

void Rig::acceptRequests()
{
    m_requestHandler->post(&OwnerRequestHandler::open);
}

void Rig::lend(DeviceId device, bool isLent)
{
    if (isLent)
        m_lent.insert(device);
    else
        m_lent.erase(device);
    m_byId[device]->resetState();
}

void Rig::connectAll()
{
    m_wantsConnection = true;
    connectDevices(m_topology.deviceIds);
}

void Rig::connectDevices(const std::vector<DeviceId> &devices)
{
    onBus([devices](RigEngine &engine) { engine.connect(devices); });
}

// The release waits for a SharedStop, because a stop that another process fails to carry out has to be sent
// from here.
void Rig::release(Departure departure)
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    m_wantsConnection = false;
    const bool isNew = !std::exchange(m_releasing, true);
    if (m_sharedStop)
        m_releaseAfterStop = departure;
    else if (isNew)
        onBus([departure](RigEngine &engine) { engine.release(departure); });
}

void Rig::onReleased(bool inOrder)
{
    if (m_sharedStop) {
        m_releaseAfterStop = m_releaseAfterStop.value_or(Departure::OnPurpose);
        return;
    }
    m_releasing = false;
    if (m_wantsConnection)
        acceptRequests();
    else
        m_server.giveUp();
    emit released(inOrder);
}

bool Rig::isConnected() const
{
    return std::ranges::any_of(m_devices, [](const auto &device) {
        return device->status().connection != Connection::Disconnected;
    });
}

void Rig::stopAll(Origin origin)
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    // An owner of all the outputs sends its own stop first, before it searches for other processes.
    const bool ownsAll = m_options.role == ProcessRole::Owner &&
                         std::ranges::all_of(config().devices, [this](const DeviceConfig &device) {
                             return !device.takesPartInStop() ||
                                    m_server.has(socketNameOf(ProcessRole::Owner, config().keyOf(device)));
                         });
    const auto stopEverythingHere = [this, origin] {
        onBus([origin](RigEngine &engine) { engine.stopAll(origin); });
    };
    if (ownsAll)
        stopEverythingHere();
    auto stop = std::make_unique<SharedStop>(m_topology, origin, m_server);
    if (stop->involvesOthers() || m_sharedStop) {
        m_sharedStop = std::move(stop);
        connect(m_sharedStop.get(), &SharedStop::stopHere, this,
                [this, origin](const std::vector<DeviceId> &devices) {
                    onBus([origin, devices](RigEngine &engine) { engine.stopAll(origin, devices); });
                });
        connect(m_sharedStop.get(), &SharedStop::warned, this,
                [this](const QString &text) { addEvent(EventKind::Warning, text, Severity::Warning); });
        connect(m_sharedStop.get(), &SharedStop::finished, this, &Rig::onSharedStopFinished);
        m_sharedStop->start(ownsAll);
    } else if (!ownsAll) {
        stopEverythingHere();
    }
    emit stopStarted();
}

void Rig::onSharedStopFinished(const StopReport &report)
{
    m_sharedStop.release()->deleteLater();
    if (const std::optional<Departure> departure = std::exchange(m_releaseAfterStop, {}))
        onBus([departure = *departure](RigEngine &engine) { engine.release(departure); });
    emit stopFinished(report);
}

void Rig::acknowledge(const QString &name)
{
    onBus([name](RigEngine &engine) { engine.alarms().acknowledge(name, Origin::Window); });
}

void Rig::startRecording(const QString &folder, const TestDescription &test)
{
    if (m_recorder)
        return;
    m_recorder = std::make_unique<Recorder>(folder, m_topology, test);
    connect(m_recorder.get(), &Recorder::started, this, &Rig::recordingStarted);
    connect(m_recorder.get(), &Recorder::eventOccurred, this, &Rig::eventOccurred);
    connect(m_recorder.get(), &Recorder::troubleChanged, this, [this](const QString &trouble) {
        onBus([trouble](RigEngine &engine) { engine.alarms().setRecordingTrouble(trouble); });
    });
    connect(m_recorder.get(), &Recorder::finished, this, [this](const Recorder::Result &result) {
        stopRecording(); // needed if the recorder could not start
        m_recorder.release()->deleteLater();
        emit recordingFinished(result);
    });
    onBus([inbox = m_recorder->inbox(), path = QDir(folder).absolutePath()](RigEngine &engine) {
        engine.record(inbox);
        engine.activity().logFolder = path;
    });
}

void Rig::stopRecording()
{
    onBus([](RigEngine &engine) { engine.record(nullptr); });
}

void Rig::collect()
{
    RIGDECK_ASSERT(m_affinity.isCurrent());
    const Inbox::Batch batch = m_inbox.take();
    for (const Reading &reading : batch.readings) {
        if (!m_lent.contains(reading.device))
            m_byId[reading.device]->apply(reading);
        if (m_options.historyBytes > 0)
            m_computed.apply(reading);
    }
    m_computed.settle(Clock::now());
    for (const EngineMessage &message : batch.messages)
        apply(message);
    if (batch.dropped > 0) {
        const Event event{
            Clock::now(), "rig", EventKind::Warning, Severity::Warning,
            plural(batch.dropped,
                   Tr::tr("The display fell behind and skipped %1 update. A recording is not affected."),
                   Tr::tr("The display fell behind and skipped %1 updates. A recording is not affected."))
                .arg(batch.dropped)};
        if (m_recorder)
            m_recorder->inbox()->notify(event);
        emit eventOccurred(event);
    }
    for (DeviceModel *device : m_byId)
        device->finishBatch();
    if (m_sleepGuard)
        m_sleepGuard->setWanted(mustStayAwake());
    emit updated();
}

bool Rig::mustStayAwake() const
{
    const auto wasEnergised = [](const auto &device) { return device->status().wasEnergised; };
    return isConnected() && (std::ranges::any_of(m_devices, wasEnergised) ||
                             std::ranges::any_of(alarms(), &AlarmState::stops));
}

void Rig::apply(const EngineMessage &message)
{
    std::visit(
        [this]<typename T>(const T &news) {
            if constexpr (std::is_same_v<T, Event>) {
                emit eventOccurred(news);
            } else if constexpr (std::is_same_v<T, LinkStatus>) {
                m_links[news.link] = news;
            } else if constexpr (std::is_same_v<T, StopReport>) {
                m_sharedStop ? m_sharedStop->take(news) : emit stopFinished(news);
            } else if constexpr (std::is_same_v<T, Released>) {
                onReleased(news.inOrder);
            } else if constexpr (std::is_same_v<T, WriteResult>) {
                m_byId[news.command.device]->apply(news);
            } else if constexpr (std::is_same_v<T, TestResult>) {
                emit tested(news);
            } else if constexpr (std::is_same_v<T, StopBegun>) {
                emit stopStarted();
            } else if constexpr (std::is_same_v<T, AlarmList>) {
                m_alarms = news;
                emit alarmsChanged();
            } else if constexpr (std::is_same_v<T, BrokerStatus>) {
                m_broker = news;
            } else if (!m_lent.contains(news.device)) {
                m_byId[news.device]->apply(news);
            }
        },
        message);
    if (const auto *status = std::get_if<DeviceStatus>(&message); status && m_sharedStop)
        m_sharedStop->take(*status);
}

void Rig::fitHistories()
{
    std::vector<History *> histories = m_computed.histories();
    for (const std::unique_ptr<DeviceModel> &device : m_devices)
        std::ranges::copy(device->histories(), std::back_inserter(histories));
    fitToBudget(histories, m_options.historyBytes);
}

} // namespace rigdeck
