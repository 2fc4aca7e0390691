#include "devices/smlc/smlc_items.h"

#include "devices/model/tr.h"
#include "devices/smlc/smlc_protocol.h"

namespace rigdeck::smlc {
namespace {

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
    all.push_back({Item::number("frequency", Tr::tr("Frequency"), "Hz", 2).whenInvalid(Tr::tr("NO INPUT")),
                   Items::Scale::Frequency, Frequency, MaxFrequency, MinFrequency});
    all.push_back({Item::number("v0", Tr::tr("Zero-phase voltage"), "V", 2), Items::Scale::ZeroPhase,
                   ZeroPhase, MaxZeroPhase, MinZeroPhase});
    return all;
}

} // namespace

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
    resetMinMax = table.add(Item::action("reset_min_max", Tr::tr("Reset min and max")));
    model = table.add(Item::text("model", Tr::tr("Model")));
    ratedVoltage = table.add(Item::number("rated_voltage", Tr::tr("Rated voltage"), "V", 0).as(Role::Info));
    ratedZeroPhase =
        table.add(Item::number("rated_v0", Tr::tr("Rated zero-phase input"), "V", 0).as(Role::Info));
}

} // namespace rigdeck::smlc
