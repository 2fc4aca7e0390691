#pragma once

#include "app/rig/rig.h"

#include <QStatusBar>

class QLabel;

namespace rigdeck {

// Each link's health on the left, and the log's size on the right.
class RigStatusBar : public QStatusBar
{
    Q_OBJECT

public:
    RigStatusBar();

    // Null when no rig is open.
    void present(const Rig *rig, const QString &unattended);

private:
    QLabel *m_links;
    QLabel *m_unattended;
    QLabel *m_log;
};

} // namespace rigdeck
