#pragma once

#include <QWidget>

#include <functional>

namespace rigdeck {

// What a file dialog asks for, which decides its name filter and whether it opens or saves.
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

// Shows Qt's own file dialog, not modal, so that F12 and the Stop All button keep working while it is open.
// It does not ask before overwriting, since that question would be modal. `chosen` is not called if `context`
// has been destroyed. For FileToWrite, the suffix of `start` gives the file type.
void chooseFile(QWidget &parent, QObject &context, FileWanted wanted, const QString &title,
                const QString &start, const PathTaker &chosen);
// Like chooseFile(), but asks before a file is replaced, in a dialog that is not modal.
void chooseFileToWrite(QWidget &parent, QObject &context, const QString &title, const QString &name,
                       const PathTaker &chosen);

// Returns the path for a file of this name in the folder where the last file was written.
QString proposedPath(const QString &name);
void rememberFolderOf(const QString &path);

// Calls `dropped` for the files and folders that are dropped on the window.
void acceptDroppedFiles(QWidget &window, const PathTaker &dropped);

} // namespace rigdeck
