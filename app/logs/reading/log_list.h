#pragma once

#include "devices/model/scheduler.h"
#include "devices/threading/job.h"

#include <QDateTime>

#include <vector>

namespace rigdeck {

// What can be said of a log without reading its samples.
struct LogEntry
{
    QString folder;
    QString name; // the test's, or else the rig's
    QString notes;
    bool simulated = false;
    QDateTime started;
    Duration length{};
    qint64 bytes = 0;
};

// The logs directly under a folder, the newest first. It blocks.
std::vector<LogEntry> listLogs(const QString &root, const Progress &progress);

} // namespace rigdeck
