#include "app/reports/run_report_job.h"

#include "app/reports/run_report.h"

#include <QDir>

namespace rigdeck {

void RunReportJob::start(const QString &folder, int number, const QString &path, const Done &done)
{
    m_job.start([folder, number](Progress &progress) { return readRunForReport(folder, number, progress); },
                [this, path, done](const tl::expected<RunReportInput, QString> &input) {
                    if (!input)
                        return done(input.error());
                    m_job.start(
                        [report = reportOn(*input), path](Progress &) { return report.savePdf(path); },
                        [done](const tl::expected<void, QString> &saved) {
                            done(saved ? QString() : saved.error());
                        });
                });
}

QString reportPathOf(const QString &folder, int number)
{
    return QDir(folder).filePath(runFileName("report", number, ".pdf"));
}

} // namespace rigdeck
