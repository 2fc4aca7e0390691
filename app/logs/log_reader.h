#pragma once

#include "app/rig/rig_config.h"
#include "devices/model/history.h"

#include <QDateTime>

namespace rigdeck {

// A log in memory. Its times count from the clock's epoch, which stands for `started`.
struct RecordedLog
{
    struct Table
    {
        QString stem;
        DeviceConfig device;
        std::vector<History> histories; // by item
    };

    QString name;
    bool simulated = false;
    QDateTime started;
    Duration length{};
    std::vector<Table> tables;
    std::vector<Event> events;
    QStringList unknownColumns;
    qint64 rowsSkipped = 0;
    QString firstSkipped; // the file and the line
};

// Told the share done, from 0 to 1. Returning false cancels.
using ReadProgress = std::function<bool(double share)>;

// True for a log's folder, or a table in one.
bool isLogPath(const QString &path);
// Reads one of Rigdeck's own logs, even if it is still being written. It blocks.
tl::expected<RecordedLog, QString> readLog(const QString &path, const ReadProgress &progress);

} // namespace rigdeck
