#include "widgets/panels/cutc16/channel_tile.h"

#include "devices/model/tr.h"
#include "widgets/charts/trace_points.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace rigdeck::cutc16 {
namespace {

constexpr Duration sparklineSpan = 1min;
constexpr int sparklineColumns = 30;
constexpr double minDegreesShown = 4;

} // namespace

ChannelTile::ChannelTile(DeviceModel &device, int number, TrendChart &trend)
    : m_number(number), m_temperature(device, QString("ch%1").arg(number)),
      m_type(device, QString("ch%1_type").arg(number)),
      m_outOfRange(device, QString("out_of_range_ch%1").arg(number)), m_trend(trend)
{
    setAccessibleName(m_temperature.item().label);
    setToolTip(Tr::tr("Click to add this channel to the trend, or to remove it."));
    setFocusPolicy(Qt::TabFocus);
    auto *readout = (new Readout(m_temperature, Readout::Size::Small))
                        ->withoutLabel()
                        ->withCaption([this, extremes = extremesOf(m_temperature)] {
                            return m_outOfRange.isOn()
                                       ? theme::marked(Severity::Warning, Tr::tr("Outside the type's range"))
                                       : extremes();
                        });
    setLayout(row({readout}));
    layout()->setContentsMargins(theme::em(6), theme::em(1.7), theme::em(0.9), theme::em(0.3));

    connect(this, &QAbstractButton::clicked, this,
            [this, &trend] { trend.state().toggle(m_temperature.fullName()); });
    // The digits repaint themselves; the rest changes slowly.
    follow(*this, device, [this] {
        if (Clock::now() - m_painted > 500ms) {
            m_painted = Clock::now();
            update();
        }
    });
}

void ChannelTile::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QColor edge = m_temperature.state().quality == Quality::Invalid || m_outOfRange.isOn() ? theme::amber
                                                                                           : theme::display;
    if (hasFocus())
        edge = theme::displayAccent;
    painter.setPen(QPen(edge, 2));
    painter.setBrush(theme::display);
    painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), theme::radius(), theme::radius());

    const int margin = theme::em(0.9);
    drawHeading(painter, {margin, theme::em(0.4), width() - 2 * margin, theme::em(1.4)});
    drawSparkline(painter, QRectF(margin, theme::em(2.3), theme::em(4.8), height() - theme::em(3.4)));
}

void ChannelTile::drawHeading(QPainter &painter, const QRect &line) const
{
    painter.setFont(theme::font(0.92));
    painter.setPen(theme::displayQuiet);
    painter.drawText(line, Qt::AlignVCenter, QString::number(m_number));
    painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight, m_type.choice());

    const QRect middle = line.adjusted(theme::em(1.6), 0, -theme::em(2.6), 0);
    painter.setPen(theme::displayText);
    painter.drawText(
        middle, Qt::AlignVCenter | Qt::TextSingleLine,
        painter.fontMetrics().elidedText(m_temperature.item().label, Qt::ElideRight, middle.width()));
    const auto trace = std::ranges::find(m_trend.curves(), m_temperature.fullName(), &Curve::name);
    if (trace != m_trend.curves().end())
        painter.fillRect(middle.right() + theme::em(0.4), line.center().y(), theme::em(0.9), 3,
                         trace->colour.lighter(130));
}

void ChannelTile::drawSparkline(QPainter &painter, const QRectF &area) const
{
    const Time from = m_temperature.device().now() - sparklineSpan;
    const std::vector<Sample> points = tracePoints(m_temperature.state().history, from, from + sparklineSpan,
                                                   sparklineColumns, Joining::Lines);
    Summary extremes;
    for (const Sample &point : points)
        extremes.extend(Summary::of(point));
    const double span = std::max(extremes.max - extremes.min, minDegreesShown);

    QPainterPath path;
    bool joined = false;
    for (const Sample &point : points) {
        const QPointF at(
            area.left() +
                area.width() * std::max(0.0, toSeconds(point.time - from) / toSeconds(sparklineSpan)),
            area.center().y() - area.height() * (point.value - (extremes.min + extremes.max) / 2) / span);
        if (std::isfinite(point.value) && joined)
            path.lineTo(at);
        else if (std::isfinite(point.value))
            path.moveTo(at);
        joined = std::isfinite(point.value);
    }
    painter.strokePath(path, QPen(theme::displayAccent, 1));
}

} // namespace rigdeck::cutc16
