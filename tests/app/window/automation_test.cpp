#include "app/config/json_file.h"
#include "tests/support/demo_window.h"
#include "widgets/charts/trend_plot.h"

#include <QCheckBox>
#include <QLabel>
#include <QProcess>
#include <QTableWidget>
#include <QTcpSocket>
#include <QTreeWidget>

namespace rigdeck::test {

class AutomationTest : public DemoWindow
{
    Q_OBJECT

    static constexpr int demoRules = 2;

    Automation &automation() const { return *window().workspace().automation(); }

    void openSequence(QByteArray steps) const
    {
        QVERIFY(saveBytes(path("test.seq"), "{\"steps\": [" + steps.replace('\'', '"') + "]}"));
        window().openFile(path("test.seq"));
    }

    void addRule(const QString &value) const
    {
        showPage("Alarms");
        click("Add a rule…");
        type("alarmName", "Too high");
        type("alarmChannel", "aux.voltage");
        type("alarmValue", value);
    }

    // Returns the notes of the steps as text, with each repeat in brackets and "|" before the "finally"
    // steps.
    static QString outline(const StepList &list)
    {
        const std::function<QString(const StepPath &)> of = [&](const StepPath &at) {
            QString text;
            for (int index = 0; index < list.childrenOf(at).size(); ++index) {
                const QJsonValue step = list.childrenOf(at).at(index);
                text += step["repeat"].isUndefined() ? step["note"].toString()
                                                     : '(' + of(at + StepPath{index}) + ')';
            }
            return text;
        };
        return of({0}) + '|' + of({1});
    }

private slots:
    void init() { startAfresh(); }
    void cleanup() { closeDemo(); }

    void aRuleFromTheEditorTripsShowsAndIsAcknowledged()
    {
        openDemo();
        addRule("26 A");
        VERIFY_CONTAINS(said("verdict"), "The unit here is V");
        type("alarmValue", "26,5");
        click("Add");
        QCOMPARE(window().rig()->config().json["alarms"][demoRules]["when"], "aux.voltage > 26.5");
        QCOMPARE(window().workspace().charts()->levels().back().value, 26.5);
        showPage("Aux supply");
        enter("aux.voltage_setpoint", "28");
        WAIT_FOR(item("battery.output").value() == 0 && banner().contains("The cause has gone"));
        VERIFY_CONTAINS(banner(), "TRIPPED by “Too high”");
        QVERIFY(!visible<QPushButton>("aux.output=on")->isEnabled());
        QCOMPARE(item("aux.output").device().status().alarm.severity, Severity::Fault);
        click("Acknowledge");
        WAIT_FOR(visible<QPushButton>("aux.output=on")->isEnabled());

        showPage("Alarms");
        const auto *table = visible<QTableWidget>("alarms");
        QCOMPARE(table->item(demoRules, 1)->text(), "✓ Watching");
        VERIFY_CONTAINS(table->item(demoRules + 1, 4)->text(), "Open thermocouple");
        click("Acknowledge all");
        WAIT_FOR(table->item(demoRules + 1, 1)->text().contains("acknowledged"));
    }

    void aTripDoesNotWaitForTheWindow()
    {
        openSimulated();
        addRule("5");
        click("Add");
        WAIT_FOR(std::ssize(window().rig()->alarms()) > demoRules &&
                 window().rig()->alarms().at(demoRules).name == "Too high" &&
                 !window().rig()->alarms().at(demoRules).isWaiting);
        const auto switchOn = [this](const char *name) {
            item(name).device().write(item(name).id(), 1, Origin::Window);
        };
        switchOn("battery.output");
        WAIT_FOR(item("battery.output").isOn());
        // The event loop stands still from here on.
        switchOn("aux.output");
        const QDeadlineTimer deadline(patienceMs);
        while (!runCommand("get", {"battery.output"}).contains("=off"))
            QVERIFY(!deadline.hasExpired());
        const Time unblocked = Clock::now();
        WAIT_FOR(window().rig()->alarms().at(demoRules).isRaised);
        QVERIFY(window().rig()->alarms().at(demoRules).since < unblocked);
    }

    void stepsMoveThroughRepeatsAndIntoFinally()
    {
        StepList list;
        list.add({{"note", "a"}});
        list.add({{"repeat", 2}, {"steps", QJsonArray()}});
        list.add({{"note", "b"}});
        list.chosen = {0, 0};
        QStringList seen;
        for (const bool isDown : {true, true, true, true, true, false, false, false, false, false}) {
            list.move(isDown);
            seen << outline(list);
        }
        QCOMPARE(seen.join(' '), "(ab)| (ba)| (b)a| (b)|a (b)|a (b)a| (ba)| (ab)| a(b)| a(b)|");
    }

    void aSequenceIsBuiltUndoneSavedRunAndReported()
    {
        openDemo();
        showPage("Sequence");
        chooseFromButton("addStep", "Set an item");
        pickName("item", "battery.voltage_setpoint");
        type("value", "70");
        WAIT_FOR(said("stepProblem").contains("Outside the rig's limit") &&
                 !visible<QPushButton>("runSequence")->isEnabled());
        type("value", "40");
        chooseFromButton("expect_drop", "Battery");
        chooseFromButton("expect_drop", "Aux supply");
        chooseFromButton("addStep", "Wait until");
        pickName("channel", "battery.voltage");
        pick("sign", "<");
        type("level", "41");
        chooseFromButton("addStep", "Check");
        click("Formula");
        type("check", "battery.voltage > 30");
        type("name", "<b>Still up</b>");
        chooseFromButton("editStep", "Remove");
        click("Undo");
        showTab("Preview");
        WAIT_FOR(!visible<TrendPlot>()->plottedValues(0).empty() &&
                 visible<TrendPlot>()->plottedValues(0).back() == 40);
        chooseFromButton("sequenceFile", "Save");
        answerFileDialog(path("mine.seq"));
        WAIT_FOR(QFile::exists(path("mine.seq")));
        const QJsonArray steps = JsonFile::read(path("mine.seq")).value().root()["steps"].toArray();
        QCOMPARE(steps.size(), 3);
        QCOMPARE(steps[0]["expect_drop"].toArray(), (QJsonArray{"battery", "aux"}));

        click("runSequence");
        WAIT_FOR(said("sequenceState") == "Passed. Checks: 1 passed, 0 failed.");
        QVERIFY(QFile::exists(logFolder() + "/junit.xml"));
        chooseFromButton("sequenceResults", "Save a report…");
        answerFileDialog(path("report.pdf"));
        WAIT_FOR(banner().contains("report.pdf") && QFile::exists(path("report.pdf")));
        QProcess reader;
        reader.start("sh", {"-c", "pdftotext \"$0\" - && pdfimages -list \"$0\"", path("report.pdf")});
        QVERIFY(reader.waitForFinished());
        const QString text = reader.readAll();
        for (const char *part : {"SIMULATED", "<b>Still up</b>", "battery.voltage=", " image "})
            VERIFY_CONTAINS(text, part);
        // The picture is not stretched: it has as many dots to the inch across as down.
        const QRegularExpressionMatch dots =
            QRegularExpression(R"( image .* (\d+) +(\d+) +\S+ +\S+%)").match(text);
        QVERIFY2(dots.hasMatch() && std::abs(dots.captured(1).toInt() - dots.captured(2).toInt()) <= 2,
                 qPrintable(dots.captured()));
    }

    void anotherLanguageKeepsAFaultsTimeAndAcknowledgement()
    {
        openDemo();
        const auto fault = [this] {
            const std::vector<AlarmState> &alarms = window().rig()->alarms();
            const auto found = std::ranges::find(alarms, "Temperatures", &AlarmState::name);
            return found == alarms.end() ? AlarmState() : *found;
        };
        WAIT_FOR(fault().cause.contains("Open thermocouple"));
        window().rig()->acknowledge({});
        WAIT_FOR(fault().isAcknowledged);
        const Time since = fault().since;
        chooseFromMenu({"&View", "Language / 言語", "日本語"});
        WAIT_FOR(fault().cause.contains("熱電対"));
        const AlarmState translated = fault();
        chooseFromMenu({"表示(&V)", "Language / 言語", "English"});
        QVERIFY(translated.isAcknowledged && translated.since == since);
    }

    void theHelpMenuSavesASupportBundle()
    {
        openDemo();
        chooseFromMenu({"&Help", "Save a support bundle…"});
        answerFileDialog(path("support.zip"));
        WAIT_FOR(QFile::exists(path("support.zip")));
        QProcess python;
        python.start(RIGDECK_PYTHON,
                     {"-c",
                      "import sys, zipfile; print(zipfile.ZipFile(sys.argv[1]).read('devices.txt').decode())",
                      path("support.zip")});
        QVERIFY(python.waitForFinished(patienceMs));
        const QString devices = python.readAllStandardOutput();
        VERIFY_CONTAINS(devices, "battery: online");
    }

    void pauseAbortAndStopAll()
    {
        openDemo();
        openSequence("{'wait': 600}");
        click("runSequence");
        click("Pause");
        WAIT_FOR(said("unattended") == "Sequence paused");
        click("Resume");
        click("Abort");
        WAIT_FOR(said("sequenceState").contains("FAILED") && item("battery.output").value() == 0);
        click("runSequence");
        WAIT_FOR(said("sequenceState") == "Wait 600 s");
        QTest::keyClick(&window(), Qt::Key_F12);
        WAIT_FOR(!automation().isRunning() && said("sequenceState").contains("Ended by Stop All"));
    }

    void closingAsksAboutChangesAndARunningSequence()
    {
        openDemo();
        openSequence("{'wait': 600}");
        chooseFromButton("addStep", "Wait");
        click("runSequence");
        WAIT_FOR(said("sequenceState") == "Wait 600 s");
        const QString folder = automation().run()->folder();
        chooseFromMenu({"&File", "Close the rig"});
        VERIFY_CONTAINS(banner(), "A sequence is running");
        VERIFY_CONTAINS(banner(), "“test” has unsaved changes");
        WAIT_FOR(visible<QCheckBox>("answerOption")->isEnabled());
        visible<QCheckBox>("answerOption")->click();
        click("End it");
        WAIT_FOR(!window().rig());
        QCOMPARE(JsonFile::read(path("test.seq")).value().root()["steps"].toArray().size(), 1);
        QVERIFY(QFile::exists(folder + "/junit.xml"));
    }

    void oneAnswerSavesBothTheRigAndTheSequence()
    {
        openSimulated();
        addRule("50");
        click("Add");
        openSequence("{'wait': 600}");
        chooseFromButton("addStep", "Wait");
        window().close();
        click("Save");
        WAIT_FOR(!window().isVisible());
        QCOMPARE(JsonFile::read(path("test.seq")).value().root()["steps"].toArray().size(), 2);
        QCOMPARE(JsonFile::read(rigPath()).value().root()["alarms"].toArray().size(), demoRules + 1);
    }

    void anOutputThatCameOnSinceTheQuestionIsAskedAbout()
    {
        openSimulated();
        openSequence("{'wait': 600}");
        chooseFromButton("addStep", "Wait");
        window().close();
        showPage("Aux supply");
        click("aux.output=on");
        WAIT_FOR(item("aux.output").device().status().wasEnergised);
        click("Discard changes");
        VERIFY_CONTAINS(banner(), "Still on: Aux supply");
        click("Stop first");
        WAIT_FOR(!window().isVisible());
    }

    void theRemoteSwitchShowsWhoIsConnected()
    {
        openDemo();
        showPage("Remote");
        QVERIFY(!automation().remote());
        type("remoteAddress", "0.0.0.0");
        visible<QCheckBox>("remoteOn")->click();
        VERIFY_CONTAINS(said("remoteState"), "a token of at least");
        QVERIFY(!automation().remote() && !visible<QCheckBox>("remoteWrites")->isChecked());
        type("remoteAddress", "127.0.0.1");
        type("remotePort", "0");
        visible<QCheckBox>("remoteOn")->click();
        WAIT_FOR(said("remoteState").contains("Listening"));
        QTcpSocket client;
        const int port = automation().remote()->status().port;
        client.connectToHost(QHostAddress::LocalHost, port);
        client.write("SET \"aux.voltage_setpoint\",20\n");
        WAIT_FOR(std::abs(item("aux.voltage_setpoint").value() - 20) < 0.01 &&
                 said("unattended") == "Remote clients: 1");
        QCOMPARE(item("aux.voltage_setpoint").state().pendingWrites, 0);
        QCOMPARE(visible<QTableWidget>("clients")->item(0, 0)->text(),
                 "127.0.0.1:" + QString::number(client.localPort()));
        visible<QCheckBox>("remoteOn")->click();
        WAIT_FOR(client.state() == QAbstractSocket::UnconnectedState);

        showTab("MQTT");
        type("host", "127.0.0.1");
        type("port", QString::number(port));
        click("Publish");
        WAIT_FOR(said("brokerState").contains("is not reached") && isAllOnline());
        click("Stop publishing");
        WAIT_FOR(!window().rig()->config().json.contains("mqtt"));
    }

    void remoteAccessBeyondLoopbackIsReadOnlyUnlessAllowed()
    {
        RemoteOptions options{QHostAddress::Any, 5025, "a long enough token"};
        QCOMPARE(options.problem(), "");
        QVERIFY(!options.mayWrite());
        options.allowsWrites = true;
        QVERIFY(options.mayWrite());
    }
};

RIGDECK_SUITE("automation", AutomationTest)

} // namespace rigdeck::test

#include "automation_test.moc"
