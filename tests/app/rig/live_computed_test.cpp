#include "app/config/rig_file.h"
#include "app/rig/live_computed.h"
#include "tests/support/suite.h"
#include "tests/support/text_files.h"

namespace rigdeck::test {

class LiveComputedTest : public QObject
{
    Q_OBJECT

    static LoadedRig rigWith(const QByteArray &computed)
    {
        return parseRig(R"({"links": [{"name": "lan", "type": "modbus-tcp", "host": "x"}],
            "devices": [{"name": "aux", "model": "genesys", "link": "lan"}],
            "computed": [)" +
                            computed + "]}",
                        "bench.rig");
    }

    static QString valuesOf(const Series &series)
    {
        QStringList values;
        series.history->samples().forEach(0, series.history->samples().size(),
                                          [&](Sample sample) { values << QString::number(sample.value); });
        return values.join(' ');
    }

private slots:
    void oneResultPerCycleAndNoneFromAStaleInput()
    {
        const RigConfig rig =
            rigWith(R"({"name": "p", "expression": "aux.voltage * aux.current"})").rig.value();
        LiveComputed computed;
        computed.adopt(RigTopology(rig), Time(), [](ItemAddress) { return notANumber; });
        const auto feed = [&](const char *name, std::uint32_t cycle, double value,
                              Quality quality = Quality::Valid) {
            computed.apply({Time(1s * cycle), value, cycle, 0, rig.find(name)->item, quality});
        };
        for (const auto &[cycle, volts, amps] : {std::tuple(1U, 10, 1), {2U, 1, 10}, {3U, 2, 3}}) {
            feed("aux.voltage", cycle, volts);
            computed.settle(Time(1s * cycle + 30ms));
            feed("aux.current", cycle, amps);
        }
        feed("aux.current", 4, notANumber, Quality::Stale);
        feed("aux.voltage", 5, 7);
        computed.settle(Time(6s));
        QCOMPARE(valuesOf(computed.series().at(0)), "nan 10 10 6 nan nan");
    }

    void functionsOfTimeGiveTheSameLiveAndOnTheLog()
    {
        const QByteArray channels = R"json({"name": "m", "expression": "moving_mean(aux.voltage, 0.55)"},
            {"name": "r", "expression": "rate(m, 0.3)"}, {"name": "i", "expression": "integral(aux.voltage)"})json";
        const RigTopology rig(rigWith(channels).rig.value());
        LiveComputed live;
        live.adopt(rig, Time(), [](ItemAddress) { return notANumber; });
        const ItemId voltage = rig.config.find("aux.voltage")->item;
        QByteArray rows;
        for (std::uint32_t tenth = 1; tenth < 60; tenth += tenth == 20 ? 20 : 1) {
            const double value = tenth * tenth % 7;
            if (tenth == 40)
                live.apply({Time(3s), notANumber, 20, 0, voltage, Quality::Stale});
            live.apply({Time(100ms * tenth), value, tenth, 0, voltage, Quality::Valid});
            rows += "t," + QByteArray::number(tenth / 10.0) + ',' + QByteArray::number(value) + ",,\n";
            if (tenth == 50)
                live.adopt(rig, Time(100ms * tenth), [value](ItemAddress) { return value; });
        }
        live.settle(Time(7s));
        const TextFiles files;
        files.writeLog(rows, R"("computed": [)" + channels + "], ");
        const LoadedLog log = loadLog(files.path()).value();
        for (const Series &series : live.series()) {
            for (const Duration at : {1900ms, 2000ms, 4100ms, 4900ms, 5900ms}) {
                const double logged =
                    log.series(series.channel.name).valueAt(log.source.recorded.timeline.zero + at);
                const Samples &samples = series.history->samples();
                double shown = 0;
                samples.forEach(0, samples.size(), [&](Sample sample) {
                    shown = sample.time <= Time(at) ? sample.value : shown;
                });
                QCOMPARE(logged, shown);
                QCOMPARE(std::isnan(shown), at == 4100ms && series.channel.name != "i");
            }
        }
    }

    void historyLastsForAsLongAsTheDefinition()
    {
        const auto rigFor = [](const QByteArray &base) {
            return RigTopology(
                rigWith(QByteArray(
                            R"({"name": "a", "expression": "aux.current"}, {"name": "c", "expression": "b"},
                                     {"name": "b", "expression": "BASE"})")
                            .replace("BASE", base))
                    .rig.value());
        };
        LiveComputed computed;
        computed.adopt(rigFor("aux.voltage"), Time(), [](ItemAddress) { return 1.0; });
        const std::vector<Series> before = computed.series();
        computed.adopt(rigFor("aux.power"), Time(), [](ItemAddress) { return 1.0; });
        QCOMPARE(computed.series()[0].history, before[0].history);
        QVERIFY(computed.series()[1].history != before[1].history);
    }

    void heldInputsGiveStepsAtOnceAndAReplacedInstrumentEndsThem()
    {
        const RigTopology topology(
            rigWith(R"({"name": "p", "expression": "aux.output * aux.voltage_setpoint"})").rig.value());
        LiveComputed computed;
        computed.adopt(topology, Time(), [](ItemAddress) { return 1.0; });
        QCOMPARE(computed.series()[0].channel.joining(), Joining::Steps);
        computed.adopt(topology, Time(5s), [](ItemAddress) { return notANumber; });
        QCOMPARE(valuesOf(computed.series()[0]), "1 nan");
    }

    void rigFileNamesTheLineAndTheCharacter()
    {
        QCOMPARE(
            rigWith(R"({"name": "p", "unit": "", "expression": "2 * aux.volts"})").errors,
            QStringList{
                "bench.rig:3: computed[0].expression: The computed channel “p”: At character 5: There is no "
                "channel “aux.volts”. The nearest is “aux.voltage”."});
        VERIFY_CONTAINS(rigWith(R"({"name": "p", "expression": "p"})").errors.value(0), "circle");
    }
};

RIGDECK_SUITE("live_computed", LiveComputedTest)

} // namespace rigdeck::test

#include "live_computed_test.moc"
