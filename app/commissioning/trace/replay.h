#pragma once

#include "app/commissioning/trace/trace_survey.h"
#include "app/engine/inbox.h"
#include "devices/session/device_model.h"
#include "devices/threading/worker.h"
#include "devices/timeseries/series.h"

#include <QTimer>

namespace rigdeck {

// Plays a trace into DeviceModels of a rig's CAN instruments, which panels and charts treat as live ones. A
// TraceWindow owns it, on the GUI thread. The file is read on a worker thread, and no further ahead than the
// models have followed.
class Replay : public QObject
{
    Q_OBJECT

public:
    Replay(RigConfig rig, TraceSurvey survey);
    ~Replay() override;

    const RigConfig &rig() const { return m_rig; }
    const TraceSurvey &survey() const { return m_survey; }
    // The models are indexed by their positions in the rig, and are null for devices that are not on CAN.
    const std::vector<std::unique_ptr<DeviceModel>> &devices() const { return m_devices; }
    std::vector<Series> series() const;
    Timeline timeline() const
    {
        return {m_origin, m_survey.start.toOffsetFromUtc(m_survey.start.offsetFromUtc())};
    }

    Duration position() const { return m_position; }
    Time now() const { return m_origin + m_position; }
    // Plays to the position as fast as possible, from the start of the trace if necessary.
    void seek(Duration position);
    bool isSeeking() const { return m_isSeeking; }
    // In multiples of real time; 0 pauses.
    void setSpeed(double speed);
    double speed() const { return m_speed; }

signals:
    void moved();
    void rewound();
    void eventOccurred(const rigdeck::Event &event);
    // The frames' times are on the replay's own clock.
    void played(const std::vector<rigdeck::TraceReader::Frame> &frames);

private:
    struct Step;
    class Machine;

    void tick();
    void take(const Step &step);
    void apply(const EngineMessage &message);

    RigConfig m_rig;
    TraceSurvey m_survey;
    Time m_origin = Clock::now();
    std::vector<std::unique_ptr<DeviceModel>> m_devices;
    Duration m_position{};
    Duration m_target{};
    double m_speed = 0;
    bool m_isSeeking = false;
    bool m_mustRewind = true;
    bool m_isWaiting = false;
    Time m_lastTick;
    QTimer m_timer;
    Worker<Machine> m_worker;
};

} // namespace rigdeck
