#pragma once

#include "app/window/context/workspace.h"

#include <QWidget>

class QBoxLayout;
class QLabel;

namespace rigdeck {

// A window beside the main one. It may be all that a person sees, so while a rig is open it has that rig's
// Stop All too.
class SideWindow : public QWidget
{
    Q_OBJECT

public:
    // Beside a log, the live rig's messages would read as part of it.
    enum class Subject { Rig, Log };

    SideWindow(Workspace &workspace, Subject subject);

    void describe(const QString &title, bool simulated);
    // The window owns it from now on.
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
