#include "widgets/panels/cutc16/bar_view.h"

#include "devices/instruments/cutc16/cutc16_protocol.h"
#include "devices/model/tr.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/theme.h"

#include <QBarCategoryAxis>
#include <QBarSet>
#include <QChartView>
#include <QGraphicsLayout>
#include <QHorizontalBarSeries>
#include <QValueAxis>

#include <cmath>

namespace rigdeck::cutc16 {
namespace {

constexpr double degreesPerStep = 20;

// The bar chart of all channels on the CU-TC16 panel's "Bars" tab.
class BarView : public QChartView
{
public:
    explicit BarView(DeviceModel &device) : m_device(device)
    {
        setObjectName("bars");
        setAccessibleName(Tr::tr("Bars"));
        setFocusPolicy(Qt::NoFocus);
        setFrameShape(QFrame::NoFrame);
        setBackgroundBrush(theme::frame().card);
        setMinimumHeight(theme::em(32));
        chart()->legend()->hide();
        chart()->setBackgroundVisible(false);
        chart()->layout()->setContentsMargins(0, 0, 0, 0);

        auto *series = new QHorizontalBarSeries;
        m_bars->append(QList<qreal>(channelCount));
        series->append(m_bars);
        series->setBarWidth(0.65);
        chart()->addSeries(series);
        m_bars->setColor(theme::traceColour(0));
        m_bars->setBorderColor(Qt::transparent);
        addAxis(*series, *m_names, Qt::AlignLeft);
        addAxis(*series, *m_degrees, Qt::AlignBottom);
        m_names->setGridLineVisible(false);
        m_degrees->setTickType(QValueAxis::TicksDynamic);
        m_degrees->setLabelFormat("%.0f");
        m_degrees->setTitleText("°C");
        follow(*this, device, [this] { refresh(); });
    }

private:
    void addAxis(QAbstractSeries &series, QAbstractAxis &axis, Qt::Alignment side)
    {
        chart()->addAxis(&axis, side);
        series.attachAxis(&axis);
        axis.setLabelsFont(theme::font(0.95));
        axis.setLabelsColor(theme::frame().text);
        axis.setTitleFont(theme::font(0.95));
        axis.setTitleBrush(theme::frame().quietText);
        axis.setGridLineColor(theme::frame().grid);
        axis.setLineVisible(false);
        axis.setTruncateLabels(false);
    }

    // Laying out the axes is slow, so this skips most of the device model's updates.
    void refresh()
    {
        if (Clock::now() - m_drawn < 400ms)
            return;
        m_drawn = Clock::now();
        QStringList names;
        Range span{0, degreesPerStep};
        for (int channel = channelCount; channel >= 1; --channel) {
            const BoundItem bound(m_device, QString("ch%1").arg(channel));
            const double length = std::isfinite(bound.value()) ? bound.value() : 0;
            m_bars->replace(channelCount - channel, length);
            span = {std::min(span.min, length), std::max(span.max, length)};
            const QString label = fontMetrics().elidedText(bound.item().label, Qt::ElideRight, theme::em(14));
            // Qt Charts reads its labels as markup.
            names << QString::number(channel) + " · " + label.toHtmlEscaped() + " &nbsp; <b>" +
                         shownWithUnit(bound) + "</b>";
        }
        m_names->setCategories(names);
        const double step = degreesPerStep * std::ceil((span.max - span.min) / degreesPerStep / 10);
        m_degrees->setTickInterval(step);
        m_degrees->setRange(std::floor(span.min / step) * step, std::ceil(span.max / step) * step);
    }

    DeviceModel &m_device;
    QBarSet *m_bars = new QBarSet({});
    QBarCategoryAxis *m_names = new QBarCategoryAxis;
    QValueAxis *m_degrees = new QValueAxis;
    Time m_drawn;
};

} // namespace

QWidget *createBarView(DeviceModel &device)
{
    return new BarView(device);
}

} // namespace rigdeck::cutc16
