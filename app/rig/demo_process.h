#pragma once

#include "app/rig/rig_config.h"

#include <QLocale>
#include <QProcess>

namespace rigdeck {

// The demo's simulators, in a `rigdeck simulate` process of their own. That process ends when its
// standard input closes, so it cannot outlive this one, even after kill -9.
class DemoProcess : public QObject
{
    Q_OBJECT

public:
    // The demo's labels are in the locale's language.
    DemoProcess(const QString &program, const QLocale &locale);
    ~DemoProcess() override;

signals:
    void ready(const rigdeck::RigConfig &rig);
    void failed(const QString &reason);

private:
    void readRig();

    QProcess m_process;
    QByteArray m_output;
};

} // namespace rigdeck
