#pragma once

#include "app/rig/rig.h"

#include <QListWidget>

namespace rigdeck {

// The overview, then each instrument with a mark and a word on its state.
class Sidebar : public QListWidget
{
    Q_OBJECT

public:
    explicit Sidebar(const Rig &rig);

signals:
    // 0 is the overview, and the devices follow.
    void pageChosen(int page);
};

} // namespace rigdeck
