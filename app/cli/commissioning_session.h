#pragma once

#include "app/cli/one_shot_session.h"
#include "app/commissioning/commissioning.h"
#include "app/commissioning/diagnosis.h"

namespace rigdeck {

// A OneShotSession with the commissioning tools. It catches signals, so that Ctrl+C ends it cleanly. A
// subcommand keeps it on its stack, on the main thread.
class CommissioningSession : public OneShotSession
{
public:
    explicit CommissioningSession(const RigConfig &config, ProcessRole role = ProcessRole::Tool);

    Commissioning &tools() { return m_tools; }

    // Opens the link without starting any driver. If that fails, prints the reason and returns false.
    bool openLink(const QString &name);
    // The links' statistics are copied only a few times a second. This waits for a copy from after the call.
    void awaitFreshViews(const QStringList &links);
    // Runs a scan to its end, and shows the progress if standard error is a terminal.
    const ScanState &scan(const ScanOptions &options);
    // Connects, watches for a while, and scans the links of whatever is silent.
    void observe(const std::vector<DeviceId> &devices, Duration duration);

private:
    Commissioning m_tools;
};

void printCheck(const Check &check);

} // namespace rigdeck
