#pragma once

#include <QObject>

namespace rigdeck {

// While this exists, the wheel over any combo box or spin box of the application scrolls the page behind it,
// and neither changes the box nor gives it the focus. An open list still scrolls.
class WheelGuard : public QObject
{
public:
    WheelGuard();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
};

} // namespace rigdeck
