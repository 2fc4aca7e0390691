#include "widgets/panels/pbw/pbw_setpoints.h"

#include "devices/model/tr.h"
#include "widgets/controls/command_button.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/setpoint_edit.h"
#include "widgets/controls/theme.h"

namespace rigdeck::pbw {
namespace {

TextLabel *setpointNote(const QString &name)
{
    auto *label = new TextLabel({}, "", 0.85);
    label->setObjectName(name);
    label->setStretchy();
    return label;
}

QWidget *useNote(const BoundItem &setpoint, const QString &ownMode)
{
    TextLabel *label = setpointNote("use of " + setpoint.item().name);
    const BoundItem mode(setpoint.device(), "mode");
    follow(*label, mode.device(), [=] {
        const bool acts = mode.choice() == ownMode;
        const QString text = acts ? "● " + Tr::tr("Regulates in %1") : Tr::tr("No effect in %1");
        label->setText(mode.choice().isEmpty() ? QString() : text.arg(shownValue(mode)));
        theme::setLook(*label, acts ? "accent" : "quiet");
    });
    return label;
}

QWidget *limitsNote(DeviceModel &device, const QString &quantity)
{
    TextLabel *label = setpointNote(quantity + " limits");
    if (!device.config().items.find(quantity + "_limit_low"))
        return label;
    const BoundItem low(device, quantity + "_limit_low");
    const BoundItem high(device, quantity + "_limit_high");
    follow(*label, device,
           [=] { label->setText(Tr::tr("Limits: %1 to %2").arg(shownValue(low), shownWithUnit(high))); });
    return label;
}

QLayout *setpointColumn(DeviceModel &device, const QString &quantity, const QString &ownMode)
{
    const BoundItem setpoint(device, quantity + "_setpoint");
    auto *edit = new SetpointEdit(setpoint);
    return column({new TextLabel(setpoint.item().label, "quiet"), edit, useNote(setpoint, ownMode),
                   limitsNote(device, quantity), edit->hint()},
                  theme::em(0.2));
}

} // namespace

QWidget *setpointCard(DeviceModel &device)
{
    return withTallHints(card(row({{column({choiceControl({device, "mode"}), Stretch()}, 0), 1},
                                   {setpointColumn(device, "voltage", "cv"), 1},
                                   {setpointColumn(device, "current", "cc"), 1},
                                   {setpointColumn(device, "power", "cp"), 1},
                                   {setpointColumn(device, "conductance", "cr"), 1}})));
}

} // namespace rigdeck::pbw
