#pragma once

#include "widgets/panels/panel_kind.h"

class QStackedWidget;
class QTabBar;

namespace rigdeck {

// An instrument's page: a heading, its front panel over a trend, and its other tabs. RigPages creates one for
// each device of the rig, and the trace window for each replayed device.
class Panel : public QWidget
{
    Q_OBJECT

public:
    // The selected tab and the trend's view, from which a new panel can be restored.
    struct View
    {
        int tab = 0;
        std::optional<TrendChart::View> trend;
    };

    Panel(DeviceModel &device, ChartSource &charts, const View &view, bool showsSetUp);

    View view() const;
    // Adds a button at the end of the heading.
    void addButton(QWidget *button) { m_heading->addWidget(button); }

private:
    void showTab(int index);

    DeviceModel &m_device;
    PanelKind m_kind;
    TrendChart *m_trend = nullptr;
    QTabBar *m_tabs;
    QStackedWidget *m_pages;
    QBoxLayout *m_heading = nullptr;
    std::map<int, QWidget *> m_built;
};

} // namespace rigdeck
