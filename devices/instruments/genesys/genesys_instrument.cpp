#include "devices/instruments/genesys/genesys_instrument.h"

#include "devices/instruments/genesys/genesys_driver.h"
#include "devices/instruments/genesys/genesys_inspection.h"
#include "devices/instruments/genesys/genesys_simulator.h"
#include "devices/model/field_reader.h"
#include "devices/model/tr.h"

namespace rigdeck::genesys {
namespace {

// Holds one supply's options and items, and creates its driver, simulator and narrator. It is immutable, and
// copies of the DeviceConfig share it between threads.
class GenesysInstrument : public Instrument
{
public:
    explicit GenesysInstrument(FieldReader &fields)
    {
        m_options.unit = fields.integer("unit", 1, 247, m_options.unit);
        m_options.chainAddress = fields.optionalInteger("address", 0, 31);
        m_options.ownsWholeChain = fields.flag("whole_chain", false);
        m_options.period = fields.milliseconds("period_ms", 10ms, 10s, m_options.period);
        m_options.watchdogSeconds = fields.optionalInteger("watchdog_s", 1, 3600);
        m_options.ratedVolts = fields.optionalNumber("rated_voltage", {1, 10'000});
        m_options.ratedAmps = fields.optionalNumber("rated_current", {0.1, 100'000});
        m_options.ratedWatts = fields.optionalNumber("rated_power", {1, 1'000'000});
    }

    const ItemTable &items() const override { return m_items.table; }

    bool hasWatchdog() const override { return m_options.watchdogSeconds.has_value(); }

    bool reaches(const Instrument &other) const override
    {
        return static_cast<const GenesysInstrument &>(other).m_options.unit == m_options.unit;
    }

    QString addressText() const override
    {
        return m_options.chainAddress ? Tr::tr("chain address %1").arg(*m_options.chainAddress) : QString();
    }

    std::vector<Claim> claims() const override
    {
        const std::optional<int> &address = m_options.chainAddress;
        std::vector<Claim> claims = {
            {Claim::Space::ModbusUnit, m_options.unit, m_options.unit, "address", address.has_value()}};
        if (address)
            claims.push_back(
                {Claim::Space::ChainAddress, *address, *address, "address", false, m_options.unit});
        return claims;
    }

    std::unique_ptr<Narrator> createNarrator(const NarratorContext &context) const override
    {
        return genesys::createNarrator(context, m_options, m_items);
    }

    std::unique_ptr<Driver> createDriver(const DriverContext &context) const override
    {
        return std::make_unique<GenesysDriver>(context, m_options, m_items);
    }

    std::unique_ptr<Simulator> createSimulator(const SimulatorContext &context) const override
    {
        return createGenesysSimulator(context, m_options);
    }

private:
    Options m_options;
    Items m_items;
};

std::vector<OptionField> optionFields()
{
    return {OptionField::number("address", Tr::tr("Chain address"))
                .hinting(Tr::tr("Only on a multi-drop chain, and then for every supply of it.")),
            OptionField::flag("whole_chain", Tr::tr("The whole chain belongs to this rig"))
                .hinting(Tr::tr("Stop All then switches the chain off with one command, which also reaches "
                                "supplies that the rig does not list.")),
            OptionField::watchdog(),
            OptionField::period(200),
            OptionField::number("unit", Tr::tr("Modbus unit")).orElse("1"),
            OptionField::number("rated_voltage", Tr::tr("Rated voltage") + " [V]"),
            OptionField::number("rated_current", Tr::tr("Rated current") + " [A]"),
            OptionField::number("rated_power", Tr::tr("Rated power") + " [W]")
                .hinting(Tr::tr("Leave the ratings empty, unless the model's name does not give them."))};
}

} // namespace

InstrumentType instrumentType()
{
    return {"genesys",    "TDK-Lambda", "GENESYS+", Bus::Modbus, {}, true, configureAs<GenesysInstrument>,
            optionFields, &finder()};
}

} // namespace rigdeck::genesys
