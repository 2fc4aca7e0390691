#include "devices/instruments/abh3/abh3_instrument.h"

#include "devices/instruments/abh3/abh3_driver.h"
#include "devices/instruments/abh3/abh3_inspection.h"
#include "devices/instruments/abh3/abh3_simulator.h"
#include "devices/model/field_reader.h"
#include "devices/model/tr.h"

namespace rigdeck::abh3 {
namespace {

// Holds one ABH3's options and items, and creates its driver, simulator and narrator. It is immutable, and
// copies of the DeviceConfig share it between threads.
class Abh3Instrument : public Instrument
{
public:
    explicit Abh3Instrument(FieldReader &fields) : m_options(readOptions(fields)), m_items(m_options) {}

    static Options readOptions(FieldReader &fields)
    {
        Options options;
        if (!fields.has("protocol")) {
            fields.error(
                "protocol",
                Tr::tr("“protocol” is missing. Add \"2021\" or \"2023\", as the drive's firmware has "
                       "it. There is no default, because the wrong one can start a motor."));
        } else if (fields.choice("protocol", {"2021", "2023"}) == 1) {
            options.protocol = Protocol::V2023;
        }
        Addresses &addresses = options.addresses;
        addresses.drive = fields.integer("address", 0, 253);
        addresses.host = fields.integer("host_address", 0, 253, addresses.host);
        addresses.group = fields.integer("group", 0, 31, addresses.group);
        if (addresses.host == addresses.drive)
            fields.error(
                "host_address",
                Tr::tr("The host cannot have the drive's own address. Give “host_address” another."));
        options.period = fields.milliseconds("period_ms", 20ms, 1s, options.period);
        options.commandPeriod = fields.milliseconds("command_period_ms", 5ms, 100ms, options.commandPeriod);
        options.dataSet = fields.optionalInteger("data_set", 0, 7);
        options.jogSpeed = fields.optionalNumber("jog_speed", {0.2, 3000}).value_or(options.jogSpeed);
        options.cyclic = fields.choice("broadcasts", {"auto", "cyclic"}, 0) == 1;
        options.loadInTenths = fields.flag("load_in_tenths", false);
        options.integerMonitors = fields.choice("monitors", {"float", "integer"}, 0) == 1;
        FieldReader simulation = fields.object("simulation");
        options.simulatesTravelModel = simulation.flag("travel_model", false);
        options.simulatesDynamometer = simulation.flag("dynamometer", false);
        simulation.warnOfUnknownKeys();
        return options;
    }

    const ItemTable &items() const override { return m_items.table; }

    QString addressText() const override
    {
        return Tr::tr("address %1 · %2 protocol")
            .arg(m_options.addresses.drive)
            .arg(m_options.protocol == Protocol::V2021 ? 2021 : 2023);
    }

    // Every identifier that a drive uses holds its address, so distinct addresses cannot overlap.
    std::vector<Claim> claims() const override
    {
        const Addresses &addresses = m_options.addresses;
        return {{Claim::Space::NodeAddress, addresses.drive, addresses.drive, "address"},
                {Claim::Space::NodeAddress, addresses.host, addresses.host, "host_address", true}};
    }

    bool isReachedBy(const QJsonObject &found) const override
    {
        const Addresses &own = m_options.addresses;
        return found.value("group").toInt(own.group) == own.group &&
               found.value("host_address").toInt(own.host) == own.host;
    }

    std::optional<FrameRule> ruleFor(quint32 id, bool extended) const override
    {
        return ruleOf(m_options.addresses, id, extended);
    }

    void outline(dbc::Outline &outline) const override { outlineFrames(outline, m_options, m_items); }

    std::unique_ptr<Narrator> createNarrator(const NarratorContext &context) const override
    {
        return abh3::createNarrator(context, m_options, m_items);
    }

    std::unique_ptr<Driver> createDriver(const DriverContext &context) const override
    {
        return std::make_unique<Abh3Driver>(context, m_options, m_items);
    }

    std::unique_ptr<Simulator> createSimulator(const SimulatorContext &context) const override
    {
        return std::make_unique<Abh3Simulator>(context, m_options);
    }

private:
    Options m_options;
    Items m_items;
};

std::vector<OptionField> optionFields()
{
    return {OptionField::choice("protocol", Tr::tr("Protocol"), {{"2021", "2021"}, {"2023", "2023"}})
                .hinting(Tr::tr(
                    "Ask the maker which one your drive's firmware has. The two share their identifiers, "
                    "and the wrong one can start a motor.")),
            OptionField::number("address", Tr::tr("Address")).proposing("1"),
            OptionField::number("host_address", Tr::tr("Host address")).orElse("2"),
            OptionField::number("group", Tr::tr("Broadcast group")).orElse("0"),
            OptionField::number("data_set", Tr::tr("Data set on taking control")),
            OptionField::number("jog_speed", Tr::tr("Jog speed [min⁻¹]")).orElse("60"),
            OptionField::period(100),
            OptionField::number("command_period_ms", Tr::tr("Command period [ms]")).orElse("20"),
            OptionField::choice("broadcasts", Tr::tr("Broadcasts"),
                                {{"auto", Tr::tr("Request if missing")}, {"cyclic", Tr::tr("Never request")}})
                .orElse("auto"),
            OptionField::choice("monitors", Tr::tr("Monitor data"),
                                {{"float", Tr::tr("Floating point")}, {"integer", Tr::tr("Integer")}})
                .orElse("float"),
            OptionField::flag("load_in_tenths", Tr::tr("Load comes in steps of 0.1 %"))};
}

} // namespace

InstrumentType instrumentType()
{
    return {"abh3",
            "Waco Giken",
            "ABH3",
            Bus::Can,
            {1'000'000, 500'000, 250'000},
            true,
            configureAs<Abh3Instrument>,
            optionFields,
            &finder()};
}

} // namespace rigdeck::abh3
