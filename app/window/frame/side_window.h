#pragma once

#include "app/window/context/workspace.h"

#include <QWidget>

class QBoxLayout;
class QLabel;

namespace rigdeck {

// A top-level window for a torn-off panel, a log, a trace or the list of logs. It may be all that the user
// sees, so while a rig is open it has that rig's Stop All too. RigPages owns the panels' windows, and
// MainWindowActions the others.
class SideWindow : public QWidget
{
    Q_OBJECT

public:
    // Only a Rig window has a banner. Beside a log, the live rig's messages would seem to be part of the log.
    enum class Subject { Rig, Log };

    SideWindow(Workspace &workspace, Subject subject);

    void describe(const QString &title, bool simulated);
    // The window takes ownership of `contents`.
    void addContents(QWidget *contents);

signals:
    void closed();

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    QLabel *m_title;
    QLabel *m_simulated;
    QBoxLayout *m_body = nullptr;
};

} // namespace rigdeck
