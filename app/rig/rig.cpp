#include "app/rig/rig.h"

#include "app/rig/rig_engine.h"
#include "devices/model/tr.h"

#include <numeric>

namespace rigdeck {

Rig::Rig(RigConfig config, const Options &options)
    : m_config(std::move(config)), m_options(options), m_links(m_config.links.size()), m_bus("bus")
{
    for (const DeviceConfig &device : m_config.devices) {
        m_devices.push_back(std::make_unique<DeviceModel>(static_cast<DeviceId>(m_devices.size()), device,
                                                          options.historyBytes > 0));
        connect(m_devices.back().get(), &DeviceModel::writeRequested, this, [this](const Command &command) {
            m_bus.post([this, command] { m_engine->write(command); });
        });
    }
    m_bus.post(
        [this] { m_engine = std::make_unique<RigEngine>(m_config, m_inbox, m_options.mayArmWatchdogs); });

    m_collectTimer.callOnTimeout(this, &Rig::collect);
    m_collectTimer.start(33ms);
    m_budgetTimer.callOnTimeout(this, &Rig::fitHistories);
    m_budgetTimer.start(1s);
}

Rig::~Rig()
{
    m_bus.post([this] { m_engine.reset(); });
}

void Rig::connectAll()
{
    std::vector<DeviceId> all(m_devices.size());
    std::iota(all.begin(), all.end(), 0);
    connectDevices(all);
}

void Rig::connectDevices(const std::vector<DeviceId> &devices)
{
    m_bus.post([this, devices] { m_engine->connect(devices); });
}

void Rig::release()
{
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

void Rig::startRecording(const QString &folder)
{
    if (m_recorder)
        return;
    m_recorder = std::make_unique<Recorder>(folder, m_config);
    connect(m_recorder.get(), &Recorder::started, this, &Rig::recordingStarted);
    connect(m_recorder.get(), &Recorder::eventOccurred, this, &Rig::eventOccurred);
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
    for (const Reading &reading : batch.readings)
        m_devices[reading.device]->apply(reading);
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
    for (const std::unique_ptr<DeviceModel> &device : m_devices)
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
                emit released(news.inOrder);
            } else if constexpr (std::is_same_v<T, WriteResult>) {
                m_devices[news.command.device]->apply(news);
            } else {
                m_devices[news.device]->apply(news);
            }
        },
        notice);
}

void Rig::fitHistories()
{
    std::vector<History *> histories;
    for (const std::unique_ptr<DeviceModel> &device : m_devices)
        std::ranges::copy(device->histories(), std::back_inserter(histories));
    fitToBudget(histories, m_options.historyBytes);
}

} // namespace rigdeck
