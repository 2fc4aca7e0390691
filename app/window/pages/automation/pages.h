#pragma once

#include <QString>

class QWidget;

namespace rigdeck {

class Workspace;

// With an empty name, a new one.
void showAlarmDialog(QWidget &parent, Workspace &workspace, const QString &name);

} // namespace rigdeck
