#include "app/commissioning/bus_tools.h"

#include "app/engine/rig_engine.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr Duration lookPeriod = 500ms;
constexpr Duration scanPeriod = 100ms;
// When a link fails, its queue drops its jobs without calling back, so a request needs its own deadline.
constexpr Duration maxRequestWait = 15s;

RawOutcome failure(const QString &reason)
{
    return {tl::unexpected(ModbusFailure{ModbusFailure::Kind::Withdrawn, reason})};
}

QString whyClosed(const Link &link)
{
    return link.problem().isEmpty() ? Tr::tr("The link is closed.") : link.problem();
}

} // namespace

BusTools::BusTools(RigEngine &engine, std::shared_ptr<Mailboxes> post)
    : m_engine(engine), m_mailboxes(std::move(post)), m_lookTimer(systemScheduler(), [this] { look(); }),
      m_scanTimer(systemScheduler(), [this] { advanceScan(); })
{
    m_lookTimer.startEvery(lookPeriod);
}

void BusTools::listen(int link)
{
    m_listening.insert(link);
    if (const auto scan = m_scans.find(link); scan == m_scans.end() || !scan->second.ownsPort())
        m_engine.link(link).open();
}

void BusTools::restartCounts()
{
    m_watches.clear();
    for (const int link : m_engine.topology().linkIds)
        m_engine.link(link).restartStatistics();
    look();
}

void BusTools::scan(const ScanOptions &options)
{
    const RigTopology &topology = m_engine.topology();
    m_scans.clear();
    m_scanWasCancelled = false;
    for (std::size_t index = 0; index < topology.linkIds.size(); ++index) {
        const LinkConfig &config = topology.config.links[index];
        const int link = topology.linkIds[index];
        if (options.links.isEmpty() || options.links.contains(config.name))
            m_scans.try_emplace(link, config, m_engine.link(link), options, m_engine.connectedOn(link));
    }
    m_scanTimer.startEvery(scanPeriod);
}

void BusTools::cancelScan()
{
    m_scanWasCancelled = true;
    for (auto &[link, scan] : m_scans)
        scan.cancel();
}

void BusTools::send(int number, int link, const CanFrame &frame)
{
    Link &way = m_engine.link(link);
    if (!way.isUp())
        return m_mailboxes->outcomes.post({number, failure(whyClosed(way))});
    if (const QString &ban = m_engine.alarms().ban(); !ban.isEmpty())
        return m_mailboxes->outcomes.post({number, failure(ban)});
    way.can()->send(frame);
    m_mailboxes->outcomes.post({number, m_lastFrameWentOut
                                            ? RawOutcome()
                                            : failure(Tr::tr("not sent: the adapter did not take it"))});
}

void BusTools::ask(int number, int link, int unit, const ModbusStep &step)
{
    Link &way = m_engine.link(link);
    if (!way.isUp())
        return m_mailboxes->outcomes.post({number, failure(whyClosed(way))});
    constexpr std::array writes = {QModbusPdu::WriteSingleCoil, QModbusPdu::WriteSingleRegister,
                                   QModbusPdu::WriteMultipleCoils, QModbusPdu::WriteMultipleRegisters};
    if (const QString &ban = m_engine.alarms().ban();
        !ban.isEmpty() && std::ranges::count(writes, step.request.functionCode()) > 0)
        return m_mailboxes->outcomes.post({number, failure(ban)});
    m_questions->insert({number, {link, Clock::now() + maxRequestWait}});
    const auto isWanted = [number, open = std::weak_ptr(m_questions)] {
        const auto questions = open.lock();
        return questions && questions->contains(number);
    };
    way.modbus()->submit({.unit = unit,
                          .steps = {step},
                          .wanted = isWanted,
                          .done =
                              [this, number, link](const ModbusResult &result) {
                                  conclude(number, {result, Clock::now() - m_lastRequest[link]});
                              },
                          .expectsReply = true});
}

void BusTools::onTraffic(int link, const Traffic &traffic)
{
    m_watches[link].add(traffic);
    if (m_watched.contains(link))
        m_mailboxes->traffic.post({link, traffic});
    if (traffic.kind == Traffic::Kind::Request)
        m_lastRequest[link] = traffic.time;
    if (traffic.sent)
        m_lastFrameWentOut = traffic.kind != Traffic::Kind::Unsent;
    if (const auto scan = m_scans.find(link); scan != m_scans.end())
        scan->second.hear(traffic);
    for (const std::shared_ptr<TraceFeed> &trace : m_traces) {
        if (traffic.isCan())
            trace->add(m_engine.linkName(link), traffic);
    }
}

// A stop needs the links for itself, and no raw request that was made earlier may be sent after it.
void BusTools::onStopAll()
{
    cancelScan();
    dropQuestions(Tr::tr("Discarded by Stop All."), [](const Question &) { return true; });
}

void BusTools::onConnecting(int link)
{
    if (const auto scan = m_scans.find(link); scan != m_scans.end() && scan->second.needsLinkToItself())
        cancelScan();
}

void BusTools::onLinkChanged(int link)
{
    if (const auto scan = m_scans.find(link); scan != m_scans.end())
        scan->second.advance();
}

void BusTools::onRelease()
{
    m_listening.clear();
    cancelScan();
    dropQuestions(Tr::tr("Rigdeck disconnected."), [](const Question &) { return true; });
}

bool BusTools::needsLink(int link) const
{
    const auto scan = m_scans.find(link);
    return m_listening.contains(link) || (scan != m_scans.end() && scan->second.usesRigsLink());
}

void BusTools::look()
{
    const Time now = Clock::now();
    const RigTopology &topology = m_engine.topology();
    std::map<int, LinkSnapshot> views;
    for (std::size_t index = 0; index < topology.linkIds.size(); ++index) {
        const LinkConfig &config = topology.config.links[index];
        const int link = topology.linkIds[index];
        views[link] = m_watches[link].look(m_engine.link(link),
                                           config.bus() == Bus::Can ? config.bitRate() : std::nullopt, now);
    }
    std::erase_if(m_watches, [&](const auto &each) { return !views.contains(each.first); });
    m_mailboxes->views.post(views);
    std::erase_if(m_traces, [](const auto &trace) { return trace->isClosed(); });
    dropQuestions(Tr::tr("The connection was lost."), [&](const Question &question) {
        return now > question.deadline || !m_engine.link(question.link).isUp();
    });
}

void BusTools::advanceScan()
{
    ScanState state{.wasCancelled = m_scanWasCancelled};
    for (auto &[link, scan] : m_scans) {
        if (std::ranges::count(m_engine.topology().linkIds, link) == 0)
            scan.cancel();
        scan.advance();
        scan.report(state);
        // The links are searched side by side, so the slowest says how far the scan is.
        if (!scan.isDone())
            state.share =
                std::exchange(state.isRunning, true) ? std::min(state.share, scan.share()) : scan.share();
    }
    m_mailboxes->scans.post(state);
    if (state.isRunning)
        return;
    m_scanTimer.stop();
    for (const auto &[link, scan] : std::exchange(m_scans, {})) {
        if (m_listening.contains(link) && std::ranges::count(m_engine.topology().linkIds, link) > 0)
            m_engine.link(link).open();
        m_engine.closeIfIdle(link);
    }
}

void BusTools::conclude(int number, const RawOutcome &outcome)
{
    m_questions->erase(number);
    m_mailboxes->outcomes.post({number, outcome});
}

void BusTools::dropQuestions(const QString &reason, const std::function<bool(const Question &)> &which)
{
    for (const auto &[number, question] : std::map(*m_questions)) {
        if (which(question))
            conclude(number, failure(reason));
    }
}

} // namespace rigdeck
