#include "app/sequences/running/step_runner.h"

#include "app/engine/rig_engine.h"
#include "devices/model/tr.h"

#include "devices/model/counts.h"
#include <cmath>

namespace rigdeck {
namespace {

constexpr Duration untilWoken = 1s;

} // namespace

StepRunner::StepRunner(const SequenceRig &rig, FreshReadings &readings, StepWork work,
                       std::function<void()> wake)
    : m_rig(rig), m_readings(readings), m_work(std::move(work)),
      m_wake(std::make_shared<std::function<void()>>(std::move(wake)))
{
    for (const Track &track : *m_work.tracks) {
        const double held = rig.latest(track.address).value;
        const int decimals =
            rig.engine.session(rig.deviceIds[track.address.device]).rules(track.address.item).decimals;
        if (std::isnan(held) && std::isnan(track.points.front().value))
            m_problems
                << Tr::tr("%1 has no value to start from. Give “from”.").arg(rig.nameOf(track.address));
        else
            m_lanes.push_back({{track, rig.item(track.address), decimals, held}});
    }
}

std::optional<Duration> StepRunner::proceed(Duration elapsed, Care care)
{
    const Duration length = m_work.length.value_or(0s);
    if (!m_work.writes.empty())
        return proceedWithWrites(care);
    if (care == Care::Hurries)
        elapsed = std::max(elapsed, length);
    const std::optional<Duration> more = proceedWithTracks(elapsed, care);
    if (!m_problems.isEmpty())
        return std::nullopt;
    return more || elapsed >= length ? more : length - elapsed;
}

// Goes on to the next write even after a refusal, which is right for "finally". Anywhere else, the
// StepInterpreter has ended the step by then.
std::optional<Duration> StepRunner::proceedWithWrites(Care care)
{
    if (!m_isWriting && m_nextWrite == m_work.writes.size())
        return std::nullopt;
    if (!m_isWriting)
        send(m_work.writes[m_nextWrite++], care, m_isWriting);
    return untilWoken;
}

std::optional<Duration> StepRunner::proceedWithTracks(Duration elapsed, Care care)
{
    std::optional<Duration> more;
    for (Lane &lane : m_lanes)
        lane.confirmedUpTo = lane.isBusy ? lane.confirmedUpTo : lane.takenAt;
    for (Lane &lane : m_lanes) {
        const ItemAddress address = lane.player.track().address;
        const bool mustWait = lane.isBusy || !m_problems.isEmpty() || isHeldBack(lane);
        if (const std::optional<double> value = mustWait ? std::nullopt : lane.player.take(elapsed)) {
            lane.takenAt = elapsed;
            send({address.device, address.item, *value, Origin::Sequence}, care, lane.isBusy);
        }
        if (lane.isBusy || !lane.player.isDone())
            more = std::min(more.value_or(untilWoken),
                            lane.isBusy || mustWait ? untilWoken : lane.player.nextDue() - elapsed);
    }
    for (const Lane &lane : m_lanes) {
        if (!more && elapsed >= m_work.length && lane.player.rowsSkipped() > 0 && care != Care::Hurries)
            m_rig.engine.report(EventKind::Warning, Severity::Warning,
                                plural(lane.player.rowsSkipped(),
                                       Tr::tr("%1 could not keep up with the profile, and missed %2 row."),
                                       Tr::tr("%1 could not keep up with the profile, and missed %2 rows."))
                                    .arg(m_rig.nameOf(lane.player.track().address),
                                         QString::number(lane.player.rowsSkipped())));
    }
    return more;
}

// Switching on does not overtake the setpoints to its left in the same row. Switching off waits for nothing.
bool StepRunner::isHeldBack(const Lane &lane) const
{
    const Item &item = m_rig.item(lane.player.track().address);
    if (lane.player.isDone() || canBeRamped(item) || item.isSwitchedOffBy(lane.player.nextValue()))
        return false;
    for (auto left = m_lanes.begin(); &*left != &lane; ++left) {
        if (left->isBusy && left->confirmedUpTo < lane.player.nextDue())
            return true;
    }
    return false;
}

void StepRunner::send(Command command, Care care, bool &isBusy)
{
    const ItemAddress address{command.device, command.item};
    const Item &item = m_rig.item(address);
    const bool isStart = item.isSwitchedOnBy(command.value);
    // A stop has already zeroed what needs a stream, and the instrument would now refuse it.
    if (care != Care::None && (isStart || (item.needsStream && !item.energises))) {
        m_rig.engine.report(EventKind::Sequence, Severity::Normal,
                            Tr::tr("%1 is not written, because of the stop.").arg(m_rig.nameOf(address)));
        return (*m_wake)();
    }
    isBusy = true;
    command.device = m_rig.deviceIds[address.device];
    m_rig.engine.write(
        command, [this, wake = std::weak_ptr(m_wake), address, &isBusy](const Verdict &verdict) {
            if (wake.expired())
                return;
            isBusy = false;
            m_readings.invalidate();
            if (!verdict.isConfirmed())
                m_problems << m_rig.nameOf(address) + ": " + verdictText(m_rig.item(address), verdict, 0);
            (*m_wake)();
        });
}

} // namespace rigdeck
