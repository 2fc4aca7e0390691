#pragma once

#include "devices/session/device_model.h"

#include <QWidget>

namespace rigdeck {

// A dial with zero at the top: an arc for the feedback and a tick for the command.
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
