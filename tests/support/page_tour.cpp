#include "tests/support/page_tour.h"

#include "app/window/shell/rig_pages.h"
#include "devices/model/tr.h"
#include "widgets/charts/xy_histogram_plot.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTabBar>
#include <QTableWidget>
#include <QTreeWidget>

namespace rigdeck::test {

void PageTour::tour(const Visitor &visit, const std::function<bool()> &settled)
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
    visitAnalysis(visit);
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

    visitCommissioning(visit);
    visitAutomation(visit);
    visitLogs(visit);
    visitOwnInstruments(visit);
}

void PageTour::visitOwnInstruments(const Visitor &visit)
{
    dropWindow();
    openOwnInstruments();
    WAIT_FOR(item("bms.Cells.Cell4").state().quality == Quality::Valid);
    for (const std::unique_ptr<DeviceModel> &device : window().rig()->devices()) {
        const QString name = device->config().name;
        showPage(device->config().label);
        visit(name, window());
        showPage(Tr::tr("Set-up"));
        click("edit " + name);
        visitTabs("edit-" + name, *visible<QComboBox>()->window(), visit);
        click(Tr::tr("Cancel"));
    }
}

void PageTour::visitAutomation(const Visitor &visit)
{
    showPage(Tr::tr("Remote"));
    visitTabs("remote", window(), visit);
    visitSequenceEditor(visit);
    window().openFile(RIGDECK_SOURCE_DIR "/resources/examples/motor-heat-run.seq");
    click("runSequence");
    WAIT_FOR(said("runProgress").size() > 1);
    visit("sequence-running", window());

    showPage(Tr::tr("Alarms"));
    click(Tr::tr("Add a rule…"));
    type("alarmName", "Winding warm");
    type("alarmChannel", "temps.ch3");
    type("alarmValue", QString::number(qRound(item("temps.ch3").value() - 5)));
    pick("alarmAction", Tr::tr("Stop these instruments"));
    visible<QListWidget>("alarmDevices")->item(2)->setCheckState(Qt::Checked);
    visit("alarm-rule", *visible<QLabel>("verdict")->window());
    click("apply");
    WAIT_FOR(!window().workspace().automation()->isRunning());
    visit("alarms", window());
    showPage(item("temps.ch3").device().config().label);
    showTab(Tr::tr("Front panel"));
    visit("tripped", window());
}

void PageTour::visitSequenceEditor(const Visitor &visit)
{
    window().openFile(RIGDECK_SOURCE_DIR "/tests/fixtures/format1-results.seq");
    WAIT_FOR(visible<QPushButton>("runSequence")->isEnabled());
    auto *steps = visible<QTreeWidget>("steps");
    int number = 0;
    for (QTreeWidgetItemIterator line(steps); *line; ++line) {
        steps->setCurrentItem(*line);
        visit("sequence-step-" + QString::number(number++), window());
    }
    chooseFromButton("sequenceFile", Tr::tr("New from template…"));
    visit("sequence-template", *visible<QListWidget>("templates")->window());
    click(Tr::tr("Cancel"));
    click("runSequence");
    visit("sequence-start", *visible<QLineEdit>("serial")->window());
    click("apply");
    WAIT_FOR(window().workspace().automation()->results() && !window().workspace().automation()->isRunning());
    visit("sequence", window());
}

void PageTour::visitCommissioning(const Visitor &visit)
{
    const auto hasRows = [this](const char *table) {
        return visible<QTableView>(table) && visible<QTableView>(table)->model()->rowCount() > 0;
    };
    showPage(Tr::tr("Bus monitor"));
    Commissioning &tools = *window().workspace().commissioning();
    tools.startTrace(path("bench.log"), false);
    showPage(Tr::tr("Scan"));
    pick("scanLink", "can");
    click("startScan");
    WAIT_FOR(hasRows("findings"));
    visit("scan", window());
    tools.stopTrace();
    showPage(Tr::tr("Bus monitor"));
    WAIT_FOR(hasRows("traffic"));
    visit("monitor", window());
    pick("monitorLink", "lan");
    pick("trafficKind", Tr::tr("Scrolling"));
    click("unlock");
    click(Tr::tr("Unlock"));
    click(Tr::tr("Read"));
    WAIT_FOR(visible<QLabel>("rawOutcome")->text().size() > 1 && hasRows("traffic"));
    visit("monitor-modbus", window());
    showPage(Tr::tr("Diagnosis"));
    visit("diagnosis", window());
    showPage(Tr::tr("Tools"));
    WAIT_FOR(hasRows("occupants"));
    visitTabs("aids", window(), visit);

    WAIT_FOR(!tools.isWritingTraces());
    window().openFile(path("bench.log"));
    WAIT_FOR(visible<QPushButton>("play") && hasRows("traffic"));
    QWidget &trace = *visible<QPushButton>("play")->window();
    visit("trace", trace);
    showTab(window().rig()->config().devices[0].label);
    visit("trace-panel", trace);
    trace.close();
}

void PageTour::visitAnalysis(const Visitor &visit)
{
    const auto visitDialog = [&](const QString &name) {
        visit(name, *visible<QLabel>("verdict")->window());
        click(Tr::tr("Cancel"));
    };
    showPage(Tr::tr("Charts"));
    click(Tr::tr("Computed channels…"));
    type("computedName", "rise");
    type("expression", "temps.ch3 - temps.ambient");
    visitDialog("computed");
    chooseFromButton("chartView", Tr::tr("Ranges…"));
    visitDialog("ranges");
    chooseFromButton("chartExport", Tr::tr("Data as CSV or workbook…"));
    visitDialog("export");
    click("cursors");
    const auto *figures = visible<QTableWidget>("cursorTable");
    WAIT_FOR(figures->item(0, figures->columnCount() - 1)->text() != "…");
    visit("charts", window());
    click("cursors");
    for (const auto &[name, kind] :
         {std::pair("xy", Tr::tr("XY plot")), {"histogram", Tr::tr("Histogram")}}) {
        chooseFromButton("chartKind", kind);
        visible<XyHistogramPlot>()->draw();
        WAIT_FOR(!visible<XyHistogramPlot>()->results().empty());
        visit(name, window());
    }
    showPage(Tr::tr("Logs"));
    WAIT_FOR(visible<QTableWidget>("logs")->rowCount() > 0);
    visit("logs", window());
}

void PageTour::visitLogs(const Visitor &visit)
{
    window().openFile(logFolder());
    WAIT_FOR(visible<QLabel>("logSummary"));
    visit("log", *visible<QLabel>("logSummary")->window());
    visible<QLabel>("logSummary")->window()->close();

    window().openFile(RIGDECK_SOURCE_DIR "/tests/fixtures/logger.csv");
    WAIT_FOR(visible<QLabel>("verdict") && !visible<QLabel>("verdict")->text().isEmpty());
    visit("csv-question", *visible<QLabel>("verdict")->window());
    pick("dateOrder", Tr::tr("Day first"));
    WAIT_FOR(visible<QPushButton>("apply")->isEnabled());
    visit("csv-preview", *visible<QLabel>("verdict")->window());
    click("apply");
    WAIT_FOR(visible<QPushButton>("overlay"));
    visit("csv", *visible<QLabel>("logSummary")->window());
}

void PageTour::visitTabs(const QString &name, QWidget &window, const Visitor &visit) const
{
    const auto *bar = visible<QTabBar>();
    visit(name, window);
    for (int index = 1; bar && index < bar->count(); ++index) {
        showTab(bar->tabText(index));
        visit(name + '-' + QString::number(index), window);
    }
}

} // namespace rigdeck::test
