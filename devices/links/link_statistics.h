#pragma once

#include "devices/links/traffic.h"

namespace rigdeck {

// Counts of a link's traffic and errors since the link was created or its counters were reset.
struct LinkStatistics
{
    // How often something has happened, and when it last did.
    struct Count
    {
        qint64 times = 0;
        Time last;

        void add(Time time)
        {
            ++times;
            last = time;
        }
    };

    Time since;
    Count sent;
    Count received;
    Count errorFrames;
    Count unacknowledged; // error frames that say that no other node took a frame
    Count busOffs;
    Count unsent;
    Count timeOuts;
    Count crcErrors;
    Count garbled;
    Count exceptions;
    Count gatewayErrors;
    Count lateReplies;
    Count strayBytes; // counts each run of bytes once
    qint64 bits = 0;  // on CAN, without stuff bits
    Duration replyTimeSum{};
    Duration shortestReply = Duration::max();
    Duration longestReply{};
    Duration longestLateReply{};

    void add(const Traffic &traffic);

    qint64 canErrors() const { return errorFrames.times + busOffs.times + unsent.times; }
    std::optional<Duration> meanReply() const;
    // These give averages over `elapsed`, the time since the copy `earlier` was taken.
    double framesPerSecondSince(const LinkStatistics &earlier, Duration elapsed) const;
    double loadPercentSince(const LinkStatistics &earlier, Duration elapsed, int bitRate) const;
};

} // namespace rigdeck
