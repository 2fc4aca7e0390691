#include "app/config/json_file.h"
#include "app/config/rig_edits.h"
#include "app/window/pages/commissioning/traffic_view.h"
#include "tests/support/demo_window.h"
#include "tests/support/harness.h"
#include "tests/support/rig_text.h"
#include "widgets/controls/readout.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QProcess>
#include <QPushButton>
#include <QTableWidget>

namespace rigdeck::test {

// Tests the commissioning pages in the real window.
class CommissioningTest : public DemoWindow
{
    Q_OBJECT

    QString tableText(const char *name) const
    {
        const QAbstractItemModel &model = *visible<QTableView>(name)->model();
        QString text;
        for (int row = 0; row < model.rowCount(); ++row) {
            for (int column = 0; column < model.columnCount(); ++column)
                text += model.index(row, column).data().toString() +
                        (column + 1 < model.columnCount() ? '|' : '\n');
        }
        return text;
    }

    QString checksText() const
    {
        QStringList texts;
        for (const QLabel *label : visible<QWidget>("checks")->findChildren<QLabel *>())
            texts << (label->isVisible() ? label->text() : QString());
        return texts.join(' ');
    }

    // Starts simulators for the devices, and opens the window on a copy of their rig that `change` has
    // altered.
    void openMismatchedRig(const QStringList &devices, const std::function<void(QJsonObject &)> &change)
    {
        simulate(rigText(devices));
        QJsonObject rig = JsonFile::read(rigPath())->root();
        change(rig);
        QVERIFY(saveJson(path("mistaken.rig"), rig));
        openWindow();
        window().openFile(path("mistaken.rig"));
        WAIT_FOR(window().rig());
    }

    void unlock() const
    {
        click("unlock");
        VERIFY_CONTAINS(banner(), "past the rig's limits");
        click("Unlock");
    }

private slots:
    void init() { startAfresh(); }
    void cleanup() { closeDemo(); }

    void scanFindsUnusualAddressesAndOneClickAddsThem()
    {
        openMismatchedRig(
            {"'name': 'a', 'model': 'pbw', 'link': 'can', 'base_id': '0x680'",
             "'name': 'b', 'model': 'genesys', 'link': 'lan'",
             "'name': 'c', 'model': 'abh3', 'link': 'can', 'protocol': '2023', 'address': 9, "
             "'host_address': 40, 'group': 3",
             "'name': 'd', 'model': 'smlc-110l', 'link': 'rs485', 'address': 29, 'wiring': 'phase'"},
            [](QJsonObject &rig) { rig["devices"] = QJsonArray(); });
        showPage("Scan");
        click("probe");
        click("startScan");
        WAIT_FOR(said("scanRemarks").contains("The scan has finished. Found: 4."));
        VERIFY_CONTAINS(tableText("findings"), "can|TEXIO PBW|CAN 0x680|It calls itself PBW-502H.");
        for (const char *model : {"pbw", "genesys", "smlc-110l"}) {
            click(QString("add ") + model);
            WAIT_FOR(!visible<QPushButton>(QString("add ") + model));
        }
        click("add abh3");
        const QList<QPushButton *> buttons = allVisible<QPushButton>();
        QVERIFY(!(*std::ranges::find(buttons, "Add", &QPushButton::text))->isEnabled());
        pick("protocol", "2023");
        click("Add");
        WAIT_FOR(window().rig()->devices().size() == 4 && isAllOnline());
        QVERIFY(item("smlc-110l.v_rn").value() > 0);
        QVERIFY(window().rig()->deviceNamed("pbw")->config().instrument->hasWatchdog());
        QCOMPARE(tableText("findings").count("In the rig as"), 4);
        QCOMPARE(item("pbw.output").value() + item("genesys.output").value(), 0);
    }

    void scanOfARunningRigChangesNothingAndCanBeCancelled()
    {
        openDemo();
        WAIT_FOR(item("battery.voltage_setpoint").value() > 0);
        showPage("Scan");
        for (const char *option : {"probe", "allAddresses", "allSettings", "chain", "startScan"})
            click(option);
        WAIT_FOR(tableText("findings").count("In the rig as") == 5);
        VERIFY_CONTAINS(said("scanRemarks"), "The chain was not searched");
        VERIFY_CONTAINS(said("scanRemarks"), "Other rates and parities were not tried");
        click("Cancel");
        WAIT_FOR(said("scanRemarks").contains("The scan was cancelled."));
        QVERIFY(isAllOnline() && item("battery.output").isOn() && item("aux.output").isOn() &&
                item("drive.servo_ay").isOn());
        click("startScan");
        click("stopAll");
        WAIT_FOR(said("scanRemarks").contains("The scan was cancelled.") && !item("aux.output").isOn());
    }

    void monitorShowsBothDirectionsInWordsAndFiltersPausesAndCopies()
    {
        openSimulated();
        showPage("Bus monitor");
        pick("trafficKind", "Scrolling");
        type("trafficFilter", "117 12D");
        item("battery.voltage_setpoint")
            .device()
            .write(item("battery.voltage_setpoint").id(), 48, Origin::Window);
        WAIT_FOR(tableText("traffic").contains("|Rx|12D|42 40 00 00") &&
                 tableText("traffic").contains("|Tx|117|42 40 00 00"));
        VERIFY_CONTAINS(tableText("traffic"), "battery: set 48.0 V, ");
        QVERIFY(!tableText("traffic").contains("|119|"));
        type("trafficFilter", "temps");
        WAIT_FOR(tableText("traffic").contains("Winding U"));
        click("Pause");
        const qint64 received = window().workspace().commissioning()->view("can").statistics.received.times;
        WAIT_FOR(window().workspace().commissioning()->view("can").statistics.received.times > received);
        const QString paused = tableText("traffic");
        WAIT_FOR(window().workspace().commissioning()->view("can").statistics.received.times >
                 received + 150);
        QCOMPARE(tableText("traffic"), paused);
        click("Copy");
        QCOMPARE(QApplication::clipboard()->text(), QString(paused).replace('|', '\t'));
        QVERIFY(said("figure1.0").endsWith(" %") && said("figure1.0") != "0.0 %");

        pick("monitorLink", "rs485");
        WAIT_FOR(tableText("traffic").contains("mains: Voltage R–N") && said("figure1.0").endsWith(" ms"));
        // The first reply may answer a request from before the link was picked.
        WAIT_FOR(tableText("traffic").contains("|Tx|1|04 00 00 00 4D|mains: read measurements"));
    }

    void viewsAreBoundedAndShowRatesAndChangedBytes()
    {
        Time now(1h);
        TrafficView view({}, Bus::Can, {now, {}}, [&now] { return now; });
        view.show();
        QAbstractItemModel &model = *view.findChild<QTableView *>()->model();
        const QAbstractItemModelTester tester(&model);
        std::vector<Traffic> traffic;
        traffic.reserve(100'000);
        for (int frame = 0; frame < 100'000; ++frame)
            traffic.push_back(
                Traffic::of({0x123, false, QByteArray::fromHex(frame % 2 == 0 ? "010203" : "01FF03")},
                            now += 20ms, false));
        view.add(traffic);
        WAIT_FOR(model.rowCount() == 1);
        QCOMPARE(model.index(0, TrafficModel::When).data().toString().simplified(), "50.0/s 100000");
        QCOMPARE(model.index(0, TrafficModel::Bytes).data(TrafficModel::changedRole).toInt(), 0b010);
        now += 5s;
        WAIT_FOR(model.index(0, TrafficModel::When).data().toString().simplified() == "— 100000");
        QCOMPARE(model.index(0, TrafficModel::Bytes).data(TrafficModel::changedRole).toInt(), 0);

        for (quint32 id = 0; Traffic & each : traffic)
            each = Traffic::of({id++, true, {}}, now, false);
        view.add(traffic, 7);
        WAIT_FOR(model.rowCount() == TrafficByIdentifier::maxRows);
        pick("trafficKind", "Scrolling");
        WAIT_FOR(view.findChild<QTableView *>()->model()->rowCount() == ScrollingTraffic::maxRows);
        VERIFY_CONTAINS(said("trafficDetail"), "7 were skipped");
    }

    void rawFramesAndRegistersNeedUnlockingAndAreEvents()
    {
        openSimulated();
        showPage("Bus monitor");
        QVERIFY(!visible<QLineEdit>("rawId"));
        unlock();
        type("rawId", "817");
        click("Send");
        VERIFY_CONTAINS(said("rawOutcome"), "up to 7FF");
        type("rawId", "072");
        type("rawBytes", "0F FF 01 00 00 00 00 00");
        click("Send");
        WAIT_FOR(item("temps.ch1_type").choice() == "J");
        WAIT_FOR(eventTexts().contains("Raw frame 072#0FFF010000000000 on can from the window: sent"));

        pick("monitorLink", "lan");
        QVERIFY(!visible<QLineEdit>("rawWire"));
        unlock();
        type("rawNumber", "40917");
        QCOMPARE(visible<QLineEdit>("rawWire")->text(), "916");
        pick("rawType", "float32");
        pick("rawOrder", "Low first");
        type("rawValue", "2.5");
        click("Write");
        WAIT_FOR(said("rawOutcome").contains("confirmed"));
        QCOMPARE(runCommand("get", {"aux.voltage_slew_up"}), "aux.voltage_slew_up=2.5000\n");
        click("Read");
        WAIT_FOR(said("rawOutcome").contains("holding 916 (40917) = 2.5"));
        WAIT_FOR(eventTexts().contains("Raw request “set holding 916 (40917) × 2 = 0 16416” to unit 1 on lan "
                                       "from the window: confirmed"));
        type("rawWire", "5000");
        click("Read");
        WAIT_FOR(said("rawOutcome").contains("no register 5000"));

        QTest::keyClick(&window(), Qt::Key_F12);
        QVERIFY(!visible<QLineEdit>("rawWire"));
        QString refusal;
        window().workspace().commissioning()->sendFrame(
            "can", frameOf("10A#01"), Origin::Window, *this,
            [&](const RawOutcome &outcome) { refusal = outcome.result.error().text; });
        WAIT_FOR(refusal == "Raw sending is locked.");
    }

    void recordedTraceReplaysIntoPanelsAndTransmitsNothing()
    {
        openDemo();
        showPage("Logs");
        click("withTrace");
        click("recording");
        showPage("Bus monitor");
        click("recordTrace");
        answerFileDialog(path("bench.log"));
        const Commissioning &tools = *window().workspace().commissioning();
        WAIT_FOR(tools.trace() && tools.trace()->frames() > 400);
        click("recordTrace");
        WAIT_FOR(banner().contains("The trace is in"));
        // The log's own trace began earlier and is still being written, so it has the same frames only after
        // a while.
        const auto framesIn = [](const QString &name) {
            QFile file(name);
            static const QRegularExpression stamp(R"(\([0-9.]+\))");
            return file.open(QIODevice::ReadOnly) ? QString(file.readAll()).remove(stamp) : QString();
        };
        const QString recorded = framesIn(path("bench.log"));
        QVERIFY(recorded.count('\n') > 400);
        WAIT_FOR(framesIn(logFolder() + "/trace.log").contains(recorded));
        click("stopAll");
        WAIT_FOR(banner().contains("Stop All confirmed"));
        click("connection");
        WAIT_FOR(!window().rig()->isConnected() && !tools.view("can").isUp);
        const qint64 sent = tools.view("can").statistics.sent.times;

        window().openFile(path("bench.log"));
        WAIT_FOR(visible<QPushButton>("play") && tableText("traffic").contains("battery: Voltage 4"));
        showTab("Battery");
        QWidget &replay = *visible<QPushButton>("play")->window();
        VERIFY_CONTAINS(replay.windowTitle(), "REPLAY");
        WAIT_FOR(replay.findChild<Readout *>("battery.voltage")->text().startsWith("4"));
        QVERIFY(!replay.findChild<QLineEdit *>("battery.voltage_setpoint")->isEnabled());
        pick("speed", "10");
        click("play");
        WAIT_FOR(visible<QPushButton>("play")->text() == "Play");
        click("Turn into a log");
        WAIT_FOR(visible<QLabel>("logSummary"));
        QCOMPARE(tools.view("can").statistics.sent.times, sent);
        QVERIFY(!tools.view("can").isUp);
    }

    void diagnosisOpensOnTheSilentDeviceAndNamesItsRealAddress()
    {
        openMismatchedRig({"'name': 'aux', 'model': 'genesys', 'link': 'lan'",
                           "'name': 'temps', 'model': 'cu-tc16', 'link': 'can', 'base_id': 470",
                           "'name': 'mains', 'model': 'smlc-110l', 'link': 'rs485', 'address': 3"},
                          [](QJsonObject &rig) {
                              for (const auto &[name, key, value] :
                                   {std::tuple("temps", "base_id", 110), {"mains", "address", 1}}) {
                                  QJsonObject entry = entryNamed(rig, RigList::Devices, name);
                                  entry[key] = value;
                                  rig = withEntry(rig, RigList::Devices, name, entry);
                              }
                          });
        WAIT_FOR(window().rig()->deviceNamed("temps")->status().connection == Connection::Silent);
        showPage("Diagnosis");
        WAIT_FOR(checksText().contains("One CU-TC16 that the rig does not have is at can: CAN 470."));
        visible<QListWidget>("diagnosed")->setCurrentRow(2);
        WAIT_FOR(checksText().contains("No traffic at all"));
        click("scanLink");
        WAIT_FOR(checksText().contains("One SMLC-110L that the rig does not have is at rs485: address 3."));
    }

    void toolsCalculateSwitchesProposeALayoutAndTestTheLine()
    {
        openSimulated();
        showPage("Tools");
        WAIT_FOR(tableText("occupants").contains("Battery|PBW|CAN 0x100|"));
        pick("more pbw", "2");
        WAIT_FOR(tableText("occupants").contains("To be added|PBW|CAN 0x080|\nTo be added|PBW|CAN 0x180|"));

        showTab("CU-TC16 DIP switches");
        click("S5");
        click("S11");
        QCOMPARE(visible<QComboBox>("baseId")->currentText() + ' ' +
                     visible<QComboBox>("bitRate")->currentText(),
                 "210 (0x0D2) 500 kbit/s");
        pick("baseId", "1680");
        pick("idFormat", "29-bit");
        VERIFY_CONTAINS(said("switchResult"), "16799 to 16806");
        for (int number = 1; number <= 8; ++number)
            QVERIFY(visible<QAbstractButton>(QString("S%1").arg(number))->isChecked());

        showTab("Line test");
        pick("lineTestCount", "20");
        click("startLineTest");
        WAIT_FOR(checksText().contains("✓ Line test 20 of 20 patterns came back right"));
    }

    void settingsAreSavedComparedAndRestoredWithTheOutputOff()
    {
        openSimulated();
        runCommand("set", {"aux.ovp=60", "aux.voltage_setpoint=50", "aux.uvl=40", "aux.constant_power=on"});
        showPage("Tools");
        showTab("Save and restore settings");
        pick("settingsDevice", "Aux");
        click("Save its settings…");
        answerFileDialog(path("old.settings"));
        WAIT_FOR(said("settingsMessage").contains("The settings are in"));
        runCommand("set", {"aux.uvl=5", "aux.voltage_setpoint=10", "aux.ovp=12", "aux.constant_power=off",
                           "aux.slew=voltage", "aux.output=on"});
        // The window owns the rig, so it has armed the watchdog for that switch-on.
        runCommand("set", {"aux.watchdog=off", "aux.watchdog_time=60"});
        click("Compare with a file…");
        answerFileDialog(path("old.settings"));
        WAIT_FOR(said("settingsMessage") == "Settings that differ: 5.");
        VERIFY_CONTAINS(tableText("differences"), "Voltage setpoint|10.00 V|50.00 V|");
        WAIT_FOR(visible<QPushButton>("restore")->text() == "Switch the output off first.");
        QVERIFY(!visible<QPushButton>("restore")->isEnabled());
        runCommand("set", {"aux.output=off"});
        click("restore");
        WAIT_FOR(said("settingsMessage") == "The unit has the file's settings.");
        QCOMPARE(runCommand("get", {"aux.uvl", "aux.constant_power", "aux.output"}),
                 "aux.uvl=40.00\naux.constant_power=on\naux.output=off\n");
        QCOMPARE(eventTexts().count("from a settings file: confirmed"), 5);
        QVERIFY(!eventTexts().contains("refused"));
    }

    void reportHasTheNotesAsPlainText()
    {
        openSimulated();
        showPage("Diagnosis");
        visible<QPlainTextEdit>("reportNotes")->setPlainText("<b>Terminator</b> fitted");
        click("saveReport");
        answerFileDialog(path("report.pdf"));
        WAIT_FOR(banner().contains("The report is in"));
        QProcess reader;
        reader.start("pdftotext", {path("report.pdf"), "-"});
        reader.waitForFinished();
        VERIFY_CONTAINS(QString::fromUtf8(reader.peek(1 << 20)), "<b>Terminator</b> fitted");
    }

    void operatorLockHidesThePages()
    {
        openDemo();
        showPage("Bus monitor");
        unlock();
        chooseFromMenu({"&Rig", "Operator lock"});
        WAIT_FOR(!visible<QTableView>("traffic"));
        QVERIFY(!window().workspace().commissioning()->isUnlocked());
    }
};

RIGDECK_SUITE("commissioning", CommissioningTest)

} // namespace rigdeck::test

#include "commissioning_test.moc"
