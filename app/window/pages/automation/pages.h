#pragma once

#include <QString>

class QWidget;

namespace rigdeck {

class Commands;
class Messages;
class Rig;
class SequenceRun;
class Workspace;

QWidget *createAlarmsPage(Commands &commands);
QWidget *createSequencePage(Commands &commands);
QWidget *createRemotePage(Commands &commands);

// With an empty name, a new one.
void showAlarmDialog(QWidget &parent, Workspace &workspace, const QString &name);
// Keeps the banner and the sound told of the rig's alarms, for as long as the rig exists.
void announceAlarms(Rig &rig, Messages &messages, QWidget &window);
// Asks where, and writes the PDF in the background.
void saveSequenceReport(QWidget &parent, Workspace &workspace, SequenceRun &run);

} // namespace rigdeck
