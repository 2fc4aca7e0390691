#include "widgets/panels/abh3/abh3_panel.h"

#include "devices/model/tr.h"
#include "widgets/controls/command_button.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/form.h"
#include "widgets/controls/gauge.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/setpoint_edit.h"
#include "widgets/controls/theme.h"

#include <QStackedWidget>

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

// The edit for whichever of speed and torque the axis is commanded in.
QWidget *commandControl(DeviceModel &device, const Axis &axis)
{
    auto *stack = new QStackedWidget;
    for (const char *name : {"command", "torque"}) {
        auto *page = new QWidget;
        page->setLayout(setpointControl({device, name + axis.suffix}));
        stack->addWidget(page);
    }
    stack->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    follow(*stack, device, [stack, torque = BoundItem(device, "torque_mode" + axis.suffix)] {
        stack->setCurrentIndex(torque.isOn() ? 1 : 0);
    });
    return stack;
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
                   {commandControl(device, axis), 5}}))},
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

std::vector<Cell> modes(DeviceModel &device)
{
    const auto ofAxis = [&device](const QString &title, const QString &suffix) {
        QStringList names = {"torque_mode", "data_set", "reverse", "correction", "subtracts"};
        for (QString &name : names)
            name += suffix;
        return section(Tr::tr("Axis %1").arg(title), device, names, 5);
    };
    return {ofAxis("A/Y", "_ay"), ofAxis("B/X", "_bx"),
            section(Tr::tr("Both axes"), device,
                    {"slave", "release_brake", "clear_pulses_a", "clear_pulses_b", "travel_model"}, 5)};
}

std::vector<Cell> faults(DeviceModel &device)
{
    return {flagDisplay({device, "errors"}, 4), flagDisplay({device, "warnings"}, 4)};
}

std::vector<Cell> signalsAndPins(DeviceModel &device)
{
    std::vector<Cell> cells = {flagDisplay({device, "io_flags"}), flagDisplay({device, "control_flags"})};
    if (device.config().items.find("external_inputs"))
        cells.emplace_back(flagDisplay({device, "external_inputs"}));
    cells.emplace_back(
        section(Tr::tr("Values"), device,
                {"speed_a", "speed_b", "speed_y", "speed_x", "speed_command_ay", "speed_command_bx",
                 "analog0", "analog1", "monitor0", "monitor1", "main_supply", "control_supply", "error_code"},
                6));
    return cells;
}

} // namespace

PanelKind panelKind()
{
    return {arrange,
            headlines,
            {"speed_ay", "speed_bx"},
            "speed_ay",
            {{Tr::tr("Modes"), modes}, {Tr::tr("Faults"), faults}, {Tr::tr("I/O"), signalsAndPins}}};
}

} // namespace rigdeck::abh3
