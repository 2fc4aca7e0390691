#include "widgets/charts/trend_chart.h"

#include "devices/model/tr.h"
#include "widgets/charts/trend_legend.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QMenu>
#include <QPushButton>

namespace rigdeck {
namespace {

constexpr std::chrono::milliseconds drawPeriod = 200ms;
constexpr Duration shortestSpan = 5s;
constexpr Duration longestSpan = 24h * 31;

QString spanText(Duration span)
{
    const double seconds = toSeconds(span);
    if (span < 1min)
        return Tr::tr("%1 s").arg(qRound(seconds));
    return span < 1h ? Tr::tr("%1 min").arg(seconds / 60, 0, 'g', 2)
                     : Tr::tr("%1 h").arg(seconds / 3600, 0, 'g', 3);
}

bool isPlottable(const Item &item)
{
    return item.isLogged() && (item.type == ValueType::Number || item.type == ValueType::Switch);
}

} // namespace

TrendChart::TrendChart(std::vector<DeviceModel *> devices, const std::vector<BoundItem> &shown)
    : m_devices(std::move(devices)), m_plot(new TrendPlot), m_legend(new TrendLegend(m_traces)),
      m_follow(new QPushButton(Tr::tr("Follow"))), m_spanButton(createSpanButton())
{
    theme::setLook(*this, "card");
    m_plot->setAccessibleName(Tr::tr("Trend"));
    m_follow->setCheckable(true);
    m_follow->setChecked(true);
    m_follow->setToolTip(
        Tr::tr("Keep the newest readings in view. Drag the chart to look back; the wheel zooms."));
    setLayout(column({row({new TextLabel(Tr::tr("Trend"), "", 1, QFont::DemiBold), Stretch(), m_follow,
                           m_spanButton, createChannelsButton()},
                          theme::em(0.4)),
                      {row({{m_plot, 1}, m_legend}), 1}},
                     theme::em(0.3)));
    layout()->setContentsMargins(theme::em(1), theme::em(0.6), theme::em(1), theme::em(0.3));

    connect(m_plot, &TrendPlot::moved, this, &TrendChart::onMoved);
    m_timer.callOnTimeout(this, &TrendChart::tick);
    for (const BoundItem &bound : shown)
        toggle(bound);
    setSpan(m_span);
}

TrendChart::View TrendChart::view() const
{
    View view{{}, m_span};
    for (const Trace &trace : m_traces)
        view.channels << trace.bound.fullName();
    return view;
}

void TrendChart::setView(const View &view)
{
    m_traces.clear();
    m_plot->setTraces(m_traces);
    for (const QString &name : view.channels) {
        for (DeviceModel *device : m_devices) {
            const std::optional<ItemId> item = device->config().items.find(name.section('.', 1));
            if (device->config().name == name.section('.', 0, 0) && item &&
                isPlottable(device->config().items[*item]))
                toggle({*device, *item});
        }
    }
    setSpan(view.span);
}

void TrendChart::showRecording(const QDateTime &start, Duration length)
{
    const auto showAll = [this, length] {
        m_end = Time(std::max(length, shortestSpan));
        setSpan(length);
    };
    m_plot->setOrigin({}, start);
    m_legend->hideValues();
    m_follow->setChecked(false);
    m_follow->setCheckable(false);
    m_follow->setText(Tr::tr("Whole log"));
    m_follow->setToolTip({});
    connect(m_follow, &QPushButton::clicked, this, showAll);
    showAll();
}

void TrendChart::addButton(QWidget *button)
{
    auto *heading = static_cast<QBoxLayout *>(layout()->itemAt(0)->layout());
    heading->insertWidget(heading->indexOf(m_follow), button);
}

void TrendChart::toggle(const BoundItem &bound)
{
    if (std::erase_if(m_traces, [&](const Trace &trace) { return trace.bound == bound; }) == 0) {
        // The first colour that is free, so that no other trace changes its own.
        int colour = 0;
        while (colour < std::ssize(m_traces) &&
               std::ranges::count(m_traces, theme::traceColour(colour), &Trace::colour) > 0)
            ++colour;
        const QString owner = m_devices.size() > 1 ? bound.device().config().label + ": " : QString();
        m_traces.push_back({bound, owner + bound.item().label, theme::traceColour(colour)});
    }
    m_plot->setTraces(m_traces);
    draw();
}

void TrendChart::showEvent(QShowEvent * /*event*/)
{
    m_timer.start(drawPeriod);
    draw();
}

void TrendChart::hideEvent(QHideEvent * /*event*/)
{
    m_timer.stop();
}

QPushButton *TrendChart::createSpanButton()
{
    auto *button = new QPushButton;
    button->setAccessibleName(Tr::tr("Time span"));
    button->setMenu(new QMenu(button));
    for (const Duration span : std::initializer_list<Duration>{10s, 1min, 5min, 30min, 2h, 8h, 24h})
        button->menu()->addAction(spanText(span), this, [this, span] { setSpan(span); });
    return button;
}

QPushButton *TrendChart::createChannelsButton()
{
    auto *button = new QPushButton(Tr::tr("Channels") + " ▾");
    auto *menu = new QMenu(button);
    button->setMenu(menu);
    for (DeviceModel *device : m_devices) {
        QMenu *list = m_devices.size() > 1 ? menu->addMenu(plainCaption(device->config().label)) : menu;
        connect(list, &QMenu::aboutToShow, this, [this, list, device] { fillChannelMenu(*list, *device); });
    }
    return button;
}

void TrendChart::fillChannelMenu(QMenu &menu, DeviceModel &device)
{
    menu.clear();
    for (ItemId id = 0; id < device.config().items.size(); ++id) {
        const BoundItem bound(device, id);
        if (!isPlottable(bound.item()))
            continue;
        QAction *action =
            menu.addAction(plainCaption(bound.item().label), this, [this, bound] { toggle(bound); });
        action->setCheckable(true);
        action->setChecked(std::ranges::count(m_traces, bound, &Trace::bound) > 0);
    }
}

void TrendChart::setSpan(Duration span)
{
    m_span = std::clamp(span, shortestSpan, longestSpan);
    m_spanButton->setText(spanText(m_span) + " ▾");
    draw();
}

// A drag keeps the span and stops following. The wheel changes the span, and following goes on.
void TrendChart::onMoved(Time from, Time to)
{
    if (std::chrono::abs(to - from - m_span) < m_span / 1000)
        m_follow->setChecked(false);
    m_end = to;
    setSpan(to - from);
}

void TrendChart::tick()
{
    if (m_follow->isChecked() || m_end > Clock::now())
        draw();
    else
        m_legend->update();
}

void TrendChart::draw()
{
    if (m_follow->isChecked())
        m_end = Clock::now();
    if (!isVisible())
        return;
    m_plot->draw(m_end - m_span, m_end);
    m_legend->update();
}

} // namespace rigdeck
