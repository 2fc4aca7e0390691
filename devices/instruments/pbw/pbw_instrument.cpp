#include "devices/instruments/pbw/pbw_instrument.h"

#include "devices/instruments/pbw/pbw_driver.h"
#include "devices/instruments/pbw/pbw_inspection.h"
#include "devices/instruments/pbw/pbw_simulator.h"
#include "devices/model/field_reader.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck::pbw {
namespace {

Simulation readSimulation(FieldReader fields)
{
    Simulation simulation;
    simulation.batteryVolts = fields.optionalNumber("battery_v", {0, 500});
    if (fields.has("battery"))
        simulation.pack = BatteryOptions::read(fields.object("battery"));
    simulation.farads = fields.optionalNumber("capacitance_f", {1e-6, 1000}).value_or(simulation.farads);
    simulation.ambientCelsius =
        fields.optionalNumber("ambient_c", {-20, 100}).value_or(simulation.ambientCelsius);
    simulation.seriesLicence =
        static_cast<SeriesLicence>(fields.choice("series_licence", {"none", "master", "all"}, 0).value_or(0));
    fields.warnOfUnknownKeys();
    return simulation;
}

// Holds one PBW's options and items, and creates its driver, simulator and narrator. It is immutable, and
// copies of the DeviceConfig share it between threads.
class PbwInstrument : public Instrument
{
public:
    explicit PbwInstrument(FieldReader &fields) : m_simulation(readSimulation(fields.object("simulation")))
    {
        m_options.baseId = fields.integer("base_id", 0, 0x780);
        if (m_options.baseId % blockSize != 0) {
            fields.error("base_id",
                         Tr::tr("A PBW's block starts at a multiple of 0x80. Give the first identifier of "
                                "its CAN ID range, such as \"0x100\"."));
        }
        m_options.period = fields.milliseconds("period_ms", 10ms, 10s, m_options.period);
        if (const std::optional<double> seconds = fields.optionalNumber("watchdog_s", {0.2, 10}))
            m_options.watchdog = fromSeconds(*seconds);
        m_options.takesTurns = !fields.flag("own_pace", false);
        if (fields.has("bleeder")) {
            FieldReader bleeder = fields.object("bleeder");
            m_options.bleeder = {bleeder.flag("on", true) ? 1.0 : 0.0, bleeder.number("threshold", {0, 10}),
                                 bleeder.number("timeout", {0, 20}), bleeder.number("current", {0, 10'000})};
            bleeder.warnOfUnknownKeys();
        }
    }

    const ItemTable &items() const override { return m_items.table; }
    bool hasWatchdog() const override { return m_options.watchdog.has_value(); }
    QString addressText() const override { return "CAN " + hexText(m_options.baseId, 3); }

    std::vector<Claim> claims() const override
    {
        return {{Claim::Space::StandardId, m_options.baseId, m_options.baseId + blockSize - 1, "base_id"}};
    }

    std::optional<FrameRule> ruleFor(quint32 id, bool extended) const override
    {
        const std::optional<Message> message = fromFrame({id, extended, {}}, m_options.baseId);
        return message ? std::optional(ruleOf(message->id)) : std::nullopt;
    }

    void outline(dbc::Outline &outline) const override { outlineFrames(outline, m_options.baseId, m_items); }

    std::unique_ptr<Narrator> createNarrator(const NarratorContext &context) const override
    {
        return pbw::createNarrator(context, m_options.baseId, m_items);
    }

    std::unique_ptr<Driver> createDriver(const DriverContext &context) const override
    {
        return std::make_unique<PbwDriver>(context, m_options, m_items);
    }

    std::unique_ptr<Simulator> createSimulator(const SimulatorContext &context) const override
    {
        return std::make_unique<PbwSimulator>(context, m_options.baseId, m_simulation);
    }

private:
    Options m_options;
    Simulation m_simulation;
    Items m_items;
};

std::vector<OptionField> optionFields()
{
    return {
        OptionField::number("base_id", Tr::tr("Base identifier"))
            .proposing("0x000")
            .hinting(Tr::tr("The start of the unit's CAN ID range. CAN must be its selected interface.")),
        OptionField::watchdog(),
        OptionField::period(100),
        OptionField::flag("own_pace", Tr::tr("Do not take turns with the link's other PBWs")),
        OptionField::number("bleeder.threshold", Tr::tr("Bleeder threshold") + " [V]"),
        OptionField::number("bleeder.timeout", Tr::tr("Bleeder time-out") + " [s]"),
        OptionField::number("bleeder.current", Tr::tr("Bleeder current") + " [A]")
            .hinting(Tr::tr("Needed only to change the bleeder. Copy all three from the unit's screen."))};
}

} // namespace

InstrumentType instrumentType()
{
    return {"pbw",        "TEXIO",  "PBW", Bus::Can, {500'000}, true, configureAs<PbwInstrument>,
            optionFields, &finder()};
}

} // namespace rigdeck::pbw
