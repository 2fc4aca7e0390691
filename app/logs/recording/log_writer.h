#pragma once

#include "app/engine/inbox.h"
#include "app/logs/recording/log_file.h"
#include "app/logs/recording/row_builder.h"
#include "app/logs/recording/test_description.h"

#include <QDir>

#include <set>

namespace rigdeck {

inline constexpr int logFormat = 1;

// Writes one log folder: a table for each device, the events, the results of runs, and a copy of the rig for
// each state that the rig has had. The Recorder's job owns one on the recorder thread, and decodeTrace() owns
// one too. Only one thread may use it at a time.
class LogWriter
{
public:
    // Refuses a folder that already holds anything.
    static tl::expected<std::unique_ptr<LogWriter>, QString> create(const QString &folder,
                                                                    const RigTopology &topology,
                                                                    const LogClock &clock,
                                                                    const TestDescription &test = {});
    LogWriter(const QString &folder, RigTopology topology, LogClock clock, TestDescription test);

    void add(const Inbox::Batch &batch);
    void add(const EngineMessage &message);
    void add(const Event &event);
    void add(const Reading &reading);
    void add(const ResultRecord &result);
    tl::expected<void, QString> flush();
    // Also writes the rows that are still being gathered.
    tl::expected<void, QString> finish();

    qint64 bytesWritten() const;
    LogFile::Losses losses() const;

private:
    // One device's CSV table, with the identity and the description file that are saved beside it.
    struct Table
    {
        Table(const QDir &folder, const QString &stem, const DeviceConfig &device, const LogClock &clock,
              LogFile::Limits limits);

        QString stem;
        QString name;
        std::optional<SideFile> description;
        QString descriptionCopy; // its name in the log
        bool isDescriptionSaved = false;
        ItemTable items;
        RowBuilder rows;
        LogFile file;
        QJsonObject identity;
        std::vector<double> noted; // the numbers last noted in `identity`, by item
    };

    void adopt(const RigTopology &topology);
    Table &tableFor(const DeviceConfig &device);
    void noteIdentity(Table &table, ItemId item, const QJsonValue &value);
    QJsonObject rigCopy() const;
    void takeRigCopy();
    void restoreFolder();
    std::vector<const LogFile *> files() const;
    tl::expected<void, QString> saveDescriptions();
    tl::expected<void, QString> saveRigCopies();

    QDir m_folder;
    QByteArray m_volume; // the volume on which the folder was made
    RigTopology m_topology;
    LogClock m_clock;
    TestDescription m_test;
    LogFile::Limits m_limits;
    LogFile m_events;
    std::deque<Table> m_tables;
    std::map<DeviceId, Table *> m_tableOf;
    std::map<QString, LogFile> m_results; // by their paths within the log
    Time m_latest; // the latest reading's time, which stands for "now" in a log made from a trace
    int m_rigCopyNumber = 1;
    bool m_rigCopyIsTaken = false;
    std::map<int, QJsonObject> m_rigCopies;
    std::set<int> m_unsavedRigCopies;
};

// "recorded.rig", then "recorded.002.rig" and so on.
QString rigCopyName(int number);

} // namespace rigdeck
