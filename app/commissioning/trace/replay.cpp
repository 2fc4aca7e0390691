#include "app/commissioning/trace/replay.h"

#include "app/commissioning/trace/trace_player.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

// This is as many CAN frames as the window can take between two repaints.
constexpr std::size_t maxFramesAStep = 10'000;
constexpr std::size_t replayHistoryBytes = 512'000'000;

} // namespace

// What one stretch of playing produced, which is passed to the GUI thread.
struct Replay::Step
{
    Inbox::Batch batch;
    std::vector<TraceReader::Frame> frames;
    Duration position{};
    bool hasArrived = true;
    bool isFromStart = false;
};

// Reads the trace and plays it to the drivers. It lives on the Replay's worker thread, and the Replay
// replaces it with a new one to rewind.
class Replay::Machine
{
public:
    Machine(const RigConfig &rig, const TraceSurvey &survey, Time origin)
        : m_origin(origin), m_player(rig, survey.linkOf, origin, m_inbox)
    {
        if (auto opened = TraceReader::open(survey.path))
            m_reader = std::move(*opened);
        else
            m_inbox.notify(Event{origin, "rig", EventKind::Warning, Severity::Fault, opened.error()});
        m_hasNext = m_reader && m_reader->next(m_next);
    }

    Step runTo(Duration target)
    {
        Step step;
        const auto isDue = [&] { return m_hasNext && m_next.traffic.time - Time() <= target; };
        while (isDue() && step.frames.size() < maxFramesAStep) {
            m_player.play(m_next, m_reader->channels());
            step.position = m_next.traffic.time - Time();
            step.frames.push_back(m_next);
            step.frames.back().traffic.time = m_origin + step.position;
            m_hasNext = m_reader->next(m_next);
        }
        step.hasArrived = !isDue();
        if (step.hasArrived)
            m_player.advanceTo(step.position = target);
        step.batch = m_inbox.take();
        return step;
    }

private:
    Time m_origin;
    Inbox m_inbox;
    TracePlayer m_player;
    std::unique_ptr<TraceReader> m_reader;
    TraceReader::Frame m_next;
    bool m_hasNext = false;
};

Replay::Replay(RigConfig rig, TraceSurvey survey)
    : m_rig(std::move(rig)), m_survey(std::move(survey)), m_worker("replay")
{
    for (const DeviceConfig &config : m_rig.devices) {
        std::unique_ptr<DeviceModel> &device = m_devices.emplace_back();
        if (config.type->bus != Bus::Can)
            continue;
        device = std::make_unique<DeviceModel>(static_cast<DeviceId>(m_devices.size() - 1), config, true);
        device->setClock([this] { return now(); });
        device->setNeighbours({device.get()});
        connect(device.get(), &DeviceModel::writeRequested, this,
                [model = device.get()](const Command &command) {
                    model->apply(WriteResult{
                        command,
                        {Outcome::Refused, notANumber, Tr::tr("This is a replay, which sends nothing.")}});
                });
    }
    m_timer.callOnTimeout(this, &Replay::tick);
    m_timer.start(33ms);
}

Replay::~Replay()
{
    m_worker.finish();
}

std::vector<Series> Replay::series() const
{
    std::vector<Series> all;
    for (const std::unique_ptr<DeviceModel> &device : m_devices) {
        if (device)
            std::ranges::move(seriesOf(*device), std::back_inserter(all));
    }
    return all;
}

void Replay::seek(Duration position)
{
    m_mustRewind = m_mustRewind || position < m_position || m_isWaiting;
    m_target = std::clamp(position, Duration(), m_survey.length);
    m_isSeeking = true;
    emit moved();
}

void Replay::setSpeed(double speed)
{
    if (speed > 0 && m_speed == 0 && m_target >= m_survey.length)
        seek({});
    m_speed = speed;
    m_lastTick = Clock::now();
    emit moved();
}

void Replay::tick()
{
    const Duration elapsed = Clock::now() - std::exchange(m_lastTick, Clock::now());
    if (!m_isSeeking && m_speed > 0)
        m_target = std::min(m_target + fromSeconds(m_speed * toSeconds(elapsed)), m_survey.length);
    if (m_isWaiting || (!m_isSeeking && m_speed == 0))
        return;
    m_isWaiting = true;
    const bool rewinds = std::exchange(m_mustRewind, false);
    if (rewinds)
        m_worker.create([this] { return std::make_unique<Machine>(m_rig, m_survey, m_origin); });
    m_worker.post([this, target = m_target, rewinds](Machine &machine) {
        const auto step = std::make_shared<Step>(machine.runTo(target));
        step->isFromStart = rewinds;
        QMetaObject::invokeMethod(
            this, [this, step] { take(*step); }, Qt::QueuedConnection);
    });
}

void Replay::take(const Step &step)
{
    m_isWaiting = false;
    m_position = step.position;
    std::vector<History *> histories;
    for (const std::unique_ptr<DeviceModel> &device : m_devices) {
        if (device && step.isFromStart)
            device->resetState();
        if (device)
            std::ranges::copy(device->histories(), std::back_inserter(histories));
    }
    if (step.isFromStart)
        emit rewound();
    for (const Reading &reading : step.batch.readings)
        m_devices[reading.device]->apply(reading);
    for (const EngineMessage &message : step.batch.messages)
        apply(message);
    fitToBudget(histories, replayHistoryBytes);
    for (const std::unique_ptr<DeviceModel> &device : m_devices) {
        if (device)
            device->finishBatch();
    }
    m_isSeeking = m_mustRewind || (m_isSeeking && (!step.hasArrived || m_position != m_target));
    if (!m_isSeeking && step.hasArrived && m_position >= m_survey.length)
        m_speed = 0;
    emit played(step.frames);
    emit moved();
}

void Replay::apply(const EngineMessage &message)
{
    if (const auto *event = std::get_if<Event>(&message))
        emit eventOccurred(*event);
    else if (const auto *status = std::get_if<DeviceStatus>(&message))
        m_devices[status->device]->apply(*status);
    else if (const auto *text = std::get_if<TextReading>(&message))
        m_devices[text->device]->apply(*text);
    else if (const auto *rules = std::get_if<ItemRules>(&message))
        m_devices[rules->device]->apply(*rules);
}

} // namespace rigdeck
