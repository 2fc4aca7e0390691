#include "widgets/panels/pbw/pbw_panel.h"

#include "devices/instruments/pbw/pbw_protocol.h"
#include "devices/model/tr.h"
#include "widgets/controls/form.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/theme.h"
#include "widgets/panels/pbw/pbw_setpoints.h"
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
                   setpointCard(device)});
}

std::vector<Cell> limits(DeviceModel &device)
{
    return {section(Tr::tr("Limits"), device,
                    {"voltage_limit_high", "current_limit_high", "power_limit_high", "hold",
                     "voltage_limit_low", "current_limit_low", "power_limit_low"}),
            section(Tr::tr("Protections"), device,
                    {"voltage_protection_high", "voltage_protection_low", "current_protection_high",
                     "current_protection_low"}),
            flagDisplay({device, "limiting"}, 4)};
}

std::vector<Cell> slewAndOutput(DeviceModel &device)
{
    return {
        section(Tr::tr("Slew control"), device, {"slew", "voltage_slew", "current_slew", "power_slew"}),
        section(Tr::tr("Bleeder"), device,
                {"bleeder", "bleeder_threshold", "bleeder_timeout", "bleeder_current"}),
        section(Tr::tr("Output"), device, {"output_resistance", "emergency_stop", "wait_time", "ac_power"})};
}

std::vector<Cell> system(DeviceModel &device)
{
    return {section(Tr::tr("Communication"), device,
                    {"timeout", "timeout_time", "reporting", "reporting_period", "console_lock", "keep_alive",
                     "return_to_local", "take_remote"}),
            section(Tr::tr("Series and parallel"), device,
                    {"role", "series_count", "parallel_count", "system_state"})};
}

std::vector<Cell> about(DeviceModel &device)
{
    return {section(Tr::tr("Identity"), device,
                    {"model", "serial", "operates_as", "protocol_version", "firmware", "controller_version",
                     "fpga_version", "hardware_version", "ip_address", "subnet_mask", "gateway"}),
            flagDisplay({device, "options"}, 4),
            section(Tr::tr("State"), device, {"state", "error_code", "error_series_id", "error_parallel_id"}),
            flagDisplay({device, "link_errors"}, 4)};
}

} // namespace

PanelKind panelKind()
{
    return {arrange,
            supplyHeadlines,
            {"voltage", "current", "power"},
            "current",
            {{Tr::tr("Limits"), limits},
             {Tr::tr("Slew and output"), slewAndOutput},
             {Tr::tr("System"), system},
             {Tr::tr("About"), about, Tab::Use::Operation}}};
}

} // namespace rigdeck::pbw
