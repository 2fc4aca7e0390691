#include "app/commissioning/can_search.h"

#include "devices/catalogue.h"
#include "devices/model/counts.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

// An adapter's queue may hold only ten frames, and a 62.5 kbit/s bus carries one in two milliseconds.
constexpr Duration probeSpacing = 3ms;
constexpr Duration timeToAnswer = 300ms;
constexpr Duration usualProbing = 3500ms;

bool isOwnedByAny(const std::vector<std::shared_ptr<const Instrument>> &instruments, quint32 id,
                  bool extended)
{
    return std::ranges::any_of(instruments,
                               [=](const auto &each) { return each->ruleFor(id, extended).has_value(); });
}

bool endangersAnother(const CanFrame &probe, const InstrumentType &asked)
{
    return std::ranges::any_of(instrumentCatalogue(), [&](const InstrumentType &type) {
        return &type != &asked && type.finder && type.finder->isEndangeredBy(probe);
    });
}

} // namespace

CanSearch::CanSearch(CanPort &port, Scheduler &scheduler, const ScanOptions &options,
                     std::vector<std::shared_ptr<const Instrument>> taken)
    : m_port(port), m_scheduler(scheduler), m_taken(std::move(taken)), m_probes(options.probe),
      m_started(scheduler.now()), m_expected(options.listening + (options.probe ? usualProbing : Duration())),
      m_timer(scheduler, [this] { step(); })
{
    // The first round is sent twice, because a unit that missed it would be unprotected in later rounds.
    if (options.probe)
        m_rounds = {ProbeRound::Harmless, ProbeRound::Harmless, ProbeRound::Query, ProbeRound::Waking};
    m_timer.startOnce(options.listening);
}

void CanSearch::hear(const Traffic &traffic)
{
    m_census.add(traffic);
    m_errors += traffic.isTrouble() ? 1 : 0;
}

double CanSearch::share() const
{
    return std::min(0.99, toSeconds(m_scheduler.now() - m_started) / toSeconds(m_expected));
}

QStringList CanSearch::remarks() const
{
    std::vector<std::shared_ptr<const Instrument>> known = m_taken;
    for (const Sighting &sighting : sightings())
        known.push_back(sighting.instrument());
    qint64 heard = 0;
    qint64 foreign = 0;
    for (const auto &[key, entry] : m_census.entries()) {
        heard += entry.heard;
        foreign += entry.heard > 0 && !isOwnedByAny(known, key.id, key.extended) ? 1 : 0;
    }
    QStringList remarks;
    if (m_errors > 0)
        remarks << plural(m_errors, Tr::tr("There was %1 bus error. Check the bit rate and the termination."),
                          Tr::tr("There were %1 bus errors. Check the bit rate and the termination."))
                       .arg(m_errors);
    if (heard == 0)
        remarks << (m_probes ? Tr::tr("Nothing answered. Check the power, the wiring and the bit rate.")
                             : Tr::tr("The bus is silent. Some instruments speak only when asked."));
    if (foreign > 0)
        remarks << Tr::tr("Identifiers that belong to no known instrument: %1.").arg(foreign);
    if (!m_leftOut.isEmpty())
        remarks << Tr::tr("Not asked, because it could switch another model: %1.").arg(m_leftOut.join(", "));
    return remarks;
}

void CanSearch::step()
{
    while (m_waiting.empty() && !m_rounds.empty()) {
        planRound(m_rounds.front());
        m_rounds.pop_front();
    }
    if (m_waiting.empty())
        return;
    const CanFrame probe = m_waiting.front();
    m_waiting.pop_front();
    m_timer.startOnce(m_waiting.empty() ? timeToAnswer : probeSpacing);
    if (!m_census.heard({probe.extended, probe.id}))
        m_port.send(probe);
}

void CanSearch::planRound(ProbeRound round)
{
    const std::vector<Sighting> found = sightings();
    for (const InstrumentType &type : instrumentCatalogue()) {
        // An instrument that has been heard but not identified for certain gets no other model's probe,
        // unless that probe is harmless.
        std::vector<std::shared_ptr<const Instrument>> spared = m_taken;
        for (const Sighting &sighting : found) {
            if (sighting.isCertain || (sighting.type != &type && round != ProbeRound::Harmless))
                spared.push_back(sighting.instrument());
        }
        for (const CanFrame &probe :
             type.finder ? type.finder->probes(round, m_census) : std::vector<CanFrame>()) {
            if (isOwnedByAny(spared, probe.id, probe.extended))
                continue;
            if (endangersAnother(probe, type))
                m_leftOut << QString("%1 (%2)").arg(identifierText({probe.extended, probe.id}), type.product);
            else
                m_waiting.push_back(probe);
        }
    }
}

} // namespace rigdeck
