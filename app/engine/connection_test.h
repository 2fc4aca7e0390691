#pragma once

#include "devices/links/link.h"
#include "devices/session/device_session.h"

namespace rigdeck {

// "Test connection", on the bus thread: opens a link and, if there is a device, greets it as connecting
// would. It changes no output and arms nothing.
class ConnectionTest : private EngineSink
{
public:
    using Done = std::function<void(bool passed, const QString &text)>;

    // With `openLink` it borrows that link, and must then outlive its traffic.
    ConnectionTest(const LinkConfig &link, Link *openLink, const std::optional<DeviceConfig> &device,
                   Done done);
    ~ConnectionTest() override;

    // Frees a port that the rig itself now needs, perhaps for a stop.
    void giveWay();
    // True once it has finished and nothing refers to it.
    bool isDisposable() const { return !m_done && m_ownLink; }

private:
    void deliver(const Reading & /*reading*/) override {}
    void notify(const EngineMessage &message) override;
    void look();
    void finish(bool passed, const QString &text);

    std::unique_ptr<Link> m_ownLink;
    Link &m_link;
    DeviceStatus m_status;
    QString m_model;
    std::optional<DeviceSession> m_session;
    Done m_done;
    Time m_deadline;
    Timer m_timer;
};

} // namespace rigdeck
