#include "app/cli/commissioning_session.h"

#include "app/cli/console.h"

namespace rigdeck {

CommissioningSession::CommissioningSession(const RigConfig &config, ProcessRole role)
    : OneShotSession(config, role), m_tools(rig())
{
    catchSignals();
}

bool CommissioningSession::openLink(const QString &name)
{
    m_tools.listen(name);
    waitFor([&] { return m_tools.view(name).isUp || !m_tools.view(name).problem.isEmpty(); });
    if (!m_tools.view(name).problem.isEmpty())
        printMessage(name + ": " + m_tools.view(name).problem);
    return m_tools.view(name).isUp && !isInterrupted();
}

void CommissioningSession::awaitFreshViews(const QStringList &links)
{
    const auto isFresh = [this, now = Clock::now()](const QString &link) {
        return m_tools.view(link).time >= now;
    };
    waitUntil([&] { return std::ranges::all_of(links, isFresh); });
}

const ScanState &CommissioningSession::scan(const ScanOptions &options)
{
    ProgressLine line;
    const auto hasEnded = [&] {
        line.show(m_tools.scanState().share);
        return !m_tools.scanState().isRunning;
    };
    m_tools.scan(options);
    if (!waitFor(hasEnded)) {
        m_tools.cancelScan();
        waitUntil(hasEnded);
    }
    return m_tools.scanState();
}

void CommissioningSession::observe(const std::vector<DeviceId> &devices, Duration duration)
{
    const auto connectionOf = [this](DeviceId id) { return rig().device(id).status().connection; };
    rig().connectDevices(devices);
    waitFor([] { return false; }, duration);
    waitFor([&] { return std::ranges::count(devices, Connection::Connecting, connectionOf) == 0; }, 60s);
    ScanOptions options;
    for (const DeviceId id : devices) {
        if (connectionOf(id) == Connection::Silent)
            options.links << rig().config().links[rig().device(id).config().link].name;
    }
    if (!options.links.isEmpty() && !isInterrupted())
        scan(options);
    QStringList links;
    for (const LinkConfig &link : rig().config().links)
        links << link.name;
    awaitFreshViews(links);
}

void printCheck(const Check &check)
{
    printResult(QString("  [%1] %2: %3").arg(check.resultText(), check.name, check.observed));
    if (!check.advice.isEmpty())
        printResult("      " + check.advice);
}

} // namespace rigdeck
