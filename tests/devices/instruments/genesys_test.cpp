#include "devices/instruments/genesys/genesys_protocol.h"
#include "tests/support/harness.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

// Requests and replies are worked out from the Modbus TCP manual. The simulator answers whatever a test
// has not spelt out.
class GenesysTest : public QObject
{
    Q_OBJECT

    static QString textReply(const QByteArray &text, int registers, char padding)
    {
        return "01 03" + QByteArray(1, static_cast<char>(2 * registers)).toHex() +
               text.leftJustified(2 * registers, padding).toHex();
    }

    static void connectAs(Harness &supply, const QByteArray &model)
    {
        supply.simulate();
        supply.reply("01 03 0003 0032",
                     {textReply("TDK-LAMBDA," + model + ",12345-123456,G:02.000", 50, '0')});
        supply.connect();
    }

private slots:
    void readsTheManualsExamples()
    {
        Harness supply("genesys", "");
        supply.reply("01 03 004E 0001", {"01 03 02 29E4"});
        supply.reply("01 03 004F 0001", {"01 03 02 A790"});
        supply.reply("01 03 0050 0001", {"01 03 02 68BA"});
        supply.reply("01 03 0055 0001", {"01 03 02 0003"});
        supply.reply("01 03 03E5 0002", {"01 03 04 0064 0001"});
        connectAs(supply, "G10-500-MODBUS");
        QCOMPARE(supply.value("voltage"), 2.0);
        QCOMPARE(supply.value("current"), 400.0);
        QCOMPARE(supply.value("power"), 2500.0);
        QCOMPARE(supply.value("mode"), 2);
        QCOMPARE(supply.value("hours_on"), 65636);
        QCOMPARE(supply.text("model"), "G10-500");
        QCOMPARE(supply.text("serial"), "12345-123456");
        QCOMPARE(supply.text("firmware"), "G:02.000");
        QVERIFY(supply.rules("voltage_setpoint").range == (Range{0, 10.5}));
    }

    void sumsChargeAndEnergyButNotAcrossAGap()
    {
        Harness supply("genesys", "");
        supply.reply("01 03 004F 0001", {"01 03 02 A790"}); // 400 A
        supply.reply("01 03 0050 0001", {"01 03 02 68BA"}); // 2500 W
        connectAs(supply, "G10-500-MODBUS");
        VERIFY_CONFIRMED(supply.write("reset_energy", 1));
        supply.run(36s);
        QVERIFY(std::abs(supply.value("ah_sourced") - 4) < 0.05);
        QVERIFY(std::abs(supply.value("wh_sourced") - 25) < 0.3);
        supply.cut = true;
        supply.run(5s);
        supply.cut = false;
        supply.run(2s);
        QVERIFY(supply.value("ah_sourced") > 4 && supply.value("ah_sourced") < 4.3);
    }

    void globalCommandIsCheckedAtASupplyThatWasAddedLater()
    {
        Harness supply("genesys", R"("address": 6)");
        connectAs(supply, "G10-500-MODBUS");
        VERIFY_CONFIRMED(supply.write("global_output", 0));
        DeviceConfig edited = supply.session().config();
        std::ranges::copy(edited.instrument->claims(), std::back_inserter(edited.claimsOnLink));
        // The edit adds a supply at chain address 7, which does not answer.
        edited.claimsOnLink.push_back({Claim::Space::ChainAddress, 7, 7, "address", false, 1});
        supply.session().amend(edited);
        QVERIFY(!supply.write("global_output", 0).isConfirmed());
    }

    void ratingsComeFromTheModelsName()
    {
        const QList<std::tuple<QString, double, double>> models = {{"G100-50-MODBUS", 100, 50},
                                                                   {"GH10-150", 10, 150},
                                                                   {"G600-8.5", 600, 8.5},
                                                                   {"GSP30-340", 30, 340}};
        for (const auto &[model, volts, amps] : models) {
            const genesys::Ratings ratings =
                genesys::IdentityFields::parse("TDK-LAMBDA," + model + ",1,G:02.000").ratings.value();
            QCOMPARE(ratings.volts, volts);
            QCOMPARE(ratings.amps, amps);
        }
    }

    void withoutRatingsThereAreNoNumbers()
    {
        Harness unknown("genesys", "");
        connectAs(unknown, "Z36-12");
        VERIFY_CONTAINS(unknown.status.problem, "rated_voltage");
        QCOMPARE(unknown.reading("voltage").quality, Quality::Unknown);

        Harness configured("genesys", R"("rated_voltage": 36, "rated_current": 12)");
        configured.reply("01 03 004E 0001", {"01 03 02 D174"});
        connectAs(configured, "Z36-12");
        QCOMPARE(configured.value("voltage"), 36.0);
    }

    // An output that is on gets the watchdog that the rig asks for, which is a write.
    void monitoringOnlyReadsAndClearsNothing_data()
    {
        QTest::addColumn<bool>("isOn");
        QTest::newRow("on, with no watchdog asked for") << true;
        QTest::newRow("off, with a watchdog asked for") << false;
    }

    void monitoringOnlyReadsAndClearsNothing()
    {
        QFETCH(bool, isOn);
        Harness supply("genesys", isOn ? "" : R"("watchdog_s": 3)");
        supply.simulate(isOn);
        supply.connect();
        supply.run(70s);
        VERIFY_CONFIRMED(supply.release());
        QCOMPARE(supply.takeSent({"01 06", "01 10", "01 03 03A7", "01 03 03EE", "01 03 039D", "01 03 03A0",
                                  "01 03 0002"}),
                 QStringList());
    }

    void writeIsReadBackAndCheckedAgainstTheErrorQueue()
    {
        Harness supply("genesys", "");
        connectAs(supply, "G10-500");
        supply.takeSent();
        QCOMPARE(supply.write("voltage_setpoint", 8).value, 8.0);
        QCOMPARE(supply.takeSent({"01 06", "01 03 03A7"}),
                 wire({"01 06 03A6 0001", "01 06 0388 A790", "01 03 03A7 001E"}));
        VERIFY_CONFIRMED(supply.write("current_setpoint", 525));
        VERIFY_CONFIRMED(supply.write("ovp", 10));
        VERIFY_CONFIRMED(supply.write("uvl", 2));
        VERIFY_CONFIRMED(supply.write("output", 1));
        QCOMPARE(supply.takeSent({"01 06 038", "01 06 0051"}),
                 wire({"01 06 0389 DBED", "01 06 038A D174", "01 06 038D 29E4", "01 06 0051 0001"}));
    }

    void acknowledgedButRejectedWriteIsARefusal()
    {
        Harness supply("genesys", "");
        connectAs(supply, "G10-500");
        supply.reply("01 06 0388 A790", {"01 06 0388 A790"});
        supply.reply("01 03 03A7 001E",
                     {textReply("301,\"PV Above OVP;6\"", 30, '0'), textReply("0,\"No error\"", 30, '\0')});
        VERIFY_REFUSED(supply.write("voltage_setpoint", 8), "“PV Above OVP” (error 301)");
        VERIFY_REFUSED(supply.write("voltage_setpoint", 8), "kept its old value");
    }

    void unansweredWriteIsNotRepeated()
    {
        Harness supply("genesys", "");
        connectAs(supply, "G10-500");
        supply.reply("01 06 0051 0001", {});
        QCOMPARE(supply.write("output", 1).outcome, Outcome::TimedOut);
        supply.run(5s);
        QCOMPARE(supply.takeSent({"01 06 0051"}), wire({"01 06 0051 0001", "01 06 0051 0000"}));
    }

    void stopRepeatsAndNeedsNoIdentity()
    {
        Harness supply("genesys", "");
        connectAs(supply, "unreadable");
        supply.reply("01 03 0051 0001", {"01 03 02 0001", "01 03 02 0001", "01 03 02 0000"});
        VERIFY_CONFIRMED(supply.stop());
        QCOMPARE(supply.takeSent({"01 06"}), QStringList(3, wire("01 06 0051 0000")));
    }

    void watchdogIsArmedBeforeTheOutputAndRestored()
    {
        Harness supply("genesys", R"("watchdog_s": 3, "period_ms": 10000)");
        supply.simulate();
        supply.connect();
        VERIFY_CONFIRMED(supply.write("output", 1));
        supply.run(30s);
        QCOMPARE(supply.value("output"), 1);
        VERIFY_CONFIRMED(supply.release());
        QCOMPARE(supply.takeSent({"01 06 03F", "01 06 0051"}),
                 wire({"01 06 03FE 0003", "01 06 03FD 0001", "01 06 0051 0001", "01 06 03FE 003C",
                       "01 06 03FD 0000"}));
    }

    void expiredWatchdogIsNamedAndCanBeCleared()
    {
        Harness supply("genesys", R"("watchdog_s": 3)");
        supply.simulate();
        supply.connect();
        VERIFY_CONFIRMED(supply.write("output", 1));
        supply.cut = true;
        supply.run(5s);
        supply.cut = false;
        supply.run(3s);
        QCOMPARE(supply.value("output"), 0);
        VERIFY_REFUSED(supply.write("output", 1), "communication watchdog");
        VERIFY_CONFIRMED(supply.write("reset_error", 1));
        QCOMPARE(supply.value("output"), 0);
    }

    void chainUnitIsSelectedAndVerifiedBeforeAnythingElse()
    {
        Harness supply("genesys", R"("address": 6)");
        supply.simulate();
        supply.connect();
        QCOMPARE(supply.takeSent().mid(0, 3),
                 wire({"01 06 0047 0006", "01 03 0047 0001", "01 03 0003 0032"}));
        supply.reply("01 03 0047 0001", {"01 03 02 0002"}); // the master has restarted and selected itself
        QVERIFY(!supply.write("output", 1).isConfirmed());
        QCOMPARE(supply.takeSent({"01 06 0051"}), QStringList());
    }

    void everyCountSurvivesTheRoundTrip()
    {
        for (const double rating : {8.5, 10.0, 600.0, 1500.0}) {
            for (int counts = 0; counts <= 65535; counts += 7) {
                QCOMPARE(genesys::countsOf(genesys::settingValue(counts, rating), rating), counts);
                QCOMPARE(genesys::countsOf(genesys::measuredValue(counts, rating), rating), counts);
            }
        }
    }
};

RIGDECK_SUITE("genesys", GenesysTest)

} // namespace rigdeck::test

#include "genesys_test.moc"
