#include "app/window/pages/sequence/run_texts.h"

#include "devices/model/tr.h"

namespace rigdeck {
namespace {

QString roughTimeText(Duration time)
{
    if (time < 1min)
        return Tr::tr("%1 s").arg(std::chrono::ceil<std::chrono::seconds>(time).count());
    if (time < 10min)
        return Tr::tr("%1 min %2 s").arg(time / 1min).arg(time % 1min / 10s * 10);
    return time < 1h ? Tr::tr("%1 min").arg(time / 1min)
                     : Tr::tr("%1 h %2 min").arg(time / 1h).arg(time % 1h / 1min);
}

} // namespace

QString activityText(const SequenceStatus &status)
{
    using Phase = SequenceStatus::Phase;
    if (status.phase == Phase::Preparing)
        return Tr::tr("Waiting for the instruments…") + ' ' + status.text;
    if (status.phase == Phase::Running)
        return (status.isPaused ? Tr::tr("Paused. The outputs stay as they are.") + ' ' : QString()) +
               status.text;
    return status.problems.join(' ') + ' ' +
           (status.phase == Phase::Finishing ? Tr::tr("Finally: %1").arg(status.text) : Tr::tr("Ending…"));
}

QString progressText(const SequenceRun &run)
{
    const SequenceStatus &status = run.status();
    if (status.phase != SequenceStatus::Phase::Running)
        return {};
    QStringList parts;
    if (!status.loops.empty()) {
        double point = 0;
        double points = 1;
        for (const SequenceStatus::Loop &loop : status.loops) {
            point = point * static_cast<double>(loop.rounds) + static_cast<double>(loop.round - 1);
            points *= static_cast<double>(loop.rounds);
        }
        parts << (status.loops.back().value ? Tr::tr("Point %1 of %2") : Tr::tr("Round %1 of %2"))
                     .arg(point + 1, 0, 'f', 0)
                     .arg(points, 0, 'f', 0);
    }
    if (status.timeLeft > Duration())
        parts << (status.isTimeLeftAMinimum ? Tr::tr("at least %1 left") : Tr::tr("about %1 left"))
                     .arg(roughTimeText(status.timeLeft));
    if (status.checksFailed > 0)
        parts
            << "■ " +
                   Tr::tr("Checks: %1 passed, %2 failed.").arg(status.checksPassed).arg(status.checksFailed);
    return parts.join(" · ");
}

std::pair<Severity, QString> readinessOf(const Sequence &sequence)
{
    constexpr double maxSeconds = 1e9;
    const Effort &effort = sequence.plan.effort;
    const QString ready =
        (effort.waits > 0 ? Tr::tr("Ready. It takes at least %1.") : Tr::tr("Ready. It takes about %1."))
            .arg(hoursText(fromSeconds(std::min(effort.seconds, maxSeconds))));
    if (sequence.warnings.isEmpty())
        return {Severity::Normal, ready};
    return {Severity::Warning, sequence.warnings.front().section(": ", 1) + ' ' + ready};
}

} // namespace rigdeck
