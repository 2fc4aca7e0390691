#include "app/config/json_file.h"
#include "app/window/shell/main_window.h"
#include "tests/benchmarks/benchmarks.h"

#include <QCanBus>
#include <QEventLoop>
#include <QSettings>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTemporaryDir>

#include <future>

namespace rigdeck::bench {
namespace {

// These are lines of Qt's virtual CAN bus. The first two are frames of a CU-TC16 at identifier 110, with
// channel 1 at 100 °C and at 121 °C.
constexpr const char *coolLine = "110##d007d007d007d007\n";
constexpr const char *hotLine = "110##7409d007d007d007\n";
constexpr const char *stopLine = "can0:1552#";
constexpr int socketTimeoutMs = 10'000;

// Plays the instruments at the far end of a virtual CAN bus, on a thread of its own. It sends a hot reading
// and measures the time until the stop frame arrives.
class FarEnd
{
public:
    explicit FarEnd(int trials) : m_thread(QThread::create([this, trials] { run(trials); }))
    {
        m_thread->start();
    }
    ~FarEnd() { m_thread->wait(); }
    Q_DISABLE_COPY_MOVE(FarEnd)

    QString interface() { return QString("tcp://127.0.0.1:%1/can0").arg(m_port.get_future().get()); }
    // Starts the trials. `reset` is called before each one, on the far end's thread.
    void begin(std::function<void()> reset) { m_reset.set_value(std::move(reset)); }
    QThread &thread() const { return *m_thread; }

    // Waits for the trials to end. Returns an empty object if a stop frame never came.
    QJsonObject result()
    {
        m_thread->wait();
        return m_milliseconds.empty() ? QJsonObject() : percentilesOf(m_milliseconds);
    }

private:
    void run(int trials)
    {
        QTcpServer server;
        server.listen(QHostAddress::LocalHost);
        m_port.set_value(server.serverPort());
        const std::function<void()> reset = m_reset.get_future().get();
        if (!server.waitForNewConnection(socketTimeoutMs))
            return;
        QTcpSocket &bus = *server.nextPendingConnection();
        bus.setSocketOption(QAbstractSocket::LowDelayOption, 1);
        for (int trial = 0; trial < trials; ++trial) {
            // Wait until the previous stop has finished. The pause varies, so that the trials do not keep in
            // step with the drawing.
            for (const int pause : {200 + trial % 7, 5}) {
                bus.write(coolLine);
                bus.flush();
                QThread::msleep(pause);
                reset();
            }
            QThread::msleep(2);
            while (bus.waitForReadyRead(0))
                bus.readAll();
            if (!measure(bus))
                return m_milliseconds.clear();
        }
    }

    bool measure(QTcpSocket &bus)
    {
        const Time start = Clock::now();
        bus.write(hotLine);
        bus.flush();
        while (bus.waitForReadyRead(socketTimeoutMs)) {
            if (bus.readAll().contains(stopLine)) {
                m_milliseconds.push_back(1000 * toSeconds(Clock::now() - start));
                return true;
            }
        }
        return false;
    }

    std::promise<quint16> m_port;
    std::promise<std::function<void()>> m_reset;
    std::vector<double> m_milliseconds;
    std::unique_ptr<QThread> m_thread;
};

void mustSave(const QString &path, const QByteArray &bytes)
{
    if (const auto saved = saveBytes(path, bytes); !saved)
        qFatal("%s", qPrintable(saved.error()));
}

void runEventsUntilDone(const FarEnd &end)
{
    QEventLoop loop;
    QObject::connect(&end.thread(), &QThread::finished, &loop, &QEventLoop::quit);
    loop.exec();
}

QJsonObject measureWithWindow(int trials, bool isBlocked)
{
    const QTemporaryDir folder;
    FarEnd end(trials);
    mustSave(folder.filePath("load.dbc"),
             "BO_ 1552 Command: 1 Host\n SG_ Run : 0|1@1+ (1,0) [0|1] \"\" Load\n");
    const QString rig =
        QString("{'links': [{'name': 'can', 'type': 'can', 'plugin': 'virtualcan', 'interface': '%1'}], "
                "'devices': ["
                "{'name': 'temps', 'model': 'cu-tc16', 'link': 'can', 'base_id': 110},"
                "{'name': 'load', 'model': 'dbc', 'link': 'can', 'file': 'load.dbc', 'send': {'Command': "
                "{'stop': {'Run': 0}}}}],"
                "'alarms': [{'name': 'Hot', 'when': 'temps.ch1 > 120', 'action': 'stop_all'}]}")
            .arg(end.interface());
    mustSave(folder.filePath("bench.rig"), QString(rig).replace('\'', '"').toUtf8());
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, folder.path());
    MainWindow window;
    window.show();
    window.openFile(folder.filePath("bench.rig"));
    waitUntil([&window] { return window.rig() != nullptr; });
    QTimer redraw;
    redraw.callOnTimeout(&window, [&window] { window.update(); });
    redraw.start(33ms);
    end.begin([rig = window.rig()] { rig->acknowledge({}); });
    if (!isBlocked)
        runEventsUntilDone(end);
    return end.result();
}

QJsonObject measureWithBareDevice(int trials)
{
    FarEnd end(trials);
    const std::unique_ptr<QCanBusDevice> device(
        QCanBus::instance()->createDevice("virtualcan", end.interface()));
    QObject::connect(device.get(), &QCanBusDevice::framesReceived, device.get(), [&device] {
        for (const QCanBusFrame &frame : device->readAllFrames()) {
            if (frame.payload().startsWith('\x74'))
                device->writeFrame(QCanBusFrame(1552, QByteArray(1, '\0')));
        }
    });
    device->connectDevice();
    end.begin([] {});
    runEventsUntilDone(end);
    return end.result();
}

} // namespace

QJsonObject tripLatency(int trials)
{
    return {{"drawing", measureWithWindow(trials, false)},
            {"blocked", measureWithWindow(trials, true)},
            {"bare", measureWithBareDevice(trials)}};
}

} // namespace rigdeck::bench
