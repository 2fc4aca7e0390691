#include "app/cli/commands.h"

#include "app/cli/one_shot_session.h"
#include "devices/model/tr.h"

namespace rigdeck {

int runStop(const RigConfig &config)
{
    std::optional<StopReport> report;
    BriefVisit visit(config);
    visit.catchSignals(); // a dropped terminal must not leave half the rig on
    QObject::connect(
        &visit.rig(), &Rig::stopFinished, &visit.rig(),
        [&report](const StopReport &finished) { report = finished; }, Qt::SingleShotConnection);
    visit.rig().stopAll(Origin::CommandLine);
    visit.rig().claim();
    visit.waitUntil([&report] { return report.has_value(); });
    if (!report)
        return Failed;

    int status = Done;
    for (const StopReport::Entry &entry : report->entries) {
        const QString &name = config.devices[entry.device].name;
        if (entry.verdict.isConfirmed()) {
            printResult(name + "=stopped");
        } else {
            printMessage(name + ": " + Tr::tr("Stop NOT confirmed. %1").arg(entry.verdict.reason));
            status = Failed;
        }
    }
    return status;
}

} // namespace rigdeck
