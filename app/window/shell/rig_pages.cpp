#include "app/window/shell/rig_pages.h"

#include "app/config/rig_edits.h"
#include "app/window/frame/side_window.h"
#include "app/window/pages/analysis/chart_page.h"
#include "app/window/pages/analysis/logs_page.h"
#include "app/window/pages/automation/pages.h"
#include "app/window/pages/commissioning/pages.h"
#include "app/window/pages/events/events_page.h"
#include "app/window/pages/overview/overview_page.h"
#include "app/window/pages/setup/setup_page.h"
#include "devices/model/tr.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/text_label.h"

namespace rigdeck {

namespace {

// The operator lock hides these.
const std::map<QString, QWidget *(*)(WindowActions &)> setUpPages = {
    {page::setUp, createSetUpPage},     {page::scan, createScanPage},
    {page::monitor, createMonitorPage}, {page::diagnosis, createDiagnosisPage},
    {page::tools, createToolsPage},     {page::remote, createRemotePage}};

QJsonArray entriesOf(const Rig &rig)
{
    return {rig.config().json.value("links"), rig.config().json.value("devices")};
}

} // namespace

RigPages::RigPages(WindowActions &actions, preferences::RigLayout layout)
    : m_actions(actions), m_rig(*actions.workspace().rig()), m_layout(std::move(layout)),
      m_listed(entriesOf(m_rig))
{
    // From the event loop, because the edit may have come from a button on one of the pages.
    connect(&m_rig, &Rig::reconfigured, this, &RigPages::followEdit, Qt::QueuedConnection);
    connect(&actions.workspace(), &Workspace::sequenceOpened, this, [this] { showPage(page::sequence); });
    restoreWindows();
    showPage(QString(m_layout.page));
}

RigPages::~RigPages()
{
    for (const auto &[id, place] : m_places)
        delete place.window;
}

void RigPages::showPage(const QString &name)
{
    QWidget *wanted = pageNamed(name);
    m_layout.page = wanted ? name : page::overview;
    setCurrentWidget(wanted ? wanted : pageNamed(page::overview));
    emit pageShown(m_layout.page);
}

preferences::RigLayout RigPages::rigLayout()
{
    if (m_overview)
        m_layout.overviewTrend = m_overview->view();
    if (m_chart)
        m_layout.chart = m_chart->chart().view();
    for (const auto &[id, place] : m_places)
        m_layout.instruments[place.device->config().name] = {
            place.panel->view(), place.window ? place.window->saveGeometry() : QByteArray()};
    std::erase_if(m_layout.instruments, [this](const auto &each) { return !m_rig.deviceNamed(each.first); });
    return m_layout;
}

QWidget *RigPages::pageNamed(const QString &name)
{
    if (DeviceModel *device = m_rig.deviceNamed(name)) {
        const Place &place = placeOf(*device);
        return place.window ? place.standIn : place.panel;
    }
    if (m_pages.contains(name))
        return m_pages[name];
    if (name == page::overview) {
        m_overview = new OverviewPage(m_actions, m_layout.overviewTrend);
        connect(m_overview, &OverviewPage::instrumentChosen, this, &RigPages::showPage);
        m_pages[name] = scrolling(m_overview);
    } else if (name == page::charts) {
        m_chart = createLiveChartPage(m_actions.workspace(), m_layout.chart);
        m_pages[name] = scrolling(m_chart);
    } else if (name == page::alarms) {
        m_pages[name] = createAlarmsPage(m_actions);
    } else if (name == page::sequence) {
        m_pages[name] = scrolling(createSequencePage(m_actions));
    } else if (name == page::logs) {
        m_pages[name] = createLogsPage(m_actions);
    } else if (name == page::events) {
        m_pages[name] =
            createEventsPage(*m_actions.workspace().events(),
                             pushButton(
                                 Tr::tr("Add note"), [this] { m_actions.addNote(); }, iconNamed("note")));
    } else if (setUpPages.contains(name) && !preferences::isLocked()) {
        m_pages[name] = setUpPages.at(name)(m_actions);
    } else {
        return nullptr;
    }
    addWidget(m_pages[name]);
    return m_pages[name];
}

RigPages::Place &RigPages::placeOf(DeviceModel &device)
{
    Place &place = m_places[device.id()];
    if (place.panel)
        return place;
    place = {&device, entryOf(device),
             new rigdeck::Panel(device, *m_actions.workspace().charts(),
                                m_layout.instruments[device.config().name].view, !preferences::isLocked())};
    place.button = pushButton(
        {},
        [this, &place] {
            tearOff(place, {});
            setCurrentWidget(place.standIn);
        },
        iconNamed("tear-off"));
    place.button->setObjectName("tearOff");
    place.button->setAccessibleName(Tr::tr("Open in its own window"));
    place.button->setToolTip(place.button->accessibleName());
    place.button->setFocusPolicy(Qt::TabFocus);
    place.panel->addButton(place.button);
    addWidget(place.panel);
    return place;
}

QJsonObject RigPages::entryOf(const DeviceModel &device) const
{
    return entryNamed(m_rig.config().json, RigList::Devices, device.config().name);
}

void RigPages::tearOff(Place &place, const QByteArray &geometry)
{
    place.standIn = new QWidget;
    place.standIn->setLayout(centred(
        {new TextLabel(Tr::tr("“%1” is in its own window").arg(place.device->config().label), "", 1.25,
                       QFont::Bold),
         row({pushButton(Tr::tr("Show it"),
                         [&place] {
                             place.window->setWindowState(place.window->windowState() & ~Qt::WindowMinimized);
                             place.window->raise();
                             place.window->activateWindow();
                         }),
              pushButton(Tr::tr("Put it back"), [&place] { place.window->close(); })})}));
    setCurrentIndex(addWidget(place.standIn)); // or removing the panel would show any other page
    removeWidget(place.panel);
    place.button->hide();
    place.window = new SideWindow(m_actions.workspace(), SideWindow::Subject::Rig);
    place.window->describe(m_rig.config().name + " · " + place.device->config().label,
                           m_rig.config().simulated);
    place.window->addContents(place.panel);
    place.window->restoreGeometry(geometry);
    connect(place.window, &SideWindow::closed, this, [this, &place] { putBack(place); });
    place.window->show();
}

void RigPages::putBack(Place &place)
{
    addWidget(place.panel);
    place.button->show();
    if (currentWidget() == place.standIn)
        setCurrentWidget(place.panel);
    std::exchange(place.standIn, nullptr)->deleteLater();
    place.window->disconnect(this);
    std::exchange(place.window, nullptr)->deleteLater();
}

void RigPages::restoreWindows()
{
    for (const std::unique_ptr<DeviceModel> &device : m_rig.devices()) {
        const QByteArray geometry = m_layout.instruments[device->config().name].window;
        if (!geometry.isEmpty() && !m_places.contains(device->id()))
            tearOff(placeOf(*device), geometry);
    }
}

// A panel whose instrument was not edited stays as it is, with whatever has been typed into it.
void RigPages::followEdit()
{
    rigLayout();
    std::erase_if(m_places, [this](const auto &each) {
        const Place &place = each.second;
        const DeviceConfig &config = place.device->config();
        if (place.entry.value("name") == m_layout.page)
            m_layout.page = config.name;
        if (m_rig.deviceNamed(config.name) == place.device && entryOf(*place.device) == place.entry) {
            if (place.window)
                place.window->describe(m_rig.config().name + " · " + config.label, m_rig.config().simulated);
            return false;
        }
        delete place.panel;
        delete place.standIn;
        delete place.window;
        return true;
    });
    // Leaving the rig's name field is an edit too, and must not take the button that is being pressed.
    if (std::exchange(m_listed, entriesOf(m_rig)) == entriesOf(m_rig))
        return;
    m_overview = nullptr;
    std::erase_if(m_pages, [](const auto &each) {
        const bool listsEntries = each.first == page::overview || setUpPages.contains(each.first);
        if (listsEntries)
            delete each.second;
        return listsEntries;
    });
    restoreWindows();
    showPage(QString(m_layout.page));
}

} // namespace rigdeck
