#include "app/cli/command_spec.h"
#include "app/cli/console.h"
#include "app/cli/log_commands.h"
#include "app/commissioning/trace/trace_decoder.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

int runDecode(const RigConfig &config, const ParsedArguments &arguments)
{
    TraceSurvey::Request request{
        arguments.text("TRACE"), arguments.text("--channel"), {}, TraceSurvey::framesToTellChannels};
    if (arguments.has("--link") || std::ranges::count(config.links, Bus::Can, &LinkConfig::bus) == 0)
        request.link = arguments.link("--link", config, Bus::Can).name;
    tl::expected<DecodedTrace, DecodeFailure> decoded;
    runWithProgress([&](Progress &progress) {
        const auto survey = surveyTrace(config, request, progress);
        if (!survey) {
            decoded = tl::unexpected(DecodeFailure{survey.error(), true});
            return;
        }
        for (const QString &remark : survey->remarks)
            printMessage(Tr::tr("note: %1").arg(remark) + " (--channel, --link)");
        decoded = decodeTrace(config, *survey, arguments.text("--output"), progress);
    });
    if (!decoded) {
        printMessage(Tr::tr("error: %1").arg(decoded.error().text));
        return decoded.error().isInRequest ? BadUsage : Failed;
    }
    printMessage(decoded->summary);
    for (const QString &warning : decoded->warnings)
        printMessage(Tr::tr("warning: %1").arg(warning));
    printResult(arguments.text("--output"));
    return Done;
}

} // namespace

CommandSpec decodeCommand()
{
    return {"decode",
            Tr::tr("Turn a CAN trace into a log"),
            {{"TRACE", Tr::tr("A candump log, or a Vector ASC, PEAK TRC or SavvyCAN CSV file"), {}, true},
             outputParameter(Tr::tr("A new folder for the log"), "DIR", true),
             {"--channel", Tr::tr("Only this channel of the trace"), "NAME"},
             {"--link", Tr::tr("Only this link"), "NAME"}},
            runDecode,
            true};
}

} // namespace rigdeck
