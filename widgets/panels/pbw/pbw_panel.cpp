#include "widgets/panels/pbw/pbw_panel.h"

#include "devices/model/tr.h"
#include "devices/pbw/pbw_protocol.h"
#include "widgets/controls/command_button.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/setpoint_edit.h"
#include "widgets/controls/theme.h"
#include "widgets/panels/supply_front.h"

namespace rigdeck::pbw {
namespace {

QLayout *flowLamps(DeviceModel &device)
{
    const BoundItem output(device, "output");
    const BoundItem power(device, "power");
    return row({new Lamp(device, Tr::tr("SOURCE"), Lamp::Tone::Plain,
                         [=] { return output.isOn() && power.value() > 0; }),
                new Lamp(device, Tr::tr("SINK"), Lamp::Tone::Plain,
                         [=] { return output.isOn() && power.value() < 0; })},
               theme::em(0.3));
}

QLayout *limitLamps(DeviceModel &device)
{
    const BoundItem limiting(device, "limiting");
    const BoundItem state(device, "state");
    const auto lamp = [&](const QString &text, const std::vector<int> &bits) {
        return new Lamp(device, text, Lamp::Tone::Warning, [=] {
            return std::ranges::any_of(bits, [&](int bit) { return limiting.hasFlag(bit); });
        });
    };
    return row(
        {lamp(Tr::tr("V LIMIT"), {VoltageHigh, VoltageLow, LowVoltageRegeneration}),
         lamp(Tr::tr("I LIMIT"), {CurrentHigh, CurrentLow}), lamp(Tr::tr("P LIMIT"), {PowerHigh, PowerLow}),
         lamp(Tr::tr("OVER TEMP"), {OverTemperature}),
         new Lamp(device, Tr::tr("FAULT"), Lamp::Tone::Fault, [=] { return state.choice() == "fault"; })},
        theme::em(0.3));
}

QLayout *arrange(DeviceModel &device, TrendChart & /*trend*/)
{
    const BoundItem output(device, "output");
    auto *running = new Lamp(device, Tr::tr("RUN"), Lamp::Tone::Live, [=] { return output.isOn(); });
    return column({supplyFront(device, {running, modeLamps(device), flowLamps(device), limitLamps(device)},
                               Tr::tr("Run"), Tr::tr("Stop")),
                   card(row({{choiceControl({device, "mode"}), 1},
                             {setpointControl({device, "voltage_setpoint"}), 1},
                             {setpointControl({device, "current_setpoint"}), 1},
                             {setpointControl({device, "power_setpoint"}), 1},
                             {setpointControl({device, "conductance_setpoint"}), 1}}))});
}

} // namespace

PanelKind panelKind()
{
    return {arrange, supplyHeadlines, {"voltage", "current", "power"}, "current"};
}

} // namespace rigdeck::pbw
