#include "devices/instruments/smlc/smlc_instrument.h"

#include "devices/instruments/smlc/smlc_driver.h"
#include "devices/instruments/smlc/smlc_inspection.h"
#include "devices/instruments/smlc/smlc_simulator.h"
#include "devices/model/field_reader.h"
#include "devices/model/tr.h"

namespace rigdeck::smlc {
namespace {

Options readOptions(FieldReader &fields)
{
    Options options;
    options.address = fields.integer("address", 1, 247);
    options.wiring = fields.choice("wiring", {"line", "phase"}, 0) == 1 ? Wiring::Phase : Wiring::Line;
    options.period = fields.milliseconds("period_ms", 10ms, 60s, options.period);
    options.frequencyRange = static_cast<FrequencyRange>(
        fields.choice("frequency_range", {"45-65", "45-55", "55-65"}, 0).value_or(0));
    FieldReader simulation = fields.object("simulation");
    auto &unit = options.simulation;
    unit = {simulation.integer("vt_code", 1, 5000, unit.vtCode),
            simulation.integer("v0_code", 1, 2, unit.zeroPhaseCode),
            simulation.integer("voltage_high", 30, 151, unit.voltageHigh),
            simulation.integer("v0_high", 5, 151, unit.zeroPhaseHigh),
            simulation.integer("v0_counts", 100, 10'000, unit.zeroPhaseCounts)};
    simulation.warnOfUnknownKeys();
    return options;
}

// An SMLC-110L with the options that one rig gives it. DeviceConfig shares ownership of it, and it is
// immutable, so any thread may read it.
class SmlcInstrument : public Instrument
{
public:
    explicit SmlcInstrument(FieldReader &fields) : m_options(readOptions(fields)), m_items(m_options.wiring)
    {
    }

    const ItemTable &items() const override { return m_items.table; }
    QString addressText() const override { return Tr::tr("address %1").arg(m_options.address); }

    std::vector<Claim> claims() const override
    {
        return {{Claim::Space::ModbusUnit, m_options.address, m_options.address, "address"}};
    }

    std::unique_ptr<Narrator> createNarrator(const NarratorContext &context) const override
    {
        return smlc::createNarrator(context, m_options.address, m_items);
    }

    std::unique_ptr<Driver> createDriver(const DriverContext &context) const override
    {
        return std::make_unique<SmlcDriver>(context, m_options, m_items);
    }

    std::unique_ptr<Simulator> createSimulator(const SimulatorContext &context) const override
    {
        return createSmlcSimulator(context, m_options);
    }

private:
    Options m_options;
    Items m_items;
};

std::vector<OptionField> optionFields()
{
    return {OptionField::number("address", Tr::tr("Address")).proposing("1"),
            OptionField::choice("wiring", Tr::tr("Input type"),
                                {{"line", Tr::tr("Line voltages")}, {"phase", Tr::tr("Phase voltages")}})
                .orElse("line")
                .hinting(Tr::tr("The relay cannot be asked. Look at its nameplate.")),
            OptionField::choice("frequency_range", Tr::tr("Frequency range"),
                                {{"45-65", "45–65 Hz"}, {"45-55", "45–55 Hz"}, {"55-65", "55–65 Hz"}})
                .orElse("45-65"),
            OptionField::period(500)};
}

} // namespace

InstrumentType instrumentType()
{
    return {"smlc-110l",
            "Daiichi",
            "SMLC-110L",
            Bus::Modbus,
            {4800, 9600, 19200, 38400},
            false,
            configureAs<SmlcInstrument>,
            optionFields,
            &finder()};
}

} // namespace rigdeck::smlc
