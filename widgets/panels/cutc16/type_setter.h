#pragma once

#include "devices/session/device_model.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace rigdeck::cutc16 {

// Gives many channels one thermocouple type. Nothing is sent until "Apply".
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
