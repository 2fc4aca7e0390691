#include "app/commissioning/trace/trace_survey.h"

#include "devices/inspection/census.h"
#include "devices/links/can/can_settings.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

using Counts = std::map<Census::Key, qint64>;

// A possible pairing of a trace's channel with a rig's link, and the evidence for it.
struct Match
{
    bool isNamed = false;
    qint64 frames = 0;
    int channel = 0;
    int link = 0;
};

qint64 framesFor(const RigConfig &rig, int link, const Counts &counts)
{
    qint64 frames = 0;
    for (const auto &[key, count] : counts) {
        const auto ownsIt = [&, key = key](const DeviceConfig &device) {
            const std::optional<FrameRule> rule =
                device.link == link ? device.instrument->ruleFor(key.id, key.extended) : std::nullopt;
            return rule && rule->sender == FrameRule::Sender::Instrument;
        };
        frames += std::ranges::any_of(rig.devices, ownsIt) ? count : 0;
    }
    return frames;
}

std::vector<Match> matchesOf(const RigConfig &rig, const TraceSurvey::Request &request,
                             const QStringList &channels, const std::vector<Counts> &counts)
{
    std::vector<Match> matches;
    for (int link = 0; link < std::ssize(rig.links); ++link) {
        const auto *can = rig.links[link].valuesAs<CanSettings>();
        const QString name = rig.links[link].name;
        for (int channel = 0; can && channel < std::ssize(counts); ++channel) {
            if ((request.link.isEmpty() || request.link == name) &&
                (request.channel.isEmpty() || request.channel == channels[channel]))
                matches.push_back({channels[channel] == QString(name).replace(' ', '_') ||
                                       channels[channel] == can->interface,
                                   framesFor(rig, link, counts[channel]), channel, link});
        }
    }
    // A matching name counts only if the channel has frames from the link's instruments, because adapters get
    // their names by chance.
    std::ranges::stable_sort(matches, std::greater(), [](const Match &match) {
        return std::tuple(match.isNamed && match.frames > 0, match.frames, match.isNamed);
    });
    return matches;
}

void assign(const RigConfig &rig, const std::vector<Match> &matches, TraceSurvey &survey)
{
    std::vector<int> taken;
    for (const Match &match : matches) {
        const QString &channel = survey.channels[match.channel];
        if (survey.linkOf.contains(channel) || std::ranges::count(taken, match.link) > 0)
            continue;
        survey.linkOf[channel] = taken.emplace_back(match.link);
        if (!match.isNamed && matches.size() > 1)
            survey.remarks << Tr::tr("Channel %1 of the trace is taken for the link “%2”.")
                                  .arg(channel, rig.links[match.link].name);
    }
}

} // namespace

tl::expected<TraceSurvey, QString> surveyTrace(const RigConfig &rig, const TraceSurvey::Request &request,
                                               Progress &progress)
{
    const auto opened = TraceReader::open(request.path);
    if (!opened)
        return tl::unexpected(opened.error());
    TraceReader &reader = **opened;
    TraceSurvey survey{request.path, reader.formatName()};
    std::vector<Counts> counts;
    const auto hasSeenEnough = [&] {
        return reader.tally().frames >= request.maxFrames &&
               (request.channel.isEmpty() || reader.channels().contains(request.channel));
    };
    for (TraceReader::Frame frame; !progress.isCancelled() && !hasSeenEnough() && reader.next(frame);) {
        counts.resize(reader.channels().size());
        if (frame.traffic.kind == Traffic::Kind::Frame &&
            counts[frame.channel].size() < Census::mostIdentifiers)
            ++counts[frame.channel][{frame.traffic.extended, frame.traffic.id}];
        survey.length = frame.traffic.time - Time();
        if (reader.tally().frames % 4096 == 0)
            progress.setShare(reader.share());
    }
    survey.channels = reader.channels();
    if (!request.channel.isEmpty() && !survey.channels.contains(request.channel))
        return tl::unexpected(Tr::tr("%1 has no channel “%2”. It has: %3.")
                                  .arg(request.path, request.channel, survey.channels.join(", ")));
    survey.start = reader.start();
    survey.firstStamp = reader.firstStamp();
    survey.frames = reader.tally().frames;
    survey.warnings = reader.warnings();
    assign(rig, matchesOf(rig, request, survey.channels, counts), survey);
    return survey;
}

} // namespace rigdeck
