#pragma once

#include "app/commissioning/commissioning.h"
#include "app/commissioning/diagnosis.h"
#include "app/commissioning/settings/settings_job.h"
#include "devices/threading/job.h"

namespace rigdeck {

// What the technician adds to the commissioning report.
struct ReportInput
{
    QString notes;
    std::map<QString, Check> lineTests{}; // by the instrument's name
};

// Reads every instrument's settings again, then writes the commissioning report as a PDF in the thread pool.
// The diagnosis page or the "report" command owns it, on the GUI thread, and cancels it by destroying it.
class ReportJob : public QObject
{
    Q_OBJECT

public:
    ReportJob(Commissioning &tools, ReportInput input, QString path);

    double share() const;

signals:
    void finished(const QString &problem);

private:
    void writeIfReady();

    Commissioning &m_tools;
    ReportInput m_input;
    QString m_path;
    std::map<DeviceId, SettingsJob> m_readings;
    bool m_isWriting = false;
    Job m_writing;
};

// "✓", "▲" or "?".
QString markOf(Check::Result result);

} // namespace rigdeck
