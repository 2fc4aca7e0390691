#include "devices/session/watchdog_keeper.h"

#include "devices/model/tr.h"

#include <cmath>

namespace rigdeck {
namespace {

constexpr Duration pauseBetweenArmings = 2s;

} // namespace

WatchdogKeeper::WatchdogKeeper(Context context)
    : m_context(std::move(context)), m_facts(m_context.driver.watchdog().value_or(WatchdogFacts())),
      m_hasWatchdog(m_context.driver.watchdog().has_value())
{
    if (!m_context.notes)
        m_context.notes = std::make_shared<WatchdogNotes>();
}

void WatchdogKeeper::reset()
{
    interrupt();
    m_isLoaded = m_isOurs = m_isOverruled = m_hasWarned = false;
    m_note.reset();
}

void WatchdogKeeper::prepareSwitchOn(const Ticket &ticket)
{
    if (!m_hasWatchdog)
        return ticket.confirm();
    interrupt();
    m_isOverruled = false;
    const auto decide = [this, ticket] {
        const bool isOn = m_context.driver.condition().energised;
        if (m_facts.wantedTime && (!isOn || m_facts.changesWhileOn))
            arm(ticket);
        else if (!m_facts.wantedTime && m_note && !isOn)
            restore(ticket);
        else
            ticket.confirm();
    };
    readThen(ticket, false, decide);
}

void WatchdogKeeper::review(bool isEnergised)
{
    m_hasWarned = m_hasWarned && isEnergised;
    if (!m_facts.wantedTime || !isEnergised || m_isOverruled)
        return;
    const Time now = m_context.scheduler.now();
    const bool isSettled =
        isArmedAsWanted() ? m_isLoaded && (m_isOurs || !m_note) : m_hasWarned && !m_facts.changesWhileOn;
    if (m_arming.isOpen() && now >= m_nextArming + m_context.driver.patience())
        m_arming.timeOut(Tr::tr("The instrument did not confirm it."));
    if (isSettled || m_arming.isOpen() || now < m_nextArming)
        return;
    m_nextArming = now + pauseBetweenArmings;
    m_arming = Ticket([this](const Verdict &verdict) {
        if (!verdict.isConfirmed() && !std::exchange(m_hasWarned, true))
            warn(Tr::tr("The output is on without the watchdog that the rig asks for. %1")
                     .arg(verdict.reason));
    });
    readThen(m_arming, false, [this, ticket = m_arming] {
        if (isArmedAsWanted()) {
            m_isOurs = m_note.has_value();
            ticket.confirm();
        } else if (m_facts.changesWhileOn) {
            arm(ticket.stepThen([this, ticket] {
                m_context.host.report(EventKind::Info, Severity::Normal,
                                      Tr::tr("The output was found on, so its watchdog has been armed."));
                ticket.confirm();
            }));
        } else {
            ticket.refuse(Tr::tr("It can be armed only while the output is off. Switch off and on again."));
        }
    });
}

void WatchdogKeeper::interrupt()
{
    m_arming.confirm();
}

void WatchdogKeeper::onConfirmedWrite(ItemId item, double value)
{
    if (!m_hasWatchdog || (item != m_facts.state && item != m_facts.time))
        return;
    m_isOverruled = m_isOverruled || item == m_facts.time || value == 0;
    interrupt(); // review() may have seen the new value before this verdict
    const auto amend = [this, item, value] {
        if (!m_note)
            return;
        if (item == m_facts.state)
            m_note->found.isArmed = value != 0;
        else
            m_note->found.time = value;
        save();
    };
    loadThen(amend);
}

void WatchdogKeeper::loadThen(const std::function<void()> &next)
{
    if (m_isLoaded)
        return next();
    m_context.notes->load(
        m_context.key, [this, next, lifetime = std::weak_ptr(m_lifetime)](const WatchdogNotes::Note &note) {
            if (lifetime.expired())
                return;
            if (!std::exchange(m_isLoaded, true))
                m_note = note;
            next();
        });
}

bool WatchdogKeeper::needsStopBefore(Departure departure) const
{
    return m_isOurs && (departure == Departure::Accidental ||
                        (departure == Departure::OnPurpose && !m_facts.changesWhileOn));
}

void WatchdogKeeper::release(Departure departure, bool isStopOwed, const Ticket &ticket)
{
    interrupt();
    if (!m_hasWatchdog || departure == Departure::Handover)
        return ticket.confirm();
    if (!m_context.host.isOnline() && !(m_isOurs && m_facts.changesWhileOn))
        return releaseWithoutLink(ticket);
    const bool mayLeaveRunning =
        m_isOurs && departure == Departure::OnPurpose && m_facts.changesWhileOn && !isStopOwed;
    readThen(ticket, true, [this, mayLeaveRunning, ticket] {
        if (m_note && (mayLeaveRunning || !m_context.driver.condition().energised))
            restore(ticket);
        else if (m_note && m_isOurs)
            leaveArmed(ticket);
        else if (m_note && present().isArmed && !m_note->found.isArmed)
            leaveLeftover(ticket);
        else
            ticket.confirm();
    });
}

std::optional<bool> WatchdogKeeper::staysArmed() const
{
    return m_note && m_isOurs && m_facts.changesWhileOn ? std::optional(m_note->found.isArmed) : std::nullopt;
}

// Loads the note, and reads the instrument unless there can be nothing to do.
void WatchdogKeeper::readThen(const Ticket &ticket, bool isLeaving, const std::function<void()> &next)
{
    if (!m_isLoaded)
        return loadThen([=, this] { readThen(ticket, isLeaving, next); });
    if (!m_note && (isLeaving || !m_facts.wantedTime))
        return ticket.confirm();
    std::vector<ItemId> items = {m_facts.state, m_facts.time};
    for (ItemId id = 0; id < m_context.items.size(); ++id) {
        if (m_context.items[id].energises && m_context.items[id].role == Role::Setting)
            items.push_back(id);
    }
    const auto judge = [this, ticket, next](const Verdict &verdict) {
        const double time = present().time;
        if (!verdict.isConfirmed() || std::isnan(m_context.host.value(m_facts.state)))
            return ticket.refuse(Tr::tr("The watchdog could not be read. %1").arg(verdict.reason).trimmed());
        // Somebody has changed the watchdog since the note was made, so their setting is kept.
        if (m_note && time != m_note->armedTime && time != m_note->found.time) {
            m_note.reset();
            save();
        }
        next();
    };
    m_context.refresher.refresh(items, ticket.step(judge));
}

// A time that the instrument's manual does not allow could not be written back, so the rig's time is used in
// its place.
WatchdogSetting WatchdogKeeper::present() const
{
    const double time = m_context.host.value(m_facts.time);
    return {m_context.host.value(m_facts.state) > 0,
            std::isnan(time) ? m_facts.wantedTime.value_or(0) : time};
}

bool WatchdogKeeper::isArmedAsWanted() const
{
    return present().isArmed && present().time <= m_facts.wantedTime;
}

void WatchdogKeeper::leaveLeftover(const Ticket &ticket) const
{
    warn(Tr::tr("Its watchdog is still armed from an earlier Rigdeck, so the output will stop when nothing "
                "talks to it."));
    ticket.confirm();
}

void WatchdogKeeper::arm(const Ticket &ticket)
{
    const WatchdogSetting wanted{true, m_facts.wantedTime.value_or(0)};
    m_note = WatchdogNote{m_note ? m_note->found : present(), wanted.time};
    m_isOurs = true;
    save([this, wanted, ticket] {
        const Ticket step = ticket.step([ticket](const Verdict &verdict) {
            if (verdict.isConfirmed())
                ticket.confirm();
            else
                ticket.refuse(Tr::tr("The watchdog could not be armed. %1").arg(verdict.reason));
        });
        if (step.isOpen())
            m_context.driver.setWatchdog(wanted, step);
    });
}

void WatchdogKeeper::restore(const Ticket &ticket)
{
    m_context.driver.setWatchdog(m_note.value_or(WatchdogNote()).found, ticket.stepThen([this, ticket] {
        m_note.reset();
        m_isOurs = false;
        save([ticket] { ticket.confirm(); });
    }));
}

// `next` runs even if saving fails, because a full disk is no reason to run without a watchdog.
void WatchdogKeeper::save(const std::function<void()> &next)
{
    m_context.notes->save(m_context.key, m_note,
                          [this, next, lifetime = std::weak_ptr(m_lifetime)](const QString &problem) {
                              if (lifetime.expired())
                                  return;
                              if (!problem.isEmpty())
                                  warn(Tr::tr("The instrument's own watchdog setting could not be noted on "
                                              "disk, so it would not be "
                                              "put back after a crash. %1")
                                           .arg(problem));
                              next();
                          });
}

void WatchdogKeeper::leaveArmed(const Ticket &ticket) const
{
    warn(Tr::tr("The output is not known to be off, so its watchdog stays armed. Rigdeck will put the old "
                "setting back another time."));
    ticket.confirm();
}

void WatchdogKeeper::warn(const QString &text) const
{
    m_context.host.report(EventKind::Warning, Severity::Warning, text);
}

} // namespace rigdeck
