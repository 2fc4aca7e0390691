#include "app/sequences/running/fresh_readings.h"

namespace rigdeck {

FreshReadings::FreshReadings(const SequenceRig &rig, std::function<void()> wake)
    : m_rig(rig), m_wake(std::move(wake))
{
}

FreshReadings::~FreshReadings()
{
    stopWatching();
}

void FreshReadings::invalidate()
{
    m_fresh.clear();
    m_round.confirm();
}

bool FreshReadings::obtain(const std::vector<ItemAddress> &items)
{
    if (!m_round.isOpen()) {
        std::map<DeviceId, std::vector<ItemId>> missing;
        for (const ItemAddress item : items) {
            if (!isFresh(item))
                missing[item.device].push_back(item.item);
        }
        m_round = Ticket([](const Verdict &) {});
        m_awaited = static_cast<int>(missing.size());
        for (const auto &each : missing) {
            m_rig.session(each.first).refresh(each.second, m_round.step([this, each](const Verdict &verdict) {
                for (const ItemId item : verdict.isConfirmed() ? each.second : std::vector<ItemId>())
                    m_fresh.emplace(each.first, item);
                --m_awaited;
                m_wake();
            }));
        }
    }
    if (m_awaited == 0)
        m_round.confirm();
    return m_awaited == 0;
}

void FreshReadings::watch(const std::vector<ItemAddress> &items)
{
    for (const ItemAddress address : items) {
        if (std::vector<ItemId> &watched = m_watched[address.device];
            std::ranges::count(watched, address.item) == 0) {
            watched.push_back(address.item);
            m_rig.session(address.device).watchItems(this, watched);
        }
    }
}

void FreshReadings::stopWatching()
{
    invalidate();
    for (const auto &[device, items] : std::exchange(m_watched, {}))
        m_rig.session(device).watchItems(this, {});
}

} // namespace rigdeck
