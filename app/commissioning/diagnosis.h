#pragma once

#include "app/commissioning/link_watch.h"
#include "app/commissioning/scan.h"
#include "app/config/rig_config.h"

namespace rigdeck {

class Commissioning;

// One line of a diagnosis: what was checked, what was observed and what to do about it. The result Open means
// that it is not known.
struct Check
{
    enum class Result { Passed, Failed, Open };

    QString name;
    Result result = Result::Open;
    QString observed{};
    QString advice{};

    QString resultText() const;
};

// References to everything that diagnose() needs to know about one instrument.
struct Observations
{
    const RigConfig &rig;
    const DeviceConfig &device;
    const DeviceStatus &status;
    const LinkSnapshot &link;
    const ScanState &scan;
};

// The checks are ordered from the link towards the instrument, so the first that fails is the place to start.
// An error counts against a check for one minute.
std::vector<Check> diagnose(const Observations &seen);
std::vector<Check> diagnose(const Commissioning &commissioning, const DeviceConfig &device,
                            const DeviceStatus &status);
bool hasFailure(const std::vector<Check> &checks);

} // namespace rigdeck
