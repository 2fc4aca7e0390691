#pragma once

#include "app/sequences/resolver.h"
#include "app/sequences/running/fresh_readings.h"
#include "app/sequences/running/track_player.h"

#include <deque>

namespace rigdeck {

// Carries out one step that writes, or that waits for a given time. A StepInterpreter owns it, on the bus
// thread.
class StepRunner
{
public:
    // How a step is restricted once the run has been interrupted.
    enum class Care {
        None,
        KeepsOff, // switches nothing on, after a Stop All or a trip
        Hurries,  // switches nothing on, and also skips all waiting
    };

    // `wake` is called when a write has ended.
    StepRunner(const SequenceRig &rig, FreshReadings &readings, StepWork work, std::function<void()> wake);

    // Returns how long it is until the step has more to do, or nothing once the step is over. `elapsed`
    // leaves out pauses.
    std::optional<Duration> proceed(Duration elapsed, Care care);
    const QStringList &problems() const { return m_problems; }

private:
    // One track of the step, with the progress of its writes.
    struct Lane
    {
        TrackPlayer player;
        bool isBusy = false;
        Duration takenAt{-1};
        Duration confirmedUpTo{-1}; // the time up to which its values have arrived
    };

    std::optional<Duration> proceedWithWrites(Care care);
    std::optional<Duration> proceedWithTracks(Duration elapsed, Care care);
    bool isHeldBack(const Lane &lane) const;
    void send(Command command, Care care, bool &isBusy);

    const SequenceRig &m_rig;
    FreshReadings &m_readings;
    StepWork m_work;
    std::shared_ptr<std::function<void()>> m_wake; // a write may outlast the step
    std::size_t m_nextWrite = 0;
    bool m_isWriting = false;
    std::deque<Lane> m_lanes;
    QStringList m_problems;
};

} // namespace rigdeck
