#pragma once

#include "app/cli/console.h"
#include "app/rig/rig.h"

namespace rigdeck {

// A rig for a subcommand that asks something and leaves. It keeps no history and arms no watchdog.
class BriefVisit
{
public:
    explicit BriefVisit(const RigConfig &config);
    ~BriefVisit();
    Q_DISABLE_COPY_MOVE(BriefVisit)

    Rig &rig() { return m_rig; }
    void connect(const std::vector<ItemAddress> &items);
    // Runs the event loop until the condition holds. False if the time ran out first.
    bool waitUntil(const std::function<bool()> &condition, Duration limit = 60s);
    // Waits until the device has answered or is known not to, and prints the reason if not.
    bool reach(DeviceId device);

    // Makes one request of the item's device, and waits for its verdict.
    Verdict await(const BoundItem &bound, const std::function<void()> &request);

private:
    Rig m_rig;
    std::vector<DeviceId> m_explained;
};

// "battery.voltage=48.0"
QString assignmentText(const BoundItem &bound, double value);

} // namespace rigdeck
