#include "widgets/charts/plot_parts.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/theme.h"

namespace rigdeck {
namespace {

constexpr double secondsPerDay = 86'400;
constexpr qsizetype maxTickLabel = 14;

// Places and labels a time axis's ticks, as clock time or elapsed time. The axis owns it by a shared pointer.
class TimeTicker : public QCPAxisTicker
{
public:
    TimeTicker(Timeline timeline, bool elapsed)
        : m_timeline(std::move(timeline)), m_isClock(!elapsed && m_timeline.hasClock())
    {
        if (m_isClock)
            setTickOrigin(-m_timeline.wall.time().msecsSinceStartOfDay() / 1000.0);
    }

protected:
    double getTickStep(const QCPRange &range) override
    {
        m_range = range;
        const double minimum = range.size() / tickCount();
        m_step = minimum <= 1 ? roundStepAtLeast(minimum)
                              : secondsPerDay * roundStepAtLeast(minimum / secondsPerDay);
        for (const double step :
             {43'200, 21'600, 10'800, 7200, 3600, 1800, 900, 600, 300, 120, 60, 30, 15, 10, 5, 2}) {
            if (minimum > 1 && step >= minimum)
                m_step = step;
        }
        return m_step = minimum > 43'200 ? std::max(m_step, secondsPerDay) : m_step;
    }

    int getSubTickCount(double /*step*/) override { return 0; }

    QString getTickLabel(double key, const QLocale & /*locale*/, QChar /*format*/, int /*precision*/) override
    {
        const int decimals = std::clamp(static_cast<int>(std::ceil(-std::log10(m_step) - 1e-9)), 0, 9);
        if (!m_isClock && std::max(-m_range.lower, m_range.upper) < 120)
            return withUnit(roundedText(key, decimals), "s");
        const Duration sinceOrigin = fromSeconds(roundTo(std::abs(key - tickOrigin()), decimals));
        const bool isBefore = key < tickOrigin() && sinceOrigin > Duration();
        if (!m_isClock)
            return (isBefore ? "-" : "") + hoursText(sinceOrigin) + fractionLabel(sinceOrigin % 1s, decimals);
        const Duration sinceMidnight = isBefore ? -sinceOrigin : sinceOrigin;
        const auto whole = std::chrono::floor<std::chrono::seconds>(sinceMidnight);
        const QDateTime time =
            m_timeline.wall.addMSecs(-m_timeline.wall.time().msecsSinceStartOfDay()).addSecs(whole.count());
        if (m_step >= secondsPerDay)
            return time.toString("yyyy-MM-dd");
        return time.toString(m_range.size() > secondsPerDay / 2 ? "MM-dd HH:mm" : "HH:mm:ss") +
               fractionLabel(sinceMidnight - whole, decimals);
    }

private:
    static QString fractionLabel(Duration fraction, int decimals)
    {
        return roundedText(toSeconds(fraction), decimals).mid(1);
    }

    Timeline m_timeline;
    bool m_isClock;
    QCPRange m_range;
    double m_step = 1;
};

} // namespace

QCustomPlot *createPlot()
{
    auto *plot = new QCustomPlot;
    plot->setLocale(QLocale::c());
    plot->setFocusPolicy(Qt::NoFocus);
    clearPlot(*plot);
    return plot;
}

void clearPlot(QCustomPlot &plot)
{
    plot.clearPlottables();
    plot.plotLayout()->clear();
    plot.plotLayout()->setRowSpacing(0);
    qDeleteAll(plot.findChildren<QCPMarginGroup *>());
    plot.setBackground(theme::frame().card);
}

QCPAxisRect *addPlotArea(QCustomPlot &plot)
{
    auto *alignment = plot.findChild<QCPMarginGroup *>();
    auto *area = new QCPAxisRect(&plot);
    plot.plotLayout()->addElement(plot.axisRectCount(), 0, area);
    area->setMarginGroup(QCP::msLeft, alignment ? alignment : new QCPMarginGroup(&plot));
    area->setMinimumSize(0, 0);
    area->setMinimumMargins({0, theme::em(0.5), theme::em(2.4), theme::em(0.6)});
    for (QCPAxis *axis : area->axes(QCPAxis::atLeft | QCPAxis::atBottom))
        applyTheme(*axis);
    area->axis(QCPAxis::atBottom)->setPadding(0);
    area->axis(QCPAxis::atBottom)->setBasePen(QPen(theme::frame().disabledText));
    return area;
}

void prepareValueAxis(QCPAxis &axis, const Curve &curve)
{
    const Item &item = curve.series.channel.item;
    if (item.type == ValueType::Flags) {
        const auto whole = QSharedPointer<QCPAxisTickerFixed>::create();
        whole->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
        axis.setTicker(whole);
    }
    if (item.type != ValueType::Switch && item.type != ValueType::Choice)
        return;
    const auto words = QSharedPointer<QCPAxisTickerText>::create();
    for (const int value : item.type == ValueType::Switch ? std::vector{0, 1} : item.namedChoices())
        words->addTick(value, displayText(item, value, 0).simplified().left(maxTickLabel));
    axis.setTicker(words);
}

void labelAxis(QCPAxis &axis, const QString &title, bool isFixed, int room)
{
    const QString text = isFixed ? Tr::tr("%1 fixed").arg(title).trimmed() : title;
    axis.setLabel(QFontMetrics(axis.labelFont()).elidedText(text, Qt::ElideMiddle, room));
}

void applyTheme(QCPAxis &axis)
{
    axis.setLayer("axes");
    axis.grid()->setLayer("grid");
    axis.setNumberFormat("g");
    axis.setNumberPrecision(12);
    axis.setBasePen(Qt::NoPen);
    axis.setTickPen(Qt::NoPen);
    axis.setSubTicks(false);
    axis.setTickLabelFont(theme::font(0.85));
    axis.setTickLabelColor(theme::frame().quietText);
    axis.setLabelFont(theme::font(0.85));
    axis.setLabelColor(theme::frame().quietText);
    axis.grid()->setPen(QPen(theme::frame().grid));
    axis.grid()->setZeroLinePen(QPen(theme::frame().border));
}

QSharedPointer<QCPAxisTicker> timeTicker(const Timeline &timeline, bool elapsed)
{
    return QSharedPointer<TimeTicker>::create(timeline, elapsed);
}

} // namespace rigdeck
