#include "devices/links/modbus_frame.h"
#include "devices/links/modbus_rtu/modbus_rtu_link.h"
#include "devices/links/modbus_tcp/modbus_tcp_link.h"
#include "devices/model/bytes.h"
#include "tests/fuzz/fake_stream.h"
#include "tests/support/harness.h"
#include "tests/support/suite.h"
#include "tests/support/text_files.h"

namespace rigdeck::test {

// Runs a real link, with a register map's session for each unit, in simulated time. The test plays the units:
// register N of unit U holds 100 * U + N, so that a value in the wrong channel shows.
class Cabinet : private EngineSink
{
public:
    Cabinet(bool isTcp, const ModbusTiming &timing)
    {
        auto owned = std::make_unique<FakeStream>(clock, isTcp);
        stream = owned.get();
        stream->onWrite = [this](const QByteArray &frame) {
            written << frame;
            writeTimes << clock.now();
            onRequest(frame);
        };
        if (isTcp)
            link = std::make_unique<ModbusTcpLink>(std::move(owned), timing, clock);
        else
            link = std::make_unique<ModbusRtuLink>(std::move(owned), timing, 1ms, clock);
        link->setListener({[this] { std::ranges::for_each(sessions, &DeviceSession::linkUp); },
                           [this](const QString &problem) {
                               told << problem;
                               for (DeviceSession &session : sessions)
                                   session.linkDown(problem);
                           },
                           [this](const QString &text) { told << text; }});
        link->open();
    }

    // The map has three blocks that are read with requests of one form.
    DeviceSession &add(int unit, int periodMs = 500, const QByteArray &moreRows = {})
    {
        const QString map =
            m_files.write("map.csv", "name,wire address,table,type,access,stop value\n"
                                     "a,10,holding,uint16\nb,20,holding,uint16\nc,30,holding,uint16\n" +
                                         moreRows);
        m_units.push_back(unit);
        const QString options =
            QString(R"("file": "%1", "address": %2, "period_ms": %3)").arg(map).arg(unit).arg(periodMs);
        sessions.emplace_back(sessions.size(), configOf("register-map", options),
                              DeviceSession::Context{clock, *this, nullptr, link->modbus()});
        sessions.back().connect();
        return sessions.back();
    }

    // Answers a request, given and returned from the unit's address on.
    static QByteArray answer(const QByteArray &request)
    {
        if (request[1] == 6)
            return request.left(6);
        if (request[1] != 3 || request[5] != 1)
            return request.left(1) + static_cast<char>(request[1] | 0x80) + '\x03';
        return request.left(2) + '\x02' + bigEndian<quint16>(100 * byteAt(request, 0) + byteAt(request, 3));
    }
    static QByteArray tcpFrame(const QByteArray &request, const QByteArray &body)
    {
        return request.left(4) + bigEndian<quint16>(body.size()) + body;
    }

    void reply(Duration delay, const QByteArray &bytes)
    {
        clock.later(delay, [this, bytes] { stream->receive(bytes); });
    }

    std::optional<ModbusResult> ask(const ModbusStep &step, int unit = 1)
    {
        const auto result = std::make_shared<std::optional<ModbusResult>>();
        clock.advance(2ms);
        link->modbus()->submit({.unit = unit, .steps = {step}, .done = [result](const ModbusResult &ended) {
                                    *result = ended;
                                }});
        for (int waited = 0; !*result && waited < 2000; ++waited)
            clock.advance(10ms);
        return *result;
    }

    ManualScheduler clock;
    FakeStream *stream = nullptr;
    std::unique_ptr<Link> link;
    std::list<DeviceSession> sessions;
    std::function<void(const QByteArray &frame)> onRequest = [](const QByteArray &) {};
    QByteArrayList written;
    QList<Time> writeTimes;
    QStringList told;
    std::map<int, int> samples; // by unit
    std::map<int, int> staleMarks;
    int wrongValues = 0;

private:
    void deliver(const Reading &reading) override
    {
        const int unit = m_units[reading.device];
        samples[unit] += reading.quality == Quality::Valid ? 1 : 0;
        staleMarks[unit] += reading.quality == Quality::Stale ? 1 : 0;
        if (reading.quality == Quality::Valid && reading.value != 100 * unit + 10 * (reading.item + 1))
            ++wrongValues;
    }
    void notify(const EngineMessage & /*message*/) override {}

    TextFiles m_files;
    std::vector<int> m_units;
};

static QByteArray hexBytes(const char *hex)
{
    return QByteArray::fromHex(hex);
}

// Tests the Modbus links against what is found in cabinets: echoes, stray bytes, slow units and gateways.
class ModbusCabinetTest : public QObject
{
    Q_OBJECT

private slots:
    // The frames and their CRCs are those of the SMLC-110L's specification.
    void theReplyIsFoundAmongOtherBytes_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<int>("strays");
        QTest::newRow("an echo") << hexBytes("01 03 0000 0001 840A") << 0;
        QTest::newRow("a zero") << hexBytes("00") << 1;
        QTest::newRow("the unit's address") << hexBytes("01") << 1;
        QTest::newRow("a reply's first bytes") << hexBytes("01 03 02") << 1;
        QTest::newRow("an echo between stray bytes") << hexBytes("FF 01 03 0000 0001 840A 00") << 2;
    }

    void theReplyIsFoundAmongOtherBytes()
    {
        QFETCH(QByteArray, before);
        QFETCH(int, strays);
        Cabinet cabinet(false, {300ms});
        cabinet.onRequest = [&](const QByteArray &) {
            Duration delay = 5ms;
            for (const char byte : before + hexBytes("01 03 02 003C B855"))
                cabinet.reply(delay += 1ms, QByteArray(1, byte));
        };
        QCOMPARE(cabinet.ask(ModbusStep::readHolding(0)).value().value().front().word(), 60);
        QCOMPARE(cabinet.written, QByteArrayList{hexBytes("01 03 0000 0001 840A")});
        QCOMPARE(cabinet.link->statistics().strayBytes.times, strays);
    }

    void aWriteIsConfirmedByItsReplyAndNeverByItsEcho_data()
    {
        QTest::addColumn<bool>("echoes");
        QTest::addColumn<bool>("answers");
        QTest::addColumn<bool>("answersReads");
        QTest::newRow("echo and unit") << true << true << true;
        QTest::newRow("echo alone") << true << false << false;
        QTest::newRow("unit alone") << false << true << true;
        QTest::newRow("a unit that ignores the test") << false << true << false;
    }

    void aWriteIsConfirmedByItsReplyAndNeverByItsEcho()
    {
        QFETCH(bool, echoes);
        QFETCH(bool, answers);
        QFETCH(bool, answersReads);
        Cabinet cabinet(false, {300ms});
        cabinet.onRequest = [&](const QByteArray &frame) {
            if (echoes)
                cabinet.reply(8ms, frame);
            if (frame[1] == 6 ? answers : answersReads)
                cabinet.reply(30ms, withCrc(Cabinet::answer(frame)));
        };
        for (int time = 0; time < 3; ++time)
            QCOMPARE(cabinet.ask(ModbusStep::write(1, 3)).value().has_value(), answers);
        QCOMPARE(cabinet.written.count(hexBytes("01 06 0001 0003 980B")), 3);
    }

    void aSlowUnitGivesNoWrongValueAndNamesTheTimeOut_data()
    {
        QTest::addColumn<int>("delayMs");
        QTest::addColumn<QString>("manner");
        for (const int delayMs : {350, 450, 630, 700, 800, 950, 1250, 1400, 1900, 2600, 4000}) {
            for (const char *manner : {"delayed", "queueing", "deaf while busy", "ignoring probes"})
                QTest::addRow("%d ms, %s", delayMs, manner) << delayMs << manner;
        }
    }

    void aSlowUnitGivesNoWrongValueAndNamesTheTimeOut()
    {
        QFETCH(int, delayMs);
        QFETCH(QString, manner);
        Cabinet cabinet(false, {300ms});
        Time busyUntil;
        cabinet.onRequest = [&](const QByteArray &frame) {
            const Time now = cabinet.clock.now();
            if ((manner == "deaf while busy" && now < busyUntil) ||
                (manner == "ignoring probes" && frame[1] != 3))
                return;
            const Duration jitter = 1ms * (cabinet.written.size() * 37 % 100);
            busyUntil = (manner == "queueing" ? std::max(now, busyUntil) : now) + 1ms * delayMs + jitter;
            cabinet.reply(busyUntil - now, withCrc(Cabinet::answer(frame)));
        };
        const DeviceSession &unit = cabinet.add(1);
        cabinet.clock.advance(120s);
        QCOMPARE(cabinet.wrongValues, 0);
        QVERIFY(!unit.isOnline());
        VERIFY_CONTAINS(unit.status().problem, "Set the link's “timeout_ms” to");
        QVERIFY(unit.status().problem.section(' ', -1).chopped(1).toInt() > delayMs);
    }

    void oneLostOrLateReplyLeavesTheUnitOnline_data()
    {
        QTest::addColumn<int>("delayMs");
        QTest::newRow("lost") << 0;
        for (const int delayMs : {400, 650, 700})
            QTest::addRow("%d ms late", delayMs) << delayMs;
    }

    void oneLostOrLateReplyLeavesTheUnitOnline()
    {
        QFETCH(int, delayMs);
        Cabinet cabinet(false, {300ms});
        Time busyUntil;
        cabinet.onRequest = [&](const QByteArray &frame) {
            const bool isTheOne = cabinet.written.size() == 8;
            if (isTheOne && delayMs == 0)
                return;
            busyUntil = std::max(cabinet.clock.now(), busyUntil) + 1ms * (isTheOne ? delayMs : 20);
            cabinet.reply(busyUntil - cabinet.clock.now(), withCrc(Cabinet::answer(frame)));
        };
        cabinet.add(1);
        cabinet.clock.advance(10s);
        QCOMPARE(cabinet.wrongValues, 0);
        QCOMPARE(cabinet.staleMarks[1], 0);
        QVERIFY(cabinet.samples[1] > 50);
    }

    // The copy comes later than the unit's usual reply, so its timing does not give it away.
    void aSecondCopyOfAReplyIsNotTheNextAnswer()
    {
        Cabinet cabinet(false, {300ms});
        Time busyUntil;
        cabinet.onRequest = [&](const QByteArray &frame) {
            for (int copies = cabinet.written.size() == 4 ? 2 : 1; copies > 0; --copies) {
                busyUntil = std::max(cabinet.clock.now(), busyUntil) + 30ms;
                cabinet.reply(busyUntil - cabinet.clock.now(), withCrc(Cabinet::answer(frame)));
            }
        };
        cabinet.add(1);
        cabinet.clock.advance(5s);
        QCOMPARE(cabinet.wrongValues, 0);
        QVERIFY(cabinet.samples[1] > 20);
    }

    void aUnitThatDiesOnASerialLineLeavesTheOthersReadingsFresh()
    {
        Cabinet cabinet(false, {300ms});
        bool isDead = false;
        cabinet.onRequest = [&](const QByteArray &frame) {
            if (frame[0] == 1 || !isDead)
                cabinet.reply(20ms, withCrc(Cabinet::answer(frame)));
        };
        const QByteArray moreBlocks = "d,40,holding,uint16\ne,50,holding,uint16\n";
        cabinet.add(1, 500, moreBlocks);
        cabinet.add(2, 500, moreBlocks);
        cabinet.clock.advance(3s);
        isDead = true;
        cabinet.clock.advance(10s);
        QCOMPARE(cabinet.staleMarks[1], 0);
    }

    void aUnitThatIgnoresProbesComesBackAfterSilence()
    {
        Cabinet cabinet(false, {300ms});
        bool hasPower = false;
        cabinet.onRequest = [&](const QByteArray &frame) {
            if (hasPower && frame[1] == 3)
                cabinet.reply(20ms, withCrc(Cabinet::answer(frame)));
        };
        const DeviceSession &unit = cabinet.add(1);
        cabinet.clock.advance(20s);
        hasPower = true;
        cabinet.clock.advance(10s);
        QVERIFY(unit.isOnline());
        QCOMPARE(cabinet.wrongValues, 0);
    }

    void aUnitThatIgnoresItsStopIsShownAsSilent()
    {
        Cabinet cabinet(false, {300ms});
        bool hasPower = true;
        cabinet.onRequest = [&](const QByteArray &frame) {
            if (hasPower)
                cabinet.reply(20ms, withCrc(Cabinet::answer(frame)));
        };
        DeviceSession &unit = cabinet.add(1, 500, "heat,40,holding,uint16,w,0\n");
        cabinet.clock.advance(1200ms);
        QVERIFY(unit.isOnline());
        hasPower = false;
        unit.stop();
        cabinet.clock.advance(1500ms);
        QVERIFY(!unit.isOnline());
        hasPower = true;
        cabinet.clock.advance(3s);
        QVERIFY(unit.isOnline() && !unit.owesStop());
    }

    void aDeadUnitBehindAGatewayLeavesTheOtherAlone_data()
    {
        QTest::addColumn<int>("gatewayMs");
        QTest::addColumn<bool>("reports");
        QTest::addColumn<int>("periodMs");
        for (const bool reports : {true, false}) {
            for (const auto &[gatewayMs, periodMs] :
                 {std::pair(1000, 100), {1000, 500}, {1000, 700}, {700, 200}, {1500, 500}})
                QTest::addRow("%d ms, period %d ms, reports %d", gatewayMs, periodMs, reports)
                    << gatewayMs << reports << periodMs;
        }
    }

    void aDeadUnitBehindAGatewayLeavesTheOtherAlone()
    {
        QFETCH(int, gatewayMs);
        QFETCH(bool, reports);
        QFETCH(int, periodMs);
        Cabinet cabinet(true, {});
        bool isDead = false;
        Time busyUntil;
        cabinet.onRequest = [&](const QByteArray &frame) {
            const bool fails = isDead && frame[6] == 2;
            busyUntil = std::max(cabinet.clock.now(), busyUntil) + 1ms * (fails ? gatewayMs : 10);
            if (!fails || reports)
                cabinet.reply(
                    busyUntil - cabinet.clock.now(),
                    Cabinet::tcpFrame(frame, fails ? hexBytes("02 83 0B") : Cabinet::answer(frame.mid(6))));
        };
        const DeviceSession &healthy = cabinet.add(1, periodMs);
        const DeviceSession &dying = cabinet.add(2, periodMs);
        cabinet.clock.advance(5s);
        isDead = true;
        cabinet.clock.advance(60s);
        QCOMPARE(cabinet.staleMarks[1], 0);
        QVERIFY(healthy.isOnline() && !dying.isOnline());
        QCOMPARE(cabinet.told, QStringList());
        isDead = false;
        cabinet.clock.advance(10s);
        QVERIFY(dying.isOnline());
        QCOMPARE(cabinet.wrongValues, 0);
    }

    void aStopIsConfirmedBehindADeadUnitsGatewayTimeOut()
    {
        Cabinet cabinet(true, {});
        Time busyUntil;
        cabinet.onRequest = [&](const QByteArray &frame) {
            busyUntil = std::max(cabinet.clock.now(), busyUntil) + (frame[6] == 2 ? 1000ms : 10ms);
            cabinet.reply(
                busyUntil - cabinet.clock.now(),
                Cabinet::tcpFrame(frame, frame[6] == 2
                                             ? frame.mid(6, 1) + static_cast<char>(frame[7] | 0x80) + '\x0B'
                                             : Cabinet::answer(frame.mid(6))));
        };
        std::map<int, bool> confirmed;
        for (const int unit : {2, 1}) {
            cabinet.add(unit, 500, "heat,40,holding,uint16,w,0\nfan,41,holding,uint16,w,0\n")
                .stop([&, unit](const Verdict &verdict) { confirmed[unit] = verdict.isConfirmed(); });
        }
        cabinet.clock.advance(5s);
        QVERIFY(confirmed == (std::map<int, bool>{{1, true}, {2, false}}));
    }

    void aSlowUnitOnTcpNamesTheTimeOut()
    {
        Cabinet cabinet(true, {});
        cabinet.onRequest = [&](const QByteArray &frame) {
            cabinet.reply(800ms, Cabinet::tcpFrame(frame, Cabinet::answer(frame.mid(6))));
        };
        const DeviceSession &unit = cabinet.add(1);
        cabinet.clock.advance(30s);
        VERIFY_CONTAINS(unit.status().problem,
                        "after 800 ms, which is too late. Set the link's “timeout_ms” to 1200.");
        QCOMPARE(cabinet.wrongValues, 0);
    }

    void aServerThatHangsUpAfterEachReplyHasAllItsBlocksRead()
    {
        Cabinet cabinet(true, {});
        int servedConnection = 0;
        cabinet.onRequest = [&](const QByteArray &frame) {
            const int connection = cabinet.stream->connections;
            if (std::exchange(servedConnection, connection) == connection)
                return;
            cabinet.reply(5ms, Cabinet::tcpFrame(frame, Cabinet::answer(frame.mid(6))));
            cabinet.clock.later(6ms, [&, connection] {
                if (cabinet.stream->connections == connection)
                    cabinet.stream->hangUp();
            });
        };
        cabinet.add(1);
        cabinet.clock.advance(2900ms);
        QCOMPARE(cabinet.samples[1], 18);
        QCOMPARE(cabinet.wrongValues, 0);
        QCOMPARE(cabinet.told, QStringList());
    }

    void pausesAreKeptAfterConnectingAndBetweenRequests()
    {
        Cabinet cabinet(true, {.gap = 50ms, .connectDelay = 800ms});
        const Time start = cabinet.clock.now();
        cabinet.onRequest = [&](const QByteArray &frame) {
            cabinet.reply(5ms, Cabinet::tcpFrame(frame, Cabinet::answer(frame.mid(6))));
        };
        cabinet.add(1);
        cabinet.clock.advance(1s);
        QCOMPARE(toMilliseconds(cabinet.writeTimes.at(0) - start), 801);
        QCOMPARE(toMilliseconds(cabinet.writeTimes.at(1) - cabinet.writeTimes.at(0)), 55);
    }

    void aWriteThatWaitsForItsPauseIsNotSentAfterAStop()
    {
        Cabinet cabinet(true, {.gap = 200ms});
        cabinet.onRequest = [&](const QByteArray &frame) {
            cabinet.reply(5ms, Cabinet::tcpFrame(frame, Cabinet::answer(frame.mid(6))));
        };
        DeviceSession &unit = cabinet.add(1, 60'000, "heat,40,holding,uint16,w,0\n");
        cabinet.clock.advance(450ms);
        cabinet.written.clear();
        unit.write({0, 3, 1});
        cabinet.clock.advance(50ms);
        unit.stop();
        cabinet.clock.advance(1s);
        QCOMPARE(cabinet.written.size(), 1);
        QCOMPARE(cabinet.written[0].mid(6), hexBytes("01 06 0028 0000"));
    }

    void aReplyMarkedWithAnotherUnitIsRefused()
    {
        Cabinet cabinet(true, {});
        QByteArray body;
        cabinet.onRequest = [&](const QByteArray &frame) {
            cabinet.reply(5ms, Cabinet::tcpFrame(frame, body));
        };
        const auto isAccepted = [&](const char *reply) {
            body = hexBytes(reply);
            return cabinet.ask(ModbusStep::readHolding(0), 7).value().has_value();
        };
        QVERIFY(isAccepted("FF 03 02 0001") && isAccepted("00 03 02 0001") && isAccepted("07 03 02 0001"));
        QVERIFY(!isAccepted("08 03 02 0001"));
        // This server has shown that it does mark its replies.
        QVERIFY(!isAccepted("FF 03 02 0001"));
    }

    void unitZeroIsReadAndWrittenOnTcp()
    {
        Cabinet cabinet(true, {});
        bool answersWrites = false;
        cabinet.onRequest = [&](const QByteArray &frame) {
            if (frame[7] == 3 || answersWrites)
                cabinet.reply(5ms, Cabinet::tcpFrame(frame, Cabinet::answer(frame.mid(6))));
        };
        DeviceSession &unit = cabinet.add(0, 500, "heat,40,holding,uint16,w,0\n");
        cabinet.clock.advance(1s);
        QCOMPARE(cabinet.written.front().mid(2), hexBytes("0000 0006 00 03 000A 0001"));
        QVERIFY(unit.isOnline());
        // A broadcast would succeed by not being answered.
        unit.stop();
        cabinet.clock.advance(2s);
        QVERIFY(unit.isStopping());
        answersWrites = true;
        cabinet.clock.advance(900ms);
        QVERIFY(!unit.isStopping() && !unit.owesStop());
    }

    void rtuFramesOnAModbusTcpLinkNameTheRightType()
    {
        Cabinet cabinet(true, {});
        cabinet.onRequest = [&](const QByteArray &) { cabinet.reply(5ms, hexBytes("01 03 02 003C B855")); };
        cabinet.add(1);
        cabinet.clock.advance(100ms);
        VERIFY_CONTAINS(cabinet.link->problem(), "modbus-rtu-over-tcp");
    }
};

RIGDECK_SUITE("modbus_cabinet", ModbusCabinetTest)

} // namespace rigdeck::test

#include "modbus_cabinet_test.moc"
