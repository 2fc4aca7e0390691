#pragma once

#include "widgets/charts/trend_chart.h"

#include <QAbstractButton>

namespace rigdeck::cutc16 {

// Shows one thermocouple on the CU-TC16 front panel: its number, label, type, sparkline and reading. Pressing
// the tile adds the channel to the trend or removes it.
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
