#include "app/commissioning/commissioning.h"

#include "app/commissioning/trace/candump.h"
#include "app/engine/rig_engine.h"
#include "devices/inspection/narrator.h"
#include "devices/links/modbus_frame.h"
#include "devices/model/tr.h"

#include <QDir>

namespace rigdeck {
namespace {

QString outcomeText(const RawOutcome &outcome, const QString &success)
{
    return outcome.result ? success : outcome.result.error().text;
}

// The drivers select one supply of a chain after another, so a raw write could reach any of them.
bool isChainInUse(const Rig &rig, const QString &link, int unit)
{
    return std::ranges::any_of(rig.devices(), [&](const auto &device) {
        const auto isIt = [unit](const Claim &claim) {
            return claim.space == Claim::Space::ChainAddress && claim.scope == unit;
        };
        return rig.config().links[device->config().link].name == link &&
               device->status().connection != Connection::Disconnected &&
               std::ranges::any_of(device->config().instrument->claims(), isIt);
    });
}

} // namespace

Commissioning::Commissioning(Rig &rig)
    : m_rig(rig), m_tools(rig.addExtension([mailboxes = m_mailboxes](RigEngine &engine) {
          return std::make_unique<BusTools>(engine, mailboxes);
      }))
{
    connect(&rig, &Rig::updated, this, &Commissioning::collect);
    connect(&rig, &Rig::reconfigured, this, [this] { watch(m_watched); });
    connect(&rig, &Rig::stopStarted, this, [this] { setUnlocked(false); });
    connect(&rig, &Rig::released, this, [this] { setUnlocked(false); });
    connect(&rig, &Rig::recordingStarted, this, [this] {
        if (m_rig.config().recording.withTrace)
            m_recordingsTrace = createTrace(QDir(m_rig.recorder()->folder()).filePath(traceFileName), false);
    });
    connect(&rig, &Rig::recordingFinished, this, [this] {
        if (m_recordingsTrace)
            m_recordingsTrace->finish();
    });
}

const LinkSnapshot &Commissioning::view(const QString &link) const
{
    static const LinkSnapshot nothingYet;
    const auto found = m_views.find(numberOf(link).value_or(-1));
    return found == m_views.end() ? nothingYet : found->second;
}

void Commissioning::restartCounts()
{
    m_tools.post(&BusTools::restartCounts);
}

void Commissioning::listen(const QString &link)
{
    if (const std::optional<int> number = numberOf(link))
        m_tools.post([link = *number](BusTools &tools) { tools.listen(link); });
}

void Commissioning::watch(const QStringList &links)
{
    m_watched = links;
    std::set<int> numbers;
    for (const QString &link : links)
        numbers.insert(numberOf(link).value_or(-1));
    m_tools.post([numbers](BusTools &tools) { tools.watch(numbers); });
}

void Commissioning::scan(const ScanOptions &options)
{
    if (m_scan.isRunning)
        return;
    if (options.probe || options.chain)
        m_rig.addEvent(EventKind::Info, Tr::tr("A scan asks silent devices."));
    m_scan = {.isRunning = true};
    m_tools.post([options](BusTools &tools) { tools.scan(options); });
    emit scanChanged();
}

void Commissioning::cancelScan()
{
    m_tools.post(&BusTools::cancelScan);
}

void Commissioning::setUnlocked(bool unlocked)
{
    if (std::exchange(m_isUnlocked, unlocked) == unlocked)
        return;
    m_rig.addEvent(EventKind::Info,
                   unlocked ? Tr::tr("Raw sending unlocked.") : Tr::tr("Raw sending locked."));
    emit lockChanged();
}

void Commissioning::sendFrame(const QString &link, const CanFrame &frame, Origin origin, QObject &context,
                              const RawDone &done)
{
    const int number = expect(context, done, [=](const RawOutcome &outcome) {
        return Tr::tr("Raw frame %1 on %2 from %3: %4")
            .arg(candumpText(frame), link, originText(origin), outcomeText(outcome, Tr::tr("sent")));
    });
    if (const QString obstacle = obstacleToRaw(link); !obstacle.isEmpty())
        return refuse(number, obstacle);
    m_tools.post([=, way = numberOf(link).value_or(0)](BusTools &tools) { tools.send(number, way, frame); });
}

void Commissioning::access(const QString &link, int unit, const ModbusStep &step, Origin origin,
                           QObject &context, const RawDone &done)
{
    const Traffic request{.time = {}, .kind = Traffic::Kind::Request, .data = bytesOf(step.request)};
    const int number = expect(context, done, [=](const RawOutcome &outcome) {
        return Tr::tr("Raw request “%1” to unit %2 on %3 from %4: %5")
            .arg(describeTraffic(request), QString::number(unit), link, originText(origin),
                 outcomeText(outcome, Tr::tr("confirmed")));
    });
    if (const QString obstacle = obstacleToRaw(link); !obstacle.isEmpty())
        return refuse(number, obstacle);
    if (isChainInUse(m_rig, link, unit))
        return refuse(number, Tr::tr("The rig keeps selecting other supplies of this chain. Disconnect, then "
                                     "listen to the link."));
    m_tools.post(
        [=, way = numberOf(link).value_or(0)](BusTools &tools) { tools.ask(number, way, unit, step); });
}

void Commissioning::loopBack(const QString &link, int unit, quint16 pattern, QObject &context,
                             const RawDone &done)
{
    look(link, unit, ModbusStep::loopBack(pattern), context, done);
}

void Commissioning::look(const QString &link, int unit, const ModbusStep &step, QObject &context,
                         const RawDone &done)
{
    const int number = expect(context, done);
    const std::optional<int> way = numberOf(link);
    if (!way)
        return refuse(number, Tr::tr("The link is closed."));
    m_tools.post([=, way = *way](BusTools &tools) { tools.ask(number, way, unit, step); });
}

void Commissioning::startTrace(const QString &path, bool mayReplace)
{
    if (!m_trace)
        m_trace = createTrace(path, mayReplace);
}

void Commissioning::stopTrace()
{
    if (m_trace)
        m_trace->finish();
}

std::optional<int> Commissioning::numberOf(const QString &link) const
{
    const std::vector<LinkConfig> &links = m_rig.config().links;
    const auto found = std::ranges::find(links, link, &LinkConfig::name);
    return found == links.end() ? std::nullopt
                                : std::optional(m_rig.topology().linkIds[found - links.begin()]);
}

int Commissioning::expect(QObject &context, const RawDone &done,
                          const std::function<QString(const RawOutcome &)> &eventText)
{
    m_resultHandlers[++m_requests] = [this, context = QPointer(&context), done,
                                      eventText](const RawOutcome &outcome) {
        if (eventText)
            m_rig.addEvent(EventKind::Write, eventText(outcome));
        if (context)
            done(outcome);
    };
    return m_requests;
}

QString Commissioning::obstacleToRaw(const QString &link) const
{
    if (!m_isUnlocked)
        return Tr::tr("Raw sending is locked.");
    return numberOf(link) ? QString() : Tr::tr("The link is closed.");
}

void Commissioning::refuse(int number, const QString &reason)
{
    m_mailboxes->outcomes.post(
        {number, {tl::unexpected(ModbusFailure{ModbusFailure::Kind::Withdrawn, reason})}});
}

TraceRecorder *Commissioning::createTrace(const QString &path, bool mayReplace)
{
    auto *recorder = new TraceRecorder(path, mayReplace, *this);
    connect(recorder, &TraceRecorder::finished, this, [this, recorder](const TraceRecorder::Result &result) {
        if (!result.problem.isEmpty())
            m_rig.addEvent(EventKind::Log, result.problem, Severity::Fault);
        recorder->deleteLater();
        emit traceFinished(result);
    });
    m_tools.post([feed = recorder->feed()](BusTools &tools) { tools.addTrace(feed); });
    return recorder;
}

void Commissioning::collect()
{
    const auto traffic = m_mailboxes->traffic.take();
    for (const QString &link : QStringList(m_watched)) {
        std::vector<Traffic> own;
        for (const std::optional<int> number = numberOf(link); const auto &[on, each] : traffic.entries) {
            if (on == number)
                own.push_back(each);
        }
        if (!own.empty())
            emit heard(link, own, traffic.dropped);
    }
    for (const auto &[number, outcome] : m_mailboxes->outcomes.take().entries)
        m_resultHandlers.extract(number).mapped()(outcome);
    if (auto views = m_mailboxes->views.take().entries; !views.empty()) {
        m_views = std::move(views.back());
        emit viewsChanged();
    }
    if (auto scans = m_mailboxes->scans.take().entries; !scans.empty()) {
        m_scan = std::move(scans.back());
        emit scanChanged();
    }
}

} // namespace rigdeck
