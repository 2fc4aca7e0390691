#pragma once

#include <QDateTime>

namespace rigdeck {

// Safe as a folder's name, and in order of time among those of one rig.
QString logName(const QString &rigName, const QDateTime &time);
// One below `root` that does not exist yet.
QString newLogFolderIn(const QString &root, const QString &rigName);

} // namespace rigdeck
