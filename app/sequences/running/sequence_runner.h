#pragma once

#include "app/engine/engine_extension.h"
#include "app/engine/sequence_status.h"
#include "app/sequences/running/run_watch.h"
#include "app/sequences/running/step_interpreter.h"

namespace rigdeck {

// Executes one run of a sequence, from the checks before its start to the stop after a failure. A SequenceRun
// adds it to the engine, which owns it on the bus thread.
class SequenceRunner : public EngineExtension, private StepInterpreter::Host
{
public:
    static constexpr Duration maxPreparation = 10s;

    // `deviceIds` are of the rig against which the sequence was checked, and `number` is the run's within its
    // log.
    SequenceRunner(RigEngine &engine, Sequence sequence, std::vector<DeviceId> deviceIds,
                   std::shared_ptr<SequenceMailboxes> post, int number = 1);

    void setPaused(bool paused);
    // The first call skips to the steps of "finally". A second call, or one during "finally", stops
    // everything at once and waits for nothing more.
    void abort(Origin origin);
    void answer(int question, const QString &text);

    void onReading(const Reading &reading) override { m_steps.take(reading); }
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

    void wake() override { m_timer.startOnce({}); }
    void fail(const QString &problem) override;
    void onFatalCheck() override { m_mustLeaveSteps = true; }
    void onStep(const Step &step, const std::vector<Command> &writes) override;

    void advance();
    Duration prepare();
    QString whatIsMissing() const;
    QString whatIsSilent() const;
    QString alarmNotReady() const;
    QString whatIsOutOfRange() const;
    Duration runSteps();
    bool hasTakenLastLook();
    void noteForeignWrite(const QString &text);
    void enter(Phase phase);
    void leaveSteps();
    void halt(const QString &problem, StepRunner::Care care);
    void end();
    Time now() const { return m_rig.now(); }

    SequenceRig m_rig;
    Sequence m_sequence;
    std::vector<ItemAddress> m_items;
    std::shared_ptr<SequenceMailboxes> m_mailboxes;
    SequenceStatus m_status;
    FreshReadings m_readings;
    RunWatch m_watch;
    std::optional<std::vector<ItemAddress>> m_lastLook;
    RunResults m_results;
    StepInterpreter m_steps;
    Time m_pausedAt;
    StepRunner::Care m_care = StepRunner::Care::None;
    bool m_mustLeaveSteps = false;
    bool m_wantsStop = false;
    Timer m_timer;
};

} // namespace rigdeck
