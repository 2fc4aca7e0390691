#pragma once

#include <QObject>

namespace rigdeck {

// An application-wide event filter, owned by MainWindow. It makes the wheel over any combo box or spin box
// scroll the page behind it, without changing the box or giving it the focus. An open list still scrolls.
class WheelGuard : public QObject
{
public:
    WheelGuard();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
};

} // namespace rigdeck
