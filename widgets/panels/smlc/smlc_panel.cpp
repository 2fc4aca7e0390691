#include "widgets/panels/smlc/smlc_panel.h"

#include "devices/model/tr.h"
#include "widgets/controls/command_button.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/form.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/meter.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/theme.h"
#include "widgets/controls/write_hint.h"

#include <numbers>

namespace rigdeck::smlc {
namespace {

// The relay gives its thresholds in per cent, which is taken to be of the rated voltage.
Meter::Marks marksOf(DeviceModel &device, const QString &name)
{
    const auto valueOf = [&device](const QString &item) { return BoundItem(device, item).value(); };
    Meter::Marks marks{.min = valueOf(name + "_min"), .max = valueOf(name + "_max")};
    if (name == "frequency") {
        marks.usual = {45, 65};
    } else if (name == "v0") {
        const double percent = valueOf("rated_v0") / 100;
        marks.usual = {0, 20 * percent};
        marks.high = valueOf("v0_high") * percent;
    } else {
        const double percent =
            valueOf("rated_voltage") / 100 / (name.endsWith('n') ? std::numbers::sqrt3 : 1);
        marks.usual = {85 * percent, 115 * percent};
        marks.low = valueOf("voltage_low") * percent;
        marks.high = valueOf("voltage_high") * percent;
    }
    return marks;
}

// The minimum and maximum are the relay's own, held since they were last reset.
QLayout *meters(DeviceModel &device, const QStringList &names, Readout::Size size)
{
    std::vector<Cell> cells;
    for (const QString &name : names) {
        auto *readout = new Readout({device, name}, size);
        readout->withCaption(
            [min = BoundItem(device, name + "_min"), max = BoundItem(device, name + "_max")] {
                return Tr::tr("min %1 · max %2").arg(shownValue(min), shownValue(max));
            });
        cells.emplace_back(
            column({readout, new Meter({device, name}, [&device, name] { return marksOf(device, name); })},
                   0),
            1);
    }
    return row(cells, theme::em(2.5));
}

QLayout *arrange(DeviceModel &device, TrendChart & /*trend*/)
{
    std::vector<Cell> lamps;
    for (const char *name : {"alarm1", "alarm2"}) {
        const BoundItem alarm(device, name);
        lamps.emplace_back(new Lamp(device, alarm.item().label.toUpper(), Lamp::Tone::Fault,
                                    [alarm] { return alarm.isOn(); }));
    }
    lamps.emplace_back(Stretch());
    QBoxLayout *voltages =
        column({row(lamps, theme::em(0.3)), meters(device, {"v_rs", "v_st", "v_tr"}, Readout::Size::Large)},
               theme::em(0.2));
    if (device.config().items.find("v_rn"))
        voltages->addLayout(meters(device, {"v_rn", "v_sn", "v_tn"}, Readout::Size::Small));

    auto *share = (new Readout({device, "v0_percent"}, Readout::Size::Small))
                      ->withCaption([rating = BoundItem(device, "rated_v0")] {
                          return Tr::tr("rated %1").arg(shownWithUnit(rating));
                      });
    const BoundItem reset(device, "reset_min_max");
    auto *hint = new WriteHint(reset, [rating = BoundItem(device, "rated_voltage")] {
        return Tr::tr("Primary rating %1").arg(shownWithUnit(rating));
    });
    QFrame *buttons = card(column({Stretch(), new CommandButton(reset), hint, Stretch()}, theme::em(0.3)));
    buttons->setFixedWidth(theme::em(16));
    return column(
        {display(voltages),
         row({{display(
                   row({{meters(device, {"frequency", "v0"}, Readout::Size::Small), 2},
                        {column({share, Stretch()}), 1},
                        {column({new Readout({device, "unbalance"}, Readout::Size::Small), Stretch()}), 1}})),
               1},
              buttons})});
}

std::vector<Headline> headlines(DeviceModel &device)
{
    return headlinesOf(device, {"v_rs", "frequency"});
}

std::vector<Cell> settings(DeviceModel &device)
{
    return {section(Tr::tr("Settings, changed at the relay's own front"), device,
                    {"alarm1_element", "alarm1_recovery", "alarm2_element", "alarm2_recovery",
                     "voltage_high_on", "voltage_low_on", "v0_high_on", "v0_root3", "voltage_high",
                     "voltage_low", "v0_high", "line_delay", "response_time"}),
            section(Tr::tr("Identity"), device,
                    {"model", "vt_code", "rated_voltage", "rated_input", "rated_v0"}, 5),
            section(Tr::tr("Min and max, and the link"), device,
                    {"reset_voltage", "reset_frequency", "reset_v0", "reset_all_units", "loopback"}, 5)};
}

std::vector<Cell> extremes(DeviceModel &device)
{
    QStringList names;
    for (const QString &name : device.config().items.names()) {
        if (name.endsWith("_min") || (name.endsWith("_max") && name != "reset_min_max"))
            names << name;
    }
    return {section(Tr::tr("Held by the relay since the last reset"), device,
                    names + QStringList{"alarm1", "alarm2"})};
}

} // namespace

PanelKind panelKind()
{
    return {arrange,
            headlines,
            {"v_rs", "v_st", "v_tr", "frequency"},
            "v_rs",
            {{Tr::tr("Min and max"), extremes, Tab::Use::Operation}, {Tr::tr("Settings"), settings}}};
}

} // namespace rigdeck::smlc
