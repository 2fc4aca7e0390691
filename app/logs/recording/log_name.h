#pragma once

#include <QDateTime>

namespace rigdeck {

// Returns a name that is safe for a folder, and that sorts by time among the logs of one rig.
QString logName(const QString &rigName, const QDateTime &time);
// Returns the path of a log folder below `root` that does not exist yet.
QString newLogFolderIn(const QString &root, const QString &rigName);

} // namespace rigdeck
