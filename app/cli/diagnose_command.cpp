#include "app/cli/command_spec.h"
#include "app/cli/commissioning_session.h"
#include "app/cli/console.h"
#include "app/commissioning/line_test.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

int runDiagnose(const RigConfig &config, const ParsedArguments &arguments)
{
    if (config.devices.empty())
        throw UsageError{Tr::tr("The rig has no instruments.")};
    const std::vector<DeviceId> devices = arguments.has("DEVICE")
                                              ? std::vector{arguments.device("DEVICE", config)}
                                              : RigTopology(config).deviceIds;
    const Duration duration = arguments.seconds("--duration").value_or(4s);
    CommissioningSession session(config);
    session.observe(devices, duration);
    int status = session.isInterrupted() ? Failed : Done;
    for (const DeviceId id : devices) {
        const DeviceModel &device = session.rig().device(id);
        const std::vector<Check> checks = diagnose(session.tools(), device.config(), device.status());
        printResult(device.config().name + " (" + device.config().type->product + ')');
        std::ranges::for_each(checks, printCheck);
        if (hasFailure(checks))
            status = Failed;
    }
    return status;
}

int runLineTest(const RigConfig &config, const ParsedArguments &arguments)
{
    constexpr int maxPatterns = 1'000'000;
    const DeviceConfig &device = config.devices[arguments.device("DEVICE", config)];
    const int count = arguments.whole("--count", 1, maxPatterns, LineTest::usualCount);
    if (!LineTest::isPossibleFor(device))
        throw UsageError{Tr::tr("The %1 has no loopback. “rigdeck diagnose” counts its errors instead.")
                             .arg(device.type->product)};
    CommissioningSession session(config);
    if (!session.openLink(config.links[device.link].name))
        return Failed;
    const LineTest test(session.tools(), device, count);
    {
        ProgressLine line;
        session.waitFor([&] {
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
