#include "app/config/json_file.h"
#include "app/window/context/log_folder.h"
#include "tests/support/demo_window.h"
#include "widgets/panels/genesys/sequence_table.h"

#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QTableWidget>

namespace rigdeck::test {

// Tests what the window lets the user do while a sequence runs, and which results it keeps afterwards.
class DuringARunTest : public DemoWindow
{
    Q_OBJECT

    void open(const QString &name, QByteArray steps) const
    {
        QVERIFY(saveBytes(path(name), "{\"steps\": [" + steps.replace('\'', '"') + "]}"));
        window().openFile(path(name));
    }

    void startALongRun() const
    {
        open("long.seq", "{'wait': 600}");
        click("runSequence");
        WAIT_FOR(said("sequenceState") == "Wait 600 s");
    }

    void runOneCheck() const
    {
        open("first.seq", "{'check': 'aux.voltage < 500', 'name': 'Low enough'}");
        click("runSequence");
        WAIT_FOR(said("sequenceState").startsWith("Passed") && checksListed() == 1);
    }

    int checksListed() const { return window().findChild<QTableWidget *>("checks")->rowCount(); }
    bool isAsking() const
    {
        return window().workspace().messages().question().contains("A sequence is running");
    }

    bool offersAReport() const { return visible<QPushButton>("sequenceResults")->isEnabled(); }

private slots:
    void init() { startAfresh(); }
    void cleanup() { closeDemo(); }

    void theRunsLogCannotBeEnded_data()
    {
        QTest::addColumn<QString>("way");
        for (const char *way : {"header", "lock", "shortcut", "page"})
            QTest::newRow(way) << way;
    }

    void theRunsLogCannotBeEnded()
    {
        QFETCH(QString, way);
        openSimulated();
        startALongRun();
        if (way == "lock") {
            chooseFromMenu({"&Rig", "Operator lock"});
            WAIT_FOR(visible<QLabel>("locked"));
        }
        if (way == "page")
            showPage("Logs");
        if (way == "shortcut") {
            const QList<QAction *> actions = window().findChildren<QAction *>();
            (*std::ranges::find(actions, QKeySequence("Ctrl+R"), &QAction::shortcut))->trigger();
        } else {
            click(way == "page" ? "recordTest" : "recording");
        }
        VERIFY_CONTAINS(banner(), "needs this log");
        window().rig()->addEvent(EventKind::Note, "Still recording");
        WAIT_FOR(logged("events.csv", "text").contains("Still recording"));
        QVERIFY(window().rig()->recorder());
    }

    void aPanelAsksFirstButNeverForOff()
    {
        openSimulated();
        startALongRun();
        showPage("Aux supply");
        enter("aux.voltage_setpoint", "7");
        QVERIFY(isAsking() && item("aux.voltage_setpoint").state().pendingWrites == 0);
        click("Cancel");
        click("aux.output=on");
        QVERIFY(isAsking() && item("aux.output").state().pendingWrites == 0);
        click("Go ahead");
        WAIT_FOR(item("aux.output").isOn());
        click("aux.output=off");
        QVERIFY(!isAsking());
        WAIT_FOR(item("aux.output").value() == 0);
        QVERIFY(!eventTexts().contains("voltage_setpoint"));

        showPage("Sequence");
        click("Abort");
        WAIT_FOR(!window().workspace().automation()->isRunning());
        showPage("Aux supply");
        enter("aux.voltage_setpoint", "7");
        WAIT_FOR(std::abs(item("aux.voltage_setpoint").value() - 7) < 0.01);
    }

    void aJogAsksFirstAndMovesOnlyAtTheNextPress()
    {
        openDemo();
        showPage("Drive");
        click("drive.control=on");
        click("drive.servo_ay=on");
        WAIT_FOR(item("drive.control").isOn() && item("drive.servo_ay").isOn());
        WAIT_FOR(visible<QPushButton>("drive.jog_ay=backward")->isEnabled());
        startALongRun();
        showPage("Drive");
        auto *jog = visible<QPushButton>("drive.jog_ay=backward");
        QTest::mousePress(jog, Qt::LeftButton);
        QVERIFY(isAsking() && item("drive.jog_ay").state().pendingWrites == 0);
        QTest::mouseRelease(jog, Qt::LeftButton);
        click("Go ahead");
        QCOMPARE(item("drive.jog_ay").state().pendingWrites, 0);
        QTest::mousePress(jog, Qt::LeftButton);
        WAIT_FOR(item("drive.speed_ay").value() < -50);
        QTest::mouseRelease(jog, Qt::LeftButton);
        enter("drive.command_ay", "0");
        QVERIFY(!isAsking());
        click("drive.stop=1");
        QVERIFY(!isAsking());
        click("drive.control=off");
        QVERIFY(!isAsking());
    }

    void severalWritesAskOnceAndAllFollow()
    {
        openSimulated();
        startALongRun();
        showPage("Aux supply");
        showTab("Sequence");
        QApplication::clipboard()->setText("12\t1\n");
        QTest::keyClick(visible<genesys::SequenceTable>(), Qt::Key_V, Qt::ControlModifier);
        click("Upload");
        QVERIFY(isAsking());
        click("Go ahead");
        WAIT_FOR(said("sequenceMessage").contains("Uploaded"));

        showPage("Temperatures");
        showTab("Types");
        click("1");
        click("2");
        QTest::keyClick(visible<QComboBox>(), Qt::Key_Down);
        const int type = visible<QComboBox>()->currentIndex();
        click("Apply");
        QVERIFY(isAsking());
        click("Go ahead");
        WAIT_FOR(item("temps.ch1_type").value() == type && item("temps.ch2_type").value() == type);
    }

    void aRawFrameAsksFirst()
    {
        openSimulated();
        startALongRun();
        showPage("Bus monitor");
        click("unlock");
        click("Unlock");
        type("rawId", "7F0");
        type("rawBytes", "01");
        click("Send");
        QVERIFY(isAsking() && said("rawOutcome").isEmpty());
        click("Go ahead");
        WAIT_FOR(said("rawOutcome").contains("sent"));
    }

    void aScanAsksFirst()
    {
        openSimulated();
        startALongRun();
        showPage("Scan");
        click("startScan");
        QVERIFY(isAsking());
        click("Go ahead");
        WAIT_FOR(window().workspace().commissioning()->scanState().isRunning);
    }

    void restoringSettingsAsksFirst()
    {
        openSimulated();
        showPage("Tools");
        showTab("Save and restore settings");
        pick("settingsDevice", "Aux supply");
        click("Save its settings…");
        answerFileDialog(path("aux.settings"));
        WAIT_FOR(said("settingsMessage").contains("The settings are in"));
        const BoundItem setpoint = item("aux.voltage_setpoint");
        setpoint.device().write(setpoint.id(), 7, Origin::Window);
        WAIT_FOR(std::abs(setpoint.value() - 7) < 0.01);
        startALongRun();
        showPage("Tools");
        click("Compare with a file…");
        answerFileDialog(path("aux.settings"));
        click("restore");
        QVERIFY(isAsking());
        click("Go ahead");
        WAIT_FOR(said("settingsMessage") == "The unit has the file's settings.");
    }

    void aRefusedStartKeepsTheLastResults()
    {
        openSimulated();
        runOneCheck();
        click("connection");
        WAIT_FOR(!window().rig()->isConnected() && !window().rig()->isReleasing());
        QVERIFY(saveBytes(path("in-the-way"), "A file, where the folder for logs should be."));
        setLogRoot(path("in-the-way"));
        click("runSequence");
        WAIT_FOR(said("sequenceState").contains("Not started"));
        QCOMPARE(checksListed(), 1);
        QVERIFY(offersAReport());
        VERIFY_CONTAINS(said("sequenceState"), "previous run");
    }

    void anotherSequenceShowsNoOldResults()
    {
        openSimulated();
        runOneCheck();
        open("second.seq", "{'wait': 1}");
        WAIT_FOR(said("sequenceState").startsWith("Ready"));
        QCOMPARE(checksListed(), 0);
        QVERIFY(!offersAReport());
        // A change of theme rebuilds the page.
        chooseFromMenu({"&View", "Theme", "Dark"});
        WAIT_FOR(said("sequenceState").startsWith("Ready"));
    }
};

RIGDECK_SUITE("during_a_run", DuringARunTest)

} // namespace rigdeck::test

#include "during_a_run_test.moc"
