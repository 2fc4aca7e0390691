#include "app/config/rig_file.h"
#include "devices/catalogue.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QStringEncoder>

namespace rigdeck::test {

class RigFileTest : public QObject
{
    Q_OBJECT

    static QString fixture()
    {
        QFile file(RIGDECK_SOURCE_DIR "/tests/fixtures/format1.rig");
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }

    static LoadedRig edited(const QString &from, const QString &to)
    {
        QString text = fixture();
        if (!text.contains(from))
            qFatal("The fixture has no %s", qPrintable(from));
        return parseRig(text.replace(text.indexOf(from), from.size(), to).toUtf8(), "bench.rig");
    }

private slots:
    void format1OpensWhole()
    {
        const LoadedRig loaded = parseRig(fixture().toUtf8(), "bench.rig");
        QCOMPARE(loaded.errors + loaded.warnings, QStringList());
        const RigConfig &rig = loaded.rig.value();
        QCOMPARE(rig.name, "Motor endurance rig");
        QCOMPARE(rig.links[2].description(), "RS-485 9600 8E1");
        QCOMPARE(rig.devices.size(), 6U);
        QCOMPARE(rig.item(rig.find("temps.ch3").value()).label, "巻線 W");
        QVERIFY(rig.devices[0].limits.at(rig.find("battery.voltage_setpoint")->item) == (Range{0, 60}));
        VERIFY_CONTAINS(rig.find("battery.votlage").error(), "nearest is “battery.voltage”");
    }

    void errorsNameTheLocationAndTheFix_data()
    {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("message");
        const auto row = [](const char *name, const char *from, const char *to, const char *message) {
            QTest::newRow(name) << from << to << message;
        };
        row("duplicate device", R"("aux2")", R"("Battery")",
            "bench.rig:14: devices[2].name: The name “Battery” is used twice");
        row("duplicate link", R"("lan", "type")", R"("can", "type")",
            "bench.rig:6: links[1].name: The name “can” is used twice");
        row("unknown model", R"("pbw")", R"("pwb")",
            R"(bench.rig:11: devices[0].model: Expected one of "pbw", "genesys")");
        row("unknown link", R"("link": "rs485")", R"("link": "com")",
            R"(devices[5].link: Expected one of "can", "lan", "rs485")");
        row("wrong link type", R"("link": "rs485")", R"("link": "can")",
            "needs a link of type modbus-tcp / modbus-rtu");
        row("factory identifiers", R"("0x100")", "0",
            "“temps” uses CAN identifiers 0x06D–0x074 (109–116), which clashes with “battery”");
        row("last identifier", R"("base_id": 110)", R"("base_id": 250)",
            "clashes with “battery” at CAN identifiers 0x100–0x17F");
        row("broadcast identifier", R"("extended": false)", R"("broadcast_id": 266)",
            "clashes with “battery”");
        row("PBW bit rate", "500000", "1000000",
            "bench.rig:5: links[0].bitrate: “battery” (PBW) cannot run at a bit rate of 1000000");
        row("relay baud rate", "9600", "115200", "one of 4800, 9600, 19200, 38400");
        row("chain address", R"("address": 7)", R"("address": 6)",
            "“aux2” uses chain address 6, which clashes with “aux”");
        row("chain without address", R"(, "address": 7)", "", "“aux2” uses address 1");
        row("Modbus address", R"("link": "rs485")", R"("link": "lan")",
            "“mains” uses address 1, which clashes with “aux”");
        row("host address", R"("host_address": 2)", R"("host_address": 1)", "the drive's own address");
        row("one interface twice", R"("links": [)",
            R"("links": [{"name": "b", "type": "can", "interface": "can0", "bitrate": 250000},)",
            "Link “b” already uses socketcan can0");
        row("no protocol", R"("protocol": "2021",)", "",
            "bench.rig:17: devices[4].protocol: “protocol” is missing");
        row("odd block", R"("0x100")", "100", "multiple of 0x80");
        row("misspelt limit", R"("voltage_setpoint")", R"("voltage_setpiont")",
            "nearest is “voltage_setpoint”");
        row("reversed limit", "[0, 60]", "[60, 0]", "lowest and highest value");
        row("path as name", R"("temps")", R"("../temps")", "Put other text in “label”");
        row("log's own name", R"("temps")", R"("Events")", "cannot name a file");
        row("wrong type", R"("port": 502)", R"("port": true)", "a whole number from 1 to 65535, not true");
        row("repeated key", R"("group": 5)", R"("group": 5, "group": 6)",
            "devices[4].group: This key is given twice");
        row("trailing comma", R"("group": 5})", R"("group": 5,})", "bench.rig:18: Remove the comma");
        row("bare hexadecimal", R"("0x100")", "0x100", "bench.rig:11: This is not valid JSON");
        row("newer format", R"("format": 1)", R"("format": 2)", "newer Rigdeck");
    }

    void errorsNameTheLocationAndTheFix()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, message);
        const LoadedRig loaded = edited(from, to);
        QVERIFY(!loaded.rig);
        VERIFY_CONTAINS(loaded.errors.join('\n'), message);
    }

    void setpointLimitsHoldForTablesAndForCommandsToTheWholeChain()
    {
        const RigConfig rig =
            edited(R"("address": 7)", R"("address": 7, "limits": {"voltage_setpoint": [0, 12]})").rig.value();
        const auto isLimited = [&](const char *name) {
            const ItemAddress address = rig.find(name).value();
            const auto &limits = rig.devices[address.device].limits;
            return limits.contains(address.item) && limits.at(address.item) == Range{0, 12};
        };
        QVERIFY(isLimited("aux2.list_voltage") && isLimited("aux2.wave_voltage") &&
                isLimited("aux.global_voltage"));
        QVERIFY(!isLimited("aux.list_voltage") && !isLimited("aux2.list_current"));
    }

    void suspiciousEntriesAreWarnings()
    {
        const LoadedRig misspelt = edited("watchdog_s", "watchdog");
        QVERIFY(misspelt.rig);
        VERIFY_CONTAINS(misspelt.warnings.value(0), "nearest known one is “watchdog_s”");
        VERIFY_CONTAINS(edited(R"("base_id": 110)", R"("base_id": "0x210")").warnings.value(0),
                        "Bases are decimal");
    }

    void readsWhatWindowsEditorsSave()
    {
        const QString text = fixture().replace("\n", "\r\n");
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            const LoadedRig loaded =
                parseRig(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text), "bench.rig");
            QCOMPARE(loaded.errors, QStringList());
            QCOMPARE(loaded.rig.value().devices[3].items[2].label, "巻線 W");
        }
        const QByteArray shiftJis = fixture().toUtf8().replace("巻線", "\x8A\xAA\x90\xFC");
        VERIFY_CONTAINS(parseRig(shiftJis, "bench.rig").errors.value(0), "bench.rig:16: This is not UTF-8");
    }

    void everyTruncationIsAnErrorAndNoCrash()
    {
        const QByteArray whole = fixture().toUtf8().trimmed();
        for (qsizetype size = 0; size < whole.size(); ++size)
            QVERIFY(!parseRig(whole.left(size), "cut.rig").errors.isEmpty());
    }

    void bothDemoRigsHaveTheFiveModelsAndDifferOnlyInLabels()
    {
        const auto withoutLabels = [](const QString &path) {
            QJsonObject json = loadRig(path).rig.value().json;
            QJsonArray devices = json.take("devices").toArray();
            for (QJsonValueRef device : devices) {
                QJsonObject fields = device.toObject();
                fields.remove("label");
                fields["labels"] = QJsonArray::fromStringList(fields["labels"].toObject().keys());
                device = fields;
            }
            return std::pair(json["links"].toArray(), devices);
        };
        QCOMPARE(withoutLabels(":/demo.rig"), withoutLabels(":/demo_ja.rig"));
        QStringList models;
        const RigConfig demo = loadDemoRig().rig.value();
        for (const DeviceConfig &device : demo.devices)
            models << device.type->model;
        QCOMPARE(models, QStringList({"pbw", "genesys", "cu-tc16", "abh3", "smlc-110l"}));
    }
};

RIGDECK_SUITE("rig_file", RigFileTest)

} // namespace rigdeck::test

#include "rig_file_test.moc"
