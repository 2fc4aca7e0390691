#pragma once

#include "app/rig/rig.h"

#include <QStatusBar>

class QLabel;

namespace rigdeck {

// The MainWindow's status bar. It shows each link's state on the left, and the sequence's progress, the
// remote clients and the log's size on the right.
class RigStatusBar : public QStatusBar
{
    Q_OBJECT

public:
    RigStatusBar();

    // `rig` is null when no rig is open. `unattended` is Automation::statusText().
    void present(const Rig *rig, const QString &unattended);

private:
    QLabel *m_links;
    QLabel *m_unattended;
    QLabel *m_log;
};

} // namespace rigdeck
