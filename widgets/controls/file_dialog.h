#pragma once

#include <QWidget>

#include <functional>

namespace rigdeck {

enum class FileWanted {
    RigToOpen,
    RigToSave,
    Folder,
    TableToOpen,
    TraceToOpen,
    SettingsToOpen,
    DbcToOpen,
    SequenceToOpen,
    FileToWrite
};

using PathTaker = std::function<void(const QString &path)>;

// Qt's own and not modal, so that F12 and the Stop All button keep working while it is open. It does not
// ask before overwriting, since that would be modal. `chosen` is dropped if `context` has gone. A file to be
// written is of the kind that `start` ends in.
void chooseFile(QWidget &parent, QObject &context, FileWanted wanted, const QString &title,
                const QString &start, const PathTaker &chosen);
// Also asks, in a dialog that is not modal, before a file is replaced.
void chooseFileToWrite(QWidget &parent, QObject &context, const QString &title, const QString &name,
                       const PathTaker &chosen);

// A file of this name in the folder where the last one was written.
QString proposedPath(const QString &name);
void rememberFolderOf(const QString &path);

// For files and folders that are dragged onto a window.
void acceptDroppedFiles(QWidget &window, const PathTaker &dropped);

} // namespace rigdeck
