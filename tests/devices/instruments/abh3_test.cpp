#include "tests/support/harness.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

// Drive 1, host 2, group 5, unless a test says otherwise.
class Abh3Test : public QObject
{
    Q_OBJECT

    static QString options(const QString &protocol, const QString &more = {})
    {
        return QString(R"("address": 1, "host_address": 2, "group": 5, "protocol": "%1"%2)")
            .arg(protocol, more);
    }

    // The different command words that have been sent, in order.
    static QStringList takeWords(Harness &drive)
    {
        QStringList words = drive.takeSent({"00EF0102#"}).replaceInStrings("00EF0102#", "");
        words.erase(std::unique(words.begin(), words.end()), words.end());
        return words;
    }

    static void takeControl(Harness &drive)
    {
        drive.simulate();
        drive.connect();
        VERIFY_CONFIRMED(drive.write("control", 1));
    }

    static void spinUp(Harness &drive)
    {
        takeControl(drive);
        for (const char *item : {"servo_ay", "servo_bx", "start_ay", "start_bx"})
            VERIFY_CONFIRMED(drive.write(item, 1));
        VERIFY_CONFIRMED(drive.write("command_ay", 100));
        VERIFY_CONFIRMED(drive.write("command_bx", -50));
        drive.run(1s);
    }

private slots:
    void decodesAllSevenBroadcastsAtAnyPriority()
    {
        Harness drive("abh3", options("2021"));
        drive.connect();
        for (const char *frame :
             {"00FF2801#00004000 00200000", "08FF2901#03100708 14000080", "1CFF2A01#F401 06FF 451D 63F0",
              "00FF2B01#EC0E 1DF7 2900 FF00", "00FF2C01#EB290200 BA57FFFF", "00FF2D01#F401 9CFF DF01 ED00",
              "00FF2E01#0000C03F 0000807F"})
            drive.receive(frame);
        const QMap<QString, double> expected = {{"errors", 0x400000},
                                                {"warnings", 0x2000},
                                                {"servo_ay", 1},
                                                {"start_ay", 1},
                                                {"servo_bx", 1},
                                                {"start_bx", 0},
                                                {"data_set_ay", 0},
                                                {"data_set_bx", 7},
                                                {"travel_model", 1},
                                                {"io_flags", 0x80000014},
                                                {"speed_command_ay", 100},
                                                {"speed_command_bx", -50},
                                                {"speed_ay", 1498.6},
                                                {"speed_bx", -799.4},
                                                {"current_ay", 38.2},
                                                {"current_bx", -22.75},
                                                {"load_a", 41},
                                                {"load_b", 255},
                                                {"pulses_a", 141803},
                                                {"pulses_b", -43078},
                                                {"analog0", 5},
                                                {"analog1", -1},
                                                {"main_supply", 47.9},
                                                {"control_supply", 23.7},
                                                {"monitor0", 1.5},
                                                {"monitor1", notANumber}};
        for (const QString &item : expected.keys())
            QCOMPARE(std::pair(item, QString::number(drive.value(item), 'g', 12)),
                     std::pair(item, QString::number(expected[item], 'g', 12)));
    }

    void decodesThe2023Layout()
    {
        Harness drive("abh3", R"("address": 4, "protocol": "2023")");
        drive.connect();
        for (const char *frame : {"1CFF0004#30000000 00400000", "1CFF0104#03010000 FFFF0000",
                                  "1CEF0204#0000 0000 00030020", "1CFF0204#0000000000000000"})
            drive.receive(frame);
        QCOMPARE(drive.status.condition.fault, "Error: axis A resolver, axis B resolver.");
        QCOMPARE(drive.value("warnings"), 0x4000);
        QCOMPARE(drive.value("io_flags"), 0x103);
        QCOMPARE(drive.value("servo_ay"), 0);
        QCOMPARE(drive.value("servo_bx"), 1);
        QCOMPARE(drive.value("start_bx"), 1);
        QCOMPARE(drive.value("travel_model"), 1);
    }

    void ignoresOtherDrivesGroupsAndShortFrames()
    {
        Harness drive("abh3", options("2021"));
        drive.connect();
        for (const char *frame : {"00FF2A03#0100010001000100", "00FF3201#0100010001000100",
                                  "00FF2F01#0100010001000100", "00FF2A01#0100", "01FF2A01#0100010001000100"})
            drive.receive(frame);
        QVERIFY(drive.readings.empty());
    }

    void monitoringSendsRequestsOnly()
    {
        Harness drive("abh3", options("2021"));
        drive.simulate(true);
        drive.connect();
        drive.run(5s);
        VERIFY_CONFIRMED(drive.release());
        QStringList sent = drive.takeSent();
        sent.removeDuplicates();
        QCOMPARE(sent,
                 (QStringList{"00EA0102#28FF00", "00EA0102#29FF00", "00EA0102#2AFF00", "00EA0102#2BFF00",
                              "00EA0102#2CFF00", "00EA0102#2DFF00", "00EA0102#2EFF00"}));
    }

    void cyclicBroadcastsAreNotAskedFor()
    {
        Harness drive("abh3", options("2021"));
        drive.connect();
        for (int i = 0; i < 100; ++i) {
            drive.receive("00FF2A01#0000000000000000");
            drive.run(20ms);
            if (i == 10)
                drive.takeSent();
        }
        QCOMPARE(drive.takeSent({"00EA0102#2A"}), QStringList());
    }

    void commandsAndOrderlyStop_data()
    {
        QTest::addColumn<QString>("protocol");
        QTest::addColumn<QStringList>("words");
        QTest::newRow("2021") << "2021"
                              << QStringList{"F401 06FF 03300000", "0000 0000 03300000",
                                             "0000 0000 01100000"};
        QTest::newRow("2023") << "2023"
                              << QStringList{"F401 06FF 03030000", "0000 0000 03030000",
                                             "0000 0000 01010000"};
    }

    void commandsAndOrderlyStop()
    {
        QFETCH(QString, protocol);
        QFETCH(QStringList, words);
        Harness drive("abh3", options(protocol));
        spinUp(drive);
        QCOMPARE(takeWords(drive).first(), "0000000000000000");
        QVERIFY(std::abs(drive.value("speed_ay") - 100) < 1 && std::abs(drive.value("speed_bx") + 50) < 1);

        drive.run(1s);
        VERIFY_CONFIRMED(drive.stop());
        const QStringList sent = takeWords(drive);
        QCOMPARE(sent.mid(0, 3), wire(words));
        QCOMPARE(sent.last(), "0000000000000000");
        drive.run(3s);
        QCOMPARE(takeWords(drive), QStringList{"0000000000000000"});
    }

    void servoStaysOnUntilTheMotorIsSlowButNotForEver()
    {
        Harness drive("abh3", options("2021"));
        spinUp(drive);
        VERIFY_CONFIRMED(drive.write("command_ay", 6000));
        drive.run(8s);
        const Harness::Pending stop = drive.beginStop(); // braking from here takes 6.7 s
        drive.run(4s);
        QCOMPARE(drive.value("servo_ay"), 1);
        QCOMPARE(drive.value("servo_bx"), 0);
        drive.run(1500ms);
        QCOMPARE(drive.value("servo_ay"), 0);
        QVERIFY(!*stop); // it is still coasting
        VERIFY_CONFIRMED(drive.await(stop));
        QVERIFY(std::abs(drive.value("speed_ay")) < 10);
    }

    void gapThatTheDriveStopsOnDoesNotRestartIt()
    {
        Harness drive("abh3", options("2021"));
        spinUp(drive);
        drive.cut = true;
        drive.run(850ms);
        drive.cut = false;
        drive.run(2s);
        QCOMPARE(drive.value("speed_ay"), 0);
        VERIFY_CONTAINS(drive.eventTexts(), "interrupted");
    }

    void speedDoesNotWaitForTheOtherAxisToStop()
    {
        Harness drive("abh3", options("2021"));
        spinUp(drive);
        VERIFY_CONFIRMED(drive.write("command_bx", 3000));
        drive.run(4s);
        const Harness::Pending off = drive.begin("servo_bx", 0);
        VERIFY_CONFIRMED(drive.write("command_ay", 0));
        QVERIFY(!*off);
    }

    void speedsMisreadAsFlagsNeverBecomeAServoOn()
    {
        Harness drive("abh3", options("2023"));
        drive.reply("00EA0102#00EF00", {"00EF0201#0202 0000 0101 0101"}); // a 2021 drive, coasting
        drive.reply("00EA0102#2AFF00", {"00FF2A01#0000 0000 0202 0000"});
        drive.connect();
        drive.stop();
        QCOMPARE(takeWords(drive), QStringList{"0000000000000000"});
    }

    void errorResetIsAPulse()
    {
        for (const auto &[protocol, word] :
             {std::pair("2021", "0000000000000080"), {"2023", "0000000000004000"}}) {
            Harness drive("abh3", options(protocol));
            takeControl(drive);
            VERIFY_CONFIRMED(drive.write("reset_error", 1));
            QCOMPARE(takeWords(drive), (QStringList{"0000000000000000", word, "0000000000000000"}));
        }
    }

    void dataSetIsSentOnlyAfterTheZeroWordIsProven()
    {
        Harness drive("abh3", options("2021", R"(, "data_set": 0)"));
        takeControl(drive);
        drive.run(300ms);
        QCOMPARE(takeWords(drive), wire({"0000 0000 00000000", "0000 0000 70000700"}));
        QCOMPARE(drive.value("data_set_ay"), 0);
    }

    void wrongProtocolIsCaughtBeforeAnyServoOn()
    {
        for (const auto &[assumed, actual] : {std::pair("2021", "2023"), {"2023", "2021"}}) {
            Harness drive("abh3", options(assumed, R"(, "data_set": 3)"));
            drive.simulate(false, options(actual));
            drive.connect();
            VERIFY_REFUSED(drive.write("control", 1), "does not fit the " + QString(assumed) + " protocol");
            VERIFY_REFUSED(drive.write("servo_ay", 1), "Take control first");
            QCOMPARE(takeWords(drive), QStringList{"0000000000000000"});
        }
    }

    void controlIsRefusedWhileAnotherHostCommands()
    {
        Harness drive("abh3", options("2021"));
        drive.simulate();
        drive.connect();
        drive.receive("00EF0109#0000000000000000");
        VERIFY_REFUSED(drive.write("control", 1), "Another host, at address 9");
        QCOMPARE(takeWords(drive), QStringList());
    }

    void stopLeavesAnIdleMonitoredDriveAloneAndBrakesARunningOne()
    {
        for (const char *protocol : {"2021", "2023"}) {
            Harness idle("abh3", options(protocol));
            idle.simulate();
            idle.connect();
            VERIFY_CONFIRMED(idle.stop());
            QCOMPARE(takeWords(idle), QStringList());

            Harness running("abh3", options(protocol));
            running.simulate(true);
            running.connect();
            running.run(3s);
            VERIFY_CONFIRMED(running.stop());
            QVERIFY(std::abs(running.value("speed_ay")) < 10);
            QCOMPARE(takeWords(running).first(),
                     wire(protocol == QString("2021") ? "0000 0000 01100000" : "0000 0000 01010000"));
            running.run(200ms);
            takeWords(running);
            running.run(1s);
            QCOMPARE(takeWords(running), QStringList());
        }
    }

    void nothingRestartsAfterAnOutage()
    {
        Harness drive("abh3", options("2021"));
        spinUp(drive);
        drive.cut = true;
        drive.run(3s);
        drive.cut = false;
        takeWords(drive);
        drive.run(3s);
        QCOMPARE(takeWords(drive), QStringList());
        QCOMPARE(drive.value("control"), 0);
        VERIFY_CONTAINS(drive.status.condition.fault, "CAN communication lost");

        VERIFY_CONFIRMED(drive.write("control", 1));
        VERIFY_REFUSED(drive.write("servo_ay", 1), "Reset the error first");
        VERIFY_CONFIRMED(drive.write("reset_error", 1));
        drive.run(2s);
        QCOMPARE(drive.value("speed_ay"), 0);
    }

    void servoThatTheDriveDropsIsNotCommandedAgain()
    {
        Harness drive("abh3", options("2021"));
        spinUp(drive);
        drive.receive(
            "00FF2901#72300700 00000000"); // an external input has switched servo A off for a moment
        takeWords(drive);
        drive.run(1s);
        QCOMPARE(takeWords(drive), QStringList{wire("0000 06FF 00300000")});
    }

    void disconnectingStopsADriveUnderControl()
    {
        Harness drive("abh3", options("2021"));
        spinUp(drive);
        VERIFY_CONFIRMED(drive.release());
        QCOMPARE(takeWords(drive).last(), "0000000000000000");
    }

    void simulatedBrakingRegenerates()
    {
        Harness drive("abh3", options("2021"));
        drive.simulate(true);
        drive.run(5s);
        QVERIFY(drive.bench.driveWatts > 100 && drive.bench.windingLoad > 0);
        drive.run(4300ms);
        QVERIFY(drive.bench.driveWatts < -50);
    }
};

RIGDECK_SUITE("abh3", Abh3Test)

} // namespace rigdeck::test

#include "abh3_test.moc"
