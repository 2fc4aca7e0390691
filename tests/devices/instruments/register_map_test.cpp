#include "app/config/rig_file.h"
#include "tests/support/harness.h"
#include "tests/support/rig_text.h"
#include "tests/support/suite.h"
#include "tests/support/text_files.h"

#include <cmath>

namespace rigdeck::test {

class RegisterMapTest : public QObject
{
    Q_OBJECT

    TextFiles m_files;
    const QByteArray m_header =
        "name,table,wire address,type,word order,scale,offset,unit,access,range,choices,stop value\n";
    const QString m_chiller =
        "\"address\": 2, \"file\": \"" RIGDECK_SOURCE_DIR "/resources/examples/chiller.csv\"";

    QString optionsFor(const QByteArray &rows) const
    {
        return "\"file\": \"" + m_files.write("map.csv", m_header + rows) + '"';
    }

    LoadedRig load(const QByteArray &map, const QString &more = {}) const
    {
        m_files.write("map.csv", map);
        return parseRig(
            rigText({"'name': 'unit', 'model': 'register-map', 'link': 'lan', 'file': 'map.csv'" + more}),
            m_files.path("bench.rig"));
    }

private slots:
    void decodes_data()
    {
        QTest::addColumn<QByteArray>("row");
        QTest::addColumn<QString>("request");
        QTest::addColumn<QString>("reply");
        QTest::addColumn<double>("value");
        const auto row = [](const char *cells, const char *request, const char *reply, double value) {
            QTest::newRow(cells) << QByteArray(cells) << request << reply << value;
        };
        row("x,coil,16,bit", "01 01 0010 0001", "01 01 01 01", 1);
        row("x,discrete,0,bit", "01 02 0000 0001", "01 02 01 00", 0);
        row("x,input,0x20,int16,,0.1,-40", "01 04 0020 0001", "01 04 02 FF9C", -50);
        row("x,holding,1,uint16", "01 03 0001 0001", "01 03 02 FF9C", 65436);
        row("x,holding,1,bit:9", "01 03 0001 0001", "01 03 02 0200", 1);
        row("x,holding,1,int32", "01 03 0001 0002", "01 03 04 FFFE 0000", -131072);
        row("x,holding,1,uint32,low-first", "01 03 0001 0002", "01 03 04 0001 0002", 131073);
        row("x,holding,1,int64", "01 03 0001 0004", "01 03 08 FFFF FFFF FFFF FFFD", -3);
        row("x,holding,1,uint64,low-first", "01 03 0001 0004", "01 03 08 0000 0000 0001 0000", 4294967296);
        row("x,holding,1,float32,low-first", "01 03 0001 0002", "01 03 04 6666 4240", 48.1);
        row("x,holding,1,uint32,ABCD", "01 03 0001 0002", "01 03 04 0102 0304", 0x01020304);
        row("x,holding,1,uint32,BADC", "01 03 0001 0002", "01 03 04 0201 0403", 0x01020304);
        row("x,holding,1,uint32,CDAB", "01 03 0001 0002", "01 03 04 0304 0102", 0x01020304);
        row("x,holding,1,uint32,dcba", "01 03 0001 0002", "01 03 04 0403 0201", 0x01020304);
        row("x,holding,1,int16,BADC", "01 03 0001 0001", "01 03 02 9CFF", -100);
        row("x,holding,1,bit:9,BADC", "01 03 0001 0001", "01 03 02 0002", 1);
        row("x,holding,1,float64,DCBA", "01 03 0001 0004", "01 03 08 0000 0000 0000 04C0", -2.5);
        row("x,holding,1,float32", "01 03 0001 0002", "01 03 04 7FC0 0000", notANumber);
        row("x,holding,1,float64", "01 03 0001 0004", "01 03 08 C004 0000 0000 0000", -2.5);
        row("x,holding,1,uint16,,,,,,,1=a|4=b", "01 03 0001 0001", "01 03 02 0004", 1);
        row("x,holding,2,uint16,,,,,,,1=a|4=b", "01 03 0002 0001", "01 03 02 0002", notANumber);
    }

    void decodes()
    {
        QFETCH(QByteArray, row);
        QFETCH(QString, request);
        QFETCH(QString, reply);
        QFETCH(double, value);
        Harness unit("register-map", optionsFor(row));
        unit.reply(request, {reply});
        unit.connect();
        QCOMPARE(unit.value("x"), value);
        QCOMPARE(unit.reading("x").quality, std::isnan(value) ? Quality::Invalid : Quality::Valid);
    }

    void neighboursAreReadTogetherAndConnectingWritesNothing()
    {
        Harness unit("register-map", m_chiller + R"(, "period_ms": 1000)");
        unit.simulate();
        unit.reply("02 04 000A 0006", {"02 04 0C 4142 2D31 3200 0000 0000 0000"});
        unit.connect();
        QCOMPARE(unit.takeSent(),
                 wire({"02 01 0000 0001", "02 04 0000 0007", "02 04 000A 0006", "02 03 0000 0002"}));
        QCOMPARE(unit.text("serial"), "AB-12");
    }

    void oneBadRegisterDoesNotBlockTheRest_data()
    {
        QTest::addColumn<QStringList>("refusal");
        QTest::newRow("refused") << QStringList{"01 83 02"};
        QTest::newRow("ignored") << QStringList();
    }

    void oneBadRegisterDoesNotBlockTheRest()
    {
        QFETCH(QStringList, refusal);
        Harness unit("register-map",
                     optionsFor("a,holding,0,uint16\nbad,holding,1,uint16\nc,holding,2,uint16\n"));
        for (const char *request : {"01 03 0000 0003", "01 03 0001 0002", "01 03 0001 0001"})
            unit.reply(request, refusal);
        unit.reply("01 03 0000 0001", {"01 03 02 0007"});
        unit.reply("01 03 0002 0001", {"01 03 02 0009"});
        unit.connect();
        unit.run(5s);
        QCOMPARE(unit.value("a"), 7);
        QCOMPARE(unit.value("c"), 9);
        QCOMPARE(unit.reading("bad").quality, Quality::Invalid);
        VERIFY_CONTAINS(unit.status.condition.fault, "Cannot be read: bad.");
        unit.reply("01 03 0001 0001", {"01 03 02 0008"});
        unit.run(11s);
        QCOMPARE(unit.value("bad"), 8);
        QCOMPARE(unit.status.condition.fault, "");
    }

    void aBusyUnitIsAskedAgainInTheNextRound()
    {
        Harness unit("register-map", optionsFor("a,holding,0,uint16\n"));
        unit.reply("01 03 0000 0001", {"01 83 06", "01 03 02 0007"});
        unit.connect();
        QCOMPARE(unit.value("a"), 7);
    }

    void silenceIsDetectedAndRecoveryIsAutomatic()
    {
        Harness unit("register-map", m_chiller);
        unit.simulate();
        unit.connect();
        unit.cut = true;
        unit.run(3s);
        QCOMPARE(unit.status.connection, Connection::Silent);
        QCOMPARE(unit.reading("supply").quality, Quality::Stale);
        unit.cut = false;
        unit.run(3s);
        QCOMPARE(unit.reading("supply").quality, Quality::Valid);
        QCOMPARE(unit.status.condition.fault, "");
    }

    void writesAreReadBack()
    {
        Harness unit("register-map", m_chiller);
        unit.simulate();
        unit.connect();
        VERIFY_CONFIRMED(unit.write("setpoint", 21.5));
        VERIFY_CONFIRMED(unit.write("mode", 2));
        VERIFY_CONFIRMED(unit.write("pump", 1));
        VERIFY_REFUSED(unit.write("setpoint", 36), "5 to 35");
        VERIFY_REFUSED(unit.write("supply", 20), "only be read");
        QCOMPARE(unit.takeSent({"0205", "0206"}),
                 wire({"02 06 0000 00D7", "02 06 0001 0004", "02 05 0000 FF00"}));
        unit.reply("02 06 0000 0064", {"02 06 0000 0064"});
        const Verdict ignored = unit.write("setpoint", 10);
        QCOMPARE(ignored.outcome, Outcome::TimedOut);
        VERIFY_CONTAINS(ignored.reason, "still holds 21.5 °C");
        unit.reply("02 06 0000 0064", {"02 86 03"});
        VERIFY_REFUSED(unit.write("setpoint", 10), "exception 3");
    }

    void aWriteThatTakesEffectLaterIsConfirmed_data()
    {
        QTest::addColumn<QString>("acknowledgement");
        QTest::addColumn<QString>("meanwhile");
        QTest::newRow("normal reply") << "01 06 0000 0007"
                                      << "01 03 02 0000";
        QTest::newRow("exception 5") << "01 86 05"
                                     << "01 03 02 0000";
        QTest::newRow("exception 5, then busy") << "01 86 05"
                                                << "01 83 06";
    }

    void aWriteThatTakesEffectLaterIsConfirmed()
    {
        QFETCH(QString, acknowledgement);
        QFETCH(QString, meanwhile);
        Harness unit("register-map", optionsFor("a,holding,0,uint16,,,,,rw\n"));
        unit.reply("01 03 0000 0001", {"01 03 02 0000"});
        unit.reply("01 06 0000 0007", {acknowledgement});
        unit.connect();
        unit.reply("01 03 0000 0001", {meanwhile});
        const Harness::Pending write = unit.begin("a", 7);
        unit.run(150ms);
        QVERIFY(!write->has_value());
        unit.reply("01 03 0000 0001", {"01 03 02 0007"});
        VERIFY_CONFIRMED(unit.await(write));
        QCOMPARE(unit.takeSent({"0106"}), wire(QStringList{"01 06 0000 0007"}));
    }

    void codesForNoValueAreInvalid_data()
    {
        QTest::addColumn<QByteArray>("cells");
        QTest::addColumn<QString>("registers");
        QTest::addColumn<double>("value");
        const auto row = [](const char *cells, const char *registers, double value) {
            QTest::addRow("%s = %s", cells, registers) << QByteArray(cells) << registers << value;
        };
        row("int16,0.1,-50..200,", "8000", notANumber);
        row("int16,0.1,-50..200,", "7FFF", notANumber);
        row("uint16,,0..100,", "FFFF", notANumber);
        row("int32,,-9..9,", "8000 0000", notANumber);
        row("uint16,,0..100,", "0065", 101);
        row("uint16,,,", "FFFF", 65535);
        row("int16,,-50..200,", "FFFF", -1);
        row("int16,0.1,,0x7FFE|-9999", "7FFE", notANumber);
        row("int16,0.1,,0x7FFE|-9999", "D8F1", notANumber);
        row("int16,0.1,,0x7FFE|-9999", "D8F2", -999.8);
        row("int16,,,0x8001", "8001", notANumber);
        row("float32,,,-999", "C479 C000", notANumber);
    }

    void codesForNoValueAreInvalid()
    {
        QFETCH(QByteArray, cells);
        QFETCH(QString, registers);
        QFETCH(double, value);
        const QString map =
            m_files.write("map.csv", "name,table,wire address,type,scale,range,invalid\nx,input,0," + cells);
        Harness unit("register-map", "\"file\": \"" + map + '"');
        unit.reply("01 04 0000 0001", {"01 04 02" + registers});
        unit.reply("01 04 0000 0002", {"01 04 04" + registers});
        unit.connect();
        QCOMPARE(unit.value("x"), value);
        QCOMPARE(unit.reading("x").quality, std::isnan(value) ? Quality::Invalid : Quality::Valid);
    }

    void aDoubtfulEncodingIsNotedAndCanBeChosen_data()
    {
        QTest::addColumn<QString>("encoding");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("label");
        QTest::newRow("Russian") << "Windows-1251" << QByteArray::fromHex("D2 E5 EC EF E5 F0 E0 F2 F3 F0 E0")
                                 << "Температура";
        QTest::newRow("Chinese") << "GBK" << QByteArray::fromHex("CE C2 B6 C8") << "温度";
        QTest::newRow("Korean") << "CP949" << QByteArray::fromHex("BF C2 B5 B5") << "온도";
    }

    void aDoubtfulEncodingIsNotedAndCanBeChosen()
    {
        QFETCH(QString, encoding);
        QFETCH(QByteArray, bytes);
        QFETCH(QString, label);
        const QByteArray map = "name,table,wire address,type,label\nx,input,0,int16," + bytes + '\n';
        VERIFY_CONTAINS(load(map).warnings.join(' '), encoding + " “" + label + "”");
        const LoadedRig chosen = load(map, ", 'encoding': '" + encoding + "'");
        QCOMPARE(chosen.warnings, QStringList());
        QCOMPARE(chosen.rig.value().devices[0].items[0].label, label);
        VERIFY_CONTAINS(load(map, ", 'encoding': 'Klingon'").errors.join(' '), "is not known");
    }

    void stopAllWritesTheStopValuesUntilTheyHold()
    {
        Harness unit("register-map", optionsFor("speed,holding,4,float32,,,,Hz,rw,5..50,,0\nstate,holding,6,"
                                                "uint16,,,,,rw,,1=run|5=halt,halt\n") +
                                         R"(, "function_16": true)");
        unit.simulate();
        unit.connect();
        VERIFY_CONFIRMED(unit.write("speed", 48));
        VERIFY_CONFIRMED(unit.write("state", 0));
        QVERIFY(unit.status.condition.energised);
        unit.takeSent();
        unit.framesToLose = 1;
        VERIFY_CONFIRMED(unit.stop());
        QStringList sent = unit.takeSent({"0110"});
        sent.removeDuplicates();
        QCOMPARE(sent, wire({"01 10 0004 0002 04 0000 0000", "01 10 0006 0001 02 0005"}));
        QVERIFY(!unit.status.condition.energised);
    }

    // Exception 5 says only that the unit has begun, and this register cannot be read back.
    void aStopThatIsStillInProgressIsNotConfirmed()
    {
        Harness unit("register-map",
                     optionsFor("t,holding,0,uint16,,,,,r\nrun,holding,1,uint16,,,,,w,,,0\n"));
        unit.reply("01 03 0000 0001", {"01 03 02 0014"});
        unit.reply("01 06 0001 0000", {"01 86 05"});
        unit.connect();
        QVERIFY(!unit.stop().isConfirmed());
        QVERIFY(!unit.takeSent({"0106"}).isEmpty());
        unit.reply("01 06 0001 0000", {"01 06 0001 0000"});
        VERIFY_CONFIRMED(unit.stop());
    }

    void addressingIsStatedNeverGuessed()
    {
        const QByteArray map = "name,table,address,type\nx,holding,40001,uint16\n";
        VERIFY_CONTAINS(load(map).errors.value(0), "map.csv:1: Say how “address” counts");
        for (const auto &[addresses, request] :
             {std::pair("wire", "01 03 9C41 0001"), {"number", "01 03 0000 0001"}}) {
            Harness unit(
                "register-map",
                QString(R"("file": "%1", "addresses": "%2")").arg(m_files.path("map.csv"), addresses));
            unit.connect();
            QCOMPARE(unit.takeSent().value(0), wire(request));
        }
    }

    void aSpreadsheetsDialectIsRead()
    {
        const LoadedRig loaded = load("K\xFChler\r\rName;Register Number;Data Type;Factor;Unit;Min;Max;\r\r# "
                                      "remark\rflow rate;40001;U16;0,5;\xB0\x43;1,5;9;\r");
        QVERIFY2(loaded.rig, qPrintable(loaded.errors.join('\n')));
        const Item &item = loaded.rig->devices[0].items[0];
        QCOMPARE(item.name, "flow_rate");
        QCOMPARE(item.unit, "°C");
        QCOMPARE(item.range, (Range{1.5, 9}));
        VERIFY_CONTAINS(load("name,number,type,scael\nx,40001,uint16,2\n").warnings.value(0),
                        "not read: scael");
    }

    void remarksThatResembleASpreadsheetsErrorsStayRemarks()
    {
        const LoadedRig loaded = load(
            m_header + "########\n#I/O,,\n#REFERENCE\n#NOTE!\n#b,holding,1,uint16\na,holding,0,uint16\n");
        QVERIFY2(loaded.rig, qPrintable(loaded.errors.join('\n')));
        QCOMPARE(loaded.rig->devices[0].items.names(), QStringList{"a"});
    }

    void mistakesNameTheLineAndTheColumn_data()
    {
        QTest::addColumn<QByteArray>("row");
        QTest::addColumn<QString>("error");
        for (const auto &[row, error] : std::initializer_list<std::pair<const char *, const char *>>{
                 {"b,holdin,1,uint16", "table: “holdin” is not one of"},
                 {"b,holding,70000,uint16", "wire address:"},
                 {"b,holding,1,int17", "type:"},
                 {"b,holding,1,uint16:3", "type: One bit"},
                 {"b,holding,1,int16,,,,,rw,5..35,,350", "stop value: Outside"},
                 {"b,holding,1,int16,,1,5,,,,,,x", "name: The row has more cells"},
                 {"b,input,1,uint16,,,,,rw", "access: Only coils"},
                 {"b,holding,1,uint16,,0", "scale:"},
                 {"b,holding,1,uint16,,,,,r,,,0", "stop value:"},
                 {"b,holding,1,uint16,,,,,rw,9..1", "range:"},
                 {"b,holding,1,uint16,,,,,rw,,on", "choices:"},
                 {"#REF!,holding,1,uint16", "name:"},
                 {"#N/A,holding,1,uint16,,,,,rw,,,0", "name:"},
                 {"a,holding,1,uint16", "The name “a” is used twice"}})
            QTest::newRow(row) << QByteArray(row) << error;
    }

    void mistakesNameTheLineAndTheColumn()
    {
        QFETCH(QByteArray, row);
        QFETCH(QString, error);
        VERIFY_CONTAINS(load(m_header + "a,holding,0,uint16\n" + row).errors.join('\n'),
                        "map.csv:3: " + error);
    }
};

RIGDECK_SUITE("register_map", RegisterMapTest)

} // namespace rigdeck::test

#include "register_map_test.moc"
