#pragma once

#include "app/window/context/workspace.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace rigdeck {

// The bar at the top of the MainWindow, which is always in view. It has the rig's name and badges, Connect,
// Record, Add note and Stop All.
class HeaderBar : public QWidget
{
    Q_OBJECT

public:
    HeaderBar(Workspace &workspace, const std::function<void()> &addNote);

    void present();

private:
    Workspace &m_workspace;
    QLabel *m_name;
    QLabel *m_simulated;
    QLabel *m_unsaved;
    QPushButton *m_connection;
    QPushButton *m_recording;
    QPushButton *m_note;
    QPushButton *m_stopAll;
};

// These create the parts that the headers of all windows share.
QFrame *createHeader(QLayout *contents);
QLabel *createBadge(const QString &text, const char *name);
QPushButton *createStopAllButton(Workspace &workspace);
QString windowTitleFor(const QString &name);

} // namespace rigdeck
