#include "app/simulation/demo_process.h"

#include "devices/model/tr.h"

#include <QTimer>

namespace rigdeck {

DemoProcess::DemoProcess(const QString &program, const QLocale &locale, Demo demo) : m_demo(demo)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("LC_ALL", locale.language() == QLocale::Japanese ? "ja_JP.UTF-8" : "C.UTF-8");
    environment.remove("LANGUAGE");
    m_process.setProcessEnvironment(environment);
    connect(&m_process, &QProcess::readyReadStandardOutput, this, &DemoProcess::readRig);
    connect(&m_process, &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart)
            emit failed(Tr::tr("The simulators could not be started: %1").arg(m_process.errorString()));
    });
    connect(&m_process, &QProcess::finished, this, [this] {
        emit failed(
            Tr::tr("The simulators have ended. %1")
                .arg(QString::fromUtf8(m_process.readAllStandardError()).trimmed().section('\n', -1)));
    });
    // From the event loop, so that the owner has connected to failed() by then.
    QTimer::singleShot(0, this, [this, program] {
        // A battery waits for its test, but a motor is better shown turning.
        const QStringList which = m_demo == Demo::Motor
                                      ? QStringList{"--running"}
                                      : QStringList{"--demo-rig", demoNames().at(static_cast<int>(m_demo))};
        m_process.start(program, QStringList{"simulate", "--until-input-ends", "--faults"} + which);
    });
}

DemoProcess::~DemoProcess()
{
    m_process.disconnect(this);
    // The process is asked to end before it is killed, so that it can remove the link to its pseudo-terminal.
    m_process.terminate();
    if (!m_process.waitForFinished(200)) {
        m_process.kill();
        m_process.waitForFinished();
    }
}

void DemoProcess::setFault(const DeviceConfig &device, const FaultName &fault, bool isOn)
{
    const QString order = orderFor(device, fault);
    if (isOn)
        m_faults.insert(order);
    else
        m_faults.remove(order);
    m_process.write(order.toUtf8() + (isOn ? " on\n" : " off\n"));
}

bool DemoProcess::hasFault(const DeviceConfig &device, const FaultName &fault) const
{
    return m_faults.contains(orderFor(device, fault));
}

void DemoProcess::endFaults()
{
    for (const QString &order : std::exchange(m_faults, {}))
        m_process.write(order.toUtf8() + " off\n");
}

// A fault of a link is named after the first device on that link, so that every device there shows it as on.
QString DemoProcess::orderFor(const DeviceConfig &device, const FaultName &fault) const
{
    const DeviceConfig &first = *std::ranges::find(m_config.devices, device.link, &DeviceConfig::link);
    return (strikesTheLink(fault.fault) ? first : device).name + ' ' + fault.name;
}

void DemoProcess::readRig()
{
    m_output += m_process.readAllStandardOutput();
    if (!m_output.endsWith("\n}\n"))
        return;
    const LoadedRig loaded = parseRig(std::exchange(m_output, {}), "demo");
    if (loaded.rig)
        emit ready(m_config = *loaded.rig);
    else
        emit failed(loaded.errors.join('\n'));
}

} // namespace rigdeck
