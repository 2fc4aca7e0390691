#include "widgets/panels/genesys/genesys_panel.h"

#include "devices/model/tr.h"
#include "widgets/controls/form.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/setpoint_edit.h"
#include "widgets/controls/theme.h"
#include "widgets/panels/genesys/chain_table.h"
#include "widgets/panels/genesys/sequence_editor.h"
#include "widgets/panels/supply_front.h"

namespace rigdeck::genesys {
namespace {

QLayout *arrange(DeviceModel &device, TrendChart & /*trend*/)
{
    const BoundItem output(device, "output");
    auto *on = new Lamp(device, Tr::tr("OUTPUT ON"), Lamp::Tone::Live, [=] { return output.isOn(); });
    auto *fault = new Lamp(device, Tr::tr("FAULT"), Lamp::Tone::Fault,
                           [&device] { return device.status().condition.severity == Severity::Fault; });
    const auto tripped = [&device](const QString &text, const char *flag) {
        return new Lamp(device, text, Lamp::Tone::Warning,
                        [bound = BoundItem(device, flag)] { return bound.isOn(); });
    };
    QLayout *protections = row({tripped("OVP", "fault_ovp"), tripped("UVP", "fault_uvp"),
                                tripped(Tr::tr("FOLDBACK"), "fault_foldback"),
                                tripped(Tr::tr("OVER TEMP"), "fault_temperature"), fault},
                               theme::em(0.3));
    return column({supplyFront(device, {on, modeLamps(device), protections}, Tr::tr("On"), Tr::tr("Off")),
                   card(row({{setpointControl({device, "voltage_setpoint"}), 1},
                             {setpointControl({device, "current_setpoint"}), 1},
                             {setpointControl({device, "ovp"}), 1},
                             {setpointControl({device, "uvl"}), 1}}))});
}

std::vector<Cell> protection(DeviceModel &device)
{
    return {flagDisplay({device, "faults"}, 5),
            section(Tr::tr("Protections"), device,
                    {"foldback", "foldback_delay", "uvp", "uvp_delay", "watchdog", "watchdog_time",
                     "auto_start"}),
            section(Tr::tr("Rear inputs and outputs"), device,
                    {"enable_input", "enable_polarity", "interlock", "ps_ok_delay", "relay1", "relay2"})};
}

std::vector<Cell> regulation(DeviceModel &device)
{
    return {section(Tr::tr("Slew control"), device,
                    {"slew", "voltage_slew_up", "voltage_slew_down", "current_slew_up", "current_slew_down"},
                    5),
            section(Tr::tr("Output"), device,
                    {"constant_power", "power_setpoint", "internal_resistance", "resistance", "sense",
                     "preload"}),
            section(Tr::tr("Analog programming"), device,
                    {"voltage_source", "current_source", "analog_range", "external_current_limit"})};
}

std::vector<Cell> sequencer(DeviceModel &device)
{
    return {
        {card(row({new SequenceEditor(device)})), 1},
        section(Tr::tr("Running it"), device,
                {"voltage_sequence", "current_sequence", "sequence_step", "sequence_count", "sequence_points",
                 "trigger_source", "trigger_delay", "trigger_output", "initiate_continuous", "sequence_store",
                 "initiate", "trigger", "trigger_now", "abort", "sequence_load"},
                5)};
}

std::vector<Cell> chain(DeviceModel &device)
{
    return {{new ChainTable(device), 1},
            section(Tr::tr("Every supply of the chain"), device,
                    {"global_output", "global_voltage", "global_current"}, 3)};
}

std::vector<Cell> status(DeviceModel &device)
{
    return {flagDisplay({device, "operation"}, 5),
            section(Tr::tr("Error queue"), device, {"error_queue"}, 1),
            flagDisplay({device, "status_byte"}),
            flagDisplay({device, "events"}),
            flagDisplay({device, "fault_events"}, 5),
            flagDisplay({device, "operation_events"}, 5),
            section(Tr::tr("Status registers"), device,
                    {"event_mask", "service_mask", "fault_mask", "operation_mask", "power_on_clear",
                     "clear_status", "enable_errors", "wait", "mark_complete", "complete"})};
}

std::vector<Cell> system(DeviceModel &device)
{
    return {
        section(Tr::tr("Settings"), device,
                {"save", "recall", "reset", "factory_reset", "global_save", "global_recall", "global_reset",
                 "couple"}),
        section(Tr::tr("Front panel"), device, {"identify", "display", "display_test", "self_test"}),
        section(Tr::tr("Communication"), device, {"address", "interface", "remote", "acknowledge_parallel"}),
        section(Tr::tr("Identity"), device,
                {"model", "serial", "firmware", "firmware_details", "rated_voltage", "rated_current",
                 "rated_power", "calibration_date", "hours_on", "hours_powered", "temperature", "option_code",
                 "mode", "panel_lock", "parallel_system", "selected_address", "baud"})};
}

} // namespace

PanelKind panelKind()
{
    return {arrange,
            supplyHeadlines,
            {"voltage", "current", "power"},
            "current",
            {{Tr::tr("Protections"), protection},
             {Tr::tr("Regulation"), regulation},
             {Tr::tr("Sequence"), sequencer, Tab::Use::Operation},
             {Tr::tr("Chain"), chain, Tab::Use::Operation},
             {Tr::tr("Status"), status},
             {Tr::tr("System"), system}}};
}

} // namespace rigdeck::genesys
