#pragma once

#include "app/commissioning/link_watch.h"
#include "app/commissioning/scan.h"
#include "app/config/rig_config.h"

namespace rigdeck {

class Commissioning;

struct Check
{
    enum class Result { Passed, Failed, Open };

    QString name;
    Result result = Result::Open;
    QString observed{};
    QString advice{};

    QString resultText() const;
};

struct Observations
{
    const RigConfig &rig;
    const DeviceConfig &device;
    const DeviceStatus &status;
    const LinkView &link;
    const ScanState &scan;
};

// From the link towards the instrument, so the first that fails is the place to start. Troubles count for a
// minute.
std::vector<Check> diagnose(const Observations &seen);
std::vector<Check> diagnose(const Commissioning &commissioning, const DeviceConfig &device,
                            const DeviceStatus &status);
bool hasFailure(const std::vector<Check> &checks);

} // namespace rigdeck
