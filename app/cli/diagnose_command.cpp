#include "app/cli/command_spec.h"
#include "app/cli/commissioning_session.h"
#include "app/cli/console.h"
#include "app/commissioning/line_test.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

int runDiagnose(const RigConfig &config, const Given &given)
{
    if (config.devices.empty())
        throw UsageError{Tr::tr("The rig has no instruments.")};
    const std::vector<DeviceId> devices =
        given.has("DEVICE") ? std::vector{given.device("DEVICE", config)} : RigTopology(config).deviceIds;
    const Duration duration = given.seconds("--duration").value_or(4s);
    TechniciansVisit visit(config);
    visit.observe(devices, duration);
    int status = visit.isInterrupted() ? Failed : Done;
    for (const DeviceId id : devices) {
        const DeviceModel &device = visit.rig().device(id);
        const std::vector<Check> checks = diagnose(visit.tools(), device.config(), device.status());
        printResult(device.config().name + " (" + device.config().type->product + ')');
        std::ranges::for_each(checks, printCheck);
        if (hasFailure(checks))
            status = Failed;
    }
    return status;
}

int runLineTest(const RigConfig &config, const Given &given)
{
    constexpr int mostPatterns = 1'000'000;
    const DeviceConfig &device = config.devices[given.device("DEVICE", config)];
    const int count = given.whole("--count", 1, mostPatterns, LineTest::usualCount);
    if (!LineTest::isPossibleFor(device))
        throw UsageError{Tr::tr("The %1 has no loopback. “rigdeck diagnose” counts its errors instead.")
                             .arg(device.type->product)};
    TechniciansVisit visit(config);
    if (!visit.openLink(config.links[device.link].name))
        return Failed;
    const LineTest test(visit.tools(), device, count);
    {
        ProgressLine line;
        visit.waitFor([&] {
            line.show(test.share());
            return !test.isRunning();
        });
    }
    printCheck(test.check());
    return test.check().result == Check::Result::Passed ? Done : Failed;
}

} // namespace

CommandSpec diagnoseCommand()
{
    return {"diagnose",
            Tr::tr("Say why an instrument is silent or erratic"),
            {{"DEVICE", Tr::tr("An instrument's name; all if left out")},
             {"--duration", Tr::tr("How long to watch"), "SECONDS"}},
            runDiagnose};
}

CommandSpec lineTestCommand()
{
    return {
        "line-test",
        Tr::tr("Test a serial line by having an instrument echo patterns"),
        {{"DEVICE", Tr::tr("An instrument's name"), {}, true}, {"--count", Tr::tr("How many patterns"), "N"}},
        runLineTest};
}

} // namespace rigdeck
