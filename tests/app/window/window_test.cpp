#include "app/logs/recording/log_name.h"
#include "app/window/context/log_folder.h"
#include "tests/support/demo_window.h"
#include "widgets/charts/trend_chart.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/setpoint_edit.h"
#include "widgets/panels/cutc16/channel_tile.h"

#include <QComboBox>
#include <QDialog>
#include <QScrollArea>
#include <QScrollBar>
#include <QTableView>
#include <QThread>

namespace rigdeck::test {

class WindowTest : public DemoWindow
{
    Q_OBJECT

    bool isAllOff() const
    {
        return item("battery.output").value() == 0 && item("aux.output").value() == 0 &&
               item("drive.servo_ay").value() == 0;
    }

    static bool near30(double volts) { return std::abs(volts - 30) < 0.05; }

private slots:
    void init()
    {
        startAfresh();
        openDemo();
    }
    void cleanup() { closeDemo(); }

    void aFaultFromTheMenuShowsNoNumberAndEndsWithoutAClick()
    {
        chooseFromMenu({"&Demo faults", "Mains", "Corrupt replies"});
        WAIT_FOR(item("mains.v_rs").state().quality == Quality::Stale && eventTexts().contains("bad CRC"));
        VERIFY_CONTAINS(eventTexts(), "Simulated fault begins: Mains · Corrupt replies.");
        chooseFromMenu({"&Demo faults", "End all faults"});
        WAIT_FOR(item("mains.v_rs").value() > 6000);
    }

    void aStopThatIsConfirmedLateTakesItsWarningAway()
    {
        const auto isWarned = [this] {
            const auto &messages = window().workspace().messages().all();
            return std::ranges::any_of(
                messages, [](const auto &each) { return each.text.contains("NOT confirmed by"); });
        };
        chooseFromMenu({"&Demo faults", "Aux supply", "Silence"});
        WAIT_FOR(!item("aux.output").device().isOnline());
        chooseFromMenu({"&Rig", "Stop All\tF12"});
        WAIT_FOR(isWarned());
        click("recording");
        WAIT_FOR(banner().contains("Recording to"));
        QVERIFY(window().workspace().messages().all().front().staysInFront);
        VERIFY_CONTAINS(window().workspace().messages().all().front().text, "NOT confirmed by");
        chooseFromMenu({"&Demo faults", "End all faults"});
        WAIT_FOR(!isWarned() && item("aux.output").value() == 0);
    }

    void aVanishedLogIsAnAlarm()
    {
        click("recording");
        WAIT_FOR(!logged("temps.csv", "ch1 [°C]").isEmpty());
        QVERIFY(QDir().rename(logFolder(), path("elsewhere")));
        WAIT_FOR(banner().contains("moved, deleted or changed"));
        const auto isRaised = [this] {
            return std::ranges::count(window().rig()->alarms(), "Recording", &AlarmState::name) == 1;
        };
        WAIT_FOR(isRaised());
        click("Acknowledge");
        WAIT_FOR(!isRaised());
    }

    void setpointReachesReadoutChartAndLog()
    {
        click("recording");
        showPage("Aux supply");
        const auto *readout = visible<Readout>("aux.voltage");
        WAIT_FOR(std::abs(readout->text().toDouble() - 24) < 0.05 &&
                 !logged("aux.csv", "voltage [V]").isEmpty());

        enter("aux.voltage_setpoint", "30");
        WAIT_FOR(near30(readout->text().toDouble()));
        WAIT_FOR(std::ranges::any_of(visible<TrendChart>()->plot().plottedValues(0), near30));
        WAIT_FOR(near30(logged("aux.csv", "voltage [V]").last().toDouble()));
        click("recording");
        WAIT_FOR(!window().rig()->recorder());

        QVERIFY(std::abs(logged("aux.csv", "voltage [V]").first().toDouble() - 24) < 0.05);
        QCOMPARE(logged("aux.csv", "voltage_setpoint [V]").first(), "24.00");
        QCOMPARE(logged("aux.csv", "voltage_setpoint [V]").last(), "30.00");
        const QString events = logged("events.csv", "text").join('\n');
        VERIFY_CONTAINS(events, "voltage_setpoint = 30.00 V from the window: confirmed as 30.00 V");
        VERIFY_CONTAINS(events, "SIMULATED");
        QVERIFY(visible<QLabel>("simulated"));
    }

    void recordingGoesOnWhileTheWindowIsFrozen()
    {
        click("recording");
        WAIT_FOR(!logged("temps.csv", "ch1 [°C]").isEmpty());
        const qsizetype before = logged("temps.csv", "ch1 [°C]").size();
        const QDeadlineTimer deadline(patienceMs);
        while (logged("temps.csv", "ch1 [°C]").size() < before + 10 && !deadline.hasExpired())
            QThread::msleep(20); // no events are handled here
        QVERIFY(!deadline.hasExpired());
    }

    void supplyIsStoppedChangedAndRunFromItsPanel()
    {
        showPage("Battery");
        QVERIFY(!visible<QPushButton>("battery.mode=cc")->isEnabled());
        click("battery.output=off");
        click("battery.mode=cc");
        WAIT_FOR(item("battery.mode").choice() == "cc");
        enter("battery.power_setpoint", "9 kW");
        WAIT_FOR(banner().contains("above the allowed range"));
        click("battery.output=on");
        WAIT_FOR(item("battery.state").choice() == "running");
    }

    void supplyShowsWhichSetpointActsAndTheLimitsThatDo()
    {
        showPage("Battery");
        WAIT_FOR(said("use of voltage_setpoint") == "● Regulates in CV");
        QCOMPARE(said("use of current_setpoint"), "No effect in CV");
        const BoundItem limit = item("battery.current_limit_high");
        limit.device().write(limit.id(), 17.5, Origin::Window);
        WAIT_FOR(said("current limits").contains("17.50 A"));
        click("battery.output=off");
        click("battery.mode=cc");
        WAIT_FOR(said("use of current_setpoint") == "● Regulates in CC");
        QCOMPARE(said("use of voltage_setpoint"), "No effect in CC");
    }

    void driveTurnsUnderControlAndStops()
    {
        showPage("Drive");
        for (const char *button : {"drive.control=on", "drive.servo_ay=on", "drive.start_ay=on"})
            click(button);
        enter("drive.command_ay", "-300");
        WAIT_FOR(std::abs(visible<Readout>("drive.speed_ay")->text().toDouble() + 300) < 3);
        click("drive.stop=1");
        WAIT_FOR(item("drive.servo_ay").value() == 0 && item("drive.speed_ay").value() == 0);
    }

    void temperatureTileShowsOpenAndAddsToTheTrend()
    {
        showPage("Temperatures");
        WAIT_FOR(visible<Readout>("temps.ch12")->text() == "OPEN");
        QTest::mouseClick(window().findChildren<cutc16::ChannelTile *>().at(4), Qt::LeftButton);
        QCOMPARE(visible<TrendChart>()->curves().back().label, "Bearing NDE");
    }

    void f12StopsEverythingEvenFromAModalDialog()
    {
        QVERIFY(item("battery.output").isOn() && item("aux.output").isOn() && item("drive.servo_ay").isOn());
        QDialog dialog(&window());
        dialog.open();
        QTest::keyClick(&dialog, Qt::Key_F12);
        WAIT_FOR(banner().contains("Stop All confirmed"));
        VERIFY_CONTAINS(banner(), "Battery, Aux supply, Drive");
        QVERIFY(isAllOff());
    }

    void aModalDialogBlocksEverythingButStopAll()
    {
        const auto clickThroughTheWindow = [this](const char *name) {
            const QPushButton *button = visible<QPushButton>(name);
            QTest::mouseClick(window().windowHandle(), Qt::LeftButton, {},
                              button->mapTo(&window(), button->rect().center()));
        };
        QDialog dialog(&window());
        dialog.open();
        clickThroughTheWindow("recording");
        QVERIFY(!window().rig()->recorder());
        clickThroughTheWindow("stopAll");
        WAIT_FOR(isAllOff());
        dialog.reject();
        clickThroughTheWindow("recording");
        QVERIFY(window().rig()->recorder());
    }

    void stopAllNeverTakesTheFocus()
    {
        showPage("Battery");
        click("tearOff");
        const QList<QPushButton *> buttons = allVisible<QPushButton>("stopAll");
        QCOMPARE(buttons.size(), 2);
        for (const QPushButton *button : buttons)
            QCOMPARE(button->focusPolicy(), Qt::NoFocus);
    }

    void stopAllWorksWhileDisconnected()
    {
        click("connection");
        click("Leave running");
        WAIT_FOR(!window().rig()->isConnected() && !window().rig()->isReleasing());
        QCOMPARE(visible<Readout>("battery.voltage")->text(), "----");
        click("stopAll");
        WAIT_FOR(banner().contains("Stop All confirmed") && isAllOff());
    }

    void closingWithOutputsOnAsksFirst()
    {
        click("recording");
        window().close();
        VERIFY_CONTAINS(banner(), "Still on: Battery, Aux supply, Drive");
        click("Cancel");
        QVERIFY(window().isVisible() && item("battery.output").isOn());

        window().close();
        click("Stop first");
        WAIT_FOR(!window().isVisible());
        const QStringList events = logged("events.csv", "text");
        QCOMPARE(events.count("Stop confirmed."), 3);
        QCOMPARE(events.last(), "Recording ended.");
    }

    void unconfirmedStopIsNamedAndKeepsTheWindowOpen()
    {
        // The simulators run in a child process of this test, which this command ends.
        QProcess::execute("pkill", {"-P", QString::number(QCoreApplication::applicationPid())});
        WAIT_FOR(!item("aux.output").device().isOnline() && !item("battery.output").device().isOnline());
        window().close();
        click("Stop first");
        WAIT_FOR(banner().contains("NOT confirmed by: Battery, Aux supply, Drive"));
        QVERIFY(window().isVisible() && !window().rig()->isReleasing());
    }

    void noteReachesTheEventsTheLogAndTheLogsWindow()
    {
        click("recording");
        click("addNote");
        type("note", "=Belt <b>slipped</b>, 張り直し");
        QTest::keyClick(visible<QLineEdit>("note"), Qt::Key_Return);
        WAIT_FOR(logged("events.csv", "text").contains("\"'=Belt <b>slipped</b>, 張り直し\""));
        QVERIFY(logged("events.csv", "kind").contains("note"));

        showPage("Events");
        const QAbstractItemModel *shown = visible<QTableView>()->model();
        QVERIFY(shown->rowCount() > 5);
        type("search", "ＳＬＩＰ belt");
        QCOMPARE(shown->rowCount(), 1);
        type("search", " ");
        QTest::keyClick(visible<QComboBox>(), Qt::Key_Down); // problems only
        QCOMPARE(shown->rowCount(), 2);
        const QString problems = shown->index(0, 3).data().toString() + shown->index(1, 3).data().toString();
        VERIFY_CONTAINS(problems, "Open thermocouple");
        VERIFY_CONTAINS(problems, "without the watchdog");

        WAIT_FOR(logged("aux.csv", "current [A]").size() > 2);
        window().openFile(logFolder());
        WAIT_FOR(visible<QLabel>("logSummary"));
        WAIT_FOR(std::ranges::any_of(visible<TrendChart>()->plot().plottedValues(1),
                                     [](double amps) { return std::abs(amps - 3) < 0.1; }));
        type("search", "belt");
        QCOMPARE(visible<QTableView>()->model()->index(0, 3).data(), "=Belt <b>slipped</b>, 張り直し");
    }

    void badFileLeavesTheRunningRigAlone()
    {
        const Rig *before = window().rig();
        window().openFile("missing.rig");
        VERIFY_CONTAINS(banner(), "missing.rig: Cannot read");
        QCOMPARE(window().rig(), before);
    }

    void everyPageFitsTheSmallestScreen()
    {
        for (const char *page : {"Overview", "Battery", "Aux supply", "Temperatures", "Drive", "Mains"}) {
            showPage(page);
            const auto *area = visible<QScrollArea>();
            QVERIFY2(area->verticalScrollBar()->maximum() == 0 && area->horizontalScrollBar()->maximum() == 0,
                     page);
        }
        QCOMPARE(window().size(), QSize(1366, 768));
    }

    void rigsNameCannotEscapeTheLogFolder()
    {
        QCOMPARE(logName("../../etc/試験: <b>1</b>", QDateTime({2026, 3, 2}, {14, 27})),
                 "etc 試験 b 1 b 2026-03-02 142700");
    }
};

RIGDECK_SUITE("window", WindowTest)

} // namespace rigdeck::test

#include "window_test.moc"
