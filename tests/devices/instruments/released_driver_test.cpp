#include "devices/model/field_reader.h"
#include "tests/fixtures/driver-release1/heater.h"
#include "tests/support/harness.h"
#include "tests/support/suite.h"

namespace rigdeck::test {

// A driver that knows only the first release's interface still works, and gets today's safety rules.
class ReleasedDriverTest : public QObject
{
    Q_OBJECT

    static DeviceConfig heaterLimitedTo(double percent)
    {
        static const InstrumentType type = heater::instrumentType();
        std::vector<Finding> findings;
        FieldReader fields({{"id", 0x300}}, "heater", findings);
        DeviceConfig config;
        config.name = config.label = "heater";
        config.type = &type;
        config.instrument = type.configure(fields);
        config.items = config.instrument->items();
        config.limits[config.items.find("power").value()] = {0, percent};
        return config;
    }

private slots:
    void itMeasuresSwitchesAndStops()
    {
        Harness heater(heaterLimitedTo(50));
        heater.simulate();
        heater.connect();
        heater.run(300ms);
        QCOMPARE(heater.value("temperature"), 20);
        VERIFY_CONFIRMED(heater.write("power", 40));
        VERIFY_CONFIRMED(heater.write("output", 1));
        QCOMPARE(heater.value("temperature"), 60);
        VERIFY_CONFIRMED(heater.stop());
        QCOMPARE(heater.takeSent(), QStringList({"301#0028", "301#0128", "301#0000"}));
        QCOMPARE(heater.value("output"), 0);
    }

    void itIsNotSwitchedOnBeyondTheRigsLimit()
    {
        Harness heater(heaterLimitedTo(50));
        heater.simulate();
        heater.connect();
        heater.ask("301#0046");
        heater.run(300ms);
        VERIFY_REFUSED(heater.write("output", 1), "70");
        QCOMPARE(heater.takeSent(), QStringList());
    }

    void aFaultWithoutAnIdentityIsKnownByItsText()
    {
        Harness heater(heaterLimitedTo(100));
        heater.connect();
        heater.receive("300#00006E");
        heater.run(200ms);
        QCOMPARE(heater.status.condition.faultIdentity(), "It is too hot.");
    }
};

RIGDECK_SUITE("released_driver", ReleasedDriverTest)

} // namespace rigdeck::test

#include "released_driver_test.moc"
