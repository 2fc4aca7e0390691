#include "devices/session/refresher.h"

#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr int maxFailedReads = 3;
constexpr Duration refreshReviewPeriod = 50ms;
constexpr Duration minWatchPeriod = 50ms;
// A slow channel that cannot be fetched arrives only when the driver's polling reaches it.
constexpr Duration slowChannelAllowance = 30s;

} // namespace

Refresher::Refresher(const ItemTable &items, Driver &driver, DriverHost &host, Scheduler &scheduler)
    : m_items(items), m_driver(driver), m_host(host), m_scheduler(scheduler), m_publishedAt(items.size()),
      m_review(scheduler, [this] { review(); }), m_watchTimer(scheduler, [this] { refreshWatched(); })
{
}

void Refresher::refresh(const std::vector<ItemId> &items, const Ticket &ticket)
{
    if (items.empty())
        return ticket.confirm();
    const std::vector<ItemId> sources = sourcesOf(items);
    Duration allowance = m_staleAfter;
    for (const ItemId id : sources) {
        const Item &item = m_items[id];
        if (item.role == Role::Channel && item.slow && !item.fetchable)
            allowance = std::max(allowance, slowChannelAllowance);
        allowance = std::max(allowance, 3 * item.pace.value_or(Duration()));
    }
    const Time now = m_scheduler.now();
    m_jobs.push_back({sources, Refresh::Awaited, ticket, now, now + m_driver.patience() + allowance});
    m_review.startOnce({});
}

void Refresher::watch(const void *watcher, const std::vector<ItemId> &items)
{
    if (items.empty())
        m_watchers.erase(watcher);
    else
        m_watchers[watcher] = items;
    std::vector<ItemId> all;
    for (const auto &[each, itsItems] : m_watchers)
        all.insert(all.end(), itsItems.begin(), itsItems.end());
    all = sourcesOf(all);
    std::erase_if(all,
                  [this](ItemId id) { return m_items[id].isMeasured() || m_items[id].role == Role::Action; });
    if (std::exchange(m_watched, all) == all)
        return;
    m_watchedFreshAt = m_scheduler.now();
    m_watchTimer.startOnce({});
}

void Refresher::onPublished(ItemId item)
{
    m_publishedAt[item] = m_scheduler.now();
    if (std::ranges::any_of(m_jobs, [](const Job &job) { return !job.step.isOpen(); }))
        m_review.startOnce({});
}

void Refresher::setPace(Duration pace, Duration staleAfter)
{
    m_pace = pace;
    m_staleAfter = staleAfter;
}

void Refresher::cancelAll(const QString &reason)
{
    for (const Job &job : std::vector(m_jobs.begin(), m_jobs.end()))
        job.ticket.timeOut(reason);
}

// Replaces each flag by its flag word, which is what the driver reads.
std::vector<ItemId> Refresher::sourcesOf(const std::vector<ItemId> &items) const
{
    std::vector<ItemId> sources;
    for (const ItemId id : items) {
        const std::optional<Item::Bit> &bit = m_items[id].bitOf;
        if (const ItemId source = bit ? bit->word : id; std::ranges::count(sources, source) == 0)
            sources.push_back(source);
    }
    return sources;
}

// Jobs are erased only here, so a step's handler can hold on to its job.
void Refresher::review()
{
    m_review.startOnce(refreshReviewPeriod);
    for (Job &job : m_jobs) {
        if (m_scheduler.now() >= job.deadline)
            job.ticket.timeOut(Tr::tr("No new reading came."));
        if (job.ticket.isOpen() && !job.step.isOpen())
            advance(job);
    }
    m_jobs.remove_if([](const Job &job) { return !job.ticket.isOpen(); });
    if (m_jobs.empty())
        m_review.stop();
}

void Refresher::advance(Job &job)
{
    if (!job.hasAskedDriver)
        return m_driver.refresh(job.items, job.kind, beginStep(job, [this, &job] { listFetches(job); }));
    if (!job.toFetch.empty())
        return m_driver.read(job.toFetch.back(), beginStep(job, [&job] { job.toFetch.pop_back(); }));
    const auto isAwaited = [&](ItemId id) {
        return m_items[id].role == Role::Channel && !m_items[id].fetchable && !isFresh(job, id);
    };
    if (job.kind == Refresh::Routine || std::ranges::none_of(job.items, isAwaited))
        job.ticket.confirm();
}

// A watched item that the driver polls anyway is never much older than its pace, and is left to the polls.
void Refresher::listFetches(Job &job) const
{
    job.hasAskedDriver = true;
    const Time recent = job.kind == Refresh::Routine ? job.begun - m_pace * 3 / 2 : job.begun;
    std::ranges::copy_if(job.items, std::back_inserter(job.toFetch),
                         [&](ItemId id) { return m_items[id].fetchable && m_publishedAt[id] <= recent; });
}

Ticket Refresher::beginStep(Job &job, std::function<void()> onSuccess)
{
    job.step = job.ticket.step([this, &job, onSuccess = std::move(onSuccess)](const Verdict &verdict) {
        m_review.startOnce({});
        if (verdict.isConfirmed())
            onSuccess();
        else if (job.kind == Refresh::Routine || ++job.failures >= maxFailedReads)
            job.ticket.close(verdict);
    });
    return job.step;
}

void Refresher::refreshWatched()
{
    if (m_watched.empty())
        return;
    m_watchTimer.startOnce(std::max(m_pace, minWatchPeriod));
    const Time now = m_scheduler.now();
    if (!m_host.isOnline()) {
        m_watchedFreshAt = now;
        m_watchTimer.startOnce(minWatchPeriod);
        return;
    }
    for (const ItemId id : m_watched) {
        if (now - std::max(m_publishedAt[id], m_watchedFreshAt) > m_staleAfter + m_pace)
            m_host.forget(id);
    }
    if (m_routine.isOpen())
        return;
    m_routine = Ticket([this](const Verdict &verdict) {
        if (verdict.isConfirmed())
            m_watchedFreshAt = m_scheduler.now();
    });
    m_jobs.push_back({m_watched, Refresh::Routine, m_routine, now, now + m_driver.patience()});
    m_review.startOnce({});
}

} // namespace rigdeck
