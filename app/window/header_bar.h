#pragma once

#include "app/rig/rig.h"

#include <QFrame>

class QAction;
class QLabel;
class QPushButton;

namespace rigdeck {

// What is always in view: the rig's name, whether it is simulated, Connect, Record and Stop All.
class HeaderBar : public QFrame
{
    Q_OBJECT

public:
    HeaderBar(QAction &connection, QAction &recording, QAction &stopAll);

    // Null when no rig is open.
    void present(const Rig *rig);

private:
    QLabel *m_name;
    QLabel *m_simulated;
    QPushButton *m_connection;
    QPushButton *m_recording;
    QPushButton *m_stopAll;
};

} // namespace rigdeck
