#include "app/rig/disk_watchdog_notes.h"

#include "app/owner/process_role.h"
#include "app/platform/local_socket.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSaveFile>
#include <QStandardPaths>

namespace rigdeck {
namespace {

constexpr qint64 maxNoteBytes = 64 << 10;

// A damaged note is treated as no note, so the watchdog then stays as it is.
WatchdogNotes::Note readNote(const QString &path)
{
    QFile file(path);
    const QJsonObject json = file.open(QIODevice::ReadOnly)
                                 ? QJsonDocument::fromJson(file.read(maxNoteBytes)).object()
                                 : QJsonObject();
    if (!json["found_armed"].isBool() || !json["found_time"].isDouble() || !json["armed_time"].isDouble())
        return std::nullopt;
    return WatchdogNote{{json["found_armed"].toBool(), json["found_time"].toDouble()},
                        json["armed_time"].toDouble()};
}

// Returns what went wrong, or nothing.
QString writeNote(const QString &path, const QString &key, const WatchdogNotes::Note &note)
{
    if (!note) {
        QFile file(path);
        return !file.exists() || file.remove() ? QString() : path + ": " + file.errorString();
    }
    const QJsonObject json = {{"format", 1},
                              {"instrument", key},
                              {"found_armed", note->found.isArmed},
                              {"found_time", note->found.time},
                              {"armed_time", note->armedTime}};
    QDir().mkpath(QFileInfo(path).path());
    QSaveFile file(path);
    const bool isSaved =
        file.open(QIODevice::WriteOnly) && file.write(QJsonDocument(json).toJson()) > 0 && file.commit();
    return isSaved ? QString() : path + ": " + file.errorString();
}

} // namespace

QString DiskWatchdogNotes::defaultFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/Rigdeck/watchdogs";
}

DiskWatchdogNotes::DiskWatchdogNotes(QString folder, bool isOwner)
    : m_folder(std::move(folder)), m_isOwner(isOwner), m_disk("watchdog notes")
{
}

void DiskWatchdogNotes::load(const QString &key, const std::function<void(const Note &)> &done)
{
    m_disk.post([this, key, done] {
        Note note = readNote(pathOf(key));
        if (note && !m_isOwner && connectLocally(socketNameOf(ProcessRole::Owner, key)))
            note.reset();
        QMetaObject::invokeMethod(
            &m_caller, [done, note] { done(note); }, Qt::QueuedConnection);
    });
}

void DiskWatchdogNotes::save(const QString &key, const Note &note,
                             const std::function<void(const QString &)> &done)
{
    m_disk.post([this, key, note, done] {
        const QString problem = writeNote(pathOf(key), key, note);
        QMetaObject::invokeMethod(
            &m_caller, [done, problem] { done(problem); }, Qt::QueuedConnection);
    });
}

QString DiskWatchdogNotes::pathOf(const QString &key) const
{
    const QByteArray whole = qgetenv("RIGDECK_LOCK_SCOPE") + key.toUtf8();
    return m_folder + '/' + QCryptographicHash::hash(whole, QCryptographicHash::Sha1).toHex() + ".json";
}

} // namespace rigdeck
