#pragma once

#include "devices/session/device_model.h"

#include <QWidget>

namespace rigdeck {

// A dial with zero at the top, which shows the feedback as an arc and the command as a tick. The ABH3 panel
// creates one for each axis.
class Gauge : public QWidget
{
    Q_OBJECT

public:
    Gauge(const BoundItem &feedback, const BoundItem &command);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    double fullScale() const;

    BoundItem m_feedback;
    BoundItem m_command;
};

} // namespace rigdeck
