#pragma once

#include "devices/session/device_model.h"

#include <QWidget>

namespace rigdeck::abh3 {

// Travel upwards and turning sideways, as a joystick would show them.
class TravelPad : public QWidget
{
public:
    explicit TravelPad(DeviceModel &device);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    BoundItem m_travel;
    BoundItem m_turn;
};

} // namespace rigdeck::abh3
