#pragma once

#include "app/commissioning/search.h"

#include "devices/catalogue.h"
#include <deque>

namespace rigdeck {

// Finds instruments on a CAN bus by listening and then, if the options allow it, by sending probes. A
// LinkScan owns it, on the bus thread.
class CanSearch : public Search
{
public:
    // `taken` are the instruments that a driver is talking to, which are never asked.
    CanSearch(CanPort &port, Scheduler &scheduler, const ScanOptions &options,
              std::vector<std::shared_ptr<const Instrument>> taken);

    void hear(const Traffic &traffic) override;
    void cancel() override { m_timer.stop(); }
    bool isDone() const override { return !m_timer.isActive(); }
    double share() const override;
    std::vector<Sighting> sightings() const override { return recogniseAll(instrumentCatalogue(), m_census); }
    QStringList remarks() const override;

private:
    void step();
    void planRound(ProbeRound round);

    CanPort &m_port;
    Scheduler &m_scheduler;
    std::vector<std::shared_ptr<const Instrument>> m_taken;
    bool m_probes;
    Time m_started;
    Duration m_expected;
    Census m_census;
    qint64 m_errors = 0;
    std::deque<ProbeRound> m_rounds;
    std::deque<CanFrame> m_waiting;
    QStringList m_leftOut;
    Timer m_timer;
};

} // namespace rigdeck
