#pragma once

#include "devices/instruments/abh3/abh3_feedback.h"
#include "devices/instruments/abh3/abh3_items.h"
#include "devices/model/scheduler.h"

namespace rigdeck::abh3 {

// Answers questions about the drive's present state from its Feedback, taking the age of each report into
// account. The Commander owns it, on the bus thread.
class Observer
{
public:
    Observer(const Scheduler &scheduler, const Options &options, const Feedback &feedback);

    ControlFlags readBack() const;
    bool isRecent(Time heard) const;
    bool isSlow(int axis) const;
    bool hasReportedSince(Time since) const;
    // Returns whether another host has recently commanded the drive.
    bool hasOtherHost() const;
    QString otherHostText() const;
    QString failureReason() const;

private:
    const Scheduler &m_scheduler;
    const Options &m_options;
    const Feedback &m_feedback;
};

} // namespace rigdeck::abh3
