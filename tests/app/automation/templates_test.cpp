#include "app/sequences/reading/sequence_file.h"
#include "app/sequences/templates/catalogue.h"
#include "app/simulation/examples.h"
#include "tests/support/rig_text.h"
#include "tests/support/sequence_fixture.h"
#include "tests/support/suite.h"
#include "tests/support/text_files.h"

#include <QJsonDocument>

#include <cmath>

namespace rigdeck::test {

// Runs the templates and the examples against the simulators, whose capacity and losses are known.
class TemplatesTest : public QObject
{
    Q_OBJECT

    enum Template { Cycling, Resistance, EfficiencyMap, HeatRun, Regulation };

    TextFiles m_files;

    // Each part gets what the dialog would propose, unless `choices` has it.
    QString write(Template which, const RigConfig &rig, SequenceTemplate::Choices choices = {}) const
    {
        const SequenceTemplate chosen = sequenceTemplates().at(which);
        for (const SequenceTemplate::Part &part : chosen.parts)
            choices.emplace(part.key, part.isOptional ? QString() : candidatesFor(part, rig).value(0));
        return m_files.write("test.seq", QJsonDocument(chosen.build(choices, rig)).toJson());
    }

    static RunArguments with(std::map<QString, QString> values)
    {
        values["serial"] = "1";
        return {values};
    }

    static RigConfig cyclerWith(const QString &battery)
    {
        return rigOf({"'name': 'cycler', 'model': 'pbw', 'link': 'can', 'base_id': 256, 'period_ms': 50, "
                      "'simulation': {'battery': {" +
                      battery + "}}"});
    }

    static QString deviation(double found, double known)
    {
        return std::abs(found / known - 1) <= 0.005
                   ? QString()
                   : QString("%1 is not within 0.5 % of %2").arg(found).arg(known);
    }

private slots:
    void theExamplesPassOnTheirDemosAndLeaveNothingOn()
    {
        for (const Demo demo : {Demo::Motor, Demo::Battery}) {
            const RigConfig rig = loadDemoRig(demo).rig.value();
            QVERIFY(std::ranges::any_of(rig.alarms, &AlarmRule::stops));
            for (const Example &example : examplesOf(demo)) {
                SequenceFixture run(rig, example.path, demo == Demo::Motor);
                QVERIFY2(
                    run.finish().startsWith("Passed"),
                    qPrintable(example.title + run.status().summary() + run.rig.eventTexts().right(600)));
                QCOMPARE(loadSequence(example.path, rig).value().warnings, QStringList());
            }
        }
    }

    void cyclingFindsTheKnownCapacity()
    {
        const RigConfig rig = cyclerWith("'fade': 0");
        SequenceFixture run(rig, write(Cycling, rig), false, with({}));
        QCOMPARE(run.finish(), "Passed. Checks: 4 passed, 0 failed.");
        QCOMPARE(run.column("cycles", "cycle"), (std::vector<double>{1, 2, 3}));
        for (const double capacity : run.column("cycles", "capacity"))
            QCOMPARE(deviation(capacity, 0.12), "");
        const std::vector<ResultRow> &rows = run.table("cycles").rows;
        QVERIFY(rows[2].time - rows[1].time > 45s && rows[2].time - rows[1].time < 75s);
    }

    void cyclingEndsWhenTheBatteryHasFaded()
    {
        const RigConfig rig = cyclerWith("'fade': 0.06, 'charge': 0");
        SequenceFixture run(rig, write(Cycling, rig), false, with({{"cycles", "500"}}));
        VERIFY_CONTAINS(run.finish(), "Passed");
        const std::vector<double> capacities = run.column("cycles", "capacity");
        QCOMPARE(capacities.size(), 5);
        for (std::size_t cycle = 1; cycle <= capacities.size(); ++cycle)
            QCOMPARE(deviation(capacities[cycle - 1], 0.12 * std::pow(0.94, cycle)), "");
    }

    void theBatteryDemosInterlockStopsACellThatWarmsTooFast()
    {
        const RigConfig rig = loadDemoRig(Demo::Battery).rig.value();
        SequenceFixture run(rig, write(Cycling, rig), false, with({{"charge_current", "30"}}));
        VERIFY_CONTAINS(run.finish(), "The alarm “Cell warms fast” tripped.");
        QCOMPARE(run.rig.value("cycler.output"), 0);
    }

    void pulsesFindTheKnownResistance()
    {
        const RigConfig rig = cyclerWith("'capacity_ah': 20, 'resistance_ohm': 0.4");
        SequenceFixture run(rig, write(Resistance, rig), false, with({{"max_resistance", "500"}}));
        VERIFY_CONTAINS(run.finish(), "Passed");
        QCOMPARE(run.column("resistance", "pulse"), (std::vector<double>{5, 10, 15}));
        for (const double milliohms : run.column("resistance", "resistance"))
            QCOMPARE(deviation(milliohms, 400), "");
    }

    // The motor gives 600 W at 3000 min⁻¹ and 100 %, and loses 3 % plus 2 % a thousand to friction, and 30 W
    // in its copper at 100 %. The supply reports whole watts with a watt of noise, so each point is averaged
    // for long.
    void theMapFindsTheKnownLosses()
    {
        const RigConfig rig = loadDemoRig().rig.value();
        SequenceFixture run(rig, write(EfficiencyMap, rig), true,
                            with({{"speeds", "3"}, {"loads", "2"}, {"averaging", "10"}}));
        QCOMPARE(run.finish(), "Passed. Checks: 7 passed, 0 failed.");
        for (const ResultRow &row : run.table("map").rows) {
            const double rpm = *row.cells[0];
            const double load = *row.cells[1] / 100;
            const double current = load + 0.03 + 0.00002 * rpm;
            const double input = 0.2 * rpm * current + 30 * current * current;
            QCOMPARE(deviation(*row.cells[2], input), "");
            QCOMPARE(deviation(*row.cells[3], 0.2 * rpm * load), "");
            QCOMPARE(deviation(*row.cells[4], 100 * 0.2 * rpm * load / input), "");
        }
        QCOMPARE(run.rig.value("battery.output") + run.rig.value("drive.servo_ay"), 0);
    }

    void bothMotorsOfTheDemoJumpToTheirLimitWithoutTrippingTheSupply()
    {
        FakeRig rig(loadDemoRig().rig.value(), true);
        rig.connect();
        for (const char *item : {"control", "servo_ay", "servo_bx", "start_ay", "start_bx"})
            QVERIFY(rig.write(QString("drive.") + item, 1).isConfirmed());
        for (const double rpm : {3000, -3000}) {
            QVERIFY(rig.write("drive.command_ay", rpm).isConfirmed() &&
                    rig.write("drive.command_bx", rpm).isConfirmed());
            for (int tenth = 0; tenth < 300; ++tenth) {
                rig.run(100ms);
                QVERIFY(rig.value("battery.output") == 1 && std::abs(rig.value("battery.voltage") - 48) < 1);
            }
            QVERIFY(std::abs(rig.value("drive.speed_ay") - rpm) < 15 &&
                    std::abs(rig.value("drive.speed_bx") - rpm) < 15);
        }
    }

    void aHeatRunEndsAtEquilibriumOrFails()
    {
        const RigConfig rig = loadDemoRig().rig.value();
        SequenceFixture run(rig, write(HeatRun, rig), false, with({{"max_drift", "0.3"}}));
        VERIFY_CONTAINS(run.finish(), "Passed");
        // The winding settles 31.7 K above the room, with a time constant of a minute.
        QVERIFY(std::abs(run.column("heating", "rise").back() - 31.7) < 0.7);
        SequenceFixture hurried(rig, write(HeatRun, rig), false, with({{"max_minutes", "1"}}));
        VERIFY_CONTAINS(hurried.finish(), "1 failed");
    }

    void regulationIsMeasuredWithAndWithoutALoad()
    {
        const RigConfig rig = rigOf({"'name': 'aux', 'model': 'genesys', 'link': 'lan'",
                                     "'name': 'load', 'model': 'pbw', 'link': 'can', 'base_id': 256, "
                                     "'simulation': {'battery': {'capacity_ah': 50}}"});
        SequenceFixture alone(rig, write(Regulation, rig), false, with({}));
        QCOMPARE(alone.finish(), "Passed. Checks: 4 passed, 0 failed.");
        QCOMPARE(alone.column("regulation", "setpoint"), (std::vector<double>{6, 12, 18, 24}));
        SequenceFixture loaded(rig, write(Regulation, rig, {{"load", "load"}}), false,
                               with({{"voltages", "1"}}));
        QCOMPARE(loaded.finish(), "Passed. Checks: 3 passed, 0 failed.");
        QCOMPARE(loaded.valuesOf("load.current_setpoint").remove("-0 ").remove("0 "), "-2.5 -5");
    }
};

RIGDECK_SUITE("templates", TemplatesTest)

} // namespace rigdeck::test

#include "templates_test.moc"
