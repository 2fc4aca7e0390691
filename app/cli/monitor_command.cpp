#include "app/cli/command_spec.h"
#include "app/cli/commissioning_session.h"
#include "app/cli/console.h"
#include "app/commissioning/interpreter.h"
#include "app/commissioning/trace/trace_survey.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck {
namespace {

// Prints the traffic that passes the filter, one decoded line for each frame, request or reply. The "monitor"
// command keeps it on its stack, on the main thread.
class TrafficPrinter
{
public:
    TrafficPrinter(Time start, const QString &filter) : m_start(start), m_filter(filter) {}

    void addLink(const QString &link, const std::vector<const DeviceModel *> &devices)
    {
        m_interpreters.try_emplace(link, devices);
    }

    void print(const QString &link, const std::vector<Traffic> &traffic)
    {
        addLink(link, {});
        QStringList lines;
        for (const Traffic &each : traffic) {
            const Interpreter::Meaning meaning = m_interpreters.at(link).explain(each);
            if (m_filter.accepts(each, [&]() -> const Interpreter::Meaning & { return meaning; }))
                lines << QStringList{roundedText(toSeconds(each.time - m_start), 6),
                                     link,
                                     directionText(each),
                                     addressText(each),
                                     bytesText(each),
                                     meaning.line()}
                             .join('\t');
        }
        if (!lines.isEmpty())
            printResult(lines.join('\n'));
    }

private:
    Time m_start;
    TrafficFilter m_filter;
    std::map<QString, Interpreter> m_interpreters;
};

QStringList linksToMonitor(const RigConfig &config, const ParsedArguments &arguments)
{
    if (arguments.has("--link") || config.links.empty())
        return {arguments.link("--link", config).name};
    QStringList names;
    for (const LinkConfig &link : config.links)
        names << link.name;
    return names;
}

// False if a link is not open.
bool printStatistics(const Commissioning &tools, const QStringList &links)
{
    bool areAllUp = true;
    for (const LinkConfig &link : tools.rig().config().links) {
        const LinkSnapshot &view = tools.view(link.name);
        if (!links.contains(link.name))
            continue;
        QStringList figures;
        for (const auto &[name, value] : statisticsOf(view, link.bus()))
            figures << name + ' ' + value;
        printMessage(link.name + ": " + (view.problem.isEmpty() ? figures.join(" · ") : view.problem));
        areAllUp = areAllUp && view.problem.isEmpty();
    }
    return areAllUp;
}

int printTrace(const RigConfig &config, const ParsedArguments &arguments)
{
    Progress progress;
    const QString link =
        arguments.has("--link") ? arguments.link("--link", config, Bus::Can).name : QString();
    const TraceSurvey survey = orUsageError(surveyTrace(
        config, {arguments.text("--from"), {}, link, TraceSurvey::framesToTellChannels}, progress));
    const Rig rig(config, {.historyBytes = 0}); // for its models; it is never connected
    TrafficPrinter printer({}, arguments.text("--filter"));
    for (const auto &[channel, index] : survey.linkOf)
        printer.addLink(channel, rig.devicesOn(config.links[index].name));
    const std::unique_ptr<TraceReader> reader = orUsageError(TraceReader::open(survey.path));
    for (TraceReader::Frame frame; reader->next(frame);)
        printer.print(reader->channels()[frame.channel], {frame.traffic});
    for (const QString &text : survey.remarks + reader->warnings())
        printMessage(text);
    return reader->error().isEmpty() ? Done : Failed;
}

int runMonitor(const RigConfig &config, const ParsedArguments &arguments)
{
    if (arguments.has("--from"))
        return printTrace(config, arguments);
    const QStringList links = linksToMonitor(config, arguments);
    const std::optional<Duration> duration = arguments.seconds("--duration");
    CommissioningSession session(config);
    Commissioning &tools = session.tools();
    TrafficPrinter printer(Clock::now(), arguments.text("--filter"));
    std::optional<TraceRecorder::Result> trace;
    const QObject context;
    QObject::connect(&tools, &Commissioning::traceFinished, &context,
                     [&](const TraceRecorder::Result &result) { trace = result; });
    QObject::connect(&tools, &Commissioning::heard, &context,
                     [&](const QString &link, const std::vector<Traffic> &traffic, std::size_t skipped) {
                         if (skipped > 0)
                             printMessage(
                                 Tr::tr("%1 were skipped, because they came too fast to show.").arg(skipped));
                         printer.print(link, traffic);
                     });
    if (arguments.has("--trace"))
        tools.startTrace(arguments.text("--trace"), false);
    tools.watch(arguments.has("--quiet") ? QStringList() : links);
    for (const QString &link : links) {
        printer.addLink(link, session.rig().devicesOn(link));
        tools.listen(link);
        for (const DeviceModel *device :
             arguments.has("--connect") ? session.rig().devicesOn(link) : std::vector<const DeviceModel *>())
            session.rig().connectDevices({device->id()});
    }
    const Time start = Clock::now();
    session.waitFor([&] { return trace || (duration && Clock::now() - start >= *duration); });
    tools.stopTrace();
    session.waitUntil([&] { return !tools.isWritingTraces() || trace; });
    if (trace && !trace->problem.isEmpty()) {
        printMessage(Tr::tr("error: %1").arg(trace->problem));
        return trace->wasOpened ? Failed : BadUsage;
    }
    session.awaitFreshViews(links);
    return printStatistics(tools, links) ? Done : Failed;
}

} // namespace

CommandSpec monitorCommand()
{
    return {"monitor",
            Tr::tr("Print the traffic in words until Ctrl+C; by itself it only listens"),
            {{"--link", Tr::tr("Only this link"), "NAME"},
             {"--connect", Tr::tr("Also connect to the instruments, which makes them answer")},
             {"--filter", Tr::tr("Identifiers, ranges, names or words; “-” excludes"), "TEXT"},
             {"--duration", Tr::tr("End after this long"), "SECONDS"},
             {"--trace", Tr::tr("Write the CAN frames to a new candump log"), "FILE"},
             {"--from", Tr::tr("Print this trace instead, and open no link"), "TRACE"},
             {"--quiet", Tr::tr("Print only the statistics")}},
            runMonitor};
}

} // namespace rigdeck
