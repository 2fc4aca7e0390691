#pragma once

#include "app/logs/log_file.h"
#include "app/logs/row_builder.h"
#include "app/rig/inbox.h"
#include "app/rig/rig_config.h"

#include <QDir>

namespace rigdeck {

inline constexpr int logFormat = 1;

// One log folder: a table for each device, the events, and a copy of the rig.
class LogWriter
{
public:
    // Refuses a folder that already holds anything.
    static tl::expected<std::unique_ptr<LogWriter>, QString>
    create(const QString &folder, const RigConfig &rig, const LogClock &clock);
    LogWriter(const QString &folder, RigConfig rig, LogClock clock);

    void add(const Inbox::Batch &batch);
    void add(const Event &event);
    tl::expected<void, QString> flush();
    // Also writes the rows that are still being gathered.
    tl::expected<void, QString> finish();

    qint64 bytesWritten() const;
    qint64 rowsMissing() const;

private:
    void noteIdentity(DeviceId device, ItemId item, const QJsonValue &value);
    tl::expected<void, QString> saveRigCopy();

    QDir m_folder;
    RigConfig m_rig;
    LogClock m_clock;
    std::deque<LogFile> m_files; // one a device, then the events
    std::vector<RowBuilder> m_rows;
    std::vector<QJsonObject> m_identities;
    bool m_rigCopyIsCurrent = false;
};

} // namespace rigdeck
