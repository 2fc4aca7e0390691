#include "app/commissioning/diagnosis.h"
#include "app/commissioning/identifier_plan.h"
#include "devices/catalogue.h"
#include "tests/support/harness.h"
#include "tests/support/rig_text.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

class DiagnosisTest : public QObject
{
    Q_OBJECT

    using Kind = Traffic::Kind;

    RigConfig m_rig = rigOf(
        {"'name': 'battery', 'model': 'pbw', 'link': 'can', 'base_id': 256",
         "'name': 'temps', 'model': 'cu-tc16', 'link': 'can', 'base_id': 110",
         "'name': 'drive', 'model': 'abh3', 'link': 'can', 'protocol': '2021', 'address': 1, 'group': 5",
         "'name': 'mains', 'model': 'smlc-110l', 'link': 'rs485', 'address': 1"});
    LinkSnapshot m_snapshot;
    ScanState m_scan;

    void observe(const Traffic &traffic)
    {
        m_snapshot.statistics.add(traffic);
        m_snapshot.census.add(traffic);
        m_snapshot.byUnit[static_cast<int>(traffic.id)].add(traffic);
    }

    // Receives the frames 20 times over, in rounds that are 100 ms apart.
    void receiveFrames(const QStringList &frames, Duration spacing = 1ms)
    {
        for (int round = 0; round < 20; ++round) {
            m_snapshot.time += 100ms;
            for (int index = 0; index < frames.size(); ++index)
                observe(Traffic::of(frameOf(frames[index]), m_snapshot.time + index * spacing, false));
        }
    }

    void observeEvent(Kind kind, quint32 id = 1, const QByteArray &data = {})
    {
        observe({.time = m_snapshot.time, .kind = kind, .id = id, .data = data});
    }

    // Returns one line for each failed check, with its observation and its advice.
    QString failures(const QString &name, Connection connection = Connection::Silent) const
    {
        QStringList texts;
        const DeviceStatus status{0, connection, "Driver's advice.", {}};
        for (const Check &check :
             diagnose({m_rig, *std::ranges::find(m_rig.devices, name, &DeviceConfig::name), status,
                       m_snapshot, m_scan})) {
            if (check.result == Check::Result::Failed)
                texts << check.name + ": " + check.observed + ' ' + check.advice;
        }
        return texts.join('\n');
    }

    static const InstrumentType *typeOf(const QString &model)
    {
        return &*std::ranges::find(instrumentCatalogue(), model, &InstrumentType::model);
    }

    static QStringList layoutText(const std::vector<BusNode> &layout)
    {
        QStringList texts;
        for (const BusNode &each : layout)
            texts << each.name + ": " + (each.movedFrom.isEmpty() ? QString() : each.movedFrom + " > ") +
                         each.address;
        texts.sort();
        return texts;
    }

private slots:
    void init()
    {
        m_snapshot = {Time(1h), true};
        m_scan = {};
    }

    void healthyBusHasNoFailure()
    {
        receiveFrames(
            {"119#42400000412A0000", "11A#43C90000", "11C#0001000002000000", "06E#F401F401F401F401"});
        QCOMPARE(failures("battery", Connection::Online) + failures("temps", Connection::Online), "");
    }

    void refusedConnectionIsTheOnlyFailureReported()
    {
        m_snapshot = {Time(1h), false, "127.0.0.1:502 refused the connection."};
        const QString text = failures("mains", Connection::NoLink);
        VERIFY_CONTAINS(text, "refused the connection");
        QCOMPARE(text.count('\n'), 0);
    }

    void noTrafficAtAll()
    {
        VERIFY_CONTAINS(failures("battery"), "No traffic at all");
        VERIFY_CONTAINS(failures("battery"), "Driver's advice.");
        receiveFrames({"7FF#00"});
        QVERIFY(!failures("battery").contains("No traffic"));
        m_snapshot.time += 10s;
        VERIFY_CONTAINS(failures("battery"), "No traffic at all");
    }

    void errorFramesPointToTheRateAndTheTermination()
    {
        observeEvent(Kind::ErrorFrame, 0x88);
        VERIFY_CONTAINS(failures("battery"), "wrong bit rate. Check the termination");
        observeEvent(Kind::ErrorFrame, 0x20);
        VERIFY_CONTAINS(failures("battery"), "No node acknowledges");
        receiveFrames({"7FF#00"});
        observeEvent(Kind::BusOff, 0x40);
        VERIFY_CONTAINS(failures("battery"),
                        "2 error frames, 1 time bus-off, 0 frames not sent. Some frames get through");
        m_snapshot.time += 61s;
        QVERIFY(!failures("battery").contains("error frames"));
    }

    void sameModelAtAnotherAddress()
    {
        receiveFrames({"0D2#F401F401F401F401", "0D3#F401F401F401F401", "0D4#F401F401F401F401",
                       "0D5#F401F401F401F401", "00FF3001#0000000000000000", "00FF3101#0000000000000000",
                       "00FF3201#0000000000000000", "00FF3301#0000000000000000", "00FF3401#0000000000000000",
                       "00FF3501#0000000000000000"});
        VERIFY_CONTAINS(failures("temps"), "One CU-TC16 that the rig does not have is at can: CAN 210.");
        VERIFY_CONTAINS(failures("drive"), "can: address 1, group 6");
        QVERIFY(!failures("battery").contains("does not have"));
        m_scan.found = {{"rs485",
                         {{{"address", 1}}, "address 1", {}, true, typeOf("smlc-110l")},
                         RtuSettings{.port = {}, .baud = 19200}}};
        VERIFY_CONTAINS(failures("mains"), "rs485: address 1, RS-485 19200 8E1");
    }

    void twoDevicesOnOneIdentifier_data()
    {
        QTest::addColumn<QString>("device");
        QTest::addColumn<QStringList>("frames");
        QTest::addColumn<int>("spacingMs");
        QTest::addColumn<QString>("expected");
        QTest::newRow("both answer") << "battery"
                                     << QStringList{"119#4240000000000000", "119#4100000000000000"} << 1
                                     << "0x119 comes twice each time";
        QTest::newRow("both run free")
            << "temps" << QStringList{"06E#F401F401F401F401", "06E#F402F402F402F402"} << 50
            << "0x06E comes faster than one unit can";
        QTest::newRow("another length") << "battery" << QStringList{"11A#0102030405060708"} << 1
                                        << "0x11A: 8 bytes, where the manual has 4";
        QTest::newRow("a command") << "battery" << QStringList{"10A#01"} << 1
                                   << "Another node sends 0x10A, which commands it";
        QTest::newRow("reserved") << "temps" << QStringList{"06D#01"} << 1
                                  << "Another node sends 0x06D, which it reserves";
    }

    void twoDevicesOnOneIdentifier()
    {
        QFETCH(QString, device);
        QFETCH(QStringList, frames);
        QFETCH(int, spacingMs);
        QFETCH(QString, expected);
        receiveFrames(frames, spacingMs * 1ms);
        VERIFY_CONTAINS(failures(device, Connection::Online), expected);
    }

    void crcErrorsPointToParityAndRateOrToNoise()
    {
        observeEvent(Kind::Request);
        observeEvent(Kind::BadCrc);
        VERIFY_CONTAINS(failures("mains"),
                        "1 CRC error, 0 garbled replies. No reply is whole. Check the parity and the rate");
        observeEvent(Kind::Reply, 1, "\x03");
        observeEvent(Kind::NoReply);
        VERIFY_CONTAINS(failures("mains", Connection::Online), "look for noise");
        VERIFY_CONTAINS(failures("mains", Connection::Online), "1 of 1 request timed out");
    }

    void anotherUnitsErrorsAndAGatewaysAreToldApart()
    {
        observeEvent(Kind::Request);
        observeEvent(Kind::Reply, 1, "\x83\x0B");
        VERIFY_CONTAINS(failures("mains"), "The gateway answers, but cannot reach the unit");
        observeEvent(Kind::BadCrc, 2);
        QVERIFY(!failures("mains").contains("CRC"));
    }

    void layoutMovesWhatClashesAndFindsRoomForMore()
    {
        // Unknown nodes send in the supply's block, in the first block and from address 3. A second CU-TC16
        // is at base 120.
        receiveFrames({"150#00", "010#00", "18FEF103#00", "078#F401F401F401F401", "079#F401F401F401F401",
                       "07A#F401F401F401F401", "07B#F401F401F401F401"});
        const std::vector<BusNode> present = nodesOf(m_rig, 0, m_snapshot.census);
        QVERIFY(present.front().clashesWith(present.back()));
        const std::vector<BusNode> layout =
            proposeLayout(present, {typeOf("cu-tc16"), typeOf("pbw"), typeOf("abh3")});
        QCOMPARE(layoutText(layout),
                 QStringList({"Not in the rig: CAN 120", "Other traffic: 3 identifiers",
                              "To be added: CAN 0x180", "To be added: CAN 260",
                              "To be added: address 4, host 2", "battery: CAN 0x100 > CAN 0x080",
                              "drive: address 1 · 2021 protocol", "temps: CAN 110"}));
        for (const BusNode &each : layout)
            QVERIFY(std::ranges::none_of(
                layout, [&](const BusNode &other) { return &other != &each && each.clashesWith(other); }));
    }

    void layoutSaysWhenThereIsNoRoom()
    {
        const std::vector<BusNode> layout =
            proposeLayout(nodesOf(m_rig, 0, {}), std::vector(15, typeOf("pbw")));
        QCOMPARE(std::ranges::count(layout, false, &BusNode::hasRoom), 1);
    }
};

RIGDECK_SUITE("diagnosis", DiagnosisTest)

} // namespace rigdeck::test

#include "diagnosis_test.moc"
