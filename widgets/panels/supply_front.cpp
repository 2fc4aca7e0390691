#include "widgets/panels/supply_front.h"

#include "devices/model/tr.h"
#include "widgets/controls/command_button.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/theme.h"
#include "widgets/controls/write_hint.h"

namespace rigdeck {

namespace {

QLayout *energyReadouts(DeviceModel &device)
{
    QBoxLayout *line = row({});
    for (const char *name : {"ah_sourced", "ah_sunk", "wh_sourced", "wh_sunk"}) {
        if (device.config().items.find(name))
            line->addWidget(new Readout({device, name}, Readout::Size::Small), 1);
    }
    // Ah goes under the current, and Wh under the power.
    line->insertStretch(0, line->count() / 2);
    return line;
}

} // namespace

QLayout *supplyFront(DeviceModel &device, const std::vector<Cell> &lamps, const QString &onText,
                     const QString &offText)
{
    std::vector<Cell> readouts;
    for (const Headline &headline : supplyHeadlines(device))
        readouts.emplace_back(
            (new Readout(headline.bound, Readout::Size::Large))->withCaption(extremesOf(headline.bound)), 1);

    const BoundItem output(device, "output");
    QFrame *buttons =
        card(column({new TextLabel(output.item().label, "quiet"), new CommandButton(output, 1, onText),
                     new CommandButton(output, 0, offText), new CommandButton({device, "reset_error"}),
                     new WriteHint(output), new CommandButton({device, "reset_energy"}),
                     pushButton(Tr::tr("Reset min and max"), [&device] { device.resetExtremes(); })},
                    theme::em(0.3)));
    buttons->setFixedWidth(theme::em(18));
    QBoxLayout *lampRow = row(lamps, theme::em(1));
    lampRow->addStretch();
    return row(
        {{display(column({lampRow, Stretch(), row(readouts), Stretch(), energyReadouts(device)}, 0)), 1},
         withTallHints(buttons)});
}

QLayout *modeLamps(DeviceModel &device)
{
    const BoundItem mode(device, "mode");
    std::vector<Cell> lamps;
    for (const Choice &choice : mode.item().choices) {
        if (choice.name != "off")
            lamps.emplace_back(new Lamp(device, choice.label, Lamp::Tone::Plain,
                                        [mode, choice] { return mode.choice() == choice.name; }));
    }
    return row(lamps, theme::em(0.3));
}

std::vector<Headline> supplyHeadlines(DeviceModel &device)
{
    return headlinesOf(device, {"voltage", "current", "power"});
}

} // namespace rigdeck
