#include "app/window/context/log_folder.h"
#include "app/window/pages/analysis/log_list_view.h"
#include "app/window/pages/analysis/log_window.h"
#include "tests/support/demo_window.h"
#include "tests/support/text_files.h"
#include "widgets/charts/trend_chart.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QProcess>
#include <QProgressBar>
#include <QTableWidget>
#include <QThreadPool>

namespace rigdeck::test {

// Tests charts, logs, imports and exports in the real window.
class AnalysisTest : public DemoWindow
{
    Q_OBJECT

    std::unique_ptr<TextFiles> m_files;

    TrendChart &chart() const { return *visible<TrendChart>(); }

    void openLog(const QString &file)
    {
        window().openFile(file);
        WAIT_FOR(visible<QLabel>("logSummary"));
    }

    void addComputed(const QString &name, const QString &expression) const
    {
        click("Computed channels…");
        type("computedName", name);
        type("expression", expression);
        click("apply");
    }

private slots:
    void init()
    {
        startAfresh();
        m_files = std::make_unique<TextFiles>();
    }

    void cleanup() { closeDemo(); }

    void pausingLosesNothing()
    {
        openDemo();
        showPage("Charts");
        const Samples &samples = item("battery.current").state().history.samples();
        click("follow");
        const TimeSpan paused = chart().state().shown();
        const std::size_t before = samples.size();
        WAIT_FOR(samples.size() > before + 8);
        QVERIFY(chart().state().shown() == paused);
        click("follow");
        QVERIFY(chart().state().shown().to > samples[before + 5].time);
        WAIT_FOR(std::ranges::count(chart().plot().plottedValues(0), samples[before + 3].value) > 0);
    }

    void computedChannelIsCheckedChartedAndSavedWithALayout()
    {
        openSimulated();
        showPage("Charts");
        click("Computed channels…");
        type("computedName", "rise");
        type("expression", "temps.ch3 - temps.ch99");
        QCOMPARE(said("faultPlace"), "temps.ch3 - ▶temps.ch99");
        QVERIFY(!visible<QPushButton>("apply")->isEnabled());
        type("expression", "rise + 1");
        VERIFY_CONTAINS(said("verdict"), "circle");
        type("expression", "temps.ch13 - temps.ch13 + 7");
        click("apply");
        QCOMPARE(chart().view().channels.last(), "rise");
        WAIT_FOR(std::ranges::count(chart().plot().plottedValues(4), 7.0) > 0);

        chooseFromButton("chartKind", "Histogram");
        chooseFromButton("layouts", "Save this layout…");
        type("layoutName", "Heat & <rise>");
        click("apply");
        const ChartView saved = chart().view();
        chooseFromMenu({"&File", "Save"});
        chooseFromButton("chartView", "Remove all channels");
        chooseFromMenu({"&File", "Close the rig"});
        WAIT_FOR(!window().rig());
        window().openFile(rigPath());
        WAIT_FOR(visible<TrendChart>());
        QVERIFY(chart().view().channels.isEmpty());
        chooseFromButton("layouts", "Heat && <rise>");
        QVERIFY(chart().view() == saved);
        QCOMPARE(runCommand("get", {"rise"}).trimmed(), "rise=7");
    }

    void namedRecordingIsListedAndOpensWhileItIsWritten()
    {
        openDemo();
        showPage("Logs");
        type("testName", "Heat run <b>7</b>/試験");
        type("testNotes", "=new belt");
        pick("rowsPerPart", "10,000 rows");
        click("recordTest");
        WAIT_FOR(said("space").contains("enough for"));
        QVERIFY(QFileInfo(logFolder()).fileName().startsWith("Heat run b 7 b 試験 20"));
        const auto *list = visible<QTableWidget>("logs");
        WAIT_FOR(list->rowCount() == 1 && list->item(0, LogListView::Length)->text() != "0:00:00");
        QCOMPARE(list->item(0, LogListView::Name)->text(), "Heat run <b>7</b>/試験");
        QCOMPARE(list->item(0, LogListView::Notes)->text(), "● being recorded · SIMULATED · =new belt");
        QVERIFY(list->item(0, LogListView::Date)->text().startsWith("20") &&
                list->item(0, LogListView::Size)->text().endsWith("kB"));
        QCOMPARE(window().rig()->config().recording.rowsPerPart, 10'000);

        click("Open");
        WAIT_FOR(said("logSummary").contains("=new belt"));
        VERIFY_CONTAINS(said("logSummary"), "still being recorded");
        const Time end = chart().state().source().extent().to;
        const qsizetype rows = logged("temps.csv", "ch1 [°C]").size();
        WAIT_FOR(logged("temps.csv", "ch1 [°C]").size() > rows + 3);
        click("Read again");
        WAIT_FOR(chart().state().source().extent().to > end);
    }

    void eventTakesTheChartToItsTime()
    {
        m_files->writeLog("t,0,1,,\r\nt,9000,2,,\r\n");
        openWindow();
        openLog(m_files->path());
        auto *events = visible<QTableView>();
        events->setCurrentIndex(events->model()->index(0, 0));
        QTest::keyClick(events, Qt::Key_Return);
        QVERIFY((chart().state().shown() == TimeSpan{Time(-29'500ms), Time(30'500ms)}));
    }

    void changeOfLanguageLogsNoFaultAgain()
    {
        openDemo();
        WAIT_FOR(eventTexts().contains("Open thermocouple"));
        chooseFromMenu({"&View", "Language / 言語", "日本語"});
        WAIT_FOR(item("temps.ch1").device().status().condition.fault.contains("断線"));
        QVERIFY2(!eventTexts().contains("断線"), qPrintable(eventTexts()));
    }

    void recordingStartsOnConnecting()
    {
        openSimulated();
        showPage("Logs");
        QTest::keyClick(visible<QWidget>("recordOnConnect"), Qt::Key_Space);
        QVERIFY(!window().rig()->recorder());
        chooseFromMenu({"&File", "Save"});
        window().openFile(rigPath());
        WAIT_FOR(window().rig() && window().rig()->recorder());
        WAIT_FOR(logged("events.csv", "text").contains("Connected."));
    }

    void historyBudgetIsSet()
    {
        openSimulated();
        QCOMPARE(window().rig()->historyBudget(), 512'000'000);
        chooseFromMenu({"&View", "Memory for live charts", "128 MB"});
        QCOMPARE(window().rig()->historyBudget(), 128'000'000);
        QCOMPARE(preferences::historyMegabytes(), 128);
    }

    void droppedCsvWithAmbiguousDatesAsksInAPreview()
    {
        openWindow();
        QMimeData dragged;
        dragged.setUrls({QUrl::fromLocalFile(m_files->write(
            "a.csv", "Logger 7\nDate;T [°C]\n01/02/2026 10:00;1,5\n01/02/2026 10:01;BURNOUT\n"))});
        QDragEnterEvent enter({50, 200}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QDropEvent drop({50, 200}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QApplication::sendEvent(&window(), &enter);
        QApplication::sendEvent(&window(), &drop);
        WAIT_FOR(said("verdict").contains("ambiguous"));
        QVERIFY(!visible<QPushButton>("apply")->isEnabled());
        pick("dateOrder", "Day first");
        const auto *preview = visible<QTableWidget>("preview");
        WAIT_FOR(preview->item(2, 0)->text() == "2026-02-01 10:00:00.000");
        QCOMPARE(preview->item(2, 2)->text(), "1.5");
        QCOMPARE(visible<QComboBox>("separator")->currentText(), "Auto: Semicolon");
        click("apply");
        WAIT_FOR(said("logSummary").contains("“BURNOUT” at a.csv:4"));
        QCOMPARE(chart().view().channels, QStringList{"T"});

        click("How it is read…");
        pick("dateOrder", "Month first");
        click("apply");
        WAIT_FOR(said("logSummary").contains("2026-01-02 10:00:00"));
    }

    void twoLogsAreOverlaidWithAnOffsetAndExportedTogether()
    {
        openWindow();
        chooseFromMenu({"&File", "Open a CSV file…"});
        answerFileDialog(
            m_files->write("a.csv", "time,U [V]\n2026-03-02 10:00:00,1\n2026-03-02 10:00:01,2\n"));
        WAIT_FOR(visible<TrendChart>());
        chooseFromButton("overlay", "A CSV file…");
        answerFileDialog(
            m_files->write("b.csv", "time,U [V]\n2026-03-02 10:01:00,5\n2026-03-02 10:01:01,6\n"));
        WAIT_FOR(chart().view().channels == (QStringList{"U", "2:U"}));
        QCOMPARE(chart().window()->focusWidget(), &chart().plot());
        QCOMPARE(chart().curves()[1].series.valueAt(Time(1s)), 6);
        click("Align by the clock");
        QCOMPARE(visible<QLineEdit>("overlayOffset")->text(), "60");
        visible<QLineEdit>("overlayOffset")->selectAll();
        QTest::keyClicks(visible<QLineEdit>("overlayOffset"), "1");
        QTest::keyClick(visible<QLineEdit>("overlayOffset"), Qt::Key_Return);
        QCOMPARE(chart().curves()[1].series.valueAt(Time(1s)), 5);

        addComputed("twice", "2 * U");
        WAIT_FOR(chart().view().channels.contains("twice"));
        chooseFromButton("chartExport", "Data as CSV or workbook…");
        click("Everything");
        pick("exportDecimal", "Comma");
        type("exportPath", m_files->write("out.csv", "old"));
        click("apply");
        VERIFY_CONTAINS(said("verdict"), "already exists");
        QCOMPARE(m_files->read("out.csv"), "old");
        click("Replace it");
        WAIT_FOR(said("verdict").contains("Rows written"));
        QCOMPARE(m_files->read("out.csv"),
                 "\xEF\xBB\xBFtime;elapsed [s];U [V];2:U [V];twice\r\n2026-03-02T10:00:00.000;0,000;1;;2\r\n"
                 "2026-03-02T10:00:01.000;1,000;2;5;4\r\n2026-03-02T10:00:02.000;2,000;;6;\r\n");
        click("Close");
        click("Remove the overlay");
        QCOMPARE(chart().view().channels, (QStringList{"U", "twice"}));
    }

    void exportThatWouldNeverEndIsCancelledWithoutAFile()
    {
        openWindow();
        QByteArray rows = "t [s],U\n";
        for (int row = 0; row < 100; ++row)
            rows += QByteArray::number(9000 * row) + ",1\n";
        openLog(m_files->write("a.csv", rows));
        chooseFromButton("chartExport", "Data as CSV or workbook…");
        pick("exportRows", "On a common");
        type("exportInterval", "1 ms");
        type("exportPath", m_files->path("out.csv"));
        click("apply");
        QVERIFY(visible<QProgressBar>());
        QVERIFY(!visible<QLabel>("logSummary")->window()->close() && !window().close());
        VERIFY_CONTAINS(banner(), "An export is still running");
        click("Cancel");
        VERIFY_CONTAINS(said("verdict"), "Nothing was written");
        QVERIFY(QThreadPool::globalInstance()->waitForDone(patienceMs));
        QCOMPARE(m_files->names(), QStringList{"a.csv"});
    }

    void openingIsCancelled()
    {
        openWindow();
        window().openFile(m_files->write("a.csv", "t [s],U\n0,1\n"));
        // No result can arrive before the event loop runs.
        QVERIFY(visible<QProgressBar>());
        const QPointer<QWidget> logWindow = visible<QProgressBar>()->window();
        const QList<QPushButton *> buttons = allVisible<QPushButton>();
        (*std::ranges::find(buttons, "Cancel", &QPushButton::text))->click();
        WAIT_FOR(!logWindow);
        QVERIFY(!visible<TrendChart>());
    }

    void liveChartExportsDataAndPictures()
    {
        openDemo();
        showPage("Aux supply");
        WAIT_FOR(item("aux.voltage").state().history.samples().size() > 3);
        chooseFromButton("chartExport", "Data as CSV or workbook…");
        type("exportPath", m_files->path("live.csv"));
        click("apply");
        WAIT_FOR(said("verdict").contains("Rows written"));
        QVERIFY(std::abs(loadLog(m_files->path("live.csv"))->series("aux.voltage").history->total()->max -
                         24) < 0.2);
        click("Close");

        chooseFromButton("chartExport", "Picture as PNG…");
        answerFileDialog(m_files->path("chart"));
        WAIT_FOR(banner().contains("chart.png"));
        QVERIFY(QImage(m_files->path("chart.png")).width() > 2000);
        chooseFromButton("chartExport", "Picture as PDF…");
        answerFileDialog(m_files->write("chart.pdf", "old"));
        click("Replace it");
        WAIT_FOR(banner().contains("chart.pdf"));
        QProcess poppler;
        poppler.start("pdftotext", {m_files->path("chart.pdf"), "-"});
        QVERIFY(poppler.waitForFinished(patienceMs));
        const QString text = QString::fromUtf8(poppler.readAllStandardOutput()).simplified().remove(' ');
        QVERIFY2(text.contains("SIMULATED") && text.contains("Voltage"), qPrintable(text));
    }
};

RIGDECK_SUITE("analysis", AnalysisTest)

} // namespace rigdeck::test

#include "analysis_test.moc"
