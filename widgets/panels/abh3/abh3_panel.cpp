#include "widgets/panels/abh3/abh3_panel.h"

#include "devices/model/tr.h"
#include "widgets/controls/command_button.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/form.h"
#include "widgets/controls/gauge.h"
#include "widgets/controls/hold_button.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/setpoint_edit.h"
#include "widgets/controls/theme.h"
#include "widgets/panels/abh3/travel_pad.h"

#include <QStackedWidget>

namespace rigdeck::abh3 {
namespace {

// The item suffixes and titles of one axis. The drive takes commands for motors A and B, or for travel Y and
// turn X.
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

QWidget *axisControls(DeviceModel &device, const Axis &axis)
{
    return withTallHints(card(row({{choiceControl({device, "servo" + axis.suffix}), 4},
                                   {choiceControl({device, "start" + axis.suffix}), 4},
                                   {commandControl(device, axis), 6},
                                   {jogControl({device, "jog" + axis.suffix}), 4}})));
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
         axisControls(device, axis)},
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

std::vector<Cell> travel(DeviceModel &device)
{
    auto *model = new TextLabel({}, "display-quiet");
    follow(*model, device, [model, travel = BoundItem(device, "travel_model")] {
        const QString text = travel.isOn() ? Tr::tr("The drive takes its commands as travel Y and turn X.")
                                           : Tr::tr("The drive takes its commands for motors A and B.");
        model->setText(travel.state().quality == Quality::Valid ? text : QString());
    });
    QBoxLayout *speeds = column({Stretch(), new Readout({device, "speed_y"}, Readout::Size::Large),
                                 new Readout({device, "speed_x"}, Readout::Size::Large),
                                 row({new Readout({device, "speed_a"}, Readout::Size::Small),
                                      new Readout({device, "speed_b"}, Readout::Size::Small)}),
                                 Stretch()});
    return {{display(column({row({new TextLabel("Y = (A + B) / 2    X = (A − B) / 2", "display-quiet"),
                                  Stretch(), model}),
                             {row({{new TravelPad(device), 3}, {speeds, 2}}), 1}})),
             1},
            row({Stretch(), new CommandButton({device, "stop"})})};
}

QStringList activeFaults(DeviceModel &device)
{
    QStringList lines;
    for (const auto &[name, severity] :
         {std::pair("errors", Severity::Fault), std::pair("warnings", Severity::Warning)}) {
        const BoundItem word(device, name);
        for (const Item &flag : device.config().items) {
            if (flag.bitOf && flag.bitOf->word == word.id() && word.hasFlag(flag.bitOf->index))
                lines << theme::marked(
                    severity, (severity == Severity::Fault ? Tr::tr("Error: %1.") : Tr::tr("Warning: %1."))
                                  .arg(flag.label));
        }
    }
    return lines;
}

std::vector<Cell> faults(DeviceModel &device)
{
    QLabel *active = paragraph();
    active->setObjectName("activeFaults");
    active->setFont(theme::font(1.1));
    QFrame *box = card(row({{active, 2}, {itemControl({device, "reset_error"}), 1}}));
    follow(*active, device, [active, box, &device] {
        const Condition &condition = device.status().condition;
        QStringList lines = activeFaults(device);
        if (!device.isOnline())
            lines = QStringList{Tr::tr("The instrument is not answering.")};
        else if (lines.isEmpty())
            lines << (condition.fault.isEmpty() ? Tr::tr("No error and no warning.") : condition.fault);
        active->setText(lines.join('\n'));
        theme::setLook(*box, theme::lookOf(condition.severity));
    });
    return {box, flagDisplay({device, "errors"}, 4), flagDisplay({device, "warnings"}, 4)};
}

std::vector<Cell> signalsAndPins(DeviceModel &device)
{
    std::vector<Cell> cells = {flagDisplay({device, "io_flags"}), flagDisplay({device, "control_flags"})};
    if (device.config().items.find("external_inputs"))
        cells.emplace_back(flagDisplay({device, "external_inputs"}));
    cells.emplace_back(section(Tr::tr("Values"), device,
                               {"speed_command_ay", "speed_command_bx", "analog0", "analog1", "monitor0",
                                "monitor1", "main_supply", "control_supply", "error_code"},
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
            {{Tr::tr("Travel and turn"), travel, Tab::Use::Operation},
             {Tr::tr("Faults"), faults, Tab::Use::Operation},
             {Tr::tr("I/O"), signalsAndPins, Tab::Use::Operation},
             {Tr::tr("Modes"), modes}}};
}

} // namespace rigdeck::abh3
