#include "app/window/shell/rig_pages.h"

#include "app/config/rig_edits.h"
#include "app/window/frame/side_window.h"
#include "devices/model/tr.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/panels/panel.h"

namespace rigdeck {

namespace {

QJsonArray entriesOf(const Rig &rig)
{
    return {rig.config().json.value("links"), rig.config().json.value("devices")};
}

} // namespace

RigPages::RigPages(WindowActions &actions, preferences::RigLayout layout)
    : m_actions(actions), m_rig(*actions.workspace().rig()), m_layout(std::move(layout)),
      m_listed(entriesOf(m_rig))
{
    // The connection is queued, because the edit may have come from a button on a page that followEdit()
    // deletes.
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
    std::erase_if(m_layoutSavers, [](const auto &each) { return each.first.isNull(); });
    for (const auto &[widget, save] : m_layoutSavers)
        save(m_layout);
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
        return place.window ? place.placeholder : place.panel;
    }
    if (m_pages.contains(name))
        return m_pages[name];
    const std::vector<PageType> types = pageCatalogue();
    const auto type = std::ranges::find(types, name, &PageType::id);
    if (type == types.end() || type->isHidden())
        return nullptr;
    m_pages[name] = type->create({m_actions, m_layout, [this](const QString &id) { showPage(id); },
                                  [this](QWidget &widget, const PageContext::LayoutSaver &save) {
                                      m_layoutSavers.emplace_back(&widget, save);
                                  }});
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
            setCurrentWidget(place.placeholder);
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
    place.placeholder = new QWidget;
    place.placeholder->setLayout(centred(
        {new TextLabel(Tr::tr("“%1” is in its own window").arg(place.device->config().label), "", 1.25,
                       QFont::Bold),
         row({pushButton(Tr::tr("Show it"),
                         [&place] {
                             place.window->setWindowState(place.window->windowState() & ~Qt::WindowMinimized);
                             place.window->raise();
                             place.window->activateWindow();
                         }),
              pushButton(Tr::tr("Put it back"), [&place] { place.window->close(); })})}));
    setCurrentIndex(addWidget(place.placeholder)); // or removing the panel would show any other page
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
    if (currentWidget() == place.placeholder)
        setCurrentWidget(place.panel);
    std::exchange(place.placeholder, nullptr)->deleteLater();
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
        delete place.placeholder;
        delete place.window;
        return true;
    });
    // Pages are recreated only if the links or instruments have changed. Leaving the rig's name field is an
    // edit too, and must not delete the button that is being pressed.
    if (std::exchange(m_listed, entriesOf(m_rig)) == entriesOf(m_rig))
        return;
    for (const PageType &type : pageCatalogue()) {
        if (type.isRebuiltOnEdit && m_pages.contains(type.id))
            delete m_pages.extract(type.id).mapped();
    }
    restoreWindows();
    showPage(QString(m_layout.page));
}

} // namespace rigdeck
