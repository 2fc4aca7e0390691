#pragma once

#include <QString>

class QWidget;

namespace rigdeck {

class WindowActions;
class Messages;
class Rig;
class SequenceRun;
class Workspace;

QWidget *createAlarmsPage(WindowActions &actions);
QWidget *createSequencePage(WindowActions &actions);
QWidget *createRemotePage(WindowActions &actions);

// With an empty name, a new one.
void showAlarmDialog(QWidget &parent, Workspace &workspace, const QString &name);
// Keeps the banner and the sound told of the rig's alarms, for as long as the rig exists.
void announceAlarms(Rig &rig, Messages &messages, QWidget &window);
// Asks where, and writes the PDF in the background.
void saveSequenceReport(QWidget &parent, Workspace &workspace, SequenceRun &run);

} // namespace rigdeck
