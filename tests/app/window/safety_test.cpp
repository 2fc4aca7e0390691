#include "app/config/rig_file.h"
#include "app/window/frame/side_window.h"
#include "tests/support/demo_window.h"
#include "widgets/controls/command_button.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/setpoint_edit.h"

#include <QDialog>
#include <QMenu>
#include <QThread>

#include <csignal>

namespace rigdeck::test {

// Tests each safety rule of the operator's guide in the real window.
class SafetyTest : public DemoWindow
{
    Q_OBJECT

    // Returns the text of the demo rig. When it is opened as an ordinary file, the simulated drive does not
    // depend on the battery.
    static QByteArray demoRig()
    {
        QFile demo(":/demo.rig");
        return demo.open(QIODevice::ReadOnly) ? demo.readAll() : QByteArray();
    }

    void switchSuppliesOn() const
    {
        showPage("Battery");
        click("battery.output=on");
        showPage("Aux supply");
        click("aux.output=on");
        WAIT_FOR(item("battery.output").isOn() && item("aux.output").isOn());
    }

    void servoOn() const
    {
        showPage("Drive");
        click("drive.control=on");
        click("drive.servo_ay=on");
        WAIT_FOR(visible<QPushButton>("drive.jog_ay=forward")->isEnabled() && item("drive.servo_ay").isOn());
    }

    // Waits until the supply has been polled three more times.
    void waitForPolls() const
    {
        const auto &samples = item("aux.voltage").state().history.samples();
        const std::size_t before = samples.size();
        WAIT_FOR(samples.size() >= before + 3);
    }

    void signalSimulators(int signal) const { ::kill(static_cast<pid_t>(simulators().processId()), signal); }

private slots:
    void init() { startAfresh(); }
    void cleanup() { closeDemo(); }

    void aRigThatIsInUseStaysDisconnectedButCanBeStopped()
    {
        simulate();
        runCommand("set", {"aux.output=on"});
        auto otherCopy = std::make_unique<Rig>(loadRig(rigPath()).rig.value(), Rig::Options());
        QCOMPARE(otherCopy->claim(), "");
        openWindow();
        window().openFile(rigPath());
        WAIT_FOR(banner().contains("Another copy of Rigdeck"));
        QVERIFY(!window().rig()->isConnected());
        chooseFromMenu({"&Rig", "Stop All\tF12"});
        WAIT_FOR(banner().contains("Stop All confirmed") && !window().rig()->isConnected());
        VERIFY_CONTAINS(runCommand("get", {"aux.output"}), "off");
        otherCopy.reset();
        click("Connect");
        WAIT_FOR(isAllOnline());
    }

    void connectingChangesNothing()
    {
        simulate();
        runCommand("set", {"aux.voltage_setpoint=12", "aux.output=on", "battery.voltage_setpoint=33"});
        const QStringList watched = {"aux.output", "aux.voltage_setpoint", "battery.output",
                                     "battery.voltage_setpoint", "drive.servo_ay"};
        const QString before = runCommand("get", watched);
        VERIFY_CONTAINS(before, "aux.output=on");

        openWindow();
        window().openFile(rigPath());
        WAIT_FOR(isAllOnline() && item("battery.voltage_setpoint").value() == 33);
        click("connection");
        click("Leave running");
        WAIT_FOR(!window().rig()->isConnected() && !window().rig()->isReleasing());
        click("connection");
        WAIT_FOR(isAllOnline());
        waitForPolls();
        dropWindow();
        QCOMPARE(runCommand("get", watched), before);
    }

    void setpointGoesOnEnterOnly()
    {
        openSimulated();
        showPage("Aux supply");
        auto *edit = visible<SetpointEdit>("aux.voltage_setpoint");
        const QString shown = edit->text();
        type("aux.voltage_setpoint", "48,5");
        QWheelEvent wheel({5, 5}, {5, 5}, {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(edit, &wheel);
        QTest::keyClick(edit, Qt::Key_Tab);
        waitForPolls();
        QCOMPARE(edit->text(), "48,5");
        QTest::keyClick(edit, Qt::Key_Escape);
        QCOMPARE(edit->text(), shown);
        enter("aux.voltage_setpoint", "200");
        VERIFY_CONTAINS(edit->hint()->text(), "Outside the range of 0.00 to");
        enter("aux.voltage_setpoint", "1,000");
        VERIFY_CONTAINS(edit->hint()->text(), "1000");
        waitForPolls();
        QVERIFY(!eventTexts().contains("voltage_setpoint"));

        enter("aux.voltage_setpoint", "500 mV");
        WAIT_FOR(std::abs(item("aux.voltage_setpoint").value() - 0.5) < 0.01);
    }

    void controlShowsTheInstrumentsState()
    {
        openSimulated();
        showPage("Battery");
        auto *run = visible<CommandButton>("battery.output=on");
        WAIT_FOR(run->isEnabled());
        QTest::mouseClick(run, Qt::LeftButton);
        QVERIFY(!run->isLit());
        VERIFY_CONTAINS(visible<WriteHint>("battery.output")->text(), "Waiting for the instrument");
        QTest::mouseDClick(run, Qt::LeftButton);
        WAIT_FOR(run->isLit() && item("battery.output").state().pendingWrites == 0);
        QVERIFY(!eventTexts().contains("output = off"));

        enter("battery.power_setpoint", "9 kW");
        WAIT_FOR(visible<WriteHint>("battery.power_setpoint")->text().contains("above the allowed range"));
    }

    void stopAllWorksFromEveryWindow_data()
    {
        QTest::addColumn<QString>("where");
        for (const char *where :
             {"torn-off panel", "its button", "set-up dialog", "file dialog", "menu", "lock"})
            QTest::newRow(where) << where;
    }

    void stopAllWorksFromEveryWindow()
    {
        QFETCH(QString, where);
        openDemo();
        showPage("Battery");
        QWidget *target = &window();
        if (where == "torn-off panel" || where == "its button") {
            click("tearOff");
            target = visible<Readout>("battery.voltage")->window();
            QVERIFY(qobject_cast<SideWindow *>(target));
        } else if (where == "menu") {
            target = window().findChild<QMenu *>();
            target->show();
        } else if (where == "lock") {
            chooseFromMenu({"&Rig", "Operator lock"});
            WAIT_FOR(visible<QLabel>("locked"));
        } else {
            chooseFromMenu(where == "file dialog" ? QStringList{"&File", "Open a rig…"}
                                                  : QStringList{"&Rig", "Add instrument…"});
            target = window().findChild<QDialog *>();
            QVERIFY(target && !QApplication::activeModalWidget());
        }
        if (where == "its button")
            QTest::mouseClick(target->findChild<QPushButton *>("stopAll"), Qt::LeftButton);
        else
            QTest::keyClick(target, Qt::Key_F12);
        WAIT_FOR(banner().contains("Stop All confirmed"));
        QVERIFY(item("battery.output").value() == 0 && item("aux.output").value() == 0 &&
                item("drive.servo_ay").value() == 0);
    }

    void nothingRestartsAfterAnOutage()
    {
        openSimulated(demoRig());
        servoOn();
        click("drive.start_ay=on");
        enter("drive.command_ay", "300");
        WAIT_FOR(item("drive.speed_ay").value() > 290);
        showPage("Aux supply");
        type("aux.voltage_setpoint", "40");

        signalSimulators(SIGSTOP);
        WAIT_FOR(!item("drive.speed_ay").device().isOnline() && !item("aux.output").device().isOnline());
        QTest::mouseClick(visible<QPushButton>("aux.output=on"), Qt::LeftButton);
        QTest::keyClick(visible<SetpointEdit>("aux.voltage_setpoint"), Qt::Key_Return);
        signalSimulators(SIGCONT);
        WAIT_FOR(isAllOnline() && item("drive.speed_ay").value() == 0);
        waitForPolls();
        QVERIFY(item("drive.speed_ay").value() == 0 && item("drive.control").value() == 0);
        QVERIFY(item("aux.output").value() == 0 && item("aux.voltage_setpoint").value() < 39);
    }

    void jogMovesOnlyWhileHeld()
    {
        openSimulated(demoRig());
        servoOn();
        auto *backward = visible<QPushButton>("drive.jog_ay=backward");
        QTest::mousePress(backward, Qt::LeftButton);
        WAIT_FOR(item("drive.speed_ay").value() < -50);
        QTest::mouseRelease(backward, Qt::LeftButton);
        WAIT_FOR(item("drive.start_ay").value() == 0 && item("drive.speed_ay").value() == 0);

        // A menu opens during this press, and would swallow the release.
        QTest::mousePress(backward, Qt::LeftButton);
        WAIT_FOR(item("drive.speed_ay").value() < -50);
        QMenu menu;
        menu.addAction("Anything");
        menu.popup({});
        WAIT_FOR(item("drive.start_ay").value() == 0 && item("drive.speed_ay").value() == 0);
        menu.close();
        QTest::mouseRelease(backward, Qt::LeftButton);
        waitForPolls();

        // The window freezes with the key down. Only the recorder, on its own thread, can show what follows.
        click("recording");
        auto *forward = visible<QPushButton>("drive.jog_ay=forward");
        QTest::keyPress(forward, Qt::Key_Space);
        const auto lastStart = [this] {
            const QStringList all = logged("drive.csv", "start_ay");
            return all.value(all.size() - 1);
        };
        WAIT_FOR(lastStart() == "on");
        const QDeadlineTimer deadline(patienceMs);
        while (lastStart() == "on" && !deadline.hasExpired())
            QThread::msleep(20);
        QCOMPARE(lastStart(), "off");
        waitForPolls();
        QVERIFY(forward->isDown() && item("drive.start_ay").value() == 0);
        VERIFY_CONTAINS(eventTexts(), "The window stopped responding");
        QTest::keyRelease(forward, Qt::Key_Space);
    }

    void watchdogStopsTheOutputsAfterACrash()
    {
        openSimulated(demoRig().replace(R"("watchdog_s": 3)", R"("watchdog_s": 1)"));
        switchSuppliesOn();
        WAIT_FOR(item("battery.timeout").isOn() && item("aux.watchdog").isOn());
        dropWindow();
        // A query feeds the watchdogs, so each query first waits for longer than their time-out.
        const auto ask = [this](const QString &name) {
            QThread::msleep(1500);
            return runCommand("get", {name});
        };
        WAIT_FOR(ask("aux.output") == "aux.output=off\n");
        // After its time-out, the PBW does not answer until it is reset.
        WAIT_FOR(ask("battery.output").contains("If it shows a time-out"));
        runCommand("set", {"battery.reset_error=1"});
        QCOMPARE(runCommand("get", {"battery.output"}), "battery.output=off\n");
    }

    void closingAsksAndACleanExitRestoresTheWatchdog()
    {
        openSimulated();
        switchSuppliesOn();
        servoOn();
        window().close();
        VERIFY_CONTAINS(banner(), "Still on: Battery, Aux supply, Drive");
        VERIFY_CONTAINS(banner(), "Battery, Drive will stop either way");
        click("Leave running");
        WAIT_FOR(!window().isVisible());
        QCOMPARE(runCommand("get", {"aux.output", "aux.watchdog", "drive.servo_ay"}),
                 "aux.output=on\naux.watchdog=off\ndrive.servo_ay=off\n");
    }

    void riskyWritesAskFirstAndNameTheEffect()
    {
        openSimulated();
        showPage("Aux supply");
        showTab("System");
        for (const auto &[name, effect] : {std::pair("aux.factory_reset", "erases every setting"),
                                           std::pair("aux.interface", "out of Rigdeck's reach")}) {
            visible<QPushButton>(name)->menu()->actions().first()->trigger();
            VERIFY_CONTAINS(banner(), effect);
            click("Cancel");
        }
        enter("aux.address", "9");
        VERIFY_CONTAINS(banner(), "until the rig file has the new address");
        click("Cancel");

        showPage("Drive");
        click("drive.control=on");
        showTab("Modes");
        click("drive.release_brake=on");
        VERIFY_CONTAINS(banner(), "the load can fall");
        waitForPolls();
        // The only write so far is the one that took control.
        QCOMPARE(eventTexts().count("from the window"), 1);
        click("Go ahead");
        WAIT_FOR(item("drive.release_brake").isOn());
    }

    void simulatedInstrumentsAreMarkedEverywhere()
    {
        openSimulated();
        click("recording");
        showPage("Mains");
        click("tearOff");
        QCOMPARE(allVisible<QLabel>("simulated").size(), 2);
        WAIT_FOR(logged("events.csv", "text").join('\n').contains("SIMULATED"));

        window().openFile(logFolder());
        WAIT_FOR(allVisible<QLabel>("simulated").size() == 3);
    }
};

RIGDECK_SUITE("safety", SafetyTest)

} // namespace rigdeck::test

#include "safety_test.moc"
