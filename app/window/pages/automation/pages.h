#pragma once

#include <QString>

class QWidget;

namespace rigdeck {

class Workspace;

// Opens the dialog for an alarm rule. An empty name adds a new rule.
void showAlarmDialog(QWidget &parent, Workspace &workspace, const QString &name);

} // namespace rigdeck
