#pragma once

#include "app/window/context/preferences.h"
#include "app/window/shell/main_window_actions.h"

#include <QJsonArray>
#include <QStackedWidget>

namespace rigdeck {

class ChartPage;
class OverviewPage;
class SideWindow;

// An instrument's page goes by its name, which cannot begin with a slash.
namespace page {
inline constexpr const char *overview = "/overview";
inline constexpr const char *alarms = "/alarms";
inline constexpr const char *sequence = "/sequence";
inline constexpr const char *remote = "/remote";
inline constexpr const char *charts = "/charts";
inline constexpr const char *logs = "/logs";
inline constexpr const char *events = "/events";
inline constexpr const char *setUp = "/setup";
inline constexpr const char *scan = "/scan";
inline constexpr const char *monitor = "/monitor";
inline constexpr const char *diagnosis = "/diagnosis";
inline constexpr const char *tools = "/aids";
} // namespace page

// The pages of an open rig, each made when it is first wanted, and the panels that have been torn off.
class RigPages : public QStackedWidget
{
    Q_OBJECT

public:
    RigPages(WindowActions &actions, preferences::RigLayout layout);
    ~RigPages() override;

    const QString &currentPage() const { return m_layout.page; }
    // A page that does not exist gives the overview.
    void showPage(const QString &name);
    preferences::RigLayout rigLayout();

signals:
    void pageShown(const QString &name);

private:
    struct Place
    {
        DeviceModel *device = nullptr;
        QJsonObject entry;               // in the rig file, when the panel was made
        rigdeck::Panel *panel = nullptr; // QFrame has a Panel too
        QWidget *button = nullptr;
        SideWindow *window = nullptr;
        QWidget *standIn = nullptr; // holds the torn-off panel's page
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
    OverviewPage *m_overview = nullptr;
    ChartPage *m_chart = nullptr;
    QJsonArray m_listed; // the links and devices that the pages were made for
    std::map<DeviceId, Place> m_places;
};

} // namespace rigdeck
