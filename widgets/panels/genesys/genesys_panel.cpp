#include "widgets/panels/genesys/genesys_panel.h"

#include "devices/model/tr.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/setpoint_edit.h"
#include "widgets/panels/supply_front.h"

namespace rigdeck::genesys {
namespace {

QLayout *arrange(DeviceModel &device, TrendChart & /*trend*/)
{
    const BoundItem output(device, "output");
    auto *on = new Lamp(device, Tr::tr("OUTPUT ON"), Lamp::Tone::Live, [=] { return output.isOn(); });
    auto *fault = new Lamp(device, Tr::tr("FAULT"), Lamp::Tone::Fault,
                           [&device] { return device.status().condition.severity == Severity::Fault; });
    return column({supplyFront(device, {on, modeLamps(device), fault}, Tr::tr("On"), Tr::tr("Off")),
                   card(row({{setpointControl({device, "voltage_setpoint"}), 1},
                             {setpointControl({device, "current_setpoint"}), 1},
                             {setpointControl({device, "ovp"}), 1},
                             {setpointControl({device, "uvl"}), 1}}))});
}

} // namespace

PanelKind panelKind()
{
    return {arrange, supplyHeadlines, {"voltage", "current", "power"}, "current"};
}

} // namespace rigdeck::genesys
