#include "app/engine/rig_engine.h"
#include "app/window/shell/main_window.h"
#include "tests/benchmarks/benchmarks.h"

#include <QCanBus>
#include <QCoreApplication>
#include <QEventLoop>
#include <QThread>

#include <iostream>
#include <thread>

namespace rigdeck::bench {
namespace {

constexpr Duration commandPeriod = 10ms;

// Records the time at which each of the drive's command frames is sent. The engine owns it and calls it on
// the bus thread.
class CommandTimes : public EngineExtension
{
public:
    explicit CommandTimes(std::vector<Time> &times) : m_times(times) {}

    void onTraffic(int /*link*/, const Traffic &traffic) override
    {
        if (traffic.sent && traffic.id == 0x00EF0102)
            m_times.push_back(traffic.time);
    }

private:
    std::vector<Time> &m_times;
};

// An event filter that counts a window's repaints.
class PaintCounter : public QObject
{
public:
    int frames = 0;

protected:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        frames += event->type() == QEvent::UpdateRequest ? 1 : 0;
        return false;
    }
};

// Commands are due on a regular grid. Returns the milliseconds from each tick of that grid to the next
// command. Only the driver knows the grid's phase, so it is estimated from the most punctual 5% of the
// commands.
std::vector<double> latenessOf(const std::vector<Time> &times)
{
    std::vector<Duration> phases;
    phases.reserve(times.size());
    const Time middle = times[times.size() / 2] - commandPeriod / 2;
    for (const Time time : times)
        phases.push_back((time - middle + 1h) % commandPeriod);
    std::ranges::sort(phases);
    const Duration slack = phases[phases.size() / 20] - phases.front();
    std::vector<double> lateness;
    const Time origin = middle + phases[phases.size() / 20];
    for (Time tick = origin - (origin - times.front()) / commandPeriod * commandPeriod; tick < times.back();
         tick += commandPeriod)
        lateness.push_back(1000 * toSeconds(*std::ranges::lower_bound(times, tick - slack) - tick));
    return lateness;
}

// Measures how late a plain sleeping thread wakes at the same period, as a baseline.
std::vector<double> bareTimerLateness(Time end)
{
    std::vector<double> lateness;
    for (Time tick = Clock::now(); tick < end; tick += commandPeriod) {
        std::this_thread::sleep_until(tick);
        lateness.push_back(1000 * toSeconds(Clock::now() - tick));
    }
    return lateness;
}

} // namespace

void waitUntil(const std::function<bool()> &condition)
{
    QTimer wakeUp;
    wakeUp.start(20ms);
    for (const Time end = Clock::now() + 5min; !condition();) {
        if (Clock::now() > end)
            qFatal("The benchmark is stuck.");
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

QJsonObject percentilesOf(std::vector<double> milliseconds)
{
    std::ranges::sort(milliseconds);
    return {{"median", milliseconds.at(milliseconds.size() / 2)},
            {"p99", milliseconds[milliseconds.size() * 99 / 100]},
            {"max", milliseconds.back()}};
}

QJsonObject countFrames(const QStringList &interfaces)
{
    QEventLoop loop;
    qint64 frames = 0;
    qsizetype open = interfaces.size();
    for (const QString &interface : interfaces) {
        QCanBusDevice *device = QCanBus::instance()->createDevice("virtualcan", interface);
        device->setParent(&loop);
        QObject::connect(device, &QCanBusDevice::framesReceived, &loop,
                         [&frames, device] { frames += device->readAllFrames().size(); });
        QObject::connect(device, &QCanBusDevice::stateChanged, &loop,
                         [&](QCanBusDevice::CanBusDeviceState state) {
                             if (state == QCanBusDevice::UnconnectedState && --open == 0)
                                 loop.quit();
                         });
        device->connectDevice();
    }
    loop.exec();
    return {{"frames", frames}};
}

QJsonObject windowUnderLoad(const QString &rigPath, const QString &log, Duration length)
{
    std::vector<Time> commands;
    MainWindow window;
    window.show();
    window.openFile(rigPath);
    waitUntil([&] { return window.rig() && window.rig()->deviceNamed("drive")->isOnline(); });
    Rig &rig = *window.rig();
    const BoundItem control(*rig.deviceNamed("drive"), "control");
    control.device().write(control.id(), 1, Origin::Window);
    rig.startRecording(log);
    waitUntil([&] { return control.isOn() && rig.recorder()->progress().bytesWritten > 0; });
    std::cout << "ready\n" << std::flush;

    auto extension = std::make_unique<CommandTimes>(commands);
    const EngineExtension *listener = extension.get();
    rig.onBus([&extension](RigEngine &engine) { engine.addExtension(std::move(extension)); });
    PaintCounter painted;
    window.installEventFilter(&painted);
    const Time end = Clock::now() + length;
    std::vector<double> bare;
    std::vector<double> delays;
    std::thread timer([&] { bare = bareTimerLateness(end); });
    std::thread eventPoster([&] {
        for (; Clock::now() < end; std::this_thread::sleep_for(7ms))
            QMetaObject::invokeMethod(&window, [&delays, posted = Clock::now()] {
                delays.push_back(1000 * toSeconds(Clock::now() - posted));
            });
    });
    waitUntil([&] { return Clock::now() > end; });
    rig.onBus([listener](RigEngine &engine) { engine.removeExtension(*listener); });
    const double framesPerSecond = painted.frames / toSeconds(length);
    timer.join();
    eventPoster.join();
    waitUntil([&] { return Clock::now() > end + 1s; });
    const bool keptControl = control.isOn();
    rig.stopRecording();
    waitUntil([&] { return !rig.recorder(); });
    return {{"gui", percentilesOf(delays)},
            {"commands", percentilesOf(latenessOf(commands))},
            {"bare", percentilesOf(bare)},
            {"kept_control", keptControl},
            {"frames_per_second", framesPerSecond}};
}

QJsonObject firstReadings(const QString &program)
{
    MainWindow window;
    window.show();
    window.openDemo(program);
    waitUntil(
        [&] { return window.rig() && std::ranges::all_of(window.rig()->devices(), &DeviceModel::isOnline); });
    window.repaint();
    return {{"monotonic_s", toSeconds(Clock::now().time_since_epoch())}};
}

} // namespace rigdeck::bench
