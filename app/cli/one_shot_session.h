#pragma once

#include "app/cli/console.h"
#include "app/cli/owner_proxy.h"

namespace rigdeck {

// The Rig of a short subcommand such as "get" or "set", with blocking waits. It keeps no history and arms no
// watchdog. The subcommand keeps it on its stack, on the main thread.
class OneShotSession
{
public:
    explicit OneShotSession(const RigConfig &config, ProcessRole role = ProcessRole::OneShot);
    ~OneShotSession();
    Q_DISABLE_COPY_MOVE(OneShotSession)

    Rig &rig() { return m_rig; }
    // Reaches each device through the process that owns it, or else directly, once other one-shot commands
    // have finished with its link. A command that only switches off passes `isInHurry`, and waits less.
    void connect(const std::vector<DeviceId> &devices, bool isInHurry = false);
    bool goesThroughOwner(DeviceId device) const { return m_proxy.serves(device); }
    // Runs the event loop until the condition holds. False if the time ran out first.
    bool waitUntil(const std::function<bool()> &condition, Duration limit = 60s);
    // From now on a signal does not end the process, but calls `action` and ends every waitFor().
    void catchSignals(const std::function<void()> &action = [] {});
    bool isInterrupted() const { return m_isInterrupted; }
    // Like waitUntil(), but false only if a signal came first.
    bool waitFor(const std::function<bool()> &condition, Duration limit = 24h * 36'500);
    // Waits until the device has answered or is known not to, and prints the reason if not.
    bool reach(DeviceId device);

    // Makes one request of the item's device, and waits for its verdict.
    Verdict await(const BoundItem &bound, const std::function<void()> &request);

private:
    void onAbandoned(const std::vector<DeviceId> &devices, const QString &trouble);
    void forbidEnergising(const QString &reason);

    Rig m_rig;
    OwnerProxy m_proxy;
    bool m_isInterrupted = false;
    std::unique_ptr<QSocketNotifier> m_signalWatch;
    bool m_isConnecting = false;
    std::vector<DeviceId> m_direct;
    std::vector<DeviceId> m_explained;
};

// "battery.voltage=48.0". `name` is the item's name or alias, as the user has given it.
QString assignmentText(const QString &name, const BoundItem &bound, double value);

} // namespace rigdeck
