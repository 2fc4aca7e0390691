#pragma once

#include "devices/session/device_model.h"

#include <QPushButton>
#include <QTimer>

namespace rigdeck {

// Writes one end of an item's range when pressed, and keeps a heartbeat going until it is let go, left,
// hidden or loses the focus. Sliding back onto it does not start again.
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
