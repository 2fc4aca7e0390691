#pragma once

#include "app/config/rig_file.h"
#include "devices/simulation/injected_fault.h"

#include <QLocale>
#include <QProcess>

namespace rigdeck {

// Runs the demo's simulators in a `rigdeck simulate` child process. That process ends when its standard input
// closes, so it cannot outlive this one, even after kill -9. The window's Workspace or the "record"
// subcommand owns this object, on the GUI thread.
class DemoProcess : public QObject
{
    Q_OBJECT

public:
    // The demo's labels are in the locale's language.
    DemoProcess(const QString &program, const QLocale &locale, Demo demo);
    ~DemoProcess() override;

    Demo demo() const { return m_demo; }
    // The demo's rig as it was when ready() was emitted, without any later edits.
    const RigConfig &config() const { return m_config; }
    void setFault(const DeviceConfig &device, const FaultName &fault, bool isOn);
    bool hasFault(const DeviceConfig &device, const FaultName &fault) const;
    void endFaults();

signals:
    void ready(const rigdeck::RigConfig &rig);
    void failed(const QString &reason);

private:
    void readRig();
    QString orderFor(const DeviceConfig &device, const FaultName &fault) const;

    Demo m_demo;
    QProcess m_process;
    QByteArray m_output;
    RigConfig m_config;
    QSet<QString> m_faults; // the active faults, as orderFor() names them
};

} // namespace rigdeck
