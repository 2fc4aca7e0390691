#include "app/commissioning/link_scan.h"

#include "app/commissioning/can_search.h"
#include "app/commissioning/modbus_search.h"
#include "devices/catalogue.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr int usualHighestUnit = 31;
constexpr int highestUnit = 247;
constexpr Duration maxWaitToPutBack = 10s;

bool isOnAChain(const DeviceConfig &device)
{
    return std::ranges::count(device.instrument->claims(), Claim::Space::ChainAddress, &Claim::space) > 0;
}

bool wouldBeMisledByAChainScan(const DeviceConfig *device)
{
    return device->type->finder && device->type->finder->chain() && !isOnAChain(*device);
}

} // namespace

std::vector<RtuSettings> settingsToTry(const RtuSettings &own)
{
    QList<int> rates = {own.baud};
    for (const InstrumentType &type : instrumentCatalogue()) {
        if (type.bus == Bus::Modbus)
            rates += QList<int>(type.bitRates.begin(), type.bitRates.end());
    }
    rates += {57'600, 115'200};
    std::vector<RtuSettings> all;
    for (const Parity parity : {own.parity, Parity::Even, Parity::None, Parity::Odd}) {
        for (const int rate : rates) {
            RtuSettings settings = own;
            settings.baud = rate;
            settings.parity = parity;
            if (std::ranges::count(all, settings) == 0)
                all.push_back(settings);
        }
    }
    return all;
}

LinkScan::LinkScan(const LinkConfig &config, Link &link, ScanOptions options,
                   const std::vector<const DeviceConfig *> &connected)
    : m_config(config), m_rigsLink(link), m_options(std::move(options)), m_passes{config}
{
    for (const DeviceConfig *device : connected)
        m_taken.push_back(device->instrument);
    if (m_options.chain && std::ranges::any_of(connected, wouldBeMisledByAChainScan)) {
        m_options.chain = false;
        m_problem = Tr::tr("The chain was not searched, because the rig would take other supplies for its "
                           "own. Disconnect, then scan again.");
    }
    const auto *rtu = config.valuesAs<RtuSettings>();
    if (rtu && m_options.allSettings && !connected.empty()) {
        m_problem = Tr::tr("Other rates and parities were not tried, because the rig is using the port. "
                           "Disconnect, then scan again.");
    } else if (rtu && m_options.allSettings) {
        m_ownsPort = true;
        m_rigsLink.close();
        m_passes.clear();
        for (const RtuSettings &settings : settingsToTry(*rtu))
            m_passes.push_back(withRtuSettings(config, settings));
    }
    m_passCount = m_passes.size();
    beginPass();
}

LinkScan::~LinkScan()
{
    if (m_search)
        m_search->cancel();
    if (m_ownLink)
        m_ownLink->close();
}

void LinkScan::hear(const Traffic &traffic)
{
    if (m_search)
        m_search->hear(traffic);
}

void LinkScan::cancel()
{
    if (isDone())
        return;
    m_isCancelled = true;
    m_passes.resize(1);
    if (m_search)
        m_search->cancel();
    if (!m_search || (m_search->isDone() && !m_lostAt) || m_ownsPort)
        endPass();
}

void LinkScan::advance()
{
    if (isDone())
        return;
    if (link().isUp() && std::exchange(m_lostAt, std::nullopt))
        m_search->restoreAfterReconnect();
    if (!link().isUp() && m_search && !m_search->unrestoredChangeWarning().isEmpty() &&
        Clock::now() - m_lostAt.value_or(Clock::now()) < maxWaitToPutBack) {
        m_lostAt = m_lostAt.value_or(Clock::now());
        m_problem = Tr::tr("The connection was lost.");
    } else if (!link().isUp() && (m_search || !link().problem().isEmpty()))
        giveUp(link().problem().isEmpty() ? Tr::tr("The connection was lost.") : link().problem());
    else if (link().isUp() && !m_search)
        beginSearch();
    else if (m_search && m_search->isDone())
        endPass();
}

double LinkScan::share() const
{
    return (static_cast<double>(m_passCount - m_passes.size()) + (m_search ? m_search->share() : 0)) /
           static_cast<double>(m_passCount);
}

void LinkScan::report(ScanState &state) const
{
    // A CAN search reports only when it ends, because an early sighting may turn out to be something else.
    std::ranges::copy(m_config.bus() == Bus::Can ? m_found : discoveries(), std::back_inserter(state.found));
    for (const QString &remark : m_remarks)
        state.remarks << m_config.name + ": " + remark;
    if (!m_problem.isEmpty())
        state.problems << m_config.name + ": " + m_problem;
    if (isDone() && !m_isCancelled && m_problem.isEmpty())
        state.finished << m_config.name;
}

void LinkScan::beginPass()
{
    if (m_ownsPort)
        m_ownLink = createLink(m_passes.front(), systemScheduler());
    link().open();
}

void LinkScan::beginSearch()
{
    if (CanPort *port = link().can()) {
        m_search = std::make_unique<CanSearch>(*port, systemScheduler(), m_options, m_taken);
        return;
    }
    ModbusSearch::Plan plan{{}, m_config.type->isSocket, m_options.chain};
    for (int unit = 1; unit <= (m_options.allAddresses ? highestUnit : usualHighestUnit); ++unit) {
        const auto isIt = [unit](const Discovery &each) { return each.sighting.modbusUnit() == unit; };
        if (std::ranges::none_of(m_found, isIt))
            plan.units.push_back(unit);
    }
    m_search = std::make_unique<ModbusSearch>(*link().modbus(), plan);
}

void LinkScan::endPass()
{
    m_found = discoveries();
    if (m_search) {
        m_remarks += m_search->remarks();
        m_problem = (m_problem + ' ' + m_search->unrestoredChangeWarning()).trimmed();
    }
    m_lostAt.reset();
    m_remarks.removeDuplicates();
    m_search.reset();
    if (m_ownLink)
        m_ownLink->close();
    m_passes.pop_front();
    if (!isDone())
        beginPass();
    else if (m_found.empty() && m_config.bus() == Bus::Modbus && !m_isCancelled && m_problem.isEmpty())
        m_remarks << Tr::tr("Nothing answered. Check the power, the wiring and the bit rate.");
}

void LinkScan::giveUp(const QString &problem)
{
    m_problem = problem;
    m_passes.resize(1);
    endPass();
}

std::vector<Discovery> LinkScan::discoveries() const
{
    std::vector<Discovery> all = m_found;
    for (const Sighting &sighting : m_search ? m_search->sightings() : std::vector<Sighting>()) {
        all.push_back({m_config.name, sighting});
        if (!m_passes.front().hasSettingsOf(m_config))
            all.back().otherSettings = *m_passes.front().valuesAs<RtuSettings>();
    }
    return all;
}

} // namespace rigdeck
