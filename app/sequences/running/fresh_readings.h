#pragma once

#include "app/sequences/running/sequence_rig.h"

#include <set>

namespace rigdeck {

// Provides the readings that a run's conditions may use: those from after its last write. It has each item
// read afresh once, and from then on keeps it polled. A SequenceRunner owns it, on the bus thread.
class FreshReadings
{
public:
    // `wake` is called when a refresh has ended.
    FreshReadings(const SequenceRig &rig, std::function<void()> wake);
    ~FreshReadings();
    Q_DISABLE_COPY_MOVE(FreshReadings)

    // Nothing from before now counts any more.
    void invalidate();
    // Requests the items that are not fresh. Returns true once each request has succeeded or failed.
    bool obtain(const std::vector<ItemAddress> &items);
    // Keeps the items polled at their instruments' periods.
    void watch(const std::vector<ItemAddress> &items);
    bool isFresh(ItemAddress item) const { return m_fresh.contains({item.device, item.item}); }
    void stopWatching();

private:
    const SequenceRig &m_rig;
    std::function<void()> m_wake;
    std::set<std::pair<DeviceId, ItemId>> m_fresh;
    std::map<DeviceId, std::vector<ItemId>> m_watched;
    Ticket m_round;    // open from the request until obtain() has returned true
    int m_awaited = 0; // devices that have not yet answered in that round
};

} // namespace rigdeck
