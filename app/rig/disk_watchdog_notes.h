#pragma once

#include "devices/session/watchdog_notes.h"
#include "devices/threading/worker_thread.h"

namespace rigdeck {

// Keeps watchdog notes as one small file for each instrument. The RigEngine owns it and uses it on the bus
// thread, and the files are read and written on a thread of its own.
class DiskWatchdogNotes : public WatchdogNotes
{
public:
    // In the user's data folder.
    static QString defaultFolder();

    // If `isOwner` is false, a note is ignored while another process owns its instrument.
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
    QObject m_caller; // callbacks are queued to it, so none runs after destruction
    WorkerThread m_disk;
};

} // namespace rigdeck
