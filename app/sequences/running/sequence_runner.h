#pragma once

#include "app/engine/engine_extension.h"
#include "app/engine/sequence_status.h"
#include "app/sequences/running/run_watch.h"
#include "app/sequences/running/step_runner.h"

namespace rigdeck {

// Executes one run of a sequence, from the checks before its start to the stop after a failure. A SequenceRun
// adds it to the engine, which owns it on the bus thread.
class SequenceRunner : public EngineExtension
{
public:
    static constexpr Duration maxPreparation = 10s;

    // `deviceIds` are of the rig against which the sequence was checked.
    SequenceRunner(RigEngine &engine, Sequence sequence, std::vector<DeviceId> deviceIds,
                   std::shared_ptr<SequenceMailboxes> post);

    void setPaused(bool paused);
    // The first call skips to the steps of "finally". A second call, or one during "finally", stops
    // everything at once and waits for nothing more.
    void abort(Origin origin);

    void onStopAll() override;
    void onTrip(const QString &alarm) override;
    void onMessage(const EngineMessage &message) override;
    void onRecordingEnded() override;
    void onRelease() override;
    bool needsDevice(DeviceId device) const override
    {
        return std::ranges::count(m_rig.deviceIds, device) > 0;
    }
    bool delaysRelease() const override { return m_status.phase != Phase::Ended; }

private:
    using Phase = SequenceStatus::Phase;

    // The position in one list of steps. Nested repeats make a stack of these.
    struct Place
    {
        const std::vector<Step> *steps = nullptr;
        int rounds = 1;
        int round = 0;
        std::size_t next = 0;
    };

    void advance();
    Duration prepare();
    QString whatIsMissing() const;
    QString whatIsOutOfRange() const;
    Duration runSteps();
    bool hasTakenLastLook();
    void noteForeignWrite(const QString &text);
    const Step *takeNextStep();
    void begin(const Step &step);
    void check(const Step &step);
    void enter(Phase phase, const std::vector<Step> *steps = nullptr);
    void leaveSteps();
    void fail(const QString &problem);
    void halt(const QString &problem, StepRunner::Care care);
    void end();
    Time now() const;

    SequenceRig m_rig;
    Sequence m_sequence;
    std::vector<ItemAddress> m_items;
    std::shared_ptr<SequenceMailboxes> m_mailboxes;
    SequenceStatus m_status;
    std::vector<Place> m_places;
    FreshReadings m_readings;
    RunWatch m_watch;
    std::optional<std::vector<ItemAddress>> m_lastLook;
    std::optional<StepRunner> m_step;
    Time m_stepBegun;
    Time m_schedule; // where the steps so far should have ended
    Time m_pausedAt;
    double m_secondsDone = 0;
    double m_secondsPlanned = 0;
    StepRunner::Care m_care = StepRunner::Care::None;
    bool m_mustLeaveSteps = false;
    bool m_wantsStop = false;
    Timer m_timer;
};

} // namespace rigdeck
