#pragma once

#include "devices/session/watchdog_notes.h"
#include "devices/threading/worker_thread.h"

namespace rigdeck {

// Keeps watchdog notes as one small file for each instrument. It is made and used on the bus thread, and
// leaves the disk to a thread of its own.
class DiskWatchdogNotes : public WatchdogNotes
{
public:
    // In the user's data folder.
    static QString defaultFolder();

    // A process that owns nothing must leave the notes of a living owner alone.
    DiskWatchdogNotes(QString folder, bool isOwner);
    ~DiskWatchdogNotes() override { m_disk.finish(); }
    Q_DISABLE_COPY_MOVE(DiskWatchdogNotes)

    void load(const QString &key, const std::function<void(const Note &)> &done) override;
    void save(const QString &key, const Note &note,
              const std::function<void(const QString &)> &done) override;

private:
    QString pathOf(const QString &key) const;

    QString m_folder;
    bool m_isOwner;
    QObject m_caller; // answers come through it, so none comes once this has gone
    WorkerThread m_disk;
};

} // namespace rigdeck
