#pragma once

#include "devices/session/device_model.h"

#include <QWidget>

namespace rigdeck::abh3 {

// Plots the travel speed upwards and the turning speed sideways, like a joystick's position. It only displays
// them, on the ABH3 panel's "Travel and turn" tab.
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
