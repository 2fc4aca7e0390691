#include "app/cli/command_spec.h"

#include "app/cli/console.h"
#include "app/cli/one_shot_session.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

int runStop(const RigConfig &config, const ParsedArguments & /*arguments*/)
{
    std::optional<StopReport> report;
    OneShotSession session(config);
    session.catchSignals(); // a dropped terminal must not leave half the rig on
    QObject::connect(
        &session.rig(), &Rig::stopFinished, &session.rig(),
        [&report](const StopReport &finished) { report = finished; }, Qt::SingleShotConnection);
    session.rig().stopAll(Origin::CommandLine);
    session.rig().claim();
    session.waitUntil([&report] { return report.has_value(); });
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

} // namespace

CommandSpec stopCommand()
{
    return {"stop", Tr::tr("Stop All: switch off every output and stop every drive"), {}, runStop};
}

} // namespace rigdeck
