#include "app/commissioning/can_search.h"
#include "app/commissioning/link_scan.h"
#include "app/commissioning/modbus_search.h"
#include "devices/links/modbus_frame.h"
#include "tests/support/harness.h"
#include "tests/support/suite.h"

#include <QJsonDocument>

namespace rigdeck::test {
namespace {

QStringList entriesOf(const Search &search)
{
    QStringList entries;
    for (const Sighting &each : search.sightings())
        entries << (each.type ? each.type->model : "other") + (each.isCertain ? " " : "? ") +
                       QJsonDocument(each.options).toJson(QJsonDocument::Compact).replace('"', "");
    return entries;
}

// A fake CAN bus for a CanSearch to scan. It carries the frames of simulators and literal frames, on a clock
// that the test advances.
struct FakeCanBus
{
    class Port : public CanPort
    {
    public:
        void send(const CanFrame &frame) override { onSend(frame); }
        using CanPort::dispatch;
        std::function<void(const CanFrame &)> onSend;
    };

    FakeCanBus()
    {
        devicePort.onSend = [this](const CanFrame &frame) {
            clock.later(1ms, [this, frame] { search->hear(Traffic::of(frame, clock.now(), false)); });
        };
        searchPort.onSend = [this](const CanFrame &frame) {
            sent << textOf(frame);
            search->hear(Traffic::of(frame, clock.now(), true));
            devicePort.dispatch(frame, clock.now());
        };
    }

    void add(const QString &model, const QString &options, bool running = false)
    {
        simulators.push_back(configOf(model, options)
                                 .instrument->createSimulator({clock, bench, &devicePort, nullptr, running}));
    }

    void repeat(const QStringList &frames, Duration period)
    {
        timers
            .emplace_back(clock,
                          [this, frames] {
                              for (const QString &frame : frames)
                                  devicePort.send(frameOf(frame));
                          })
            .startEvery(period);
    }

    QStringList scan(bool probe, const std::vector<std::shared_ptr<const Instrument>> &taken = {})
    {
        search =
            std::make_unique<CanSearch>(searchPort, clock, ScanOptions{.links = {}, .probe = probe}, taken);
        clock.advance(10s);
        return search->isDone() ? entriesOf(*search) : QStringList("not done");
    }

    ManualScheduler clock;
    Bench bench;
    Port searchPort;
    Port devicePort;
    QStringList sent;
    std::vector<std::unique_ptr<Simulator>> simulators;
    std::list<Timer> timers;
    std::unique_ptr<CanSearch> search;
};

// A fake Modbus line for a ModbusSearch to scan, on a clock that the test advances.
struct FakeModbusLine
{
    void add(const QString &model, const QString &options)
    {
        simulators.push_back(
            configOf(model, options).instrument->createSimulator({clock, bench, nullptr, &line, false}));
    }

    void answer(int unit, const ModbusStep &step)
    {
        sent << wire(QString("%1").arg(unit, 2, 16, QChar('0')) + bytesOf(step.request).toHex());
        ModbusQueue::Reply reply = tl::unexpected(ModbusFailure{
            otherUnits.contains(-unit) ? ModbusFailure::Kind::Garbled : ModbusFailure::Kind::NoAnswer, {}});
        if (const std::optional<ModbusLine::Reply> simulated = line.ask(unit, step.request))
            reply = simulated->pdu;
        else if (otherUnits.contains(unit))
            reply = exceptionReply(step.request, otherUnits[unit]);
        clock.later(10ms, [this, reply] { queue.finishStep(reply); });
    }

    ModbusSearch &begin(bool isHost, bool chain = false)
    {
        ModbusSearch::Plan plan{{}, isHost, chain};
        for (int unit = 1; unit <= 31; ++unit)
            plan.units.push_back(unit);
        return search.emplace(queue, plan);
    }

    QStringList scan(bool isHost, bool chain = false)
    {
        const ModbusSearch &begun = begin(isHost, chain);
        clock.advance(5s);
        return begun.isDone() ? entriesOf(begun) : QStringList("not done");
    }

    QStringList writes() const { return sent.filter(QRegularExpression("^..(06|10)")); }

    ManualScheduler clock;
    Bench bench;
    ModbusLine line;
    ModbusQueue queue{clock, [this](int unit, const ModbusStep &step) { answer(unit, step); }};
    // These units have no simulator and answer with the given exception. A negative key makes the unit at
    // that address send a garbled reply instead.
    std::map<int, QModbusPdu::ExceptionCode> otherUnits;
    QStringList sent;
    std::vector<std::unique_ptr<Simulator>> simulators;
    std::optional<ModbusSearch> search;
};

} // namespace

class SearchTest : public QObject
{
    Q_OBJECT

private slots:
    void listeningRecognisesAllThreeAndSendsNothing()
    {
        FakeCanBus bus;
        bus.repeat({"599#42400000C1066666", "59A#C3C98000", "59C#0001000002000000"}, 100ms);
        bus.add("cu-tc16", R"("base_id": 14700, "extended": true)");
        bus.add("abh3", R"("protocol": "2023", "address": 77, "group": 19, "broadcasts": "cyclic")");
        QCOMPARE(bus.scan(false), QStringList({"pbw {base_id:0x580}", "cu-tc16 {base_id:14700,extended:true}",
                                               "abh3 {address:77,group:19}"}));
        QCOMPARE(bus.sent, QStringList());
        QCOMPARE(bus.search->sightings()[2].missingKeys(), QStringList("protocol"));
    }

    void anotherHostsConversationGivesTheHostsAddress()
    {
        FakeCanBus bus;
        bus.repeat({"00EA0509#08FF00", "08FF0805#0000000000000000", "08FF0905#0000000000000000",
                    "08FF0A05#0000000000000000", "00EF0509#0000000000000000", "08EF0905#0000000000000000"},
                   50ms);
        QCOMPARE(bus.scan(false), QStringList("abh3 {address:5,group:1,host_address:9}"));
    }

    void unitWithSomeGroupsOffIsOnlyLikely()
    {
        FakeCanBus bus;
        bus.repeat({"0D2#F401F501FF7FF301"}, 500ms);
        bus.repeat({"23A#0037001200000000"}, 100ms);
        bus.repeat({"28A#F401F501FF7FF301", "18FF0080#0102030405060708", "18FF0180#0102030405060708",
                    "18FF0280#0102030405060708"},
                   70ms);
        QCOMPARE(bus.scan(false), QStringList({"cu-tc16? {base_id:210}", "abh3? {address:128,group:0}"}));
    }

    void otherProtocolsAreNotMistakenForInstruments()
    {
        FakeCanBus bus;
        // The bus carries J1939 with proprietary broadcasts, CANopen, and a PBW's 0x119 to 0x11C, which
        // overlap the identifiers of a CU-TC16 at base 280.
        bus.repeat({"18FF0021#0102030405060708", "18FF0121#0102030405060708", "18FF0221#0102030405060708",
                    "18FEF121#FFFFFFFFFFFFFFFF", "19A#1234567812345678", "199#FEDCBA9876543210",
                    "19C#0001000000000000", "701#05", "0DC#F401F401F401F401"},
                   10ms);
        bus.repeat({"119#42400000412A0000", "11A#43C90000", "11C#0001000002000000"}, 100ms);
        QCOMPARE(bus.scan(false), QStringList("pbw {base_id:0x100}"));
        VERIFY_CONTAINS(bus.search->remarks().join(' '), "no known instrument");
    }

    void silentDevicesAreFoundOnlyByProbing()
    {
        for (const bool probe : {false, true}) {
            FakeCanBus bus;
            bus.add("pbw", R"("base_id": "0x180")");
            bus.add("pbw", R"("base_id": "0x780")", true);
            bus.add("cu-tc16", R"("base_id": 1680, "simulation": {"free_run": false})");
            bus.add("abh3", R"("protocol": "2021", "address": 200, "host_address": 131, "group": 31)");
            const QStringList all = {"pbw {base_id:0x180}", "pbw {base_id:0x780}", "cu-tc16 {base_id:1680}",
                                     "abh3 {address:200,group:31,host_address:131}"};
            QCOMPARE(bus.scan(probe), probe ? all : QStringList());
        }
    }

    void probesAreQueriesAndNeverSwitchOrStoreAnything()
    {
        FakeCanBus bus;
        bus.add("abh3", R"("protocol": "2021", "address": 1)");
        bus.scan(true);
        // The only probes allowed are a PBW's version request and its selection of CAN, the CU-TC16's query,
        // and J1939 requests.
        const QRegularExpression query(
            "^([0-7][08]B#01200000|[0-7][08]0#02|[0-9A-F]{3,8}#F{16}|00EA[0-9A-F]{4}#[0-9A-F]{2}(FF|EF)00)$");
        QVERIFY(bus.sent.size() > 800);
        QCOMPARE(bus.sent.filter(query), bus.sent);
        // A PBW would take the query for a CU-TC16 at base 1030 as "run", and those for bases 260 and 1540 as
        // an error reset.
        QCOMPARE(bus.sent.filter(QRegularExpression("^(40A|108|608)#")), QStringList());
        VERIFY_CONTAINS(bus.search->remarks().join(' '), "0x40A");
    }

    void identifiersInUseAndFoundInstrumentsAreSpared()
    {
        FakeCanBus bus;
        bus.repeat({"08B#01", "0D6#00", "18FEF102#FFFFFFFFFFFFFFFF"}, 1s);
        bus.add("pbw", R"("base_id": "0x200")", true);
        bus.add("cu-tc16", R"("base_id": 380)");
        bus.scan(true, {configOf("pbw", R"("base_id": "0x300")").instrument});
        QCOMPARE(bus.sent.filter(QRegularExpression("^(08B#|0D6#|00EA..02#|3[0-7].#|180#)")), QStringList());
        QCOMPARE(bus.sent.filter(QRegularExpression("^2[0-7].#")), QStringList("20B#01200000"));
        QVERIFY(bus.sent.contains("080#02"));
    }

    void cancellingEndsTheProbing()
    {
        FakeCanBus bus;
        bus.search =
            std::make_unique<CanSearch>(bus.searchPort, bus.clock, ScanOptions{.links = {}, .probe = true},
                                        std::vector<std::shared_ptr<const Instrument>>());
        bus.clock.advance(2600ms);
        QVERIFY(!bus.search->isDone() && bus.search->share() > 0.3 && bus.search->share() < 0.5);
        bus.search->cancel();
        const qsizetype sent = bus.sent.size();
        bus.clock.advance(5s);
        QVERIFY(sent > 0 && bus.search->isDone());
        QCOMPARE(bus.sent.size(), sent);
    }

    void modbusIdentifiesRelaysListsOthersAndOnlyReads()
    {
        FakeModbusLine line;
        line.add("smlc-110l", R"("address": 31, "wiring": "phase")");
        line.add("smlc-110l", R"("address": 17)");
        line.otherUnits = {{4, QModbusPdu::IllegalDataAddress},
                           {5, QModbusPdu::GatewayTargetDeviceFailedToRespond},
                           {6, QModbusPdu::GatewayPathUnavailable},
                           {-7, QModbusPdu::IllegalFunction}};
        QCOMPARE(line.scan(false), QStringList({"other {address:4}", "smlc-110l {address:17}",
                                                "smlc-110l {address:31,wiring:phase}"}));
        QCOMPARE(line.sent.first(), wire("01 03 01F4 0004"));
        QCOMPARE(line.writes(), QStringList());
        VERIFY_CONTAINS(line.search->remarks().join(' '), "Address 7 gave a damaged reply");
    }

    void hostThatIsASupplyIsAskedOnceAndItsChainOnRequest()
    {
        for (const bool chain : {false, true}) {
            FakeModbusLine line;
            for (const int address : {6, 0, 31})
                line.add("genesys", QString(R"("address": %1)").arg(address));
            const QStringList all = {"genesys {address:6}", "genesys {address:0}", "genesys {address:31}"};
            QCOMPARE(line.scan(true, chain), chain ? all : QStringList("genesys {}"));
            QCOMPARE(line.sent.filter(QRegularExpression("^01")), line.sent);
            QCOMPARE(line.writes().filter(wire("01 06 0047")), line.writes());
            QCOMPARE(line.writes().size(), chain ? 33 : 0);
            QCOMPARE(line.writes().value(32), chain ? wire("01 06 0047 0006") : QString());
        }
    }

    void cancelledChainScanSelectsTheFirstSupplyAgainBeforeAStop()
    {
        FakeModbusLine line;
        line.add("genesys", R"("address": 6)");
        line.add("genesys", R"("address": 0)");
        ModbusSearch &search = line.begin(true, true);
        while (!line.sent.contains(wire("01 06 0047 0000")))
            line.clock.advance(1ms);
        search.cancel();
        line.queue.submit({1,
                           Priority::Stop,
                           {ModbusStep::write(81, 0)},
                           [] { return true; },
                           [](const ModbusResult &) {}});
        line.clock.advance(1s);
        QVERIFY(search.isDone());
        QCOMPARE(line.sent.last(3), wire({"01 06 0047 0006", "01 03 0047 0001", "01 06 0051 0000"}));
    }

    void chainSelectionIsRestoredAfterALostConnection()
    {
        FakeModbusLine line;
        line.add("genesys", R"("address": 6)");
        line.add("genesys", R"("address": 0)");
        ModbusSearch &search = line.begin(true, true);
        while (!line.sent.contains(wire("01 06 0047 0001")))
            line.clock.advance(1ms);
        line.queue.clear();
        line.clock.advance(1s);
        VERIFY_CONTAINS(search.unrestoredChangeWarning(), "Chain address 6 could not be selected again");
        search.restoreAfterReconnect();
        line.clock.advance(1s);
        QVERIFY(search.isDone() && search.unrestoredChangeWarning().isEmpty());
        QCOMPARE(line.writes().last(), wire("01 06 0047 0006"));
    }

    void everyRateAndParityIsTriedOnceAndTheLinksOwnFirst()
    {
        const RtuSettings own{.port = "port", .baud = 19200, .parity = Parity::Odd};
        const std::vector<RtuSettings> all = settingsToTry(own);
        QVERIFY(all.front() == own);
        QCOMPARE(all.size(), 18);
        for (const int baud : {4800, 9600, 19200, 38400}) {
            for (const Parity parity : {Parity::None, Parity::Even, Parity::Odd})
                QCOMPARE(std::ranges::count(all, RtuSettings{.port = "port", .baud = baud, .parity = parity}),
                         1);
        }
    }
};

RIGDECK_SUITE("search", SearchTest)

} // namespace rigdeck::test

#include "search_test.moc"
