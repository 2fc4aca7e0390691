#pragma once

#include "devices/links/link.h"
#include "devices/session/device_session.h"

namespace rigdeck {

// Carries out "Test connection": it opens a link and, if a device is given, identifies the device as
// connecting would. It changes no output and arms no watchdog. The RigEngine owns it, on the bus thread.
class ConnectionTest : private EngineSink
{
public:
    using Done = std::function<void(bool passed, const QString &text)>;

    // If `openLink` is given, the test borrows that link, and must then outlive its own requests on it.
    ConnectionTest(const LinkConfig &link, Link *openLink, const std::optional<DeviceConfig> &device,
                   Done done);
    ~ConnectionTest() override;

    // Ends a test that has opened its own link, because the rig may now need the port, perhaps for a stop.
    void abortIfHoldingPort();
    // True once it has finished and nothing refers to it.
    bool isDisposable() const { return !m_done && m_ownLink; }

private:
    void deliver(const Reading & /*reading*/) override {}
    void notify(const EngineMessage &message) override;
    void checkProgress();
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
