#include "tests/support/harness.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

// Tests every row of the GENESYS+ register table, on a supply of 10 V and 500 A as in the manual's examples.
class GenesysRegistersTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Harness> m_supply;

    void set(const QList<std::pair<const char *, double>> &values)
    {
        for (const auto &[item, value] : values)
            VERIFY_CONFIRMED(m_supply->write(item, value));
    }

    // Returns the writes sent since the last call, except those that enable the error queue.
    QStringList takeWrites()
    {
        QStringList writes = m_supply->takeSent({"01 06", "01 10"});
        writes.removeAll(wire("01 06 03A6 0001"));
        return writes;
    }

    bool isAt(double volts) const { return std::abs(m_supply->value("voltage") - volts) < 0.02; }

private slots:
    void init()
    {
        m_supply = std::make_unique<Harness>(
            "genesys", R"("rated_voltage": 10, "rated_current": 500, "period_ms": 100)");
        m_supply->simulate();
        m_supply->connect();
        m_supply->run(2s);
        m_supply->takeSent();
    }

    void writes_data()
    {
        QTest::addColumn<double>("value");
        QTest::addColumn<QString>("request");
        const QList<std::tuple<const char *, double, const char *>> rows = {
            {"clear_status", 1, "06 0000 0001"},
            {"event_mask", 255, "06 0001 00FF"},
            {"mark_complete", 1, "06 0035 0001"},
            {"power_on_clear", 1, "06 0037 0001"},
            {"recall", 3, "06 0038 0004"},
            {"reset", 1, "06 0039 0001"},
            {"save", 0, "06 003A 0001"},
            {"service_mask", 32, "06 003B 0020"},
            {"wait", 1, "06 003F 0001"},
            {"abort", 1, "06 0040 0001"},
            {"display", 0, "06 0041 0000"},
            {"identify", 1, "06 0042 0001"},
            {"display_test", 1, "06 0043 0001"},
            {"initiate", 1, "06 0044 0001"},
            {"initiate_continuous", 1, "06 0045 0001"},
            {"couple", 1, "06 0046 0001"},
            {"global_recall", 1, "06 0048 0002"},
            {"global_reset", 1, "06 0049 0001"},
            {"global_save", 2, "06 004A 0003"},
            {"global_current", 400, "06 004B A790"},
            {"global_output", 1, "06 004C 0001"},
            {"global_voltage", 2, "06 004D 29E4"},
            {"output", 1, "06 0051 0001"},
            {"enable_input", 1, "06 0052 0001"},
            {"enable_polarity", 0, "06 0053 0000"},
            {"interlock", 1, "06 0054 0001"},
            {"auto_start", 1, "06 0056 0001"},
            {"reset_error", 1, "06 0057 0001"},
            {"foldback", 2, "06 0058 0002"},
            {"foldback_delay", 0.5, "06 0059 0005"},
            {"relay1", 1, "06 005A 0001"},
            {"relay2", 1, "06 005B 0001"},
            {"trigger_output", 1, "06 005C 0001"},
            {"sequence_count", 9999, "06 005D 270F"},
            {"sequence_step", 0, "06 01F2 0000"},
            {"sequence_store", 3, "06 01F3 0004"},
            {"sequence_points", 6, "06 0387 0005"},
            {"voltage_setpoint", 5, "06 0388 68BA"},
            {"current_setpoint", 500, "06 0389 D174"},
            {"ovp", 8, "06 038A A790"},
            {"uvp_delay", 25.5, "06 038B 00FF"},
            {"uvp", 1, "06 038C 0001"},
            {"uvl", 2, "06 038D 29E4"},
            {"current_slew_down", 1, "10 038E 0002 04 0000 3F80"},
            {"current_slew_up", 0.5, "10 0390 0002 04 0000 3F00"},
            {"voltage_slew_down", 2, "10 0392 0002 04 0000 4000"},
            {"voltage_slew_up", 0.1, "10 0394 0002 04 CCCD 3DCC"},
            {"constant_power", 1, "06 0396 0001"},
            {"power_setpoint", 2500, "06 0397 68BA"},
            {"voltage_sequence", 1, "06 0398 0001"},
            {"voltage_source", 2, "06 0399 0002"},
            {"current_sequence", 2, "06 039A 0002"},
            {"current_source", 1, "06 039B 0001"},
            {"external_current_limit", 1, "06 039C 0001"},
            {"operation_mask", 3, "06 039F 0003"},
            {"fault_mask", 65535, "06 03A2 FFFF"},
            {"address", 31, "06 03A3 001F"},
            {"interface", 3, "06 03A5 0003"},
            {"enable_errors", 1, "06 03A6 0001"},
            {"factory_reset", 4, "06 03C5 0005"},
            {"preload", 0, "06 03E9 0000"},
            {"ps_ok_delay", 10000, "06 03EA 2710"},
            {"analog_range", 1, "06 03EB 0001"},
            {"resistance", 0.005, "06 03EC 0005"},
            {"internal_resistance", 1, "06 03ED 0001"},
            {"remote", 2, "06 03EE 0002"},
            {"sense", 1, "06 03EF 0001"},
            {"slew", 2, "06 03F0 0002"},
            {"trigger_delay", 1000, "06 03F3 03E8"},
            {"trigger_source", 1, "06 03F4 0001"},
            {"acknowledge_parallel", 1, "06 03F5 0001"},
            {"watchdog", 1, "06 03FD 0001"},
            {"watchdog_time", 3600, "06 03FE 0E10"}};
        for (const auto &[item, value, request] : rows)
            QTest::newRow(item) << value << "01" + QString(request);
    }

    void writes()
    {
        QFETCH(double, value);
        QFETCH(QString, request);
        const Verdict verdict = m_supply->write(QTest::currentDataTag(), value);
        VERIFY_CONFIRMED(verdict);
        QCOMPARE(verdict.value, value);
        QCOMPARE(m_supply->takeSent({"01 06", "01 10"}).last(), wire(request));
    }

    void reads_data()
    {
        QTest::addColumn<QString>("request");
        QTest::addColumn<QString>("data");
        QTest::addColumn<QString>("shownIn");
        QTest::addColumn<double>("value");
        const auto row = [](const char *item, const char *request, const char *data, double value,
                            const char *flag = nullptr) {
            QTest::newRow(item) << request << data << (flag ? flag : item) << value;
        };
        row("events", "0002 0001", "02 0010", 1, "event_execution_error");
        row("complete", "0035 0001", "02 0007", 1);
        row("option_code", "0036 0001", "02 0002", 2);
        row("status_byte", "003C 0001", "02 0004", 1, "status_error_queue");
        row("self_test", "003E 0001", "02 0001", 1);
        row("selected_address", "0047 0001", "02 0006", 6);
        row("mode", "0055 0001", "02 0009", notANumber);
        row("sequence_load", "01F1 0001", "02 0004", 3);
        row("voltage_slew_up", "0394 0002", "04 0000 7FC0", notANumber);
        row("operation_events", "039D 0001", "02 0002", 1, "operation_event_cc");
        row("operation", "039E 0001", "02 0080", 1, "operation_local");
        row("fault_events", "03A0 0001", "02 0010", 1, "fault_event_ovp");
        row("faults", "03A1 0001", "02 8000", 1, "fault_watchdog");
        row("baud", "03A4 0001", "02 0004", 4);
        row("panel_lock", "03E4 0001", "02 0001", 1);
        row("hours_on", "03E5 0002", "04 0064 0000", 100);
        row("hours_powered", "03E7 0002", "04 FFFF FFFF", 4294967295);
        row("remote", "03EE 0001", "02 0002", 2);
        row("temperature", "03F1 0001", "02 001B", 27);
    }

    void reads()
    {
        QFETCH(QString, request);
        QFETCH(QString, data);
        QFETCH(QString, shownIn);
        QFETCH(double, value);
        m_supply->reply("01 03" + request, {"01 03" + data});
        VERIFY_CONFIRMED(m_supply->read(QTest::currentDataTag()));
        QCOMPARE(m_supply->value(shownIn), value);
    }

    void textsLoseTheirPaddingAndKeepTheirZeros()
    {
        m_supply->reply("01 03 03C6 001E",
                        {"01 03 3C" + QByteArray("I:02.100").leftJustified(60, '0').toHex()});
        m_supply->reply("01 03 03F6 0007", {"01 03 0E" + QByteArray("2020/10/200000").toHex()});
        m_supply->reply("01 03 03FF 0006",
                        {"01 03 0C" + QByteArray("MASTER").leftJustified(12, '\0').toHex()});
        for (const auto &[item, text] : {std::pair("firmware_details", "I:02.100"),
                                         {"calibration_date", "2020/10/20"},
                                         {"parallel_system", "MASTER"}}) {
            VERIFY_CONFIRMED(m_supply->read(item));
            QCOMPARE(m_supply->text(item), text);
        }
    }

    void errorQueueIsReadAsText()
    {
        m_supply->ask("01 06 03A6 0001");
        m_supply->ask("01 06 0388 FFFF");
        VERIFY_CONFIRMED(m_supply->read("error_queue"));
        VERIFY_CONTAINS(m_supply->text("error_queue"), "Data Out Of Range");
    }

    void measurementsAreReadFarMoreOftenThanSettings()
    {
        m_supply->run(60s);
        const QStringList sent = m_supply->takeSent();
        QVERIFY(sent.count(wire("01 03 004E 0001")) >= 590);
        const qsizetype rare = sent.count(wire("01 03 03EC 0001"));
        QVERIFY(rare >= 1 && rare <= 10);
    }

    void missingRegisterDoesNotTakeTheSupplyOffline()
    {
        m_supply->reply("01 03 03FD 0001", {"01 83 02"});
        m_supply->run(30s);
        QCOMPARE(m_supply->reading("watchdog").quality, Quality::Invalid);
        QCOMPARE(m_supply->eventTexts(), "Connected.");
    }

    void theManualsSequenceGoesOutAsPrintedAndRuns()
    {
        set({{"output", 1}, {"voltage_sequence", 1}});
        takeWrites();
        VERIFY_CONFIRMED(m_supply->writeList("list_voltage", {2, 4, 2, 8, 5, 4}));
        VERIFY_CONFIRMED(m_supply->writeList("list_dwell", {0.5, 0.5, 1, 1, 1, 1}));
        QCOMPARE(m_supply->text("list_dwell"), "0.5,0.5,1,1,1,1");
        set({{"sequence_step", 1},
             {"sequence_count", 1},
             {"trigger_source", 0},
             {"initiate_continuous", 0},
             {"initiate", 1},
             {"trigger", 1}});
        QCOMPARE(
            takeWrites(),
            wire({"01 10 018C 0006 0C 29E4 53C8 29E4 A790 68BA 53C8", "01 06 0387 0005", "01 06 01F0 0001",
                  "01 10 00C3 000C 18 00003F00 00003F00 00003F80 00003F80 00003F80 00003F80",
                  "01 06 0387 0005", "01 06 018B 0001", "01 06 01F2 0001", "01 06 005D 0001",
                  "01 06 03F4 0000", "01 06 0045 0000", "01 06 0044 0001", "01 06 003D 0001"}));
        m_supply->run(2500ms);
        QVERIFY(isAt(8));
        m_supply->run(5s);
        QVERIFY(isAt(4));
        VERIFY_REFUSED(m_supply->write("trigger_now", 1), "Trigger Ignored"); // no longer armed
        QCOMPARE(takeWrites(), QStringList{wire("01 06 03F2 0001")});
    }

    void otherTablesHaveTheirOwnAddresses()
    {
        for (const auto &[item, value, data, upload] :
             {std::tuple("list_current", 400.0, "01 10 005E 0001 02 A790", "01 06 00C2 0001"),
              {"wave_current", 400.0, "01 10 01F4 0001 02 A790", "01 06 0258 0001"},
              {"wave_time", 1.0, "01 10 0259 0002 04 0000 3F80", "01 06 0321 0001"},
              {"wave_voltage", 2.0, "01 10 0322 0001 02 29E4", "01 06 0386 0001"}}) {
            VERIFY_CONFIRMED(m_supply->writeList(item, {value}));
            QCOMPARE(takeWrites(), wire({data, "01 06 0387 0000", upload}));
        }
    }

    void aHundredTimesGoInTwoPartsAndAMismatchIsReported()
    {
        const std::vector<double> times(100, 1.0);
        VERIFY_CONFIRMED(m_supply->writeList("list_dwell", times));
        const QString ones = QString("00003F80").repeated(50);
        QCOMPARE(takeWrites(), wire({"01 10 00C3 0064 C8" + ones, "01 10 0127 0064 C8" + ones,
                                     "01 06 0387 0063", "01 06 018B 0001"}));
        m_supply->reply("01 03 0127 0064", {"01 03 C8" + QString(400, '0')});
        VERIFY_REFUSED(m_supply->writeList("list_dwell", times), "Point 51 reads back differently");
        VERIFY_REFUSED(m_supply->writeList("list_dwell", std::vector(101, 1.0)), "1 to 100");
        VERIFY_REFUSED(m_supply->writeList("list_voltage", {1, 10.1}), "Point 2: Outside the range");
    }

    void waveIsStoredLoadedRampedAndAborted()
    {
        VERIFY_REFUSED(m_supply->write("sequence_load", 1), "Load Empty");
        VERIFY_CONFIRMED(m_supply->writeList("wave_voltage", {10}));
        VERIFY_CONFIRMED(m_supply->writeList("wave_time", {10}));
        set({{"sequence_store", 1}});
        VERIFY_CONFIRMED(m_supply->writeList("wave_voltage", {1, 1}));
        set({{"sequence_load", 1},
             {"voltage_setpoint", 0},
             {"output", 1},
             {"voltage_sequence", 2},
             {"initiate", 1},
             {"trigger", 1}});
        m_supply->run(5s);
        set({{"abort", 1}});
        m_supply->run(10s);
        QVERIFY(m_supply->value("voltage") > 5 && m_supply->value("voltage") < 5.5);
    }

    void stopAllEndsASequenceAndFractionalCountsAreRefused()
    {
        VERIFY_REFUSED(m_supply->write("sequence_count", 0.4), "whole number");
        // The load is refused, although the register already reads 1.
        VERIFY_REFUSED(m_supply->write("sequence_load", 0), "Load Empty");
        set({{"voltage_sequence", 1}});
        takeWrites();
        VERIFY_CONFIRMED(m_supply->stop());
        QCOMPARE(takeWrites(), wire({"01 06 0051 0000", "01 06 0045 0000", "01 06 0040 0001"}));
    }

    void storedTableIsCheckedAgainstTheRigsLimitBeforeArming()
    {
        Harness supply("genesys", R"("limits": {"voltage_setpoint": [0, 30]})");
        supply.simulate();
        for (const char *request : {"01 06 018C D174", "01 06 0398 0001"})
            supply.ask(request);
        supply.connect();
        VERIFY_REFUSED(supply.write("initiate", 1), "Point 1 of the supply's table");
        QCOMPARE(supply.takeSent({"01 06 0044"}), QStringList());
    }

    void answersAreVoidIfTheSelectionMovedMeanwhile()
    {
        Harness supply("genesys", R"("address": 6)");
        supply.simulate();
        supply.reply("01 03 0047 0001", {"01 03 02 0006", "01 03 02 0007", "01 03 02 0006", "01 03 02 0007"});
        supply.connect();
        QCOMPARE(supply.text("model"), "");
        VERIFY_CONTAINS(supply.status.problem, "no other program");
    }

    void simulatedFunctionsActOnTheOutput()
    {
        set({{"voltage_setpoint", 8}, {"output", 1}, {"power_setpoint", 2}, {"constant_power", 1}});
        m_supply->run(1s);
        QVERIFY(std::abs(m_supply->value("voltage") - 4) < 0.1 && m_supply->value("mode") == 3);
        VERIFY_REFUSED(m_supply->write("slew", 1), "Only one of");
        set({{"constant_power", 0},
             {"save", 0},
             {"voltage_slew_down", 0.001},
             {"slew", 1},
             {"voltage_setpoint", 2}});
        m_supply->run(2s);
        QVERIFY(m_supply->value("voltage") > 5.5 && m_supply->value("voltage") < 6.5);

        set({{"recall", 0}, {"output", 1}, {"foldback", 2}});
        QCOMPARE(m_supply->value("voltage_setpoint"), 8);
        m_supply->run(2s);
        VERIFY_CONTAINS(m_supply->status.condition.fault, "foldback");
        QVERIFY(isAt(0));
    }
};

RIGDECK_SUITE("genesys_registers", GenesysRegistersTest)

} // namespace rigdeck::test

#include "genesys_registers_test.moc"
