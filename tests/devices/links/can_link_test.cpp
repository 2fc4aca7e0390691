#include "devices/links/can/can_adapters.h"
#include "devices/links/can/can_link.h"
#include "devices/links/can/virtual_can_hub.h"
#include "tests/support/harness.h"
#include "tests/support/suite.h"

#include <QCanBus>

namespace rigdeck::test {

class CanLinkTest : public QObject
{
    Q_OBJECT

    // A fake link that records the time of each connection attempt. An attempt fails at once, or stays open
    // until the test ends it.
    struct ScriptedLink : Link
    {
        using Link::established;
        using Link::fail;
        using Link::Link;

        void attempt() override
        {
            attempts.push_back(scheduler().now());
            if (failsAtOnce)
                fail("refused");
        }
        void tearDown() override {}
        QString noAnswerText() const override { return "no answer"; }
        QString takeTraffic() override { return {}; }

        bool failsAtOnce = true;
        std::vector<Time> attempts;
    };

    static CanSettings settingsFor(const VirtualCanHub &hub)
    {
        return {"virtualcan", hub.interface(), 500'000};
    }

private slots:
    void retriesBackOffAndStartOverAfterAGoodConnection()
    {
        ManualScheduler clock;
        ScriptedLink link(clock);
        link.open();
        clock.advance(12s);
        QList<int> pauses;
        for (std::size_t i = 1; i < link.attempts.size(); ++i)
            pauses << toMilliseconds(link.attempts[i] - link.attempts[i - 1]);
        QCOMPARE(pauses, (QList{250, 500, 1000, 2000, 4000, 4000}));

        link.failsAtOnce = false;
        link.open();
        link.established();
        clock.advance(10s);
        link.attempts.clear();
        link.fail("lost");
        clock.advance(250ms);
        QCOMPARE(link.attempts.size(), 1U);
    }

    void connectingTimesOut()
    {
        ManualScheduler clock;
        ScriptedLink link(clock);
        link.failsAtOnce = false;
        link.open();
        clock.advance(3s);
        QCOMPARE(link.problem(), "no answer");
    }

    void formatIsExplicitAndTimesAreOurs()
    {
        VirtualCanHub hub;
        QVERIFY(hub.open());
        ManualScheduler clock;
        CanLink link(settingsFor(hub), clock);
        QStringList atHub;
        QStringList atLink;
        hub.listen([&](const CanFrame &frame, Time) { atHub << textOf(frame); });
        link.listen([&](const CanFrame &frame, Time time) {
            atLink << (time == clock.now() ? textOf(frame) : "wrong time");
        });
        link.open();
        WAIT_FOR(link.isUp());

        const QStringList frames = {"0000044C#01", "44C#02"};
        for (const QString &frame : frames)
            link.send(frameOf(frame));
        WAIT_FOR(atHub.size() == 2);
        for (const QString &frame : frames)
            hub.send(frameOf(frame));
        WAIT_FOR(atLink.size() == 2);
        QCOMPARE(atHub, frames);
        QCOMPARE(atLink, frames);
    }

    void moreThanTwoVirtualBusesStayApart()
    {
        std::array<VirtualCanHub, 3> hubs;
        std::list<CanLink> links;
        QStringList heard;
        for (quint32 bus = 0; bus < hubs.size(); ++bus) {
            QVERIFY(hubs[bus].open());
            hubs[bus].listen(
                [&, bus](const CanFrame &frame, Time) { heard << QString("%1:%2").arg(bus).arg(frame.id); });
            links.emplace_back(settingsFor(hubs[bus]), systemScheduler()).open();
            WAIT_FOR(links.back().isUp());
            links.back().send({bus, false, {}});
            WAIT_FOR(heard.size() > bus);
        }
        QCOMPARE(heard, (QStringList{"0:0", "1:1", "2:2"}));
    }

    void absentHubIsReportedAndItsPortLeftFree()
    {
        auto hub = std::make_unique<VirtualCanHub>();
        QVERIFY(hub->open());
        const quint16 port = hub->port();
        CanLink link(settingsFor(*hub), systemScheduler());
        link.open();
        WAIT_FOR(link.isUp());

        hub.reset();
        WAIT_FOR(link.problem().contains("No virtual CAN bus"));
        hub = std::make_unique<VirtualCanHub>();
        QVERIFY(hub->open(port));
        WAIT_FOR(link.isUp());
    }

    void kernelsInterfacesAreOffered()
    {
        const QString present = qEnvironmentVariable("RIGDECK_CAN_INTERFACES");
        if (present.isEmpty())
            QSKIP("This needs CAN interfaces, so ./run test-socketcan runs it.");
        QCOMPARE(canInterfaces("socketcan"), present.split(','));
    }

    void socketCanIsNeverGivenABitRate()
    {
        const std::unique_ptr<QCanBusDevice> unguarded(
            QCanBus::instance()->createDevice("socketcan", "none"));
        QVERIFY(unguarded->configurationKeys().contains(QCanBusDevice::BitRateKey));
        QVERIFY(!createCanDevice({"socketcan", "none", 250'000})
                     .value()
                     ->configurationKeys()
                     .contains(QCanBusDevice::BitRateKey));
    }

    void socketCanProblemsNameTheCommandThatFixesThem()
    {
        ManualScheduler clock;
        CanInterfaceState state{true, false, std::nullopt};
        CanLink link({"socketcan", "rigdeck-none", 500'000}, clock, [&](const QString &) { return state; });
        QStringList warnings;
        link.setListener({.warning = [&](const QString &text) { warnings << text; }});
        link.open();
        VERIFY_CONTAINS(link.problem(), "sudo ip link set rigdeck-none up type can bitrate 500000");

        state = {true, true, 250'000};
        clock.advance(10s);
        QCOMPARE(warnings.size(), 1);
        VERIFY_CONTAINS(warnings[0], "runs at 250000 bit/s, but the rig says 500000");
        VERIFY_CONTAINS(warnings[0], "down && sudo ip link set rigdeck-none up type can bitrate 500000");
    }

    void readsAnInterfacesStateFromTheKernel()
    {
        QVERIFY(inspectCanInterface("lo").value().up);
        QVERIFY(!inspectCanInterface("rigdeck-none").value().exists);

        const QByteArray message = QByteArray::fromHex("60000000 1000 0000 00000000 00000000"  // RTM_NEWLINK
                                                       "00 00 1801 03000000 01000000 00000000" // up
                                                       "0900 0300 63616E30 00000000"           // name
                                                       "3400 1200"                             // link info
                                                       "0800 0100 63616E00"                    // kind "can"
                                                       "2800 0200 2400 0100 90D00300") +       // bit timing
                                   QByteArray(28, '\0');
        QCOMPARE(parseLinkMessage(message).value().bitRate.value_or(0), 250'000);
        QVERIFY(!parseLinkMessage(message.left(70)).value().bitRate);
    }

    void unknownPluginListsTheKnownOnes()
    {
        VERIFY_CONTAINS(createCanDevice({"sockcan", "none", {}}).error(), "socketcan");
    }
};

RIGDECK_SUITE("can_link", CanLinkTest)

} // namespace rigdeck::test

#include "can_link_test.moc"
