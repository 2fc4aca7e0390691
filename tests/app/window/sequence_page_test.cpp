#include "app/config/json_file.h"
#include "app/window/pages/sequence/step_tree.h"
#include "tests/support/demo_window.h"
#include "widgets/results/result_map.h"
#include "widgets/results/result_plot.h"

#include <QClipboard>
#include <QJsonDocument>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QProcess>
#include <QScrollBar>
#include <QTableView>

namespace rigdeck::test {

// Builds and runs sequences on the Sequence page, with the mouse.
class SequencePageTest : public DemoWindow
{
    Q_OBJECT

    Automation &automation() const { return *window().workspace().automation(); }
    StepTree &tree() const { return *visible<StepTree>(); }

    QString steps() const
    {
        const QJsonDocument document(automation().document().steps().json.value("steps").toArray());
        return QString(document.toJson(QJsonDocument::Compact)).replace('"', '\'');
    }

    void openSequence(QByteArray list) const
    {
        QVERIFY(saveBytes(path("test.seq"), "{\"steps\": [" + list.replace('\'', '"') + "]}"));
        window().openFile(path("test.seq"));
    }

    // A point in the line of a step, `share` of the way down.
    QPoint pointIn(const QString &step, double share = 0.5) const
    {
        const QRect area = tree().visualItemRect(tree().lineAt(step));
        return {area.center().x(), area.top() + qRound(share * area.height())};
    }

    void drag(QPoint from, QPoint to) const
    {
        QWidget *viewport = tree().viewport();
        QTest::mousePress(viewport, Qt::LeftButton, {}, from);
        for (const QPoint point : {from + QPoint(30, 0), to}) {
            QMouseEvent move(QEvent::MouseMove, point, viewport->mapToGlobal(point), Qt::NoButton,
                             Qt::LeftButton, {});
            QCoreApplication::sendEvent(viewport, &move);
        }
        QTest::mouseRelease(viewport, Qt::LeftButton, {}, to);
        QCoreApplication::processEvents();
    }

    int resultRows() const
    {
        const auto *table = visible<QTableView>("results");
        return table ? table->model()->rowCount() : 0;
    }

    static QString textOfPdf(const QString &file)
    {
        QProcess reader;
        reader.start("pdftotext", {"-layout", file, "-"});
        reader.waitForFinished();
        return reader.readAll();
    }

private slots:
    void init() { startAfresh(); }
    void cleanup() { closeDemo(); }

    void aTemplateEndsInATableAPictureAndAReport()
    {
        openWindow();
        window().openDemo(RIGDECK_PROGRAM, Demo::Battery);
        WAIT_FOR(isAllOnline());
        showPage("Logs");
        type("testName", "Pack 7");
        type("testNotes", "After the <b>cold</b> soak");
        showPage("Sequence");
        chooseFromButton("sequenceFile", "New from template…");
        clickLine("templates", 1);
        type("pulses", "0");
        click("apply");
        VERIFY_CONTAINS(said("verdict"), "Pulses");
        for (const auto &[name, value] : {std::pair("pulses", "2"), {"pulse_time", "0.4"}, {"rest", "0.2"}})
            type(name, value);
        click("apply");

        click("runSequence");
        click("apply");
        VERIFY_CONTAINS(said("verdict"), "Serial number");
        type("serial", "B-0072");
        for (int press = 0; press < 12; ++press)
            QTest::keyClick(visible<QLineEdit>("serial")->window()->focusWidget(), Qt::Key_Return);
        QVERIFY(qobject_cast<QLineEdit *>(visible<QLineEdit>("serial")->window()->focusWidget()));
        QVERIFY(!automation().isRunning());
        click("apply");
        WAIT_FOR(said("runProgress").contains("Point 1 of 2"));
        WAIT_FOR(said("sequenceState").startsWith("Passed") && resultRows() == 2);
        QCOMPARE(visible<ResultPlot>("resultPlot")->firstCurve().size(), 2);
        QCOMPARE(visible<ResultPlot>("resultPlot")->firstCurve().last().x(), 15);

        WAIT_FOR(QFile::exists(logFolder() + "/report.pdf"));
        const QString report = textOfPdf(logFolder() + "/report.pdf");
        for (const char *part : {"B-0072", "Pack 7", "After the <b>cold</b> soak", "100 mΩ", "SIMULATED"})
            VERIFY_CONTAINS(report, part);

        chooseFromButton("sequenceResults", "Open the run's log");
        WAIT_FOR(visible<QLabel>("logSummary"));
        showTab("Results");
        VERIFY_CONTAINS(said("runVerdict"), "Passed");
        VERIFY_CONTAINS(said("runParameters"), "B-0072");
        QCOMPARE(resultRows(), 2);
    }

    void aSweepIsBuiltWithoutTypingAName()
    {
        openDemo();
        showPage("Sequence");
        chooseFromButton("addStep", "Sweep");
        for (const auto &[name, value] : {std::pair("from", "20"), {"to", "22"}, {"points", "2"}})
            type(name, value);
        chooseFromButton("addStep", "Set an item");
        pickName("item", "aux supply voltage_setpoint");
        VERIFY_CONTAINS(said("itemDetail"), " V");
        pick("value", "point");
        chooseFromButton("addStep", "Let a value settle");
        pickName("channel", "aux.voltage");
        type("within", "0.2");
        chooseFromButton("addStep", "Measure");
        pickName("of", "aux.voltage");
        click("runSequence");
        WAIT_FOR(said("sequenceState").startsWith("Passed") && resultRows() == 2);
        const QList<QPointF> curve = visible<ResultPlot>("resultPlot")->firstCurve();
        QCOMPARE(curve.last().x(), 22);
        QVERIFY2(std::abs(curve.last().y() - 22) < 0.5, qPrintable(steps()));
    }

    void noNewStepOpensOnAnError()
    {
        openDemo();
        showPage("Sequence");
        int count = 0;
        for (const QAction *entry : visible<QPushButton>("addStep")->menu()->actions()) {
            if (entry->text().endsWith("…"))
                continue;
            chooseFromButton("addStep", entry->text());
            ++count;
        }
        QCOMPARE(count, 13);
        // A new loop is empty until the next step is added to it, so only the whole is judged.
        WAIT_FOR(visible<QPushButton>("runSequence")->isEnabled());
        for (QTreeWidgetItemIterator line(&tree()); *line; ++line) {
            tree().setCurrentItem(*line);
            QCOMPARE(said("stepProblem"), "");
        }
    }

    void stepsAreDraggedIntoALoopAndOutAgain()
    {
        openDemo();
        openSequence("{'note': 'a'}, {'repeat': 2, 'steps': [{'note': 'b'}]}, {'note': 'c'}");
        drag(pointIn("steps[2]"), pointIn("steps[1].steps[0]", 0.2));
        QCOMPARE(steps(), "[{'note':'a'},{'repeat':2,'steps':[{'note':'c'},{'note':'b'}]}]");
        drag(pointIn("steps[1].steps[1]"), pointIn("steps[0]", 0.2));
        QCOMPARE(steps(), "[{'note':'b'},{'note':'a'},{'repeat':2,'steps':[{'note':'c'}]}]");
        const QString before = steps();
        drag(pointIn("steps[2]"), pointIn("steps[2].steps[0]", 0.8));
        QCOMPARE(steps(), before);
        click("Undo");
        QCOMPARE(steps(), "[{'note':'a'},{'repeat':2,'steps':[{'note':'c'},{'note':'b'}]}]");
    }

    void aLoopIsCopiedWithItsStepsAndOtherTextIsRefused()
    {
        openDemo();
        openSequence("{'repeat': 2, 'steps': [{'wait': 1}]}, {'note': 'a'}");
        QTest::mouseClick(tree().viewport(), Qt::LeftButton, {}, pointIn("steps[0]"));
        chooseFromButton("editStep", "Cut");
        QTest::mouseClick(tree().viewport(), Qt::LeftButton, {}, pointIn("steps[0]"));
        chooseFromButton("editStep", "Paste");
        const QString moved = "[{'note':'a'},{'repeat':2,'steps':[{'wait':1}]}]";
        QCOMPARE(steps(), moved);
        QGuiApplication::clipboard()->setText("48 V");
        chooseFromButton("editStep", "Paste");
        VERIFY_CONTAINS(said("stepProblem"), "The clipboard holds no step");
        QCOMPARE(steps(), moved);
    }

    void aPromptTakesAnAnswerAndTheFailedStepIsMarked()
    {
        openDemo();
        openSequence("{'prompt': 'Read the <i>gauge</i>', 'answer': 'gauge [bar]'}, {'note': 'a'},"
                     "{'check': 'gauge < 5', 'fatal': true}, {'note': 'b'}");
        click("runSequence");
        WAIT_FOR(said("promptText") == "Read the <i>gauge</i>");
        QVERIFY(tree().noteAt("steps[0]").isRunning);
        type("gauge", "much");
        click("Continue");
        QVERIFY(!said("promptProblem").isEmpty() && automation().isRunning());
        type("gauge", "7");
        click("Continue");
        WAIT_FOR(said("sequenceState").contains("FAILED"));
        QCOMPARE(tree().noteAt("steps[1]").text, "✓");
        QCOMPARE(tree().noteAt("steps[2]").text, "FAILED");
        QCOMPARE(tree().noteAt("steps[3]").text, "");
    }

    void theKeyboardNeverFallsOnAButton()
    {
        openDemo();
        window().activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window()));
        const auto isOnAButton = [] { return qobject_cast<QAbstractButton *>(QApplication::focusWidget()); };
        openSequence("{'wait': 600}");
        click("runSequence");
        click("Abort");
        WAIT_FOR(!automation().isRunning() && visible<QPushButton>("runSequence")->isEnabled());
        WAIT_FOR(!isOnAButton());
        chooseFromButton("addStep", "Measure");
        pickName("of", "battery.power");
        WAIT_FOR(!isOnAButton());
    }

    void controlSSavesTheSequence()
    {
        openDemo();
        openSequence("{'wait': 1}");
        chooseFromButton("addStep", "Note");
        QTest::keyClick(&tree(), Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(JsonFile::read(path("test.seq")).value().root()["steps"].toArray().size(), 2);
    }

    void twoLoopsGiveAColourMap()
    {
        openDemo();
        openSequence("{'sweep': 'x', 'values': [1, 2], 'steps': [{'sweep': 'y', 'values': [10, 20], "
                     "'steps': [{'measure': {'z': 'x * y + 0.5'}, 'seconds': 0.1}]}]}");
        click("runSequence");
        WAIT_FOR(said("sequenceState").startsWith("Passed") && resultRows() == 4);
        QCOMPARE(visible<QTableView>("results")->horizontalScrollBar()->maximum(), 0);
        VERIFY_CONTAINS(visible<ResultMap>("resultMap")->textAt({2, 10}), "20.5");
        VERIFY_CONTAINS(visible<ResultMap>("resultMap")->textAt({2, 20}), "40.5");
    }

    void theMenuOffersTheDemosExamples()
    {
        openDemo();
        chooseFromMenu({"&File", "Example sequences", "Efficiency map"});
        WAIT_FOR(visible<QPushButton>("runSequence") && visible<QPushButton>("runSequence")->isEnabled());
        QCOMPARE(automation().document().name(), "Efficiency map");
    }
};

RIGDECK_SUITE("sequence_page", SequencePageTest)

} // namespace rigdeck::test

#include "sequence_page_test.moc"
