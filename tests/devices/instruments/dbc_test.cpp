#include "app/config/expression.h"
#include "app/config/rig_file.h"
#include "devices/model/value_text.h"
#include "tests/support/harness.h"
#include "tests/support/rig_text.h"
#include "tests/support/suite.h"
#include "tests/support/text_files.h"

#include <QStringEncoder>

#include <cmath>

namespace rigdeck::test {

// Tests instruments that a DBC file describes. The bytes are worked out from the DBC files, and not by our
// encoder.
class DbcTest : public QObject
{
    Q_OBJECT

    const QString m_mixed = "\"file\": \"" RIGDECK_SOURCE_DIR "/tests/fixtures/mixed.dbc\"";
    const QString m_bms = "\"file\": \"" RIGDECK_SOURCE_DIR "/resources/examples/bms.dbc\"";
    const QString m_commanded =
        m_bms + R"(, "send": {"Command": {"values": {"CurrentLimit": 50}, "stop": {"Contactor": "Open"}}})";
    const QString m_closed = "600#C0 12 83FF A0 41 02 01";
    const QString m_open = "600#C0 12 83FF A0 41 00 00";

    static LoadedRig load(const QByteArray &dbc, const QString &more = {})
    {
        const TextFiles files;
        files.write("unit.dbc", dbc);
        return parseRig(rigText({"'name': 'unit', 'model': 'dbc', 'link': 'can', 'file': 'unit.dbc'" + more}),
                        files.path("bench.rig"));
    }

    // Advances the clock while the instrument sends its status every 50 ms.
    void run(Harness &unit, Duration duration) const
    {
        for (Duration done{}; done < duration; done += 50ms) {
            unit.receive(m_closed);
            unit.run(50ms);
        }
    }

private slots:
    void decodes_data()
    {
        QTest::addColumn<QString>("frame");
        QTest::addColumn<QString>("item");
        QTest::addColumn<double>("value");
        // The signal's bits are 101 10000001 1.
        QTest::newRow("big-endian over three bytes") << "001#05 81 80 0000000000"
                                                     << "Odd.Big" << 2819.0;
        // The signal's bits are 1111111 1110, which is -2.
        QTest::newRow("big-endian, signed, scaled") << "001#0000 7F E0 00000000"
                                                    << "Odd.BigSigned" << -3.5;
        // As a signed number of 13 bits, 0x1F85 is -123.
        QTest::newRow("little-endian, signed") << "001#00000000 28 FC 0000"
                                               << "Odd.Little" << -1.23;
        QTest::newRow("negative factor") << "001#00000000000000 1E"
                                         << "Odd.Falling" << -5.0;
        QTest::newRow("float") << "00000001#42406666 00000000"
                               << "Reals.Big" << 48.1;
        QTest::newRow("scaled float") << "00000001#00000000 0000C03F"
                                      << "Reals.Little" << 4.0;
        QTest::newRow("infinite float") << "00000001#7F800000 00000000"
                                        << "Reals.Big" << notANumber;
        QTest::newRow("double") << "003#C004" + QString(124, '0') << "Long.Double" << -2.5;
        QTest::newRow("64 bytes") << "003#" + QString(124, '0') + "FFFE"
                                  << "Long.Last" << -2.0;
        QTest::newRow("too short") << "003#C004000000000000"
                                   << "Long.Last" << notANumber;
        QTest::newRow("a range of selectors") << "004#03 2A 0000"
                                              << "Nested.Plain" << 42.0;
        QTest::newRow("nested") << "004#01 03 3412"
                                << "Nested.Deep" << 4660.0;
        QTest::newRow("J1939, other priority and source") << "18F00403#000000 E02E 000000"
                                                          << "Engine.Speed" << 1500.0;
        QTest::newRow("J1939, not available") << "0CF00400#000000 FFFF 000000"
                                              << "Engine.Speed" << notANumber;
    }

    void decodes()
    {
        QFETCH(QString, frame);
        QFETCH(QString, item);
        QFETCH(double, value);
        Harness unit("dbc", m_mixed);
        unit.connect();
        unit.receive(frame);
        QCOMPARE(unit.value(item), value);
        QCOMPARE(unit.reading(item).quality, std::isnan(value) ? Quality::Invalid : Quality::Valid);
    }

    void whatAFrameDoesNotCarryIsLeftAlone()
    {
        Harness unit("dbc", m_mixed + R"(, "source_address": 3)");
        unit.connect();
        for (const char *frame : {"004#00 03 3412", "004#01 01 3412", "00000004#01 03 3412",
                                  "18F00503#000000E02E000000", "18F00404#000000E02E000000"})
            unit.receive(frame);
        QCOMPARE(unit.value("Nested.Plain"), 3);
        QCOMPARE(unit.reading("Nested.Deep").quality, Quality::Unknown);
        QCOMPARE(unit.reading("Engine.Speed").quality, Quality::Unknown);
    }

    void twoSourcesOfOneGroupAreNamed()
    {
        Harness unit("dbc", m_mixed);
        unit.connect();
        unit.receive("0CF00400#000000E02E000000");
        unit.receive("0CF00401#0000000000000000");
        unit.run(100ms);
        VERIFY_CONTAINS(unit.status.condition.fault, "both address 0 and address 1");
        VERIFY_CONTAINS(unit.eventTexts(), "“source_address”");
        QCOMPARE(unit.value("Engine.Speed"), 1500);
        // The second device does not stand in when the first falls silent.
        unit.run(20s);
        unit.receive("0CF00401#0000000000000000");
        QCOMPARE(unit.reading("Engine.Speed").quality, Quality::Stale);
    }

    void aFlawElsewhereIsOnlyAWarning_data()
    {
        QTest::addColumn<QByteArray>("flaw");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char *flaw, const char *warning) {
            QTest::newRow(flaw) << QByteArray(flaw) << warning;
        };
        row("BO_ 1073741824 VECTOR__INDEPENDENT_SIG_MSG: 0 N\n SG_ S : 0|8@1+ (1,0) [0|0] \"\" N",
            "more than 29 bits");
        row("BO_ 2 Fan: 2 N\n SG_ S : 0|8@1+ (1,0) [0|0] \"\" N\n SG_ S : 8|8@1+ (1,0) [0|0] \"\" N",
            "“Fan” is left out");
        row("BO_ 2 Fan: 2 N\n SG_ S : 0|8@1+ (1,0) [0|0] \"V N", "never closed");
        row("BO_ x Fan: 2 N\n SG_ S : 0|8@1+ (1,0) [0|0] \"\" N", "the identifier");
        row("BO_ 1 Again: 8 N", "“Again” has the identifier");
        row("BO_ 2 M: 8 N\n SG_ S : 0|8@1+ (1,0) [0|0] \"\" N", "“M” has the identifier or the name");
        row("CM_ SG_ 1 \"checked on the bench\";", "unit.dbc:3: CM_");
        row("CM_ SG_ 1 A \"never closed;", "never closed");
        row("CM_ SG_ 1 A \"a 5\" pipe\";", "");
    }

    void aFlawElsewhereIsOnlyAWarning()
    {
        QFETCH(QByteArray, flaw);
        QFETCH(QString, warning);
        for (const char *options : {"", ", 'messages': ['M']"}) {
            const LoadedRig loaded = load("BO_ 1 M: 8 N\n SG_ A : 0|1@1+ (1,0) [0|0] \"\" N\n" + flaw +
                                              "\nVAL_ 1 A 0 \"Off\" 1 \"On\";\n",
                                          options);
            QCOMPARE(loaded.errors, QStringList());
            QCOMPARE(loaded.warnings.size(), warning.isEmpty() ? 0 : 1);
            VERIFY_CONTAINS(loaded.warnings.join(' '), warning);
            const ItemTable &items = loaded.rig->devices[0].items;
            QCOMPARE(items.names(), QStringList{"M.A"});
            QCOMPARE(plainText(items[0], 1, 0), "On");
        }
    }

    void longNamesAreShownAndAccepted()
    {
        const LoadedRig loaded = load(
            "BO_ 1 Pu_0000: 2 N\n SG_ Heat_0000 : 0|8@1+ (1,0) [0|0] \"\" N\n"
            "BA_ \"SystemMessageLongSymbol\" BO_ 1 \"Pump\";\n"
            "BA_ \"SystemSignalLongSymbol\" SG_ 1 Heat_0000 \"HeatAtOutlet\";\n",
            ", 'send': {'Pump': {'stop': {'HeatAtOutlet': 0}}}, 'limits': {'Pump.HeatAtOutlet': [0, 9]}");
        QCOMPARE(loaded.errors, QStringList());
        const RigConfig &rig = loaded.rig.value();
        QCOMPARE(rig.devices[0].items[0].label, "HeatAtOutlet");
        for (const char *name :
             {"unit.Pu_0000.Heat_0000", "unit.Pump.HeatAtOutlet", "unit.Pu_0000.HeatAtOutlet"}) {
            QVERIFY(rig.find(name) == (ItemAddress{0, 0}));
            QCOMPARE(SymbolTable(rig).compile(name + QString(" > 1")).value().inputs().at(0).name,
                     "unit.Pu_0000.Heat_0000");
        }
        QVERIFY(rig.find("unit.Pump.send").has_value());
    }

    void signalsStartAtTheFilesDefaultAndSpareJ1939BitsAreOnes()
    {
        const TextFiles files;
        const auto firstFrame = [&](const QByteArray &attributes) {
            const QString path =
                files.write("unit.dbc", "BO_ 2566852862 M: 4 N\n SG_ A : 0|8@1+ (1,-100) [0|0] \"\" N\n"
                                        " SG_ B : 8|4@1+ (1,0) [0|0] \"\" N\n" +
                                            attributes);
            Harness unit("dbc", QString(R"("file": "%1", "send": {"M": {"stop": {}}})").arg(path));
            unit.connect();
            unit.write("M.send", 1);
            return unit.takeSent().value(0);
        };
        QCOMPARE(
            firstFrame("BA_DEF_DEF_ \"GenSigStartValue\" 7;\nBA_ \"GenSigStartValue\" SG_ 2566852862 B 2;"),
            "18FF10FE#07020000");
        QCOMPARE(firstFrame("BA_DEF_DEF_ \"GenSigStartValue\" 0;"), "18FF10FE#64000000");
        QCOMPARE(firstFrame("BA_ \"ProtocolType\" \"J1939\";"), "18FF10FE#64F0FFFF");
    }

    void eachMessageTurnsStaleByItsOwnCycle()
    {
        Harness unit("dbc", m_mixed);
        unit.connect();
        unit.receive("001#0000000000000000");
        for (int count = 0; count < 8; ++count) {
            unit.receive(count == 0 ? "004#00000000" : "00000001#0000000000000000");
            unit.run(500ms);
        }
        QCOMPARE(unit.reading("Odd.Big").quality, Quality::Stale);
        QCOMPARE(unit.reading("Nested.Outer").quality, Quality::Valid);
        unit.run(2s);
        QCOMPARE(unit.status.connection, Connection::Silent);
        VERIFY_CONTAINS(unit.status.problem, "mixed.dbc");
    }

    void tablesCommentsAndPickedMessagesMakeTheItems()
    {
        const ItemTable items = configOf("dbc", m_mixed + R"(, "messages": ["Odd"])").items;
        QCOMPARE(items.names(),
                 QStringList({"Odd.Big", "Odd.BigSigned", "Odd.Little", "Odd.Gear", "Odd.Falling"}));
        QCOMPARE(items[0].note, "Twelve bits;\nover two lines.");
        QCOMPARE(plainText(items[3], 0, 0), "Park");
        QCOMPARE(plainText(items[3], 1, 0), "1");
        QCOMPARE(plainText(items[3], 2, 0), "Drive fast");
        QCOMPARE(displayText(items[3], 2, 0), "=Drive, fast");
    }

    void aNamedValueBeyondTheRangeIsNoMeasurement()
    {
        Harness unit("dbc", m_bms);
        unit.connect();
        unit.receive(m_closed);
        QCOMPARE(unit.value("Pack.Temperature"), 25);
        unit.receive("600#C01283FFA0 FF 0201");
        QCOMPARE(unit.reading("Pack.Temperature").quality, Quality::Invalid);
    }

    void encodings_data()
    {
        QTest::addColumn<QByteArray>("unit");
        QTest::addColumn<QString>("wanted");
        QTest::newRow("UTF-8") << QByteArray("\xC2\xB0\x43") << "°C";
        QTest::newRow("Windows-1252") << QByteArray("\x80/m\xB3") << "€/m³";
        QTest::newRow("Shift-JIS, with a second byte that is a backslash")
            << QByteArray("\x89\xF1\x95\x5C") << "回表";
    }

    void encodings()
    {
        QFETCH(QByteArray, unit);
        QFETCH(QString, wanted);
        const LoadedRig loaded = load("BO_ 1 M: 8 N\r\n SG_ S : 0|8@1+ (1,0) [0|0] \"" + unit + "\" N\r\n");
        QVERIFY2(loaded.rig, qPrintable(loaded.errors.join('\n')));
        QCOMPARE(loaded.rig->devices[0].items[0].unit, wanted);
    }

    void mistakesNameTheirLineAndCause_data()
    {
        QTest::addColumn<QByteArray>("line");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("error");
        const auto row = [](const char *line, const char *error, const char *options = "") {
            QTest::newRow(error) << QByteArray(line) << options << error;
        };
        row(R"( SG_ B : 8|8@2+ (1,0) [0|0] "" N)", "unit.dbc:4: SG_: the byte order");
        row(R"( SG_ B : 8|8@1+ (x,0) [0|0] "" N)", "unit.dbc:4: SG_: the factor should stand where “x” is");
        row(" SG_ B : 8|8@1+ (1,0) [0|0] \"V N", "unit.dbc:4: A quotation is never closed");
        row(R"( SG_ B : 60|8@1+ (1,0) [0|0] "" N)", "unit.dbc:4: “B” reaches beyond");
        row(R"( SG_ B m1 : 8|8@1+ (1,0) [0|0] "" N)", "unit.dbc:4: “B” is multiplexed");
        row(R"( SG_ A : 8|8@1+ (1,0) [0|0] "" N)", "unit.dbc:4: The name “A” is used twice");
        row(R"( SG B : 8|8@1+ (1,0) [0|0] "" N)", "unit.dbc:4: This looks like a signal");
        row("BO_ 1 Again: 8 N", "unit.dbc:4: “Again” has the identifier", ", 'messages': ['Again']");
        row("", "The nearest is “M”", ", 'messages': ['N']");
        row("", "no signal “Z”", ", 'send': {'M': {'stop': {'Z': 0}}}");
        row("", "Outside the range of 0 to 255", ", 'send': {'M': {'stop': {'A': 256}}}");
    }

    void mistakesNameTheirLineAndCause()
    {
        QFETCH(QByteArray, line);
        QFETCH(QString, options);
        QFETCH(QString, error);
        VERIFY_CONTAINS(
            load("NEW_SECTION_ 1 2;\nBO_ 1 M: 8 N\n SG_ A : 0|8@1+ (1,0) [0|0] \"\" N\n" + line + '\n',
                 options)
                .errors.join('\n'),
            error);
    }

    void aTruncatedFileNeverCrashes()
    {
        QFile file(RIGDECK_SOURCE_DIR "/tests/fixtures/mixed.dbc");
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QByteArray whole = file.readAll();
        for (qsizetype size = 0; size < whole.size(); size += 7) {
            const LoadedRig loaded = load(whole.left(size));
            QVERIFY(loaded.rig.has_value() == loaded.errors.isEmpty());
        }
    }

    void nothingIsSentUntilItIsListedAndStarted()
    {
        Harness listener("dbc", m_bms);
        listener.connect();
        listener.receive(m_closed);
        VERIFY_REFUSED(listener.write("Command.CurrentLimit", 1), "only be read");
        QVERIFY(!listener.session().config().takesPartInStop());

        Harness unit("dbc", m_commanded);
        unit.connect();
        run(unit, 1s);
        VERIFY_CONFIRMED(unit.write("Command.Contactor", 1));
        VERIFY_REFUSED(unit.write("Command.CurrentLimit", 251), "0 to 250");
        QCOMPARE(unit.takeSent(), QStringList());
        VERIFY_CONFIRMED(unit.write("Command.send", 1));
        run(unit, 1s);
        QCOMPARE(unit.takeSent(), wire(QStringList{"610#01 F401"}));
        QVERIFY(unit.status.condition.energised);
    }

    void stopAllEndsTheCycleAndRepeatsUntilAReadingConfirms()
    {
        Harness unit("dbc", m_commanded + R"(, "stopped_when": {"Pack.State": "Open"})");
        unit.connect();
        unit.receive(m_closed);
        VERIFY_CONFIRMED(unit.write("Command.Contactor", 1));
        VERIFY_CONFIRMED(unit.write("Command.cyclic", 1));
        run(unit, 950ms);
        QCOMPARE(unit.takeSent(), QStringList(10, "610#01F401"));
        const Harness::Pending stop = unit.beginStop();
        run(unit, 500ms);
        QVERIFY(!*stop);
        unit.receive(m_open);
        VERIFY_CONFIRMED(unit.await(stop));
        const QStringList sent = unit.takeSent();
        QVERIFY(sent.size() > 10 && sent.count("610#00F401") == sent.size());
        run(unit, 1s);
        QCOMPARE(unit.takeSent(), QStringList());
        QCOMPARE(unit.value("Command.cyclic"), 0);
    }

    void aStopReachesEachPageAndCarriesNothingUnasked()
    {
        const TextFiles files;
        const QString path = files.write(
            "drive.dbc",
            "BO_ 5 C: 4 N\n SG_ Page M : 0|8@1+ (1,0) [0|0] \"\" N\n SG_ Run m1 : 8|8@1+ (1,0) [0|0] \"\" N\n"
            " SG_ Heat m2 : 8|8@1+ (1,0) [0|0] \"\" N\n SG_ Torque : 16|16@1+ (0.1,-3200) [-500|500] \"Nm\" "
            "N\n");
        Harness unit("dbc",
                     "\"file\": \"" + path + "\", \"send\": {\"C\": {\"stop\": {\"Run\": 0, \"Heat\": 9}}}");
        unit.connect();
        VERIFY_CONFIRMED(unit.write("C.Torque", 100));
        VERIFY_CONFIRMED(unit.stop());
        const QStringList sent = unit.takeSent();
        QCOMPARE(QSet(sent.begin(), sent.end()),
                 QSet<QString>({"005#0100007D", "005#0209007D"})); // 32000 is 0 Nm
    }

    void aNamedEndOfASignedSignalIsNoMeasurement()
    {
        const TextFiles files;
        const QString path = files.write(
            "t.dbc", "BO_ 5 M: 2 N\n SG_ T : 0|16@1- (0.1,0) [0|0] \"K\" N\nVAL_ 5 T 32768 \"SNA\";\n");
        Harness unit("dbc", "\"file\": \"" + path + "\"");
        unit.connect();
        unit.receive("005#0080");
        QCOMPARE(unit.reading("M.T").quality, Quality::Invalid);
    }

    void aCycleIsNotKeptAcrossAnOutage()
    {
        for (const bool isLinkLost : {false, true}) {
            Harness unit("dbc", m_commanded);
            unit.connect();
            unit.receive(m_closed);
            VERIFY_CONFIRMED(unit.write("Command.cyclic", 1));
            if (isLinkLost)
                unit.session().linkDown("gone");
            unit.run(2s);
            unit.session().linkUp();
            unit.takeSent();
            run(unit, 1s);
            QCOMPARE(unit.takeSent(), QStringList());
            QCOMPARE(unit.value("Command.cyclic"), 0);
        }
    }

    void aFirstValueOutsideTheRigsLimitIsNotSent()
    {
        Harness unit("dbc", m_commanded + R"(, "limits": {"Command.CurrentLimit": [0, 20]})");
        unit.connect();
        unit.receive(m_closed);
        VERIFY_REFUSED(unit.write("Command.send", 1), "outside the rig's limit");
        QCOMPARE(unit.takeSent(), QStringList());
    }

    void theSimulatorSendsEveryVariant()
    {
        Harness unit("dbc", m_mixed);
        unit.simulate();
        unit.connect();
        unit.run(7s);
        for (const Item &item : unit.session().config().items)
            QVERIFY2(unit.reading(item.name).quality == Quality::Valid, qPrintable(item.name));
    }
};

RIGDECK_SUITE("dbc", DbcTest)

} // namespace rigdeck::test

#include "dbc_test.moc"
