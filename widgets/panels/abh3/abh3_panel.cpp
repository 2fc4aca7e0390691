#include "widgets/panels/abh3/abh3_panel.h"

#include "devices/model/tr.h"
#include "widgets/controls/command_button.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/gauge.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/setpoint_edit.h"
#include "widgets/controls/theme.h"

namespace rigdeck::abh3 {
namespace {

struct Axis
{
    QString suffix;      // of the items that mean A or Y, B or X
    QString motorSuffix; // of those that always mean a motor
    QString motorName;
    QString travelName;
};

QLayout *axisHeading(DeviceModel &device, const Axis &axis)
{
    const auto lamp = [&](const QString &text, Lamp::Tone tone, const QString &name) {
        return new Lamp(device, text, tone,
                        [bound = BoundItem(device, name + axis.suffix)] { return bound.isOn(); });
    };
    auto *title = new TextLabel({}, "on-display", 1, QFont::DemiBold);
    title->setMinimumWidth(theme::em(4.5));
    follow(*title, device, [title, axis, travel = BoundItem(device, "travel_model")] {
        const QString known = travel.isOn() ? axis.travelName : axis.motorName;
        title->setText(Tr::tr("Axis %1").arg(
            travel.state().quality == Quality::Valid ? known : axis.motorName + '/' + axis.travelName));
    });
    return row({title, lamp(Tr::tr("SERVO ON"), Lamp::Tone::Live, "servo"),
                lamp(Tr::tr("START"), Lamp::Tone::Plain, "start"),
                lamp(Tr::tr("TORQUE"), Lamp::Tone::Plain, "torque_mode"),
                new Lamp(device, Tr::tr("FAULT"), Lamp::Tone::Fault,
                         [errors = BoundItem(device, "errors")] { return errors.isOn(); }),
                Stretch()},
               theme::em(0.3));
}

QLayout *axisColumn(DeviceModel &device, const Axis &axis)
{
    const BoundItem speed(device, "speed" + axis.suffix);
    const BoundItem command(device, "command" + axis.suffix);
    const auto small = [&](const QString &name) {
        return Cell(new Readout({device, name}, Readout::Size::Small), 1);
    };
    Readout *speedReadout = (new Readout(speed, Readout::Size::Large))->withCaption([command] {
        return Tr::tr("command %1").arg(shownValue(command));
    });
    return column(
        {display(column({axisHeading(device, axis), row({new Gauge(speed, command), {speedReadout, 1}}),
                         row({small("current" + axis.suffix), small("load" + axis.motorSuffix),
                              small("pulses" + axis.motorSuffix)})},
                        theme::em(0.2))),
         card(row({{choiceControl({device, "servo" + axis.suffix}), 3},
                   {choiceControl({device, "start" + axis.suffix}), 3},
                   {setpointControl(command), 5}}))},
        theme::em(0.5));
}

QLayout *controlRow(DeviceModel &device)
{
    const BoundItem control(device, "control");
    auto *hint = new WriteHint(control, [&device] {
        return Tr::tr("Main supply %1 · control supply %2 · data set %3")
            .arg(shownWithUnit({device, "main_supply"}), shownWithUnit({device, "control_supply"}),
                 shownValue({device, "data_set_ay"}));
    });
    hint->setFont(theme::font(0.95));
    return row({new CommandButton(control, 0, Tr::tr("Monitor")),
                new CommandButton(control, 1, Tr::tr("Stop and take control")),
                {hint, 1},
                new CommandButton({device, "reset_error"}),
                new CommandButton({device, "stop"})},
               theme::em(0.5));
}

QLayout *arrange(DeviceModel &device, TrendChart & /*trend*/)
{
    return column({controlRow(device), row({{axisColumn(device, {"_ay", "_a", "A", "Y"}), 1},
                                            {axisColumn(device, {"_bx", "_b", "B", "X"}), 1}})},
                  theme::em(0.5));
}

std::vector<Headline> headlines(DeviceModel &device)
{
    return headlinesOf(device, {"speed_ay", "speed_bx"});
}

} // namespace

PanelKind panelKind()
{
    return {arrange, headlines, {"speed_ay", "speed_bx"}, "speed_ay"};
}

} // namespace rigdeck::abh3
