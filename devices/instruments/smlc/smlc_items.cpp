#include "devices/instruments/smlc/smlc_items.h"

#include "devices/instruments/smlc/smlc_protocol.h"
#include "devices/model/bytes.h"
#include "devices/model/tr.h"

namespace rigdeck::smlc {
namespace {

// A measured quantity, and the input registers of its present, maximum and minimum values.
struct Quantity
{
    Item item;
    Items::Scale scale;
    int now;
    int max;
    int min;
};

std::vector<Quantity> quantities(Wiring wiring)
{
    std::vector<Quantity> all;
    const QStringList pairs = {"RN", "SN", "TN", "RS", "ST", "TR"};
    for (int i = wiring == Wiring::Phase ? 0 : phaseCount; i < pairs.size(); ++i) {
        const QString label = Tr::tr("Voltage %1–%2").arg(pairs[i].left(1), pairs[i].right(1));
        all.push_back({Item::number("v_" + pairs[i].toLower(), label, "V", 1), Items::Scale::Primary,
                       Voltages + i, MaxVoltages + i, MinVoltages + i});
    }
    all.push_back({Item::number("frequency", Tr::tr("Frequency"), "Hz", 2).whenInvalid(Tr::tr("NO VALUE")),
                   Items::Scale::Frequency, Frequency, MaxFrequency, MinFrequency});
    all.push_back({Item::number("v0", Tr::tr("Zero-phase voltage"), "V", 2), Items::Scale::ZeroPhase,
                   ZeroPhase, MaxZeroPhase, MinZeroPhase});
    return all;
}

} // namespace

double Items::Measurement::decode(quint16 counts, double rating, quint16 zeroPhaseCode) const
{
    if (scale == Scale::Frequency)
        return hertz(counts);
    return scale == Scale::Primary ? primaryVolts(counts, rating) : zeroPhaseVolts(counts, zeroPhaseCode);
}

Items::Items(Wiring wiring)
{
    const auto add = [this](const Quantity &quantity, int address, const QString &suffix,
                            const QString &label) {
        Item item = quantity.item;
        item.name += suffix;
        item.label = label.arg(item.label);
        measurements.push_back({table.add(item), static_cast<quint16>(address), quantity.scale});
    };
    const std::vector<Quantity> all = quantities(wiring);
    for (const Quantity &quantity : all)
        add(quantity, quantity.now, {}, "%1");
    zeroPhasePercent = table.add(Item::number("v0_percent", Tr::tr("Zero-phase, of rating"), "%", 1));
    alarm1 = table.add(Item::onOff("alarm1", Tr::tr("Alarm 1")));
    alarm2 = table.add(Item::onOff("alarm2", Tr::tr("Alarm 2")));
    for (const Quantity &quantity : all) {
        add(quantity, quantity.max, "_max", Tr::tr("%1, maximum"));
        add(quantity, quantity.min, "_min", Tr::tr("%1, minimum"));
    }
    unbalance = table.add(
        Item::number("unbalance", Tr::tr("Voltage unbalance"), "%", 2).whenInvalid(Tr::tr("NO VALUE")));
    addActions();
    addSettings();
    vtCode =
        table.add(Item::number("vt_code", Tr::tr("VT code"), {}, 0).as(Role::Info).with(&Item::setByHand));
    ratedInput = table.add(Item::number("rated_input", Tr::tr("Rated input"), "V", 0).as(Role::Info));
    model = table.add(Item::text("model", Tr::tr("Model")));
    ratedVoltage = table.add(Item::number("rated_voltage", Tr::tr("Rated voltage"), "V", 0).as(Role::Info));
    ratedZeroPhase =
        table.add(Item::number("rated_v0", Tr::tr("Rated zero-phase input"), "V", 0).as(Role::Info));
}

void Items::addActions()
{
    resets[table.add(Item::action("reset_min_max", Tr::tr("Reset min and max")))] = resetEverything;
    resets[table.add(Item::action("reset_voltage", Tr::tr("Reset voltages only")))] = 1 << ResetVoltages;
    resets[table.add(Item::action("reset_frequency", Tr::tr("Reset frequency only")))] = 1 << ResetFrequency;
    resets[table.add(Item::action("reset_v0", Tr::tr("Reset zero-phase only")))] = 1 << ResetZeroPhase;
    resetAllUnits =
        table.add(Item::action("reset_all_units", Tr::tr("Reset all relays on the line"))
                      .askingFirst(Tr::tr(
                          "This writes to register 40301 of every device on the line, whatever its make.")));
    resets[resetAllUnits] = resetEverything;
    loopBack = table.add(Item::action("loopback", Tr::tr("Test the link")));
}

// The settings are listed in section 6.4 of the communication specification.
void Items::addSettings()
{
    const auto oneOf = [](const std::vector<quint16> &codes) {
        return [codes](quint16 word) {
            const auto found = std::ranges::find(codes, word);
            return found == codes.end() ? notANumber : static_cast<double>(found - codes.begin());
        };
    };
    for (const int alarm : {1, 2}) {
        addSetting(Item::choice(QString("alarm%1_element").arg(alarm), Tr::tr("Alarm %1 watches").arg(alarm),
                                {{"off", Tr::tr("Off")},
                                 {"voltage", Tr::tr("Voltage")},
                                 {"v0", Tr::tr("Zero-phase voltage")}}),
                   alarm == 1 ? Alarm1Element : Alarm2Element, oneOf({0x0000, 0x000A, 0x000B}));
        addSetting(
            Item::choice(QString("alarm%1_recovery").arg(alarm), Tr::tr("Alarm %1 recovers").arg(alarm),
                         {{"auto", Tr::tr("automatically")}, {"manual", Tr::tr("by hand")}}),
            AlarmRecovery, [alarm](quint16 word) { return hasBit(word, alarm == 1 ? Alarm1 : Alarm2); });
    }
    addThreshold("voltage_high", Tr::tr("Upper voltage threshold"), VoltageHigh, 30, 151);
    addThreshold("voltage_low", Tr::tr("Lower voltage threshold"), VoltageLow, 30, 29);
    addThreshold("v0_high", Tr::tr("Zero-phase threshold"), ZeroPhaseHigh, 5, 151);
    addSetting(Item::onOff("v0_root3", Tr::tr("Zero-phase scale shows 1/√3")), ZeroPhaseScale, oneOf({1, 2}));
    addSetting(Item::number("line_delay", Tr::tr("Line voltage delay"), "s", 0), LineVoltageDelay,
               [](quint16 word) { return word <= 1800 ? word : notANumber; });
    addSetting(Item::number("response_time", Tr::tr("Response time"), "ms", 0), ResponseTime,
               [](quint16 word) { return word >= 50 && word <= 5000 ? word : notANumber; });
}

void Items::addSetting(Item item, quint16 address, std::function<double(quint16)> decode)
{
    settings.push_back(
        {table.add(std::move(item).as(Role::Info).with(&Item::setByHand)), address, std::move(decode)});
}

// "Off" is a code just outside the range, which must not pass for a percentage.
void Items::addThreshold(const QString &name, const QString &label, quint16 address, quint16 lowest,
                         quint16 off)
{
    const Range range{static_cast<double>(lowest), 150};
    addSetting(Item::number(name, label, "%", 0).whenInvalid("—"), address,
               [range](quint16 word) { return range.contains(word) ? word : notANumber; });
    addSetting(Item::onOff(name + "_on", Tr::tr("%1 in use").arg(label)), address,
               [range, off](quint16 word) {
                   return range.contains(word) || word == off ? word != off : notANumber;
               });
}

} // namespace rigdeck::smlc
