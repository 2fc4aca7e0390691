#pragma once

#include "devices/model/driver.h"

#include <list>

namespace rigdeck {

// Gets an instrument's items afresh: once, for a decision that must not rest on an old value, or again and
// again, for as long as an alarm or a sequence watches them. A DeviceSession owns it, on the bus thread.
class Refresher
{
public:
    Refresher(const ItemTable &items, Driver &driver, DriverHost &host, Scheduler &scheduler);

    // Confirms the ticket once every item has a value from after this call. For a setting that cannot be read
    // from the instrument, the value already held counts.
    void refresh(const std::vector<ItemId> &items, const Ticket &ticket);
    // Keeps these items up to date, in place of what this watcher watched before. Measured channels arrive
    // anyway, and are left out.
    void watch(const void *watcher, const std::vector<ItemId> &items);

    void onPublished(ItemId item);
    void setPace(Duration pace, Duration staleAfter);
    void cancelAll(const QString &reason);

private:
    // One refresh in progress. It has nothing to do with the thread pool's Job.
    struct Job
    {
        std::vector<ItemId> items;
        Refresh kind = Refresh::Awaited;
        Ticket ticket;
        Time begun;
        Time deadline;
        Ticket step{}; // what the driver is working on
        bool hasAskedDriver = false;
        std::vector<ItemId> toFetch{}; // what the driver has left out
        int failures = 0;
    };

    std::vector<ItemId> sourcesOf(const std::vector<ItemId> &items) const;
    void review();
    void advance(Job &job);
    void listFetches(Job &job) const;
    Ticket beginStep(Job &job, std::function<void()> onSuccess);
    bool isFresh(const Job &job, ItemId item) const { return m_publishedAt[item] > job.begun; }
    void refreshWatched();

    const ItemTable &m_items;
    Driver &m_driver;
    DriverHost &m_host;
    Scheduler &m_scheduler;
    std::vector<Time> m_publishedAt;
    std::list<Job> m_jobs;
    std::map<const void *, std::vector<ItemId>> m_watchers;
    std::vector<ItemId> m_watched;
    Ticket m_routine;
    Time m_watchedFreshAt; // when the watched items were last known to be up to date
    Duration m_pace = 1s;
    Duration m_staleAfter = 1s;
    Timer m_review;
    Timer m_watchTimer;
};

} // namespace rigdeck
