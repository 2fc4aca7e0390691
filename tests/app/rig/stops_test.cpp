#include "app/rig/disk_watchdog_notes.h"
#include "tests/support/fake_rig.h"
#include "tests/support/harness.h"
#include "tests/support/rig_text.h"
#include "tests/support/suite.h"
#include "tests/support/text_files.h"

namespace rigdeck::test {

// Tests stops that coincide with something else, and stops whose frames the adapter loses.
class StopsTest : public QObject
{
    Q_OBJECT

    TextFiles m_files;

    // Returns the options of a DBC device with `count` contactors. Each contactor has a message of its own,
    // from 0x610 up, and none reports its state.
    QString contactorOptions(int count) const
    {
        QByteArray dbc;
        QStringList messages;
        for (int number = 0; number < count; ++number) {
            dbc += QString("BO_ %1 K%2: 1 Host\n SG_ Close : 0|1@1+ (1,0) [0|1] \"\" Box\n")
                       .arg(0x610 + number)
                       .arg(number)
                       .toUtf8();
            messages << QString(R"("K%1": {"stop": {"Close": 0}})").arg(number);
        }
        return QString(R"("file": "%1", "send": {%2})")
            .arg(m_files.write("box.dbc", dbc), messages.join(','));
    }

    static QString supplyNamed(const QString &name, const QString &more = {})
    {
        return QString("'name': '%1', 'model': 'genesys', 'link': 'lan'").arg(name) + more;
    }

    // Waits for the note of "unit". After a time-out it returns a note that no test expects.
    static WatchdogNotes::Note loadNote(DiskWatchdogNotes &notes)
    {
        std::optional<WatchdogNotes::Note> note;
        notes.load("unit", [&note](const WatchdogNotes::Note &found) { note = found; });
        return QTest::qWaitFor([&note] { return note.has_value(); }, patienceMs)
                   ? *note
                   : WatchdogNote{{true, -1}, -1};
    }

private slots:
    void aStopWhoseFramesNeverLeaveIsNotConfirmed()
    {
        Harness box("dbc", contactorOptions(1));
        box.connect();
        box.limitAdapter([] { return false; });
        const Verdict verdict = box.stop();
        QVERIFY(!verdict.isConfirmed());
        box.limitAdapter({});
        box.run(5s);
        VERIFY_CONTAINS(box.eventTexts(), "to complete an earlier stop");
        VERIFY_CONTAINS(box.eventTexts(), "No reading confirms it");
    }

    void sixteenStopFramesGetThroughAQueueOfTen()
    {
        Harness box("dbc", contactorOptions(16));
        box.connect();
        std::map<Time, int> takenAt;
        box.limitAdapter([&] { return ++takenAt[box.clock.now()] <= 10; });
        VERIFY_CONFIRMED(box.stop());
        const QStringList sent = box.takeSent();
        for (int id = 0x610; id < 0x620; ++id)
            QVERIFY2(sent.contains(wire(QString::number(id, 16) + "#00")), qPrintable(sent.join(' ')));
    }

    // A drive in error does not report the start that it still holds, so a stop is confirmed only if its
    // command words were really sent.
    void aDriveInErrorIsNotStoppedByCommandsThatWereNeverSent()
    {
        Harness drive("abh3", R"("protocol": "2021", "address": 1)");
        drive.reply("00EA0102#00FF00", {"00FF0001#04000000 00000000"});
        drive.reply("00EA0102#01FF00", {"00FF0101#70000700 00000000"});
        drive.reply("00EA0102#02FF00", {"00FF0201#00000000 00000000"});
        drive.connect();
        QCOMPARE(drive.status.connection, Connection::Online);
        drive.limitAdapter([] { return false; });
        QVERIFY(!drive.stop().isConfirmed());
        drive.limitAdapter({});
        VERIFY_CONFIRMED(drive.stop());
    }

    void aSecondStopIsNotConfirmedOnTheFirstOnesEvidence()
    {
        Harness supply("genesys", "");
        supply.simulate(true);
        supply.connect();
        supply.takeSent();
        supply.beginStop();
        while (supply.takeSent({"01 03 0051"}).isEmpty())
            supply.run(1ms);
        // Somebody switches the output on again at the supply's front panel.
        supply.ask("01 06 0051 0001");
        VERIFY_CONFIRMED(supply.stop());
        QCOMPARE(supply.ask("01 03 0051 0001"), wire(QStringList{"01 03 02 0000"}));
    }

    void anUnconfirmedStopOutlastsANewNameAndAddressInOneEdit()
    {
        FakeRig rig(rigOf({supplyNamed("aux")}), true);
        rig.edit(rigOf({supplyNamed("aux", ", 'unit': 9")}));
        rig.engine().stopAll(Origin::Window);
        rig.run(10s);
        VERIFY_CONTAINS(rig.eventTexts(), "Stop NOT confirmed");
        rig.edit(rigOf({supplyNamed("renamed")}));
        rig.run(5s);
        QCOMPARE(rig.value("renamed.output"), 0);
    }

    // A second session on the same PBW would select CAN again, even after a person has taken the unit back.
    void aStopForARetiredSessionGoesThroughItsHeir()
    {
        const QString battery = "'name': 'battery', 'model': 'pbw', 'link': 'can', 'base_id': 256";
        FakeRig rig(rigOf({battery}), true);
        struct Keeper : EngineExtension
        {
            bool needsDevice(DeviceId /*device*/) const override { return true; }
        };
        rig.engine().addExtension(std::make_unique<Keeper>());
        rig.connect();
        rig.edit(rigOf({battery + ", 'period_ms': 250"}));
        rig.run(3s);
        QCOMPARE(rig.value("battery.output"), 1);
        rig.engine().stop(0);
        QVERIFY(!rig.engine().session(0).isConnected());
        rig.run(3s);
        QCOMPARE(rig.value("battery.output"), 0);
    }

    void anEditDoesNotWaitForAnotherInstrumentsStop()
    {
        const QString battery = "'name': 'battery', 'model': 'pbw', 'link': 'can', 'base_id': 256";
        FakeRig rig(rigOf({battery, supplyNamed("aux")}));
        rig.connect();
        rig.unplug("battery");
        rig.engine().stopAll(Origin::Window);
        rig.edit(rigOf({supplyNamed("aux", ", 'period_ms': 250")}));
        rig.run(1500ms);
        QVERIFY(rig.engine().isStopping());
        QVERIFY(rig.session("aux").isOnline());
    }

    void theSessionsOfRemovedInstrumentsAreFreed()
    {
        const QString battery = "'name': 'battery', 'model': 'pbw', 'link': 'can', 'base_id': 256";
        FakeRig rig(rigOf({battery, supplyNamed("aux")}));
        rig.connect();
        for (int edit = 0; edit < 6; ++edit) {
            const QString period = QString(", 'period_ms': %1").arg(250 + edit);
            rig.edit(edit % 2 == 0 ? rigOf({supplyNamed("aux", period)})
                                   : rigOf({battery, supplyNamed("aux", period)}));
            rig.run(10s);
        }
        QCOMPARE(rig.engine().sessionCount(), 2U);
        QVERIFY(rig.session("aux").isOnline() && rig.session("battery").isOnline());
    }

    void anOutageKeepsItsTimeThroughEveryRetry()
    {
        FakeRig rig(rigOf({supplyNamed("aux")}));
        rig.connect();
        rig.session("aux").linkDown("The connection was lost.");
        rig.run(1s);
        const Time since = rig.alarm("aux").since;
        QVERIFY(rig.alarm("aux").isActive);
        rig.session("aux").linkUp();
        rig.session("aux").linkDown("The connection was refused.");
        rig.run(1s);
        QCOMPARE(rig.alarm("aux").cause, "The connection was refused.");
        QVERIFY(rig.alarm("aux").since == since);
    }

    void aWatchdogNoteOfFormat1IsReadAndADamagedOneIgnored()
    {
        const TextFiles folder;
        DiskWatchdogNotes notes(folder.path(), true);
        notes.save("unit", WatchdogNote{{true, 7}, 3}, [](const QString &) {});
        QVERIFY(loadNote(notes) == (WatchdogNote{{true, 7}, 3}));
        const QString name = folder.names().at(0);
        folder.write(name, R"({"format": 1, "found_armed": false, "found_time": 60, "armed_time": 3})");
        QVERIFY(loadNote(notes) == (WatchdogNote{{false, 60}, 3}));
        folder.write(name, R"({"format": 1, "found_armed": false, )");
        QVERIFY(!loadNote(notes));
        notes.save("unit", std::nullopt, [](const QString &) {});
        QVERIFY(!loadNote(notes) && folder.names().isEmpty());
    }
};

RIGDECK_SUITE("stops", StopsTest)

} // namespace rigdeck::test

#include "stops_test.moc"
