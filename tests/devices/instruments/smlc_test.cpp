#include "devices/links/modbus_frame.h"
#include "tests/support/harness.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

class SmlcTest : public QObject
{
    Q_OBJECT

    static constexpr const char *phaseWired = R"("address": 1, "wiring": "phase")";

    // Connects to a relay that gives these replies. The keys of `inputs` are the manual's 3xxxx register
    // numbers.
    static void connectWith(Harness &relay, const QString &vtCode, const QMap<int, QString> &inputs,
                            const QString &zeroPhaseType = "0001")
    {
        QString block = "01 04 9A";
        for (int number = 30001; number <= 30077; ++number)
            block += inputs.value(number, "0000");
        relay.reply("01 03 01F4 0004", {"01 03 08 0012 0000 0001" + zeroPhaseType});
        relay.reply("01 03 0000 0001", {"01 03 02" + vtCode});
        relay.reply("01 03 00C8 0001", {"01 03 02 0000"});
        relay.reply("01 04 0000 004D", {block});
        relay.connect();
    }

private slots:
    void everyMeasurementComesFromItsRegister()
    {
        const QMap<int, QString> voltages = {{30001, "v_rn"},     {30002, "v_sn"},     {30003, "v_tn"},
                                             {30004, "v_rs"},     {30005, "v_st"},     {30006, "v_tr"},
                                             {30034, "v_rn_max"}, {30035, "v_sn_max"}, {30036, "v_tn_max"},
                                             {30037, "v_rs_max"}, {30038, "v_st_max"}, {30039, "v_tr_max"},
                                             {30040, "v_rn_min"}, {30041, "v_sn_min"}, {30042, "v_tn_min"},
                                             {30043, "v_rs_min"}, {30044, "v_st_min"}, {30045, "v_tr_min"}};
        QMap<int, QString> inputs = {{30032, "138A"}, {30072, "1586"}, {30073, "118A"},
                                     {30075, "1388"}, {30076, "2710"}, {30077, "0064"}};
        for (const int number : voltages.keys())
            inputs[number] = QString("%1").arg((number - 30000) * 100, 4, 16, QChar('0'));
        Harness relay("smlc-110l", phaseWired);
        connectWith(relay, "003C", inputs);

        // With a voltage transformer rated 6600 V, 10000 counts are 9000 V.
        for (const int number : voltages.keys())
            QCOMPARE(relay.value(voltages[number]), (number - 30000) * 90.0);
        QCOMPARE(relay.value("frequency"), 50.02);
        QCOMPARE(relay.value("frequency_max"), 55.1);
        QCOMPARE(relay.value("frequency_min"), 44.9);
        QCOMPARE(relay.value("v0"), 129.5);
        QCOMPARE(relay.value("v0_max"), 259.0);
        QCOMPARE(relay.value("v0_min"), 2.59);
        QCOMPARE(relay.value("v0_percent"), 68.16);
    }

    void ratiosAndInputTypesScaleAsTheirTablesSay()
    {
        const QMap<QString, double> fullScales = {
            {"0001", 150}, {"0003", 518.182}, {"0006", 654.545}, {"007D", 18818.182}, {"1388", 750000}};
        for (const QString &code : fullScales.keys()) {
            Harness relay("smlc-110l", R"("address": 1)");
            connectWith(relay, code, {{30004, "2710"}, {30075, "2710"}}, "0002");
            QCOMPARE(relay.value("v_rs"), fullScales[code]);
            QCOMPARE(relay.value("v0"), 150.0);
            QVERIFY(!relay.session().config().items.find("v_rn"));
        }
    }

    void aReadingAtTheEndOfItsRangeIsOutOfRange()
    {
        Harness relay("smlc-110l", phaseWired);
        connectWith(relay, "003C",
                    {{30004, "2774"},
                     {30005, "2773"},
                     {30075, "2774"},
                     {30032, "1978"},
                     {30072, "1977"},
                     {30073, "1180"}});
        for (const char *item : {"v_rs", "v0", "v0_percent", "unbalance", "frequency", "frequency_min"})
            QVERIFY2(relay.reading(item).quality == Quality::Invalid, item);
        QCOMPARE(relay.value("v_st"), 9089.1);
        QCOMPARE(relay.value("frequency_max"), 65.19);
        VERIFY_CONTAINS(relay.status.condition.fault, "Beyond the relay's measuring range: Voltage R–S");

        Harness narrow("smlc-110l", R"("address": 1, "frequency_range": "45-55")");
        connectWith(narrow, "003C", {{30032, "1586"}, {30072, "1585"}, {30073, "118A"}});
        QCOMPARE(narrow.reading("frequency").quality, Quality::Invalid);
        QCOMPARE(narrow.reading("frequency_min").quality, Quality::Invalid);
        QCOMPARE(narrow.value("frequency_max"), 55.09);
    }

    void whatCannotBeMeasuredIsInvalid()
    {
        Harness relay("smlc-110l", phaseWired);
        connectWith(relay, "0007", {{30004, "1CA5"}, {30075, "0100"}}, "0009");
        for (const char *item : {"v_rs", "frequency", "v0", "v0_percent"})
            QCOMPARE(relay.reading(item).quality, Quality::Invalid);
        VERIFY_CONTAINS(relay.status.condition.fault, "VT code 7");
    }

    void alarmsAreBitsZeroAndEight()
    {
        Harness relay("smlc-110l", phaseWired);
        connectWith(relay, "003C", {});
        for (const auto &[word, first, second] : {std::tuple("0001", 1, 0), {"0100", 0, 1}}) {
            relay.reply("01 03 00C8 0001", {QString("01 03 02") + word});
            relay.run(1s);
            QCOMPARE(relay.value("alarm1"), first);
            QCOMPARE(relay.value("alarm2"), second);
            QCOMPARE(relay.status.condition.severity, Severity::Fault);
        }
    }

    void anotherModelIsNotReadAsARelay()
    {
        Harness relay("smlc-110l", phaseWired);
        relay.simulate();
        relay.reply("01 03 01F4 0004", {"01 03 08 0010 0000 0001 0001"});
        relay.connect();
        VERIFY_CONTAINS(relay.status.problem, "not an SMLC-110L");
        QCOMPARE(relay.reading("v_rs").quality, Quality::Unknown);
    }

    void resetsAndLoopBack()
    {
        Harness relay("smlc-110l", phaseWired);
        connectWith(relay, "003C", {});
        for (const auto &[item, request] : {std::pair("reset_min_max", "01 06 012C 1041"),
                                            {"reset_voltage", "01 06 012C 0001"},
                                            {"reset_frequency", "01 06 012C 0040"},
                                            {"reset_v0", "01 06 012C 1000"},
                                            {"loopback", "01 08 0000 04D2"}}) {
            relay.reply(request, {request});
            VERIFY_CONFIRMED(relay.write(item, 1));
        }
        VERIFY_CONFIRMED(relay.write("reset_all_units", 1));
        QCOMPARE(relay.takeSent({"00"}), QStringList{wire("00 06 012C 1041")});
        relay.reply("01 08 0000 04D2", {"01 08 0000 04D3"});
        QVERIFY(!relay.write("loopback", 1).isConfirmed());
        relay.reply("01 06 012C 0001", {"01 86 03"});
        VERIFY_REFUSED(relay.write("reset_voltage", 1), "refused the value");
    }

    void everyVtCodeHasItsRating()
    {
        const QMap<QString, double> ratings = {
            {"0001", 110},    {"0002", 220},    {"0003", 380},   {"0004", 440},    {"0005", 460},
            {"0006", 480},    {"0008", 880},    {"000A", 1100},  {"000F", 1650},   {"0014", 2200},
            {"001E", 3300},   {"003C", 6600},   {"0064", 11e3},  {"0078", 13.2e3}, {"007D", 13.8e3},
            {"0096", 16.5e3}, {"00A7", 18.4e3}, {"00C8", 22e3},  {"012C", 33e3},   {"0258", 66e3},
            {"02BC", 77e3},   {"03E8", 110e3},  {"04B0", 132e3}, {"0578", 154e3},  {"06A4", 187e3},
            {"07D0", 220e3},  {"09C4", 275e3},  {"0D7F", 380e3}, {"1388", 550e3}};
        for (const QString &code : ratings.keys()) {
            Harness relay("smlc-110l", phaseWired);
            connectWith(relay, code, {});
            QCOMPARE(relay.value("rated_voltage"), ratings[code]);
        }
    }

    void settingsAreReadWithTheirOffValues()
    {
        Harness relay("smlc-110l", phaseWired);
        relay.reply("01 03 0064 0020", {"01 03 40 000B 0007 0100" + QString("0000").repeated(18) +
                                        "0096 001D" + QString("0000").repeated(5) + "0097 0002 0708 0032"});
        connectWith(relay, "003C", {{30004, "1B58"}, {30005, "1B58"}, {30006, "1C84"}}); // 7000, 7000, 7300
        const QMap<QString, double> expected = {{"alarm1_element", 2},
                                                {"alarm2_element", notANumber},
                                                {"alarm1_recovery", 0},
                                                {"alarm2_recovery", 1},
                                                {"voltage_high", 150},
                                                {"voltage_high_on", 1},
                                                {"voltage_low", notANumber},
                                                {"voltage_low_on", 0},
                                                {"v0_high", notANumber},
                                                {"v0_high_on", 0},
                                                {"v0_root3", 1},
                                                {"line_delay", 1800},
                                                {"response_time", 50},
                                                {"unbalance", 2.817},
                                                {"rated_input", 110}};
        for (const QString &item : expected.keys()) {
            QVERIFY2(relay.reading(item).isSample(), qPrintable(item));
            QCOMPARE(relay.value(item), expected[item]);
        }
    }

    void simulatorsCrcIsThePrintedOne()
    {
        for (const char *printed :
             {"0103 0000 0001 840A", "0103 0064 000E 85D1", "0103 00C8 0001 05F4", "0103 01F4 0003 45C5",
              "0104 0000 004D 303F", "0106 012C 001F 0837", "0108 0000 04D2 6296", "0184 02 C2C1"})
            QCOMPARE(withCrc(QByteArray::fromHex(printed).chopped(2)), QByteArray::fromHex(printed));
    }

    void simulatorHasOtherRatiosAndRaisesBothAlarms()
    {
        Harness relay(
            "smlc-110l",
            R"("address": 1, "simulation": {"vt_code": 2, "v0_code": 2, "voltage_high": 90, "v0_high": 10, "v0_counts": 2000})");
        relay.simulate();
        relay.connect();
        QVERIFY(std::abs(relay.value("v_rs") - 220) < 3 && std::abs(relay.value("v0") - 30) < 1);
        VERIFY_CONTAINS(relay.status.condition.fault, "Alarm 1, Alarm 2");
    }

    void simulatorRefusesAsTheManualSays()
    {
        Harness relay("smlc-110l", phaseWired);
        relay.simulate();
        QCOMPARE(relay.ask("01 03 01F4 0003"), QStringList{wire("01 03 06 0012 0000 0001")});
        QCOMPARE(relay.ask("01 01 0000 0001"), QStringList{"018101"});
        QCOMPARE(relay.ask("01 04 004D 0001"), QStringList{"018402"});
        QCOMPARE(relay.ask("01 04 0000 004E"), QStringList{"018403"});
        QCOMPARE(relay.ask("01 10 012C 0001 02 1041"), QStringList());
        QCOMPARE(relay.ask("02 03 0000 0001"), QStringList());
    }
};

RIGDECK_SUITE("smlc", SmlcTest)

} // namespace rigdeck::test

#include "smlc_test.moc"
