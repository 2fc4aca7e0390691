#pragma once

#include "app/window/context/preferences.h"
#include "app/window/context/window_actions.h"

#include "app/window/pages/catalogue.h"
#include <QJsonArray>
#include <QPointer>
#include <QStackedWidget>

namespace rigdeck {

class SideWindow;

// The stack of an open rig's pages, each created when it is first shown. It also owns the windows of panels
// that have been torn off. The MainWindow creates it whenever it rebuilds its contents.
class RigPages : public QStackedWidget
{
    Q_OBJECT

public:
    RigPages(WindowActions &actions, preferences::RigLayout layout);
    ~RigPages() override;

    const QString &currentPage() const { return m_layout.page; }
    // Shows the overview if there is no page of that name.
    void showPage(const QString &name);
    preferences::RigLayout rigLayout();

signals:
    void pageShown(const QString &name);

private:
    // One instrument's panel, and the window that holds it while it is torn off.
    struct Place
    {
        DeviceModel *device = nullptr;
        QJsonObject entry;               // in the rig file, when the panel was made
        rigdeck::Panel *panel = nullptr; // QFrame has a Panel too
        QWidget *button = nullptr;
        SideWindow *window = nullptr;
        QWidget *placeholder = nullptr; // shown in the stack while the panel is torn off
    };

    QWidget *pageNamed(const QString &name);
    Place &placeOf(DeviceModel &device);
    QJsonObject entryOf(const DeviceModel &device) const;
    void tearOff(Place &place, const QByteArray &geometry);
    void putBack(Place &place);
    void restoreWindows();
    void followEdit();

    WindowActions &m_actions;
    Rig &m_rig;
    preferences::RigLayout m_layout;
    std::map<QString, QWidget *> m_pages;
    std::vector<std::pair<QPointer<QWidget>, PageContext::LayoutSaver>> m_layoutSavers;
    QJsonArray m_listed; // the links and devices that the pages were made for
    std::map<DeviceId, Place> m_places;
};

} // namespace rigdeck
