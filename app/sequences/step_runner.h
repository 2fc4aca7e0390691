#pragma once

#include "app/sequences/fresh_readings.h"
#include "app/sequences/track_player.h"

#include <deque>

namespace rigdeck {

// Carries out one step that writes or waits. For a check, it waits until the readings are fresh.
class StepRunner
{
public:
    enum class Care {
        None,
        KeepsOff, // after a Stop All or a trip
        Hurries,  // and also passes over all waiting
    };

    // `wake` is called when a write has ended.
    StepRunner(const SequenceRig &rig, FreshReadings &readings, const Step &step, std::function<void()> wake);

    const Step &step() const { return m_step; }
    // How long until it has more to do, or nothing once it is over. `elapsed` leaves out pauses.
    std::optional<Duration> proceed(Duration elapsed, Care care);
    const QStringList &problems() const { return m_problems; }

private:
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
    std::optional<Duration> proceedWithCondition(Duration elapsed);
    void send(Command command, Care care, bool &isBusy);

    const SequenceRig &m_rig;
    FreshReadings &m_readings;
    const Step &m_step;
    std::shared_ptr<std::function<void()>> m_wake; // a write may outlast the step
    std::size_t m_nextWrite = 0;
    bool m_isWriting = false;
    Duration m_lastJudged{}; // when the condition last had valid inputs
    std::deque<Lane> m_lanes;
    QStringList m_problems;
};

} // namespace rigdeck
