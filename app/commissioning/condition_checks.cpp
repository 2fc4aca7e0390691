#include "app/commissioning/condition_checks.h"

#include "devices/model/tr.h"

namespace rigdeck {
namespace {

Check failedByFinding(const QString &name, const QString &finding)
{
    return {name, finding.isEmpty() ? Check::Result::Passed : Check::Result::Failed, finding};
}

QString ownTroubleIn(const Condition &condition)
{
    return condition.fault.isEmpty() && condition.severity != Severity::Normal ? condition.summary
                                                                               : condition.fault;
}

QStringList settingsOutsideLimits(DeviceModel &device)
{
    QStringList labels;
    for (const auto &[id, limit] : device.config().limits) {
        if (const BoundItem bound(device, id); bound.isOutsideLimit())
            labels << bound.item().label;
    }
    return labels;
}

} // namespace

std::vector<Check> checkCondition(DeviceModel &device, const QStringList &readingProblems)
{
    if (!device.isOnline())
        return {};
    const DeviceStatus &status = device.status();
    std::vector<Check> checks = {
        failedByFinding(Tr::tr("It reports no trouble"), ownTroubleIn(status.condition))};
    if (!device.config().limits.empty())
        checks.push_back(failedByFinding(Tr::tr("Its settings are within the rig's limits"),
                                         settingsOutsideLimits(device).join(", ")));
    if (status.alarm.severity != Severity::Normal)
        checks.push_back(failedByFinding(Tr::tr("No alarm concerns it"), status.alarm.name));
    if (!readingProblems.isEmpty())
        checks.push_back(failedByFinding(Tr::tr("Its settings can be read"), readingProblems.join(' ')));
    return checks;
}

Check::Result overallResult(const std::vector<Check> &checks)
{
    if (hasFailure(checks))
        return Check::Result::Failed;
    return std::ranges::count(checks, Check::Result::Open, &Check::result) > 0 ? Check::Result::Open
                                                                               : Check::Result::Passed;
}

} // namespace rigdeck
