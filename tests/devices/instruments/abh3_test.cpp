#include "tests/support/harness.h"
#include "tests/support/suite.h"

#include <QtEndian>

namespace rigdeck::test {

// Tests the ABH3 driver. The drive has address 1, the host address 2 and the group is 5, unless a test says
// otherwise.
class Abh3Test : public QObject
{
    Q_OBJECT

    static QString options(const QString &protocol, const QString &more = {})
    {
        return QString(R"("address": 1, "host_address": 2, "group": 5, "protocol": "%1"%2)")
            .arg(protocol, more);
    }

    // Returns the command words sent since the last call, in order and without consecutive repeats.
    static QStringList takeCommandWords(Harness &drive)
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

    void loadMayBeCountedInTenthsOfAPercent()
    {
        Harness drive("abh3", options("2021", R"(, "load_in_tenths": true)"));
        drive.connect();
        drive.receive("00FF2B01#EC0E 1DF7 9F01 F609");
        QCOMPARE(drive.value("load_a"), 41.5);
        QCOMPARE(drive.value("load_b"), 255);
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
        QCOMPARE(takeCommandWords(drive).first(), "0000000000000000");
        QVERIFY(std::abs(drive.value("speed_ay") - 100) < 1 && std::abs(drive.value("speed_bx") + 50) < 1);

        drive.run(1s);
        VERIFY_CONFIRMED(drive.stop());
        const QStringList sent = takeCommandWords(drive);
        QCOMPARE(sent.mid(0, 3), wire(words));
        QCOMPARE(sent.last(), "0000000000000000");
        drive.run(3s);
        QCOMPARE(takeCommandWords(drive), QStringList{"0000000000000000"});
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
        QCOMPARE(takeCommandWords(drive), QStringList{"0000000000000000"});
    }

    void errorResetIsAPulse()
    {
        for (const auto &[protocol, word] :
             {std::pair("2021", "0000000000000080"), {"2023", "0000000000004000"}}) {
            Harness drive("abh3", options(protocol));
            takeControl(drive);
            VERIFY_CONFIRMED(drive.write("reset_error", 1));
            QCOMPARE(takeCommandWords(drive), (QStringList{"0000000000000000", word, "0000000000000000"}));
        }
    }

    void dataSetIsSentOnlyAfterTheZeroWordIsProven()
    {
        Harness drive("abh3", options("2021", R"(, "data_set": 0)"));
        takeControl(drive);
        drive.run(300ms);
        QCOMPARE(takeCommandWords(drive), wire({"0000 0000 00000000", "0000 0000 70000700"}));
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
            QCOMPARE(takeCommandWords(drive), QStringList{"0000000000000000"});
        }
    }

    void controlIsRefusedWhileAnotherHostCommands()
    {
        Harness drive("abh3", options("2021"));
        drive.simulate();
        drive.connect();
        drive.receive("00EF0109#0000000000000000");
        VERIFY_REFUSED(drive.write("control", 1), "Another host, at address 9");
        QCOMPARE(takeCommandWords(drive), QStringList());
    }

    void stopSendsAnIdleDriveOnlyZerosAndBrakesARunningOne()
    {
        for (const char *protocol : {"2021", "2023"}) {
            Harness idle("abh3", options(protocol));
            idle.simulate();
            idle.connect();
            VERIFY_CONFIRMED(idle.stop());
            QCOMPARE(takeCommandWords(idle), QStringList{wire("0000 0000 00000000")});

            Harness running("abh3", options(protocol));
            running.simulate(true);
            running.connect();
            running.run(3s);
            VERIFY_CONFIRMED(running.stop());
            QVERIFY(std::abs(running.value("speed_ay")) < 10);
            QCOMPARE(takeCommandWords(running).first(),
                     wire(protocol == QString("2021") ? "0000 0000 01100000" : "0000 0000 01010000"));
            running.run(200ms);
            takeCommandWords(running);
            running.run(1s);
            QCOMPARE(takeCommandWords(running), QStringList());
        }
    }

    void nothingRestartsAfterAnOutage()
    {
        Harness drive("abh3", options("2021"));
        spinUp(drive);
        drive.cut = true;
        drive.run(3s);
        drive.cut = false;
        takeCommandWords(drive);
        drive.run(3s);
        QCOMPARE(takeCommandWords(drive), QStringList());
        QCOMPARE(drive.value("control"), 0);
        VERIFY_CONTAINS(drive.status.condition.fault, "CAN communication lost");

        VERIFY_CONFIRMED(drive.write("control", 1));
        VERIFY_REFUSED(drive.write("servo_ay", 1), "Reset the error first");
        VERIFY_CONFIRMED(drive.write("reset_error", 1));
        drive.run(2s);
        QCOMPARE(drive.value("speed_ay"), 0);
    }

    void startThatOutlastsALostLinkIsWithdrawn()
    {
        Harness drive("abh3", options("2021"));
        spinUp(drive);
        drive.session().linkDown("Unplugged.");
        drive.run(200ms); // within the drive's own time-outs
        drive.session().linkUp();
        drive.run(8s);
        VERIFY_CONTAINS(drive.eventTexts(), "still had a start");
        QCOMPARE(drive.value("start_ay"), 0);
        QCOMPARE(drive.value("errors"), 0);
    }

    void servoThatTheDriveDropsIsNotCommandedAgain()
    {
        Harness drive("abh3", options("2021"));
        spinUp(drive);
        // An external input has switched servo A off for a moment.
        drive.receive("00FF2901#72300700 00000000");
        takeCommandWords(drive);
        drive.run(1s);
        QCOMPARE(takeCommandWords(drive), QStringList{wire("0000 06FF 00300000")});
    }

    void disconnectingStopsADriveUnderControl()
    {
        Harness drive("abh3", options("2021"));
        spinUp(drive);
        VERIFY_CONFIRMED(drive.release());
        QCOMPARE(takeCommandWords(drive).last(), "0000000000000000");
    }

    void everyModeHasItsBit_data()
    {
        QTest::addColumn<QString>("in2021");
        QTest::addColumn<QString>("in2023");
        const QList<std::array<const char *, 3>> rows = {
            {"reverse_ay", "04000000", "04000000"},     {"correction_ay", "08000000", "08000000"},
            {"subtracts_ay", "80000000", "80000000"},   {"reverse_bx", "00400000", "00040000"},
            {"correction_bx", "00800000", "00080000"},  {"subtracts_bx", "00008000", "00800000"},
            {"torque_mode_ay", "00000001", "00000100"}, {"torque_mode_bx", "00000002", "00000200"},
            {"slave", "00000004", "00000400"},          {"release_brake", "00000010", "00000800"},
            {"clear_pulses_a", "00010000", "00001000"}, {"clear_pulses_b", "00000800", "00002000"},
            {"data_set_ay", "60000000", "10000000"},    {"data_set_bx", "00000600", "00100000"}};
        for (const auto &[item, in2021, in2023] : rows)
            QTest::newRow(item) << in2021 << in2023;
    }

    void everyModeHasItsBit()
    {
        QFETCH(QString, in2021);
        QFETCH(QString, in2023);
        for (const auto &[protocol, flags] : {std::pair("2021", in2021), {"2023", in2023}}) {
            Harness drive("abh3", options(protocol));
            takeControl(drive);
            VERIFY_CONFIRMED(drive.write(QTest::currentDataTag(), 1));
            QCOMPARE(takeCommandWords(drive), (QStringList{"0000000000000000", "00000000" + flags}));
        }
    }

    void everyFlagIsWhereTheManualPutsIt()
    {
        // The names run from bit 0 upwards, and a dash stands for a bit without a flag.
        const QString faults = "locked_a locked_b overheat brake resolver_a resolver_b overcurrent_a "
                               "overcurrent_b control_supply_low parameter "
                               "pdu_a pdu_b thermal_a thermal_b main_supply_low overvoltage overspeed_a "
                               "overspeed_b speed_limit_a speed_limit_b "
                               "current_limit_a current_limit_b can_lost can_traffic";
        const QList<std::tuple<const char *, const char *, const char *, QString>> words = {
            {"2021", "00FF2801#%1 00000000", "error_", faults},
            {"2023", "00FF2801#00000000 %1", "warning_", faults},
            {"2021", "00FF2901#%1 00000000", "control_",
             "servo_ay start_ay reverse_ay correction_ay select0_ay select1_ay select2_ay subtracts_ay "
             "clear_a - - - servo_bx start_bx reverse_bx "
             "correction_bx select0_bx select1_bx select2_bx clear_b - - - subtracts_bx torque_mode_ay "
             "torque_mode_bx slave travel_model release_brake - - reset_error"},
            {"2021", "00FF2901#00000000 %1", "io_",
             "error alarm ready_ay busy_ay ready_bx busy_bx error_code0 error_code1 error_code2 error_code3 "
             "brake_released input0 input1 input2 input3 "
             "input12 input13 input14 input15 input16 input17 input18 input19 input4 input5 input6 input7 "
             "input8 input9 input10 input11 reset_input"},
            {"2023", "00EF0201#00000000 %1", "control_",
             "servo_ay start_ay reverse_ay correction_ay select0_ay select1_ay select2_ay subtracts_ay "
             "servo_bx start_bx reverse_bx correction_bx "
             "select0_bx select1_bx select2_bx subtracts_bx torque_mode_ay torque_mode_bx slave "
             "release_brake clear_a clear_b reset_error - - "
             "ready_ay busy_ay ready_bx busy_bx travel_model brake_released error"},
            {"2023", "00FF2901#%1 00000000", "io_",
             "output0 - - - - - - output7 input0 - - - - - - - - - - - input12 - - - - - - input19 - - - "
             "reset_input"}};
        for (const auto &[protocol, frame, prefix, names] : words) {
            Harness drive("abh3", options(protocol));
            drive.connect();
            const QStringList flags = names.split(' ');
            for (int bit = 0; bit < flags.size(); ++bit) {
                drive.receive(QString(frame).arg(qbswap(1U << bit), 8, 16, QChar('0')));
                QVERIFY2(flags[bit] == "-" || drive.value(prefix + flags[bit]) == 1, qPrintable(flags[bit]));
            }
        }
    }

    void bothPairsOfSpeedsFollowFromEitherModel()
    {
        Harness drive("abh3", options("2021"));
        drive.connect();
        for (const auto &[flags, expected] : {std::pair("00000000", QList{100.0, -50.0, 25.0, 75.0}),
                                              {"00000008", {50.0, 150.0, 100.0, -50.0}}}) {
            drive.receive(QString("00FF2901#%1 00000000").arg(flags));
            drive.receive("00FF2A01#0000 0000 F401 06FF");
            QCOMPARE((QList{drive.value("speed_a"), drive.value("speed_b"), drive.value("speed_y"),
                            drive.value("speed_x")}),
                     expected);
        }
    }

    void countsNeverCarryOverFromOneModeToTheOther()
    {
        Harness drive("abh3", options("2021"));
        spinUp(drive);
        VERIFY_REFUSED(drive.write("torque_mode_ay", 1), "start off first");
        VERIFY_REFUSED(drive.write("torque_ay", 20), "speed mode");
        VERIFY_CONFIRMED(drive.write("start_ay", 0));
        takeCommandWords(drive);
        VERIFY_CONFIRMED(drive.write("torque_mode_ay", 1));
        VERIFY_REFUSED(drive.write("command_ay", 20), "torque mode");
        VERIFY_CONFIRMED(drive.write("torque_ay", 20));
        VERIFY_CONFIRMED(drive.write("start_ay", 1));
        QCOMPARE(takeCommandWords(drive),
                 wire({"0000 06FF 01300001", "D007 06FF 01300001", "D007 06FF 03300001"}));

        drive.receive("00FF2901#73300700 00000000"); // the external input has put it back in speed mode
        drive.run(100ms);
        QCOMPARE(takeCommandWords(drive), QStringList{wire("0000 0000 01100000")});
    }

    void stopDropsTorqueModeAndTheForcedBrake()
    {
        Harness drive("abh3", options("2023"));
        takeControl(drive);
        for (const char *item : {"torque_mode_bx", "release_brake", "slave"})
            VERIFY_CONFIRMED(drive.write(item, 1));
        QVERIFY(drive.status.condition.energised);
        VERIFY_CONFIRMED(drive.stop());
        QCOMPARE(takeCommandWords(drive).last(), "0000000000000000");
    }

    void servoLostOrAnErrorClosesAForcedBrake()
    {
        for (const char *frame : {"00EF0201#00000000 00000800", "00FF2801#04000000 00000000"}) {
            Harness drive("abh3", options("2023"));
            takeControl(drive);
            VERIFY_CONFIRMED(drive.write("servo_ay", 1));
            VERIFY_CONFIRMED(drive.write("release_brake", 1));
            drive.receive(frame);
            drive.run(1s);
            QCOMPARE(takeCommandWords(drive).last(), "0000000000000000");
        }
    }

    void stopClosesABrakeThatWasLeftOpen()
    {
        Harness drive("abh3", options("2021"));
        drive.simulate();
        drive.ask("00EF0102#0000 0000 00000010");
        drive.connect();
        VERIFY_CONFIRMED(drive.stop());
        QCOMPARE(drive.value("io_brake_released"), 0);
    }

    void leavingSlaveModeWakesNoCommand()
    {
        Harness drive("abh3", options("2021"));
        takeControl(drive);
        for (const char *item : {"slave", "servo_ay", "servo_bx", "start_bx"})
            VERIFY_CONFIRMED(drive.write(item, 1));
        VERIFY_CONFIRMED(drive.write("command_bx", 1000));
        VERIFY_CONFIRMED(drive.write("servo_ay", 0));
        drive.run(2s);
        QCOMPARE(drive.value("speed_bx"), 0);
    }

    void stopWorksOnAPausingDriveOfTheOtherProtocol()
    {
        for (const auto &[assumed, actual] : {std::pair("2021", "2023"), {"2023", "2021"}}) {
            Harness drive("abh3", options(assumed));
            drive.simulate(true, options(actual));
            drive.connect();
            drive.run(12s); // between two runs of its cycle
            drive.stop();
            drive.run(5s);
            QCOMPARE(drive.value("speed_ay"), 0);
        }
    }

    void reverseCannotGetRoundAOneWayLimit()
    {
        Harness drive("abh3", options("2021", R"(, "limits": {"command_ay": [0, 1000]})"));
        takeControl(drive);
        VERIFY_REFUSED(drive.write("reverse_ay", 1), "differ by direction");
        VERIFY_CONFIRMED(drive.write("reverse_bx", 1));
    }

    void travelCommandTurnsBothMotors()
    {
        Harness drive("abh3", options("2023", R"(, "simulation": {"travel_model": true})"));
        spinUp(drive); // Y is 100 and X is −50
        QVERIFY(std::abs(drive.value("speed_a") - 50) < 1 && std::abs(drive.value("speed_b") - 150) < 1);
    }

    void pulseClearZeroesOneCounterAndLetsGo()
    {
        Harness drive("abh3", options("2021"));
        spinUp(drive);
        drive.run(10s);
        VERIFY_CONFIRMED(drive.write("clear_pulses_a", 1));
        drive.run(200ms);
        QVERIFY(drive.value("pulses_a") < 1000 && drive.value("pulses_b") < -5000);
        QCOMPARE(takeCommandWords(drive).last(), wire("F401 06FF 03300000"));
    }

    void cyclicDriveIsMonitoredInSilence()
    {
        Harness drive("abh3", options("2021", R"(, "broadcasts": "cyclic", "monitors": "integer")"));
        drive.simulate();
        drive.connect();
        drive.receive("00FF2E01#FFFFFFFF 10000000");
        QCOMPARE(drive.status.connection, Connection::Online);
        QCOMPARE(drive.takeSent(), QStringList());
        QCOMPARE(drive.value("monitor0"), -1);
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
