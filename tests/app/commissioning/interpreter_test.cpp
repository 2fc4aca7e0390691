#include "app/commissioning/interpreter.h"
#include "tests/support/harness.h"
#include "tests/support/rig_text.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>

namespace rigdeck::test {

// Tests the text that the bus monitor shows for CAN and Modbus traffic. The bytes are worked out from the
// manuals.
class InterpreterTest : public QObject
{
    Q_OBJECT

    RigConfig m_rig = rigOf(
        {"'name': 'battery', 'model': 'pbw', 'link': 'can', 'base_id': 256",
         ("'name': 'temps', 'model': 'cu-tc16', 'link': 'can', 'base_id': 110, 'broadcast_id': 1000, "
          "'labels': {'ch1': 'Winding'}"),
         "'name': 'drive', 'model': 'abh3', 'link': 'can', 'protocol': '2021', 'address': 1, 'group': 5",
         "'name': 'newer', 'model': 'abh3', 'link': 'can', 'protocol': '2023', 'address': 4",
         "'name': 'first', 'model': 'genesys', 'link': 'lan', 'address': 6",
         "'name': 'second', 'model': 'genesys', 'link': 'lan', 'address': 7",
         "'name': 'mains', 'model': 'smlc-110l', 'link': 'lan', 'address': 2"});
    std::vector<std::unique_ptr<DeviceModel>> m_models;
    std::unique_ptr<Interpreter> m_interpreter;

    void setReading(const QString &name, double value)
    {
        const ItemAddress address = m_rig.find(name).value();
        m_models[address.device]->apply(Reading{{}, value, 0, address.device, address.item, Quality::Valid});
    }

    // Returns the Modbus reply if one is given, and otherwise the request. Both are hexadecimal PDUs.
    static Traffic exchange(int unit, const QByteArray &request, const QByteArray &reply = {})
    {
        Traffic traffic{.time = {},
                        .kind = reply.isEmpty() ? Traffic::Kind::Request : Traffic::Kind::Reply,
                        .sent = reply.isEmpty(),
                        .id = static_cast<quint32>(unit)};
        traffic.data = QByteArray::fromHex(reply.isEmpty() ? request : reply);
        traffic.request = reply.isEmpty() ? QByteArray() : QByteArray::fromHex(request);
        return traffic;
    }

    QString describe(const Traffic &traffic) const { return m_interpreter->explain(traffic).line(); }

private slots:
    void init()
    {
        m_models.clear();
        std::vector<const DeviceModel *> devices;
        for (const DeviceConfig &device : m_rig.devices)
            devices.push_back(
                m_models.emplace_back(std::make_unique<DeviceModel>(m_models.size(), device, false)).get());
        m_interpreter = std::make_unique<Interpreter>(devices);
    }

    void canFramesAreDescribedWithUnits_data()
    {
        QTest::addColumn<QString>("frame");
        QTest::addColumn<QString>("expected");
        for (const auto &[frame, expected] : std::vector<std::pair<const char *, const char *>>{
                 {"117#4240000040F00000", "battery: set 48.0 V, 7.50 A"},
                 {"119#42400000C1066666", "battery: Voltage 48.0 V, Current -8.40 A"},
                 {"119#7FC0000000000000", "battery: Voltage INVALID, Current 0.00 A"},
                 {"119#4240", "battery: 2 bytes, where the manual has 8"},
                 {"10C#4270000000000000",
                  "battery: set Upper voltage limit 60.0 V, Lower voltage limit 0.0 V"},
                 {"11E#01", "battery: set Mode CC"},
                 {"10A#01", "battery: switch the output on"},
                 {"100#02", "battery: select CAN"},
                 {"100#00", "battery: Return to local"},
                 {"10B#000C0000", "battery: read measurements, status"},
                 {"133#0117020001000000",
                  "battery: The PBW refused “Voltage setpoint”: above the allowed range."},
                 {"140#0000000000000000", "battery: keep-alive"},
                 {"06E#F401FF7F38FF0000",
                  "temps: Winding 25.00 °C, Channel 2 OPEN, Channel 3 -10.00 °C, Channel 4 0.00 °C"},
                 {"072#FFFFFFFFFFFFFFFF", "temps: read settings"},
                 {"073#0F04010000000000", "temps: types JKKKKKKKKKKKKKKK, Output period 100 ms"},
                 {"3E8#8000", "temps: Stop all units sending"},
                 {"00EA0102#2AFF00", "drive: read speeds"},
                 {"00FF2C01#01000000FFFFFFFF", "drive: Pulses A 1, Pulses B -1"},
                 {"0000006E#F401FF7F38FF0000", ""},
                 {"7FF#00", ""}})
            QTest::newRow(frame) << frame << expected;
    }

    void canFramesAreDescribedWithUnits()
    {
        QFETCH(QString, frame);
        QFETCH(QString, expected);
        QCOMPARE(describe(Traffic::of(frameOf(frame), {}, false)), expected);
    }

    void drivesCommandIsReadByItsProtocol()
    {
        const QString command = describe(Traffic::of(frameOf("00EF0102#F40106FF03300000"), {}, true));
        VERIFY_CONTAINS(command, "drive: set Speed command A/Y 100.0 min⁻¹, Speed command B/X -50.0 min⁻¹");
        VERIFY_CONTAINS(command, "Data set A/Y 7");
        // Bit 16 is torque mode in 2023, where 500 counts are 5 %.
        VERIFY_CONTAINS(describe(Traffic::of(frameOf("00EF0402#F401000000000100"), {}, true)),
                        "newer: set Torque command A/Y 5.00 %");
        const QString faults = describe(Traffic::of(frameOf("1CFF0004#3000000000400000"), {}, false));
        QCOMPARE(faults.count("esolver"), 2);
        VERIFY_CONTAINS(faults.toLower(), "main supply");
    }

    void chainsTrafficGoesToTheSelectedSupply()
    {
        setReading("first.rated_voltage", 10);
        setReading("second.rated_voltage", 100);
        QCOMPARE(describe(exchange(1, "06 0047 0006")), "first: set Selected address 6");
        QCOMPARE(describe(exchange(1, "03 004E 0001")), "first: read Voltage");
        QCOMPARE(describe(exchange(1, "03 004E 0001", "03 02 29E4")), "first: Voltage 2.00 V");
        describe(exchange(1, "06 0047 0007"));
        QCOMPARE(describe(exchange(1, "06 0388 29E4")), "second: set Voltage setpoint 20.00 V");
        QCOMPARE(describe(exchange(1, "06 0051 0001", "06 0051 0001")), "second: acknowledges Output On");
        // Without the rating there are only counts, and no made-up amperes.
        QCOMPARE(describe(exchange(1, "03 004F 0001", "03 02 A790")), "second: holding 79 (40080) = 42896");
    }

    void modbusErrorsAndUnknownUnitsAreDescribedToo()
    {
        setReading("mains.rated_voltage", 6600);
        QCOMPARE(describe(exchange(2, "04 0003 0001", "04 02 1CA5")), "mains: Voltage R–S 6599.7 V");
        QCOMPARE(describe(exchange(2, "03 00C8 0001", "03 02 0100")), "mains: Alarm 1 Off, Alarm 2 On");
        QCOMPARE(describe(exchange(2, "06 012C 1041")), "mains: set Reset min and max");
        QCOMPARE(describe(exchange(2, "08 0000 04D2")), "mains: loopback test");
        QCOMPARE(describe(exchange(2, "04 0100 0001", "84 02")),
                 "mains: The unit has no register 256 (exception 2).");
        QCOMPARE(describe(exchange(9, "03 01F4 0004")), "read holding 500 (40501) × 4");
        QCOMPARE(describe(exchange(9, "01 0000 0003", "01 01 05")), "coil 0 (00001) × 3 = 1 0 1");
        QCOMPARE(describe({.time = {}, .kind = Traffic::Kind::BadCrc, .id = 2}),
                 "mains: The reply has a bad CRC.");
        QCOMPARE(describe({.time = {}, .kind = Traffic::Kind::ErrorFrame, .id = 0x20}),
                 "error frame: no other node acknowledged");
    }

    void randomBytesAreDescribedOrIgnored()
    {
        QRandomGenerator random(6);
        int described = 0;
        for (int round = 0; round < 20'000; ++round) {
            QByteArray bytes(random.bounded(9), '\0');
            std::ranges::generate(
                bytes, [&] { return static_cast<char>(random.bounded(round % 2 == 0 ? 256 : 8)); });
            const std::array<quint32, 4> ids = {0x100 + random.bounded(0x42U), 109 + random.bounded(8U),
                                                0x00FF2801 + (random.bounded(8U) << 8), 0x00EF0201};
            const quint32 id = ids.at(round % ids.size());
            described += describe(Traffic::of({id, id > 0x7FF, bytes}, {}, false)).isEmpty() ? 0 : 1;
            describe(exchange(1 + round % 2, bytes.toHex()));
            describe(exchange(1 + round % 2, bytes.toHex(), bytes.toHex()));
        }
        QVERIFY(described > 15'000);
    }

    void filterTakesIdentifiersNamesWordsAndExclusions()
    {
        const auto kept = [this](const QString &text) {
            QStringList ids;
            for (const QString frame :
                 {"117#4240000040F00000", "119#42400000C1066666", "06E#F401FF7F38FF0000", "7FF#00"}) {
                const Traffic traffic = Traffic::of(frameOf(frame), {}, frame.startsWith("117"));
                const Interpreter::Meaning meaning = m_interpreter->explain(traffic);
                if (TrafficFilter(text).accepts(traffic,
                                                [&]() -> const Interpreter::Meaning & { return meaning; }))
                    ids << addressText(traffic);
            }
            return ids.join(' ');
        };
        QCOMPARE(kept(""), "117 119 06E 7FF");
        QCOMPARE(kept("100-17f"), "117 119");
        QCOMPARE(kept("0x6E ７ＦＦ"), "06E 7FF");
        QCOMPARE(kept("Battery rx"), "119");
        QCOMPARE(kept("-battery -7ff"), "06E");
        QCOMPARE(kept("open"), "06E");
    }
};

RIGDECK_SUITE("interpreter", InterpreterTest)

} // namespace rigdeck::test

#include "interpreter_test.moc"
