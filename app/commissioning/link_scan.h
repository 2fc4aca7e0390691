#pragma once

#include "app/commissioning/search.h"
#include "devices/links/link.h"

#include <deque>

namespace rigdeck {

// Scans one of a rig's links. It opens the link, or the link's serial port at other settings, and runs one
// Search for each setting. BusTools owns it, on the bus thread.
class LinkScan
{
public:
    // `connected` are the rig's devices that are using the link.
    LinkScan(const LinkConfig &config, Link &link, ScanOptions options,
             const std::vector<const DeviceConfig *> &connected);
    ~LinkScan();
    Q_DISABLE_COPY_MOVE(LinkScan)

    void hear(const Traffic &traffic);
    void cancel();
    // BusTools calls this often until the scan is done, and also before the drivers hear that the link is up.
    void advance();

    bool isDone() const { return m_passes.empty(); }
    bool usesRigsLink() const { return !isDone() && !m_ownsPort; }
    bool ownsPort() const { return !isDone() && m_ownsPort; }
    // Whether a driver that starts now would be misled or locked out.
    bool needsLinkToItself() const
    {
        return ownsPort() || (!isDone() && m_options.chain && m_config.bus() == Bus::Modbus);
    }
    double share() const;
    void report(ScanState &state) const;

private:
    Link &link() { return m_ownLink ? *m_ownLink : m_rigsLink; }
    void beginPass();
    void beginSearch();
    void endPass();
    void giveUp(const QString &problem);
    std::vector<Discovery> discoveries() const;

    LinkConfig m_config;
    Link &m_rigsLink;
    ScanOptions m_options;
    std::vector<std::shared_ptr<const Instrument>> m_taken;
    bool m_ownsPort = false;
    bool m_isCancelled = false;
    std::deque<LinkConfig> m_passes; // the first is under way
    std::size_t m_passCount = 1;
    std::unique_ptr<Link> m_ownLink;
    std::unique_ptr<Search> m_search;
    std::vector<Discovery> m_found;
    QStringList m_remarks;
    QString m_problem;
    std::optional<Time> m_lostAt; // set while the search waits for a lost link, to undo a change
};

// Returns the link's own settings first, then every rate that a known model has, at each parity.
std::vector<RtuSettings> settingsToTry(const RtuSettings &own);

} // namespace rigdeck
