#pragma once

#include "devices/threading/job.h"

#include <QString>

namespace rigdeck {

// Writes the PDF report of a run from its log. It reads and writes in the thread pool, and draws the charts
// on the GUI thread, where its owner lives. Destroying it cancels the report.
class RunReportJob
{
public:
    // It gets the problem, or an empty string.
    using Done = std::function<void(const QString &problem)>;

    void start(const QString &folder, int number, const QString &path, const Done &done);
    void cancel() { m_job.cancel(); }
    const Job &job() const { return m_job; }

private:
    Job m_job;
};

// Where a run's own report is saved.
QString reportPathOf(const QString &folder, int number);

} // namespace rigdeck
