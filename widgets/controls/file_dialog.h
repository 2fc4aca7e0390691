#pragma once

#include <QWidget>

#include <functional>

namespace rigdeck {

enum class FileWanted { RigToOpen, RigToSave, Folder };

// Qt's own and not modal, so that F12 and the Stop All button keep working while it is open. It does not
// ask before overwriting, since that would be modal. `chosen` is dropped if `context` has gone.
void chooseFile(QWidget &parent, QObject &context, FileWanted wanted, const QString &title,
                const QString &start, const std::function<void(const QString &path)> &chosen);

} // namespace rigdeck
