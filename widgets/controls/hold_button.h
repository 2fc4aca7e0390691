#pragma once

#include "devices/session/device_model.h"

#include <QPushButton>
#include <QTimer>

namespace rigdeck {

// A jog button, created by jogControl(). It writes one end of an item's range when pressed, and sends a
// heartbeat until it is released, the pointer leaves it, or it is hidden or loses the focus. Sliding back
// onto it does not start the jog again.
class HoldButton : public QPushButton
{
    Q_OBJECT

public:
    enum class Direction { Backward, Forward };

    HoldButton(const BoundItem &bound, Direction direction);

protected:
    bool event(QEvent *event) override;

private:
    double speed() const;
    void refresh();
    void begin();
    void end();

    BoundItem m_bound;
    Direction m_direction;
    QTimer m_heartbeat;
};

// A caption, a button for each direction, and a hint.
QLayout *jogControl(const BoundItem &bound);

} // namespace rigdeck
