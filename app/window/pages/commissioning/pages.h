#pragma once

#include <QString>

class QWidget;

// Each of these widgets is recreated with its page when the rig's links or instruments change.
namespace rigdeck {

class WindowActions;
class Workspace;

// These create the tabs of the Tools page.
QWidget *createIdentifierMap(Workspace &workspace);
QWidget *createSettingsTool(Workspace &workspace);
QWidget *createLineTestTool(Workspace &workspace);

// Creates the panel that sends raw frames, or reads and writes raw registers, once the user has unlocked it.
QWidget *createRawPanel(Workspace &workspace, const QString &link);

// Creates the placeholder for a page that has nothing to show yet.
QWidget *createEmptyPage(const QString &text, QWidget *button = nullptr);
// Offers to add the first link.
QWidget *createNoLinksPage(WindowActions &actions);

} // namespace rigdeck
