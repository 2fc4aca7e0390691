#include "app/rig/rig.h"

#include "app/remote/mqtt_publisher.h"
#include "app/rig/rig_engine.h"
#include "devices/model/tr.h"

namespace rigdeck {

Rig::Rig(RigConfig config, const Options &options)
    : m_roster(std::move(config)), m_options(options), m_bus("bus")
{
    arrangeDevices();
    m_bus.post([this, roster = m_roster] {
        m_engine =
            std::make_unique<RigEngine>(roster, m_inbox, RigEngine::Surroundings{m_options.isBriefVisit});
        if (!m_options.isBriefVisit)
            m_engine->welcome(std::make_unique<MqttPublisher>(*m_engine));
    });

    m_collectTimer.callOnTimeout(this, &Rig::collect);
    m_collectTimer.start(33ms);
    m_budgetTimer.callOnTimeout(this, &Rig::fitHistories);
    m_budgetTimer.start(1s);
}

Rig::~Rig()
{
    m_bus.post([this] { m_engine.reset(); });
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
    const Roster next = m_roster.after(edited);
    std::vector<DeviceModel *> disturbed;
    for (const DeviceId id : m_roster.deviceIds) {
        if (!next.indexOf(id))
            disturbed.push_back(m_byId[id]);
    }
    return disturbed;
}

void Rig::reconfigure(RigConfig edited)
{
    m_roster = m_roster.after(std::move(edited));
    const std::size_t known = m_byId.size();
    arrangeDevices();
    m_bus.post([this, roster = m_roster] { m_engine->adopt(roster); });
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
    std::vector<std::unique_ptr<DeviceModel>> arranged(m_roster.deviceIds.size());
    for (std::unique_ptr<DeviceModel> &device : m_devices) {
        if (const std::optional<std::size_t> index = m_roster.indexOf(device->id())) {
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
            arranged[index] = createDevice(m_roster.deviceIds[index], config().devices[index]);
        byLink[config().devices[index].link].push_back(arranged[index].get());
    }
    m_devices = std::move(arranged);
    for (const std::unique_ptr<DeviceModel> &device : m_devices)
        device->setNeighbours(byLink[device->config().link]);
    m_links.resize(m_roster.nextLink);
    m_computed.adopt(m_roster, Clock::now(),
                     [this](ItemAddress input) { return device(input.device).state(input.item).value; });
}

std::unique_ptr<DeviceModel> Rig::createDevice(DeviceId id, const DeviceConfig &config)
{
    auto device = std::make_unique<DeviceModel>(id, config, m_options.historyBytes > 0);
    m_byId.push_back(device.get());
    connect(device.get(), &DeviceModel::writeRequested, this,
            [this](const Command &command) { m_bus.post([this, command] { m_engine->write(command); }); });
    connect(device.get(), &DeviceModel::holdRequested, this,
            [this, id](bool held) { m_bus.post([this, id, held] { m_engine->hold(id, held); }); });
    return device;
}

int Rig::test(const LinkConfig &link, const std::optional<DeviceConfig> &device)
{
    m_bus.post([this, number = ++m_tests, link, device] { m_engine->test(number, link, device); });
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
    m_bus.post([this, job] { job(*m_engine); });
}

void Rig::addEvent(EventKind kind, const QString &text, Severity severity)
{
    m_bus.post([this, event = Event{Clock::now(), "rig", kind, severity, text}] { m_engine->notify(event); });
}

void Rig::connectAll()
{
    m_wantsConnection = true;
    connectDevices(m_roster.deviceIds);
}

void Rig::connectDevices(const std::vector<DeviceId> &devices)
{
    m_bus.post([this, devices] { m_engine->connect(devices); });
}

void Rig::release()
{
    m_wantsConnection = false;
    if (!std::exchange(m_releasing, true))
        m_bus.post([this] { m_engine->release(); });
}

bool Rig::isConnected() const
{
    return std::ranges::any_of(m_devices, [](const auto &device) {
        return device->status().connection != Connection::Disconnected;
    });
}

void Rig::stopAll(Origin origin)
{
    m_bus.post([this, origin] { m_engine->stopAll(origin); });
    emit stopStarted();
}

void Rig::acknowledge(const QString &name)
{
    m_bus.post([this, name] { m_engine->alarms().acknowledge(name, Origin::Window); });
}

void Rig::startRecording(const QString &folder, const TestDescription &test)
{
    if (m_recorder)
        return;
    m_recorder = std::make_unique<Recorder>(folder, m_roster, test);
    connect(m_recorder.get(), &Recorder::started, this, &Rig::recordingStarted);
    connect(m_recorder.get(), &Recorder::eventOccurred, this, &Rig::eventOccurred);
    connect(m_recorder.get(), &Recorder::troubleChanged, this, [this](const QString &trouble) {
        m_bus.post([this, trouble] { m_engine->alarms().setRecordingTrouble(trouble); });
    });
    connect(m_recorder.get(), &Recorder::finished, this, [this](const Recorder::Result &result) {
        stopRecording(); // for one that could not start
        m_recorder.release()->deleteLater();
        emit recordingFinished(result);
    });
    m_bus.post([this, inbox = m_recorder->inbox()] { m_engine->record(inbox); });
}

void Rig::stopRecording()
{
    m_bus.post([this] { m_engine->record(nullptr); });
}

void Rig::collect()
{
    const Inbox::Batch batch = m_inbox.take();
    for (const Reading &reading : batch.readings) {
        m_byId[reading.device]->apply(reading);
        if (m_options.historyBytes > 0)
            m_computed.apply(reading);
    }
    m_computed.settle(Clock::now());
    for (const Notice &notice : batch.notices)
        apply(notice);
    if (batch.dropped > 0) {
        const Event event{
            Clock::now(), "rig", EventKind::Warning, Severity::Warning,
            Tr::tr("The display fell behind and skipped %1 updates. A recording is not affected.")
                .arg(batch.dropped)};
        if (m_recorder)
            m_recorder->inbox()->notify(event);
        emit eventOccurred(event);
    }
    for (DeviceModel *device : m_byId)
        device->finishBatch();
    emit updated();
}

void Rig::apply(const Notice &notice)
{
    std::visit(
        [this]<typename T>(const T &news) {
            if constexpr (std::is_same_v<T, Event>) {
                emit eventOccurred(news);
            } else if constexpr (std::is_same_v<T, LinkStatus>) {
                m_links[news.link] = news;
            } else if constexpr (std::is_same_v<T, StopReport>) {
                emit stopFinished(news);
            } else if constexpr (std::is_same_v<T, Released>) {
                m_releasing = false;
                if (!m_wantsConnection)
                    m_locks.giveUp();
                emit released(news.inOrder);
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
            } else {
                m_byId[news.device]->apply(news);
            }
        },
        notice);
}

void Rig::fitHistories()
{
    std::vector<History *> histories = m_computed.histories();
    for (const std::unique_ptr<DeviceModel> &device : m_devices)
        std::ranges::copy(device->histories(), std::back_inserter(histories));
    fitToBudget(histories, m_options.historyBytes);
}

} // namespace rigdeck
