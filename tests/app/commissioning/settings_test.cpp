#include "app/commissioning/settings/saved_settings.h"
#include "tests/support/harness.h"
#include "tests/support/suite.h"
#include "tests/support/text_files.h"

namespace rigdeck::test {

class SettingsTest : public QObject
{
    Q_OBJECT

    using Values = std::map<QString, double>;

    static QStringList restoreOrder(const DeviceConfig &config, const Values &present, const Values &saved)
    {
        DeviceModel device(0, config, false);
        SavedSettings settings;
        for (const auto &[name, value] : present)
            device.apply(Reading{{}, value, 0, 0, config.items.find(name).value(), Quality::Valid});
        for (const auto &[name, value] : saved)
            settings.values[config.items.find(name).value()] = value;
        QStringList names;
        for (const Difference &each : differencesOf(settings, device))
            names << config.items[each.item].name + (each.isRestorable ? "" : " by hand");
        return names;
    }

    static QStringList setUpOf(const DeviceConfig &config)
    {
        QStringList names;
        for (const Item &item : config.items) {
            if (isPartOfSetUp(item))
                names << item.name;
        }
        return names;
    }

private slots:
    void boundsWidenFirstAndNarrowLast()
    {
        const DeviceConfig supply = configOf("genesys", {});
        const Values low = {
            {"ovp", 12}, {"voltage_setpoint", 10}, {"uvl", 8}, {"slew", 1}, {"constant_power", 0}};
        const Values high = {
            {"ovp", 60}, {"voltage_setpoint", 50}, {"uvl", 40}, {"slew", 0}, {"constant_power", 1}};
        QCOMPARE(restoreOrder(supply, low, high),
                 QStringList({"slew", "ovp", "voltage_setpoint", "uvl", "constant_power"}));
        QCOMPARE(restoreOrder(supply, high, low),
                 QStringList({"constant_power", "uvl", "voltage_setpoint", "ovp", "slew"}));

        const DeviceConfig pbw = configOf("pbw", R"("base_id": 0)");
        const Values narrow = {
            {"voltage_protection_high", 30}, {"voltage_limit_high", 25}, {"voltage_setpoint", 20}};
        const Values wide = {
            {"voltage_protection_high", 300}, {"voltage_limit_high", 250}, {"voltage_setpoint", 200}};
        QCOMPARE(restoreOrder(pbw, narrow, wide),
                 QStringList({"voltage_protection_high", "voltage_limit_high", "voltage_setpoint"}));
        QCOMPARE(restoreOrder(pbw, wide, narrow),
                 QStringList({"voltage_setpoint", "voltage_limit_high", "voltage_protection_high"}));
    }

    void riskyAndWatchdogSettingsAreNotRestoredAutomatically()
    {
        QCOMPARE(restoreOrder(configOf("genesys", {}),
                              {{"ovp", 12.004}, {"address", 6}, {"auto_start", 0}, {"watchdog", 0}},
                              {{"ovp", 12}, {"address", 7}, {"auto_start", 1}, {"watchdog", 1}}),
                 QStringList({"address by hand", "watchdog by hand", "auto_start by hand"}));
    }

    void outputsAndMotionAreNotSaved()
    {
        QCOMPARE(setUpOf(configOf("abh3", R"("protocol": "2021", "address": 1)")), QStringList());
        const QStringList supplies =
            setUpOf(configOf("genesys", {})) + setUpOf(configOf("pbw", R"("base_id": 0)"));
        for (const char *name : {"output", "relay1", "initiate_continuous", "hold", "global_output"})
            QVERIFY2(!supplies.contains(name), name);
        QVERIFY(supplies.contains("foldback") &&
                setUpOf(configOf("smlc-110l", R"("address": 1)")).contains("voltage_high"));
    }

    void fileOfFormat1OpensWhole()
    {
        const DeviceConfig supply = configOf("genesys", {});
        const SavedSettings saved =
            SavedSettings::load(RIGDECK_SOURCE_DIR "/tests/fixtures/format1.settings", supply).value();
        QStringList values;
        for (const auto &[id, value] : saved.values)
            values << supply.items[id].name + '=' + settingText(supply.items[id], value);
        QCOMPARE(values, QStringList({"voltage_setpoint=24.00 V", "ovp=30.50 V", "uvp=On", "foldback=CC",
                                      "voltage_slew_up=0.0125 V/ms"}));
        QCOMPARE(saved.identity.at("serial"), "12345-123456");
        QCOMPARE(saved.warnings, QStringList());
    }

    void badFilesNameTheLineAndTheFix()
    {
        const TextFiles files;
        const auto load = [&](const QByteArray &text) {
            return SavedSettings::load(files.write("a.settings", text), configOf("genesys", {}));
        };
        VERIFY_CONTAINS(load("{\"model\": \"pbw\"}").error(), "settings of a pbw, but “unit” is a genesys");
        VERIFY_CONTAINS(load("{\"format\": 2}").error(), "newer Rigdeck");
        VERIFY_CONTAINS(load("{\"model\": \"genesys\"}").error(), "holds no settings");
        VERIFY_CONTAINS(load("{\"model\": \"genesys\", \"settings\": {\n\"foldback\": \"cx\"}}").error(),
                        "a.settings:2: settings.foldback: “cx” is not one of");
        const SavedSettings edited =
            load(R"({"model": "genesys", "settings": {"output": "on", "opv": 3}})").value();
        QVERIFY(edited.values.empty());
        VERIFY_CONTAINS(edited.warnings.join(' '), "“output” is no part of the set-up");
    }
};

RIGDECK_SUITE("settings", SettingsTest)

} // namespace rigdeck::test

#include "settings_test.moc"
