#include "devices/instruments/abh3/abh3_protocol.h"
#include "devices/instruments/cutc16/cutc16_protocol.h"
#include "devices/model/bytes.h"
#include "tests/support/harness.h"
#include "tests/support/suite.h"

#include <random>

namespace rigdeck::test {

// Tests with seeded random data that drivers and simulators survive nonsense on the wire, and that encodings
// survive a round trip.
class NoiseTest : public QObject
{
    Q_OBJECT

    std::mt19937 m_random{3};

    QString hexBytes(std::size_t count)
    {
        QByteArray bytes;
        while (static_cast<std::size_t>(bytes.size()) < count)
            bytes += static_cast<char>(m_random() % 3 == 0 ? 0xFF : m_random());
        return bytes.toHex();
    }

    static void verifyAllReadingsAreConsistent(Harness &harness)
    {
        QVERIFY(harness.readings.size() > 100);
        for (const Reading &reading : harness.readings) {
            const Item &item = harness.session().config().items[reading.item];
            QVERIFY2(std::isfinite(reading.value) == (reading.quality == Quality::Valid),
                     qPrintable(item.name));
            QVERIFY2(std::isnan(reading.value) || item.orInvalid(reading.value) == reading.value,
                     qPrintable(item.name));
            QVERIFY2(item.type != ValueType::Switch || !(reading.value > 1), qPrintable(item.name));
        }
    }

private slots:
    void randomFramesHarmNeitherDriverNorSimulator_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QString>("options");
        QTest::addColumn<uint>("first");
        QTest::addColumn<uint>("step");
        QTest::addColumn<uint>("count");
        QTest::newRow("pbw") << "pbw"
                             << R"("base_id": 0)" << 0U << 1U << 0x42U;
        QTest::newRow("cu-tc16") << "cu-tc16"
                                 << R"("base_id": 110)" << 109U << 1U << 8U;
        QTest::newRow("2021") << "abh3"
                              << R"("address": 1, "protocol": "2021")" << 0xFF0001U << 0x100U << 8U;
        QTest::newRow("2023") << "abh3"
                              << R"("address": 1, "protocol": "2023")" << 0xFF0001U << 0x100U << 8U;
    }

    void randomFramesHarmNeitherDriverNorSimulator()
    {
        QFETCH(QString, model);
        QFETCH(QString, options);
        QFETCH(uint, first);
        QFETCH(uint, step);
        QFETCH(uint, count);
        Harness harness(model, options);
        harness.simulate();
        harness.connect();
        for (int i = 0; i < 3000; ++i) {
            const QString frame =
                QString("%1#").arg(first + m_random() % count * step, first > 0x7FF ? 8 : 3, 16, QChar('0')) +
                hexBytes(std::min<std::size_t>(8, m_random() % 12));
            harness.receive(frame);
            harness.ask(frame);
        }
        verifyAllReadingsAreConsistent(harness);
    }

    void randomRegistersAndRequestsHarmNothing()
    {
        Harness supply("genesys", "");
        Harness relay("smlc-110l", R"("address": 1, "period_ms": 10)");
        for (Harness *harness : {&supply, &relay}) {
            harness->simulate();
            harness->connect();
        }
        for (int i = 0; i < 3000; ++i) {
            const QString address = QString("%1").arg(m_random() % 1030, 4, 16, QChar('0'));
            for (Harness *harness : {&supply, &relay}) {
                harness->reply("01 03" + address + "0001", {"01 03 02" + hexBytes(2)});
                if (address != "03a5" && address != "03c5") // these two would rightly silence the supply
                    harness->ask(QStringList{"01 03", "01 06", "01 10"}[i % 3] + address +
                                 hexBytes(m_random() % 6));
            }
            relay.reply("01 04 0000 004D", {"01 04 9A" + hexBytes(154)});
            relay.reply("01 03 0064 0020", {"01 03 40" + hexBytes(64)});
        }
        verifyAllReadingsAreConsistent(supply);
        verifyAllReadingsAreConsistent(relay);
    }

    void thermocoupleSettingsSurviveTheRoundTrip()
    {
        for (int trial = 0; trial < 2000; ++trial) {
            cutc16::Settings settings{static_cast<quint8>(1 + m_random() % 15),
                                      static_cast<cutc16::Period>(m_random() % 5)};
            for (quint8 &type : settings.types)
                type = m_random() % 8;
            QVERIFY(cutc16::Settings::decode(settings.encode()) == settings);
            const QByteArray temperatures = QByteArray::fromHex(hexBytes(8).toLatin1());
            QCOMPARE(cutc16::encodeTemperatures(cutc16::decodeTemperatures(temperatures)), temperatures);
        }
    }

    void driveWordsSurviveTheRoundTrip()
    {
        for (int trial = 0; trial < 2000; ++trial) {
            const auto protocol = static_cast<abh3::Protocol>(trial % 2);
            abh3::CommandWord word;
            for (int axis = 0; axis < abh3::axisCount; ++axis) {
                word.axes[axis] = {m_random() % 2 == 0, m_random() % 2 == 0, static_cast<qint16>(m_random())};
                word.dataSets[axis] = m_random() % 8;
            }
            const QByteArray data = word.encode(protocol);
            const quint32 inverted = protocol == abh3::Protocol::V2021 ? 0x00070070 : 0;
            const abh3::ControlFlags flags =
                abh3::ControlFlags::decode(littleEndianAt<quint32>(data, 4) ^ inverted, protocol);
            for (int axis = 0; axis < abh3::axisCount; ++axis) {
                QVERIFY((abh3::AxisWord{flags.axes[axis].servo, flags.axes[axis].start,
                                        littleEndianAt<qint16>(data, 2 * axis)}) == word.axes[axis]);
                QVERIFY(flags.axes[axis].dataSet == word.dataSets[axis]);
            }
        }
    }
};

RIGDECK_SUITE("noise", NoiseTest)

} // namespace rigdeck::test

#include "noise_test.moc"
