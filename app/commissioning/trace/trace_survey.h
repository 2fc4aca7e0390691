#pragma once

#include "app/commissioning/trace/trace_reader.h"
#include "app/config/rig_config.h"
#include "devices/threading/job.h"

namespace rigdeck {

// What a trace holds, and which of its channels is which of a rig's CAN links.
struct TraceSurvey
{
    // Enough, where a long trace is not to be read twice.
    static constexpr qint64 framesToTellChannels = 20'000;

    struct Request
    {
        QString path;
        QString channel{}; // only this one
        QString link{};    // only this one
        qint64 maxFrames = std::numeric_limits<qint64>::max();
    };

    QString path;
    QString format;
    QStringList channels{};
    std::map<QString, int> linkOf{}; // a link's position in the rig, by the channel's name
    QDateTime start{};               // invalid without a date
    Duration firstStamp{};
    Duration length{};
    qint64 frames = 0;
    QStringList remarks{}; // what was assumed
    QStringList warnings{};
};

// A channel goes to the link of its name, or else to the one that has the most of its identifiers. No link
// gets two, since their frames would be mixed.
tl::expected<TraceSurvey, QString> surveyTrace(const RigConfig &rig, const TraceSurvey::Request &request,
                                               Progress &progress);

} // namespace rigdeck
