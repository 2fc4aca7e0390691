#include "app/config/json_file.h"
#include "app/window/pages/setup/entry_dialog.h"
#include "tests/support/demo_window.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/setpoint_edit.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QJsonArray>
#include <QListWidget>
#include <QSerialPortInfo>
#include <QSpinBox>
#include <QTabBar>
#include <QTableWidget>
#include <QTcpServer>

namespace rigdeck::test {

// Tests creating and editing a rig in the window, without a text editor.
class SetUpTest : public DemoWindow
{
    Q_OBJECT

    QString verdict() const { return visible<QLabel>("verdict")->text(); }
    QString messageAt(const QString &key) const { return visible<QLabel>(key)->text(); }
    bool isEnabled(const QString &text) const
    {
        return std::ranges::any_of(allVisible<QPushButton>(), [&](const QPushButton *each) {
            return each->text() == text && each->isEnabled();
        });
    }

    static QJsonObject saved(const QString &file) { return JsonFile::read(file).value().root(); }
    QJsonValue simulatedLink(const QString &name, const char *key) const
    {
        return entryNamed(saved(rigPath()), RigList::Links, name).value(key);
    }

    void edit(const QString &name) const
    {
        showPage("Set-up");
        click("edit " + name);
    }

    void apply(const QString &button = "Apply") const
    {
        click(button);
        QCoreApplication::processEvents(); // the pages are updated from the event loop
    }

    void saveInDialogAs(const QString &file) const
    {
        WAIT_FOR(visible<QLineEdit>("fileNameEdit"));
        window().findChild<QFileDialog *>()->setDirectory(path({}));
        type("fileNameEdit", file);
        QTest::mouseClick(visible<QDialogButtonBox>()->button(QDialogButtonBox::Save), Qt::LeftButton);
    }

private slots:
    void init() { startAfresh(); }
    void cleanup() { closeDemo(); }

    void theWheelChangesNoChoice()
    {
        openSimulated();
        edit("drive");
        visible<QComboBox>("protocol")->setFocus();
        for (QComboBox *box : allVisible<QComboBox>()) {
            const int chosen = box->currentIndex();
            for (const int turn : {120, -120}) {
                QWheelEvent wheel({5, 5}, {5, 5}, {}, {0, turn}, {}, {}, Qt::NoScrollPhase, false);
                QApplication::sendEvent(box, &wheel);
                QCOMPARE(box->currentIndex(), chosen);
            }
        }
    }

    void theWheelChangesNoNumber()
    {
        openWindow();
        QSpinBox box(&window());
        QWheelEvent wheel({5, 5}, {5, 5}, {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&box, &wheel);
        QCOMPARE(box.value(), 0);
    }

    void newcomerGoesFromTheStartPageToARecording()
    {
        simulate();
        openWindow();
        click("New rig");
        click("Add instrument…");
        pick("model", "TDK-Lambda GENESYS+");
        VERIFY_CONTAINS(verdict(), "It needs a link");
        QCOMPARE(visible<QLineEdit>("watchdog_s")->text(), "3");

        click("New link…");
        VERIFY_CONTAINS(messageAt("host"), "Needed");
        type("host", "127.0.0.1");
        type("port", QString::number(simulatedLink("lan", "port").toInt()));
        click("Test connection");
        WAIT_FOR(verdict().contains("The link opens"));
        apply("Add");

        type("name", "supply");
        type("label", "Bench supply");
        click("Test connection");
        WAIT_FOR(verdict().contains("G100-50 answers"));
        apply("Add");
        WAIT_FOR(isAllOnline());
        showPage("Bench supply");
        click("recording");
        enter("supply.voltage_setpoint", "12");
        click("supply.output=on");
        WAIT_FOR(std::ranges::any_of(logged("supply.csv", "voltage [V]"), [](const QString &cell) {
            return std::abs(cell.toDouble() - 12) < 0.05;
        }));

        window().close();
        VERIFY_CONTAINS(banner(), "Still on: Bench supply");
        VERIFY_CONTAINS(banner(), "has unsaved changes");
        click("Stop first");
        WAIT_FOR(visible<QLineEdit>("fileNameEdit"));
        // The output is stopped before the user has chosen a file name.
        QCOMPARE(eventTexts().count("Stop confirmed."), 1);
        saveInDialogAs("bench");
        WAIT_FOR(!window().isVisible());

        openWindow();
        click("bench.rig");
        WAIT_FOR(isAllOnline() && item("supply.output").value() == 0);
    }

    void dialogChecksWhileTyping()
    {
        openSimulated();
        showPage("Add instrument…");
        type("base_id", "0x101");
        VERIFY_CONTAINS(messageAt("base_id"), "multiple of 0x80");
        type("base_id", "0x100");
        VERIFY_CONTAINS(messageAt("base_id"), "clashes with “battery”");
        QVERIFY(!isEnabled("Add") && !isEnabled("Test connection"));
        type("base_id", "０ｘ２００");
        QVERIFY(isEnabled("Add"));
        type("name", "Battery");
        VERIFY_CONTAINS(messageAt("name"), "used twice");
        type("name", "../x");
        VERIFY_CONTAINS(messageAt("name"), "letters, digits");

        pick("model", "Waco Giken ABH3");
        type("address", "7");
        VERIFY_CONTAINS(messageAt("protocol"), "the wrong one can start a motor");
        QVERIFY(!isEnabled("Add"));
        pick("protocol", "2023");
        QVERIFY(isEnabled("Add"));
        click("Cancel");
        QVERIFY(!visible<QLabel>("unsaved"));
    }

    void linkDialogListsThisComputersPorts()
    {
        openWindow();
        click("New rig");
        WAIT_FOR(window().rig());
        showPage("Set-up");
        click("Add link…");
        WAIT_FOR(visible<QComboBox>("plugin")->findText("socketcan") >= 0);
        pick("type", "Modbus RTU");
        const auto *ports = visible<QComboBox>("port");
        WAIT_FOR(!ports->lineEdit()->placeholderText().isEmpty());
        QCOMPARE(ports->count(), QSerialPortInfo::availablePorts().size());
        type("port", path("ttyNone"));
        click("Test connection");
        WAIT_FOR(verdict().contains("There is no serial port"));

        QTcpServer closedServer;
        QVERIFY(closedServer.listen(QHostAddress::LocalHost));
        pick("type", "Modbus TCP");
        type("host", "127.0.0.1");
        type("port", QString::number(closedServer.serverPort()));
        closedServer.close();
        click("Test connection");
        WAIT_FOR(verdict().contains("refused the connection"));
    }

    void connectionTestSharesTheRigsOpenLinks()
    {
        openSimulated();
        edit("mains");
        click("Test connection");
        WAIT_FOR(verdict().contains("“Mains” is answering"));
        type("address", "9");
        click("Test connection");
        WAIT_FOR(verdict().contains("No answer"));
        click("Cancel");

        showPage("Add instrument…");
        type("base_id", "0x300");
        click("Test connection");
        WAIT_FOR(verdict().contains("Choose CAN on the unit's Interface Select screen"));
        click("Cancel");

        edit("aux");
        edit("aux");
        QCOMPARE(allVisible<QLabel>("verdict").size(), 1);
        type("address", "7");
        click("Test connection");
        WAIT_FOR(verdict().contains("would disturb “Aux supply”"));
        click("Cancel");

        edit("link rs485");
        type("baud", "19200");
        click("Test connection");
        WAIT_FOR(verdict().contains("open with other settings"));
        QCOMPARE(eventTexts().count("Connected."), 5);
    }

    void labelsLimitsAndNamesChangeWithoutStoppingAnything()
    {
        openDemo();
        click("recording");
        showPage("Battery");
        type("battery.voltage_setpoint", "47");
        edit("aux");
        type("name", "heater");
        type("label", "<b>Heater</b> & fan");
        showTab("Labels");
        type("label voltage", "Element");
        showTab("Rig limits");
        type("lowest voltage_setpoint", "0");
        VERIFY_CONTAINS(verdict(), "Give both");
        type("highest voltage_setpoint", "30,5 V");
        apply();

        showPage("<b>Heater</b> & fan");
        QCOMPARE(visible<Readout>("heater.voltage")->accessibleName(), "Element");
        WAIT_FOR(visible<SetpointEdit>("heater.voltage_setpoint")->hint()->text() == "0.00 to 30.50 V");
        item("heater.voltage_setpoint")
            .device()
            .write(item("heater.voltage_setpoint").id(), 31, Origin::Window);
        WAIT_FOR(banner().contains("Outside the rig's limit"));
        WAIT_FOR(!logged("heater.csv", "voltage [V]").isEmpty());
        edit("heater");
        showTab("Rig limits");
        type("highest voltage_setpoint", "20");
        apply();
        VERIFY_CONTAINS(banner(), "Already outside the rig's limit");
        WAIT_FOR(eventTexts().contains("Set-up changed: heater."));
        QVERIFY(item("heater.output").isOn() && !eventTexts().contains("Disconnected"));
        QCOMPARE(saved(logFolder() + "/recorded.002.rig").value("log")["identities"]["heater"]["model"],
                 "G100-50");
        showPage("Battery");
        QCOMPARE(visible<SetpointEdit>("battery.voltage_setpoint")->text(), "47");
    }

    void changingOneInstrumentLeavesTheOthersAndTheRecording()
    {
        openDemo();
        click("recording");
        WAIT_FOR(!logged("mains.csv", "v_rs [V]").isEmpty());
        edit("battery");
        type("period_ms", "200");
        VERIFY_CONTAINS(verdict(), "Still on: Battery");
        QVERIFY(!isEnabled("Apply"));
        click("Cancel");

        edit("mains");
        type("period_ms", "400");
        apply();
        WAIT_FOR(eventTexts().count("mains: Connected.") == 2);
        const qsizetype rows = logged("mains.csv", "v_rs [V]").size();
        WAIT_FOR(logged("mains.csv", "v_rs [V]").size() > rows + 1);

        edit("link rs485"); // the port must be closed before it can be opened again
        type("timeout_ms", "400");
        apply();
        WAIT_FOR(eventTexts().count("mains: Connected.") == 3);
        QVERIFY(!eventTexts().contains("in use"));

        // Another wiring has other columns, so the log starts another file.
        edit("mains");
        pick("wiring", "Line voltages");
        apply();
        WAIT_FOR(!logged("mains (2).csv", "v_rs [V]").isEmpty());

        showPage("Alarms");
        auto *alarms = visible<QTableWidget>("alarms");
        alarms->setCurrentItem(alarms->findItems("Winding hot", Qt::MatchExactly).at(0));
        click("Remove");
        click("Remove it");
        showPage("Set-up");
        WAIT_FOR(window().rig()->config().alarms.size() == 1);
        click("remove temps"); // it shares the CAN link with the running supply and drive
        click("Remove it");
        WAIT_FOR(eventTexts().contains("temps: Disconnected."));
        QVERIFY(!visible<QPushButton>("remove link can")->isEnabled());
        const qsizetype batteryRows = logged("battery.csv", "voltage [V]").size();
        WAIT_FOR(logged("battery.csv", "voltage [V]").size() > batteryRows + 3);
        // The other devices have only their events from the start: each one connected, and each supply
        // reported on the watchdog of its running output.
        for (const QString name : {"battery", "aux", "drive"})
            QCOMPARE(eventTexts().count(name + ": "), name == "drive" ? 1 : 2);
        QVERIFY(item("battery.output").isOn() && !banner().contains("thermocouple"));
        click("stopAll");
        WAIT_FOR(banner().contains("Stop All confirmed"));
    }

    void missedStopIsSentOnceTheLinkIsFixed()
    {
        simulate(R"({"links": [{"name": "lan", "type": "modbus-tcp", "host": "x"}],
                     "devices": [{"name": "aux", "model": "genesys", "link": "lan"}]})");
        runCommand("set", {"aux.output=on"});
        QTcpServer silentServer;
        QVERIFY(silentServer.listen(QHostAddress::LocalHost));
        QJsonObject wrong = entryNamed(saved(rigPath()), RigList::Links, "lan");
        wrong["port"] = silentServer.serverPort();
        QVERIFY(saveJson(path("wrong.rig"), withEntry(saved(rigPath()), RigList::Links, "lan", wrong)));
        openWindow();
        window().openFile(path("wrong.rig"));
        click("stopAll");
        WAIT_FOR(banner().contains("NOT confirmed"));

        edit("link lan");
        type("port", QString::number(simulatedLink("lan", "port").toInt()));
        apply();
        WAIT_FOR(eventTexts().contains("to complete an earlier stop"));
        QCOMPARE(runCommand("get", {"aux.output"}), "aux.output=off\n");
    }

    void anInstrumentIsMadeOptionalWithoutReconnecting()
    {
        openSimulated();
        edit("mains");
        QTest::keyClick(visible<QAbstractButton>("optional"), Qt::Key_Space);
        apply();
        QVERIFY(window().rig()->deviceNamed("mains")->isOnline());
        QVERIFY(window().rig()->config().devices.back().isOptional);
    }

    void connectionTestGivesItsPortUpToStopAll()
    {
        openSimulated(
            R"({"links": [{"name": "line", "type": "modbus-rtu", "port": "x", "baud": 115200, "timeout_ms": 9000}],
                          "devices": [{"name": "aux", "model": "genesys", "link": "line"}]})");
        click("connection");
        WAIT_FOR(!window().rig()->isConnected() && !window().rig()->isReleasing());
        edit("aux");
        type("unit", "9"); // nobody answers there
        click("Test connection");
        QTest::keyClick(&window(), Qt::Key_F12);
        WAIT_FOR(verdict().contains("The test was ended"));
        WAIT_FOR(banner().contains("Stop All confirmed"));
    }

    void nameThatWasTypedButNotEnteredIsSaved()
    {
        openSimulated();
        showPage("Set-up");
        type("rigName", "Second");
        chooseFromMenu({"&File", "Save"});
        QCOMPARE(saved(rigPath())["name"], "Second");
    }

    void savingKeepsUnknownKeysAndAsksBeforeOverwritingAnExternalChange()
    {
        openSimulated(
            R"({"site": "Lab 2", "links": [{"name": "lan", "type": "modbus-tcp", "host": "x", "switch": 4}],
            "devices": [{"name": "aux", "model": "genesys", "link": "lan", "asset": [1, 2]}]})");
        edit("link lan");
        type("name", "wired");
        apply();
        QJsonObject other = saved(rigPath());
        other["site"] = "Lab 3";
        QVERIFY(saveJson(rigPath(), other));
        click("Save");
        VERIFY_CONTAINS(banner(), "changed by another program");
        QCOMPARE(saved(rigPath()), other);
        click("Replace it");

        const QJsonObject json = saved(rigPath());
        QCOMPARE(json["site"], "Lab 2");
        QCOMPARE(json["links"][0]["switch"], 4);
        QCOMPARE(json["devices"][0]["link"], "wired");
        QCOMPARE(json["devices"][0]["asset"], QJsonArray({1, 2}));
        QVERIFY(!eventTexts().contains("Disconnected"));
    }

    void unsavedChangesSurviveCancelAFailedSaveAndASignal()
    {
        openSimulated();
        showPage("Set-up");
        type("rigName", "Renamed");
        QTest::keyClick(visible<QLineEdit>("rigName"), Qt::Key_Return);
        WAIT_FOR(visible<QLabel>("unsaved"));
        chooseFromMenu({"&File", "New rig"});
        click("Cancel");

        QVERIFY(QFile::rename(rigPath(), path("moved.rig")) && QDir().mkdir(rigPath()));
        window().close();
        click("Save");
        click("Replace it");
        VERIFY_CONTAINS(banner(), "Save it elsewhere");
        QCOMPARE(window().rig()->config().name, "Renamed");

        window().closeWithoutAsking();
        WAIT_FOR(!window().isVisible());
        QCOMPARE(saved(preferences::recentRigs().first())["name"], "Renamed");
    }

    void lockHidesSetUpAndLastsUntilItIsLifted()
    {
        openSimulated();
        edit("aux");
        chooseFromMenu({"&Rig", "Operator lock"});
        WAIT_FOR(visible<QLabel>("locked") && !window().findChild<EntryDialog *>());
        QVERIFY(!visible<QPushButton>("edit aux"));
        openWindow();
        QVERIFY(!isEnabled("New rig"));
        click("simulated.rig");
        WAIT_FOR(isAllOnline());
        showPage("Aux supply");
        const auto *tabs = visible<QTabBar>();
        QVERIFY(!tabs->isTabVisible(tabs->count() - 1));
        QVERIFY(visible<QListWidget>()->findItems("Set-up", Qt::MatchExactly).isEmpty());
        click("aux.output=on");
        WAIT_FOR(item("aux.output").isOn());

        chooseFromMenu({"&Rig", "Operator lock"});
        showTab("System");
        QVERIFY(item("aux.output").isOn());
    }
};

RIGDECK_SUITE("setup", SetUpTest)

} // namespace rigdeck::test

#include "setup_test.moc"
