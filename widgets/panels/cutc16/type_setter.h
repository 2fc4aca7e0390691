#pragma once

#include "devices/session/device_model.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace rigdeck::cutc16 {

// Sets several channels to one thermocouple type, on the CU-TC16 panel's "Types" tab. Nothing is sent until
// "Apply" is pressed.
class TypeSetter : public QWidget
{
public:
    explicit TypeSetter(DeviceModel &device);

private:
    BoundItem typeOf(std::size_t index) const;
    void refresh();
    void apply();

    DeviceModel &m_device;
    std::vector<QPushButton *> m_channels;
    QComboBox *m_type;
    QPushButton *m_apply;
    QLabel *m_state;
};

} // namespace rigdeck::cutc16
