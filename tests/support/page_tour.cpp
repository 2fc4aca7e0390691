#include "tests/support/page_tour.h"

#include "app/window/rig_pages.h"
#include "devices/model/tr.h"

#include <QComboBox>
#include <QDialog>
#include <QTabBar>

namespace rigdeck::test {

void PageTour::tour(const Visit &visit, const std::function<bool()> &settled)
{
    openWindow();
    visit("start", window());
    window().openDemo(RIGDECK_PROGRAM);
    WAIT_FOR(isAllOnline());
    QVERIFY(QTest::qWaitFor(settled, 5 * patienceMs));
    click("recording");
    visit("overview", window());
    for (const std::unique_ptr<DeviceModel> &device : window().rig()->devices()) {
        showPage(device->config().label);
        visitTabs(device->config().name, window(), visit);
    }
    showPage(Tr::tr("Events"));
    visit("events", window());
    showPage(Tr::tr("Set-up"));
    visit("setup", window());

    for (const QString entry :
         {"battery", "aux", "temps", "drive", "mains", "link can", "link lan", "link rs485"}) {
        click("edit " + entry);
        visitTabs("edit-" + entry.section(' ', -1), *visible<QComboBox>()->window(), visit);
        click(Tr::tr("Cancel"));
    }
    click("addNote");
    visit("note", *visible<QWidget>("note")->window());
    click(Tr::tr("Cancel"));

    window().openFile(logFolder());
    WAIT_FOR(visible<QLabel>("logSummary"));
    visit("log", *visible<QLabel>("logSummary")->window());
}

void PageTour::visitTabs(const QString &name, QWidget &window, const Visit &visit) const
{
    const auto *bar = visible<QTabBar>();
    visit(name, window);
    for (int index = 1; bar && index < bar->count(); ++index) {
        showTab(bar->tabText(index));
        visit(name + '-' + QString::number(index), window);
    }
}

} // namespace rigdeck::test
