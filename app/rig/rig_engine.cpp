#include "app/rig/rig_engine.h"

#include "devices/model/tr.h"

namespace rigdeck {

RigEngine::RigEngine(const RigConfig &config, Outlet &front, bool mayArmWatchdogs)
    : m_front(front), m_releaseTimer(systemScheduler(), [this] { continueRelease(); }),
      m_statusTimer(systemScheduler(), [this] {
          for (int index = 0; index < std::ssize(m_links); ++index)
              announceLink(index);
      })
{
    for (const LinkConfig &link : config.links) {
        m_linkNames << link.name;
        m_links.push_back(createLink(link, systemScheduler()));
        watchLink(static_cast<int>(m_links.size() - 1));
    }
    for (const DeviceConfig &device : config.devices) {
        Link &link = *m_links[device.link];
        m_sessions.push_back(
            std::make_unique<DeviceSession>(static_cast<DeviceId>(m_sessions.size()), device,
                                            DeviceSession::Surroundings{systemScheduler(), *this, link.can(),
                                                                        link.modbus(), mayArmWatchdogs}));
    }
    m_statusTimer.startEvery(1s);
}

RigEngine::~RigEngine()
{
    for (const std::unique_ptr<Link> &link : m_links)
        link->close();
    record(nullptr);
}

void RigEngine::connect(const std::vector<DeviceId> &devices)
{
    for (const DeviceId device : devices)
        connectDevice(*m_sessions[device]);
}

void RigEngine::release()
{
    m_wantsRelease = true;
    continueRelease();
}

void RigEngine::stopAll(Origin origin)
{
    notify(Event{Clock::now(), "rig", EventKind::Stop, Severity::Normal,
                 Tr::tr("Stop All from %1.").arg(originText(origin))});
    // A second press starts again on the instruments that have answered, and gives the others more time.
    for (const DeviceId device : m_stopping)
        m_sessions[device]->stop();
    m_stopReport = {};
    std::vector<DeviceId> added;
    for (std::size_t device = 0; device < m_sessions.size(); ++device) {
        if (m_sessions[device]->config().type->hasOutput && std::ranges::count(m_stopping, device) == 0)
            added.push_back(static_cast<DeviceId>(device));
    }
    m_stopping.insert(m_stopping.end(), added.begin(), added.end());
    if (m_stopping.empty())
        notify(m_stopReport);
    for (const DeviceId device : added)
        m_sessions[device]->stop([this, device](const Verdict &verdict) { onStopped(device, verdict); });
    for (const DeviceId device : std::vector(m_stopping))
        connectDevice(*m_sessions[device]);
}

void RigEngine::record(std::shared_ptr<Inbox> recorder)
{
    if (m_recorder)
        m_recorder->close();
    m_recorder = std::move(recorder);
    if (!m_recorder)
        return;
    for (const std::unique_ptr<DeviceSession> &session : m_sessions)
        session->introduce(*m_recorder);
}

void RigEngine::deliver(const Reading &reading)
{
    m_front.deliver(reading);
    if (m_recorder)
        m_recorder->deliver(reading);
}

void RigEngine::notify(const Notice &notice)
{
    m_front.notify(notice);
    if (m_recorder)
        m_recorder->notify(notice);
}

void RigEngine::watchLink(int index)
{
    const auto tell = [this, index](const std::function<void(DeviceSession &)> &news) {
        for (const std::unique_ptr<DeviceSession> &session : m_sessions) {
            if (session->config().link == index)
                news(*session);
        }
        announceLink(index);
    };
    m_links[index]->setListener({
        [tell] { tell(&DeviceSession::linkUp); },
        [tell](const QString &problem) { tell([&](DeviceSession &session) { session.linkDown(problem); }); },
        [this, index](const QString &text) {
            notify(Event{Clock::now(), m_linkNames[index], EventKind::Warning, Severity::Warning, text});
        },
    });
}

void RigEngine::connectDevice(DeviceSession &session)
{
    Link &link = *m_links[session.config().link];
    session.connect();
    if (link.isUp())
        session.linkUp();
    else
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

// A stop outranks leaving: no link closes while one is unconfirmed, whichever was asked for first.
void RigEngine::continueRelease()
{
    if (!m_wantsRelease || m_releasing > 0 || !m_stopping.empty())
        return;
    bool anyConnected = false;
    for (const std::unique_ptr<DeviceSession> &session : m_sessions) {
        if (!session->isConnected())
            continue;
        anyConnected = true;
        ++m_releasing;
        session->release([this](const Verdict &verdict) {
            m_released.inOrder = m_released.inOrder && verdict.isConfirmed();
            --m_releasing;
            m_releaseTimer.startOnce({});
        });
    }
    if (anyConnected)
        return;
    m_wantsRelease = false;
    for (int index = 0; index < std::ssize(m_links); ++index) {
        m_links[index]->close();
        announceLink(index);
    }
    notify(std::exchange(m_released, {}));
}

void RigEngine::announceLink(int index)
{
    Link &link = *m_links[index];
    m_front.notify(LinkStatus{index, link.isUp(), link.problem(), link.takeTraffic()});
}

} // namespace rigdeck
