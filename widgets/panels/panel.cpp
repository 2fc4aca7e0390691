#include "widgets/panels/panel.h"

#include "devices/model/tr.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QStackedWidget>
#include <QTabBar>

namespace rigdeck {
namespace {

QString identityText(const DeviceModel &device)
{
    const DeviceConfig &config = device.config();
    QStringList parts = {(config.type->maker + ' ' + productName(device)).trimmed(),
                         config.instrument->addressText()};
    for (const char *name : {"serial", "firmware"}) {
        if (const std::optional<ItemId> item = config.items.find(name);
            item && !device.state(*item).text.isEmpty())
            parts << config.items[*item].label + ' ' + device.state(*item).text;
    }
    parts.removeAll(QString());
    return parts.join(" · ");
}

// Creates the label that shows the instrument's identity or, while it has one, its alarm, problem or fault.
QWidget *createSubtitle(const DeviceModel &device)
{
    auto *label = new TextLabel;
    label->setStretchy();
    follow(*label, device, [label, &device] {
        const DeviceStatus &status = device.status();
        const QString alarm =
            status.alarm.name.isEmpty() ? QString() : Tr::tr("Alarm “%1”.").arg(status.alarm.name);
        const QString trouble = (alarm + ' ' + status.problem + status.condition.fault).trimmed();
        theme::setLook(*label, trouble.isEmpty() ? "quiet" : "problem");
        label->setText(trouble.isEmpty() ? identityText(device)
                                         : theme::marked(statusSeverity(status), trouble));
    });
    return label;
}

QWidget *pageOf(QLayout *contents)
{
    auto *page = new QWidget;
    page->setLayout(contents);
    return scrolling(page);
}

} // namespace

Panel::Panel(DeviceModel &device, ChartSource &charts, const View &view, bool showsSetUp)
    : m_device(device), m_kind(panelKindOf(device.config())), m_tabs(new QTabBar), m_pages(new QStackedWidget)
{
    QStringList shown;
    for (const QString &name : m_kind.trend)
        shown << BoundItem(device, name).fullName();
    m_trend = new TrendChart(charts, shown, device.config().label);
    if (view.trend)
        m_trend->setView(*view.trend);
    m_built[0] = pageOf(column({m_kind.arrange(device, *m_trend), {m_trend, 1}}));
    m_pages->addWidget(m_built[0]);

    m_tabs->setAccessibleName(Tr::tr("Pages"));
    m_tabs->setDrawBase(false);
    m_tabs->addTab(Tr::tr("Front panel"));
    for (const Tab &tab : m_kind.tabs)
        m_tabs->setTabVisible(m_tabs->addTab(tab.title), showsSetUp || tab.use == Tab::Use::Operation);
    connect(m_tabs, &QTabBar::currentChanged, this, &Panel::showTab);
    if (m_tabs->isTabVisible(view.tab))
        m_tabs->setCurrentIndex(view.tab);

    setObjectName(device.config().name);
    m_heading = row(
        {new TextLabel(device.config().label, "", 1.25, QFont::Bold), {createSubtitle(device), 1}, m_tabs});
    setLayout(column({m_heading, {m_pages, 1}}, theme::em(0.4)));
}

Panel::View Panel::view() const
{
    return {m_tabs->currentIndex(), m_trend->view()};
}

// A tab is built when it is first shown.
void Panel::showTab(int index)
{
    if (!m_built.contains(index)) {
        const std::vector<Cell> cards = m_kind.tabs[index - 1].cards(m_device);
        QBoxLayout *contents = column(cards);
        if (std::ranges::count(cards, 0, &Cell::share) == std::ssize(cards))
            contents->addStretch(1);
        m_built[index] = pageOf(contents);
        m_pages->addWidget(m_built[index]);
    }
    m_pages->setCurrentWidget(m_built[index]);
}

} // namespace rigdeck
