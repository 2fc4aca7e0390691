#include "app/window/context/window_actions.h"
#include "app/window/pages/commissioning/pages.h"
#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/panels/panel_kind.h"

#include "app/window/context/page_context.h"
#include <QBoxLayout>
#include <QTabBar>
#include <QTabWidget>

namespace rigdeck {

QWidget *createEmptyPage(const QString &text, QWidget *button)
{
    auto *page = new QWidget;
    std::vector<Cell> cells = {new TextLabel(text, "quiet")};
    if (button)
        cells.emplace_back(button);
    page->setLayout(centred(cells));
    return page;
}

QWidget *createToolsPage(const PageContext &context)
{
    WindowActions &actions = context.actions;
    auto *tabs = new QTabWidget;
    tabs->tabBar()->setAccessibleName(Tr::tr("Pages"));
    tabs->addTab(scrolling(createIdentifierMap(actions.workspace())), Tr::tr("Identifier map"));
    tabs->addTab(scrolling(createSettingsTool(actions.workspace())), Tr::tr("Save and restore settings"));
    tabs->addTab(scrolling(createLineTestTool(actions.workspace())), Tr::tr("Line test"));
    for (const ModelAid &aid : modelAids())
        tabs->addTab(scrolling(aid.create()), aid.title);
    return tabs;
}

} // namespace rigdeck
