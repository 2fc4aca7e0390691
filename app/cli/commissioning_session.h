#pragma once

#include "app/cli/one_shot_session.h"
#include "app/commissioning/commissioning.h"
#include "app/commissioning/diagnosis.h"

namespace rigdeck {

// A brief visit with the commissioning tools, which a signal ends in order.
class CommissioningSession : public OneShotSession
{
public:
    explicit CommissioningSession(const RigConfig &config, ProcessRole role = ProcessRole::Tool);

    Commissioning &tools() { return m_tools; }

    // Opens it without any driver, and prints why not.
    bool openLink(const QString &name);
    // Shows its progress on a terminal.
    const ScanState &scan(const ScanOptions &options);
    // Connects, watches for a while, and scans the links of whatever is silent.
    void observe(const std::vector<DeviceId> &devices, Duration duration);

private:
    Commissioning m_tools;
};

void printCheck(const Check &check);

} // namespace rigdeck
