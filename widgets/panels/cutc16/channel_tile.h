#pragma once

#include "widgets/charts/trend_chart.h"

#include <QAbstractButton>

namespace rigdeck::cutc16 {

// One thermocouple: number, label, type, recent course and reading. Pressing it adds the channel to the
// trend or takes it off.
class ChannelTile : public QAbstractButton
{
    Q_OBJECT

public:
    ChannelTile(DeviceModel &device, int number, TrendChart &trend);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void drawHeading(QPainter &painter, const QRect &line) const;
    void drawSparkline(QPainter &painter, const QRectF &area) const;

    int m_number;
    BoundItem m_temperature;
    BoundItem m_type;
    BoundItem m_outOfRange;
    const TrendChart &m_trend;
    Time m_painted;
};

} // namespace rigdeck::cutc16
