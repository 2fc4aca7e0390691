#pragma once

#include <QDateTime>

namespace rigdeck {

class Recorder;

// The folder that the window records into, as the user last chose it.
QString logRoot();
void setLogRoot(const QString &folder);

// Returns a path under logRoot() that is not yet in use.
QString newLogFolder(const QString &rigName);

QString sizeText(qint64 bytes);
// The log's size, the free space and how long that will last. Empty unless recording.
QString spaceText(const Recorder *recorder);

} // namespace rigdeck
