#pragma once

#include "app/commissioning/trace/trace_reader.h"
#include "app/config/rig_config.h"
#include "devices/threading/job.h"

namespace rigdeck {

// What a trace holds, and which of its channels is which of a rig's CAN links.
struct TraceSurvey
{
    // This many frames are enough to match channels to links, without reading a long trace twice.
    static constexpr qint64 framesToTellChannels = 20'000;

    // Which trace to survey, and which part of it.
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

// Reads the trace, and assigns each channel to the link of the same name, or else to the link that has the
// most of its identifiers. No link gets two channels, because their frames would be mixed.
tl::expected<TraceSurvey, QString> surveyTrace(const RigConfig &rig, const TraceSurvey::Request &request,
                                               Progress &progress);

} // namespace rigdeck
