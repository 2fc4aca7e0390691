#pragma once

#include <QString>

class QWidget;

// Each is made anew when the rig's links or instruments change.
namespace rigdeck {

class WindowActions;
class Workspace;

// The tabs of the aids page.
QWidget *createIdentifierMap(Workspace &workspace);
QWidget *createSettingsTool(Workspace &workspace);
QWidget *createLineTestTool(Workspace &workspace);

// Reads or writes raw frames or registers, once unlocked.
QWidget *createRawPanel(Workspace &workspace, const QString &link);

// For a page that has nothing to show yet.
QWidget *createEmptyPage(const QString &text, QWidget *button = nullptr);
// Offers to add the first link.
QWidget *createNoLinksPage(WindowActions &actions);

} // namespace rigdeck
