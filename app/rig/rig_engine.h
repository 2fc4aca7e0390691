#pragma once

#include "app/rig/inbox.h"
#include "app/rig/rig_config.h"
#include "devices/links/link.h"
#include "devices/model/device_session.h"

namespace rigdeck {

// The rig on the bus thread: its links and devices, and Stop All across them.
class RigEngine : private Outlet
{
public:
    RigEngine(const RigConfig &config, Outlet &front, bool mayArmWatchdogs);
    ~RigEngine() override;

    // Opens only the links that these devices need.
    void connect(const std::vector<DeviceId> &devices);
    // Ends in a Released notice.
    void release();
    void write(const Command &command) { m_sessions[command.device]->write(command); }
    // Connects whatever can be stopped and is not connected. Ends in a StopReport.
    void stopAll(Origin origin);

    // Null ends the recording.
    void record(std::shared_ptr<Inbox> recorder);

private:
    void deliver(const Reading &reading) override;
    void notify(const Notice &notice) override;

    void watchLink(int index);
    void connectDevice(DeviceSession &session);
    void onStopped(DeviceId device, const Verdict &verdict);
    void continueRelease();
    void announceLink(int index);

    Outlet &m_front;
    std::shared_ptr<Inbox> m_recorder;
    QStringList m_linkNames;
    std::vector<std::unique_ptr<Link>> m_links;
    std::vector<std::unique_ptr<DeviceSession>> m_sessions;
    StopReport m_stopReport;
    std::vector<DeviceId> m_stopping;
    bool m_wantsRelease = false;
    int m_releasing = 0;
    Released m_released;
    Timer m_releaseTimer;
    Timer m_statusTimer;
};

} // namespace rigdeck
