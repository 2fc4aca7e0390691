#include "devices/instruments/pbw/pbw_settings.h"
#include "devices/model/energy_meter.h"
#include "tests/support/harness.h"
#include "tests/support/suite.h"

#include <random>

namespace rigdeck::test {

// Tests every identifier of the PBW's CAN manual. The simulator starts with limits of 100 V, ±30 A and
// ±5000 W.
class PbwCommandsTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<Harness> m_pbw;

    void switchOn()
    {
        VERIFY_CONFIRMED(m_pbw->write("output", 1));
        m_pbw->run(1s);
        m_pbw->takeSent();
    }

private slots:
    void init()
    {
        m_pbw = std::make_unique<Harness>(
            "pbw", R"("base_id": 256, "bleeder": {"on": true, "threshold": 5, "timeout": 10, "current": 2})");
        m_pbw->simulate();
        m_pbw->connect();
        m_pbw->takeSent();
    }

    void settings_data()
    {
        QTest::addColumn<double>("value");
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("reply");
        QTest::addColumn<bool>("whileRunning");
        const auto row = [](const char *item, double value, const char *command, const char *reply,
                            const char *data, bool whileRunning) {
            QTest::newRow(item) << value << QString(command) + data << QString(reply) + data << whileRunning;
        };
        row("timeout", 1, "104#", "105#", "01 03E8", false);
        row("timeout_time", 10000, "104#", "105#", "00 2710", false);
        row("voltage_limit_high", 60, "10C#", "10D#", "42700000 00000000", true);
        row("voltage_limit_low", 10, "10C#", "10D#", "42C80000 41200000", true);
        row("current_limit_high", 20, "10E#", "10F#", "41A00000 C1F00000", true);
        row("current_limit_low", -7.5, "10E#", "10F#", "41F00000 C0F00000", true);
        row("power_limit_high", 1500, "110#", "111#", "44BB8000 C59C4000", true);
        row("power_limit_low", -1000, "110#", "111#", "459C4000 C47A0000", true);
        row("voltage_protection_high", 128, "112#", "113#", "43000000 00000000", false);
        row("voltage_protection_low", 2, "112#", "113#", "42C80000 40000000", false);
        row("current_protection_high", 32, "114#", "115#", "42000000 C1F00000", false);
        row("current_protection_low", -32, "114#", "115#", "41F00000 C2000000", false);
        row("voltage_setpoint", 52.5, "117#", "12D#", "42520000 41A00000", true);
        row("current_setpoint", -7.5, "117#", "12D#", "42400000 C0F00000", true);
        row("power_setpoint", -1000, "118#", "12E#", "C47A0000", true);
        row("mode", 2, "11E#", "11F#", "02", false);
        row("reporting", 1, "120#", "121#", "01 03E8", true);
        row("reporting_period", 10, "120#", "121#", "00 000A", true);
        row("role", 1, "12A#", "12B#", "01 01 01", false);
        row("bleeder", 0, "12C#", "130#", "00 50 0A 00 40000000", false);
        row("bleeder_threshold", 9.8, "12C#", "130#", "01 98 0A 00 40000000", false);
        row("bleeder_timeout", 20, "12C#", "130#", "01 50 14 00 40000000", false);
        row("bleeder_current", 7.5, "12C#", "130#", "01 50 0A 00 40F00000", false);
        row("slew", 1, "134#", "135#", "01", false);
        row("voltage_slew", 0.5, "136#", "137#", "3F000000", false);
        row("current_slew", 0.125, "138#", "139#", "3E000000", false);
        row("power_slew", 10, "13A#", "13B#", "41200000", false);
        row("output_resistance", 0.25, "13C#", "13D#", "3E800000", false);
        row("conductance_setpoint", 20, "13E#", "13F#", "41A00000", true);
        row("console_lock", 1, "140#", "141#", "01 01 000000000000", true);
    }

    // This checks the driver's frame, the simulator's answer to it, and what each does while the output
    // is on.
    void settings()
    {
        QFETCH(double, value);
        QFETCH(QString, command);
        QFETCH(QString, reply);
        QFETCH(bool, whileRunning);
        const QString item = QTest::currentDataTag();
        QCOMPARE(m_pbw->write(item, value).value, value);
        QCOMPARE(m_pbw->takeSent({command.left(4)}).value(0), wire(command));
        QCOMPARE(m_pbw->value(item), value);

        m_pbw->run(1100ms);
        switchOn();
        QCOMPARE(m_pbw->write(item, value).isConfirmed(), whileRunning);
        m_pbw->cut = true;
        m_pbw->run(20ms);
        QCOMPARE(m_pbw->ask(command).contains(wire(reply)), whileRunning);
    }

    void everyBlockWorksAndIgnoresTheOthers()
    {
        for (int base = 0; base < 0x800; base += 0x80) {
            Harness pbw("pbw", QString(R"("base_id": %1)").arg(base));
            pbw.simulate();
            pbw.connect();
            VERIFY_CONFIRMED(pbw.write("power_setpoint", 1500));
            QVERIFY(
                pbw.takeSent().contains(wire(QString("%1#44BB8000").arg(base + 0x18, 3, 16, QChar('0')))));
            VERIFY_REFUSED(pbw.write("power_setpoint", 9000), "above the allowed range");
            pbw.receive(QString("%1#447A0000").arg((base + 0x80) % 0x800 + 0x2E, 3, 16, QChar('0')));
            QCOMPARE(pbw.value("power_setpoint"), 1500);
        }
    }

    void reportsAreDecoded()
    {
        for (const char *frame :
             {"107#44BB8000 00000000", "116#0100 0102", "123#0005 03F6", "124#0002 07D0", "12F#000A",
              "131#C000020A FFFFFF00", "132#C0000201", "11B#02 07 01 00001234 00",
              "11C#C0 02 012C 01 01 0000", "130#01 A0 14 00 40000000"})
            m_pbw->receive(frame);
        const QMap<QString, QString> texts = {
            {"model", "LRW-502H"},          {"protocol_version", "1.2"},      {"fpga_version", "5"},
            {"controller_version", "1014"}, {"hardware_version", "2"},        {"firmware", "2000"},
            {"ip_address", "192.0.2.10"},   {"subnet_mask", "255.255.255.0"}, {"gateway", "192.0.2.1"}};
        for (const QString &item : texts.keys())
            QCOMPARE(m_pbw->text(item), texts[item]);
        const QMap<QString, double> values = {
            {"ac_power", 1500},           {"option_lan", 0},           {"option_can", 1},
            {"option_series", 1},         {"error_series_id", 2},      {"error_parallel_id", 7},
            {"link_error_internal", 1},   {"error_code", 0x1234},      {"wait_time", 300},
            {"limiting_regeneration", 1}, {"limiting_temperature", 1}, {"limiting_power_low", 0},
            {"system_state", 1},          {"operates_as", 1},          {"bleeder_threshold", 10}};
        for (const QString &item : values.keys())
            QVERIFY2(m_pbw->value(item) == values[item], qPrintable(item));
        m_pbw->receive("130#01 9F 14 00 40000000");
        QCOMPARE(m_pbw->reading("bleeder_threshold").quality, Quality::Invalid);
        m_pbw->run(4s);
        QCOMPARE(m_pbw->reading("ac_power").quality, Quality::Stale);
    }

    void everyRefusalHasItsOwnMessage()
    {
        const auto textOfRefusal = [](int cause, int target) {
            const QString frame =
                QString("033#000C %1 %2 000000").arg(cause, 2, 16, QChar('0')).arg(target, 4, 16, QChar('0'));
            return pbw::Refusal::from({pbw::Id::Refusal, frameOf(frame).data}).text();
        };
        QCOMPARE(textOfRefusal(2, 4),
                 "The PBW refused “Upper voltage limit”: above the allowed range."); // the manual's example
        VERIFY_CONTAINS(textOfRefusal(4, 0x12), "Conductance");
        VERIFY_CONTAINS(textOfRefusal(0xF0, 0xF0), "0xF0");
        QSet<QString> texts;
        for (int cause = 1; cause <= 6; ++cause) {
            for (int target = 0; target <= 0x12; ++target)
                texts << textOfRefusal(cause, target);
        }
        QCOMPARE(texts.size(), 6 * 19);
        QVERIFY(std::ranges::none_of(texts, [](const QString &text) { return text.contains("0x"); }));
    }

    void seriesAndParallelFollowTheirRules()
    {
        VERIFY_REFUSED(m_pbw->write("parallel_count", 2), "master first");
        VERIFY_CONFIRMED(m_pbw->write("role", 1));
        VERIFY_REFUSED(m_pbw->write("voltage_setpoint", 5), "set-up is not complete");
        VERIFY_REFUSED(m_pbw->write("series_count", 2), "not licensed");
        VERIFY_CONFIRMED(m_pbw->write("parallel_count", 20));
        VERIFY_REFUSED(m_pbw->write("series_count", 2), "at most 10");
        QCOMPARE(m_pbw->write("role", 0).value, 0);
        QCOMPARE(m_pbw->value("parallel_count"), 1);
    }

    void newProtectionMovesTheSetpointAndLimit()
    {
        VERIFY_CONFIRMED(m_pbw->write("voltage_protection_high", 40));
        m_pbw->run(10ms);
        QCOMPARE(m_pbw->value("voltage_setpoint"), 40);
        QCOMPARE(m_pbw->value("voltage_limit_high"), 40);
        VERIFY_REFUSED(m_pbw->write("voltage_protection_low", 41), "upper value is below");
    }

    void bleederIsNeverSentWithGuessedValues()
    {
        Harness unconfigured("pbw", R"("base_id": 256)");
        unconfigured.simulate();
        unconfigured.connect();
        VERIFY_REFUSED(unconfigured.write("bleeder_threshold", 9.8), "in the rig file");
    }

    void heldValuesApplyTogether()
    {
        VERIFY_REFUSED(m_pbw->write("hold", 1), "only while running");
        switchOn();
        VERIFY_CONFIRMED(m_pbw->write("hold", 1));
        VERIFY_CONFIRMED(m_pbw->write("voltage_setpoint", 52.5));
        VERIFY_CONFIRMED(m_pbw->write("current_setpoint", 7.5));
        m_pbw->run(2s);
        QCOMPARE(m_pbw->value("voltage_setpoint"), 48);
        VERIFY_CONFIRMED(m_pbw->write("hold", 0));
        QCOMPARE(m_pbw->takeSent({"102", "117"}),
                 wire({"102#01", "117#42520000 41A00000", "117#42520000 40F00000", "102#00"}));
        QCOMPARE(m_pbw->value("voltage_setpoint"), 52.5);

        VERIFY_CONFIRMED(m_pbw->write("hold", 1));
        VERIFY_CONFIRMED(m_pbw->write("power_setpoint", 9000));
        VERIFY_REFUSED(m_pbw->write("hold", 0), "not applied: Power setpoint. The PBW refused");
    }

    void anotherHostsHoldIsNotOverwrittenAndItsRefusalsAreReported()
    {
        switchOn();
        m_pbw->cut = true;
        m_pbw->run(20ms);
        m_pbw->ask("102#01");
        m_pbw->ask("118#461C4000"); // 10 kW
        m_pbw->cut = false;
        m_pbw->run(1500ms);
        VERIFY_REFUSED(m_pbw->write("current_setpoint", 5), "begun earlier or elsewhere");
        VERIFY_REFUSED(m_pbw->write("hold", 0), "above the allowed range");
    }

    void boundsCannotForceTheOutputPastTheRigsLimit()
    {
        Harness pbw("pbw", R"("base_id": 256, "limits": {"voltage_setpoint": [0, 40]})");
        pbw.simulate();
        pbw.connect();
        VERIFY_REFUSED(pbw.write("voltage_limit_low", 80), "force the output");
        VERIFY_REFUSED(pbw.write("voltage_protection_low", 80), "force the output");
        VERIFY_REFUSED(pbw.write("output", 1), "is at 48 V, outside the rig's limit");
        VERIFY_REFUSED(pbw.write("bleeder_timeout", 21), "Outside the range");
    }

    void usersOwnTimeOutTimeOutlastsTheWatchdog()
    {
        Harness pbw("pbw", R"("base_id": 256, "watchdog_s": 3)");
        pbw.simulate();
        pbw.connect();
        for (const auto &[item, value] : {std::pair("output", 1), {"output", 0}, {"timeout_time", 5000}})
            VERIFY_CONFIRMED(pbw.write(item, value));
        VERIFY_CONFIRMED(pbw.release());
        QCOMPARE(pbw.takeSent({"104"}).last(), wire("104#00 1388"));
    }

    void silenceAloneDoesNotConfirmReturningToLocal()
    {
        switchOn();
        m_pbw->cut = true;
        QCOMPARE(m_pbw->write("return_to_local", 1).outcome, Outcome::TimedOut);
    }

    void emergencyStopCancelsAWaitingReset()
    {
        const Harness::Pending first = m_pbw->begin("power_setpoint", 5);
        const Harness::Pending reset = m_pbw->begin("reset_error", 1);
        VERIFY_CONFIRMED(m_pbw->write("emergency_stop", 1));
        VERIFY_REFUSED(m_pbw->await(reset), "Overtaken");
        VERIFY_CONFIRMED(m_pbw->await(first));
    }

    void periodicReportsReplaceThePolls()
    {
        VERIFY_CONFIRMED(m_pbw->write("reporting_period", 50));
        VERIFY_CONFIRMED(m_pbw->write("reporting", 1));
        switchOn();
        m_pbw->run(5s);
        QCOMPARE(m_pbw->takeSent({"10B#000C"}), QStringList());
        QVERIFY(m_pbw->value("ac_power") > m_pbw->value("power"));
    }

    void shortTimeOutIsFedOrRefused()
    {
        VERIFY_CONFIRMED(m_pbw->write("timeout_time", 10));
        VERIFY_REFUSED(m_pbw->write("timeout", 1), "cannot be fed");
        VERIFY_CONFIRMED(m_pbw->write("timeout_time", 60));
        VERIFY_CONFIRMED(m_pbw->write("timeout", 1));
        switchOn();
        m_pbw->run(10s);
        QVERIFY(m_pbw->takeSent().contains("140#0000000000000000"));
        QCOMPARE(m_pbw->value("state"), 1);
    }

    void emergencyStopLatchesAndTheWaitFollowsItsReset()
    {
        switchOn();
        VERIFY_CONFIRMED(m_pbw->write("emergency_stop", 1));
        QCOMPARE(m_pbw->takeSent({"101"}), QStringList{"101#01"});
        VERIFY_REFUSED(m_pbw->write("output", 1), "Reset the error");
        VERIFY_CONFIRMED(m_pbw->write("reset_error", 1));
        VERIFY_REFUSED(m_pbw->write("output", 1), "allows running again");
    }

    void returnToLocalIsNotUndoneUnasked()
    {
        switchOn();
        VERIFY_CONFIRMED(m_pbw->write("return_to_local", 1));
        m_pbw->run(10s);
        const QStringList selections = m_pbw->takeSent({"100"});
        QVERIFY(selections.contains("100#00") && !selections.contains("100#02"));
        VERIFY_CONTAINS(m_pbw->status.problem, "own panel");
        VERIFY_CONFIRMED(m_pbw->write("take_remote", 1));
        QCOMPARE(m_pbw->value("state"), 0);
    }

    void generalCommandEchoesOrSaysError()
    {
        VERIFY_CONFIRMED(m_pbw->write("keep_alive", 1));
        m_pbw->cut = true;
        m_pbw->run(20ms);
        QCOMPARE(m_pbw->ask("140#07 00 000000000000"), QStringList{wire("141#07 6572726F720D 00")});
    }

    void limitHoldsTheOutputAndRaisesItsFlag()
    {
        VERIFY_CONFIRMED(m_pbw->write("current_limit_high", 0.5));
        switchOn();
        QCOMPARE(m_pbw->value("limiting_current_high"), 1);
        QVERIFY(std::abs(m_pbw->value("current") - 0.5) < 0.1);
    }

    void energyIsSplitBySignAndSkipsGaps()
    {
        EnergyMeter meter;
        for (const auto &[time, amps] : {std::pair(0min, 2.0),
                                         {60min, 2.0},
                                         {120min, -2.0},
                                         {500min, -2.0},
                                         {560min, notANumber},
                                         {620min, 9.0}})
            meter.add(amps, Time(time), 1h);
        QCOMPARE(meter.sourced(), 2.5);
        QCOMPARE(meter.sunk(), 0.5);

        switchOn(); // the output then delivers 1.2 A
        VERIFY_CONFIRMED(m_pbw->write("reset_energy", 1));
        m_pbw->run(30s);
        m_pbw->cut = true;
        m_pbw->run(60s);
        m_pbw->cut = false;
        m_pbw->run(30s);
        QVERIFY(std::abs(m_pbw->value("ah_sourced") - 0.02) < 0.001);
        QVERIFY(std::abs(m_pbw->value("wh_sourced") - 0.96) < 0.03);
        QCOMPARE(m_pbw->value("ah_sunk"), 0);
    }

    void everySettingSurvivesTheRoundTrip()
    {
        std::mt19937 random(41);
        for (int trial = 0; trial < 200; ++trial) {
            for (const pbw::Setting &setting : pbw::settings()) {
                pbw::Values values;
                for (const pbw::Field &field : setting.fields) {
                    const auto draw =
                        static_cast<double>(random() % (field.form == pbw::Field::Bit ? 2 : 101));
                    values.push_back(field.form == pbw::Field::Float ||
                                             field.form == pbw::Field::DecimalNibbles
                                         ? draw / 10
                                         : draw);
                }
                QCOMPARE(setting.decode(setting.encode(setting.command, values)), values);
            }
        }
    }
};

RIGDECK_SUITE("pbw_commands", PbwCommandsTest)

} // namespace rigdeck::test

#include "pbw_commands_test.moc"
