#include "widgets/panels/supply_front.h"

#include "widgets/controls/command_button.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/theme.h"
#include "widgets/controls/write_hint.h"

namespace rigdeck {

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
                     new WriteHint(output)},
                    theme::em(0.3)));
    buttons->setFixedWidth(theme::em(16));
    QBoxLayout *lampRow = row(lamps, theme::em(1));
    lampRow->addStretch();
    return row({{display(column({lampRow, Stretch(), row(readouts), Stretch()}, 0)), 1}, buttons});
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
