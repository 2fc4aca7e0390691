#pragma once

#include <QDateTime>

namespace rigdeck {

// The folder that the window records into, as the user last chose it.
QString logRoot();
void setLogRoot(const QString &folder);

// Safe as a file's name on any system, whatever the rig is called.
QString safeName(const QString &rigName);
// "Motor rig 2026-03-02 142700".
QString logName(const QString &rigName, const QDateTime &time);
// A path under the root that is not in use.
QString newLogFolder(const QString &rigName);

} // namespace rigdeck
