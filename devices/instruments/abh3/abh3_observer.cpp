#include "devices/instruments/abh3/abh3_observer.h"

#include "devices/model/tr.h"

#include <cmath>

namespace rigdeck::abh3 {
namespace {

constexpr double slowRpm = 10;
constexpr Duration otherHostGoneAfter = 1s;

} // namespace

Observer::Observer(const Scheduler &scheduler, const Options &options, const Feedback &feedback)
    : m_scheduler(scheduler), m_options(options), m_feedback(feedback)
{
}

bool Observer::hasOtherHost() const
{
    return m_feedback.otherHost.at != Time() &&
           m_scheduler.now() - m_feedback.otherHost.at < otherHostGoneAfter;
}

QString Observer::otherHostText() const
{
    return Tr::tr("Another host, at address %1, is commanding the drive.").arg(m_feedback.otherHost.value);
}

ControlFlags Observer::readBack() const
{
    return ControlFlags::decode(m_feedback.controlFlags.value, m_options.protocol);
}

bool Observer::isRecent(Time heard) const
{
    return heard != Time() && m_scheduler.now() - heard < 2 * m_options.period + 100ms;
}

// In the travel model each motor serves both axes, so neither axis is slow until both are.
bool Observer::isSlow(int axis) const
{
    const auto isLow = [](double speed) { return std::abs(speed) < slowRpm; };
    const std::array<double, axisCount> &speeds = m_feedback.speeds.value;
    return isRecent(m_feedback.speeds.at) &&
           (readBack().travelModel ? std::ranges::all_of(speeds, isLow) : isLow(speeds[axis]));
}

bool Observer::hasReportedSince(Time since) const
{
    return std::min({m_feedback.controlFlags.at, m_feedback.firstWordOfFlags.at, m_feedback.errors.at,
                     m_feedback.speeds.at}) > since;
}

QString Observer::failureReason() const
{
    if (hasOtherHost())
        return otherHostText();
    if (!isRecent(m_feedback.controlFlags.at))
        return Tr::tr("The drive does not report its control flags.");
    if (m_feedback.errors.value != 0)
        return Tr::tr("Error: %1.").arg(faultNames(m_feedback.errors.value).join(", "));
    return Tr::
        tr("The drive did not follow. Check that it accepts host address %1 and that the matching external "
           "input is on.")
            .arg(m_options.addresses.host);
}

} // namespace rigdeck::abh3
