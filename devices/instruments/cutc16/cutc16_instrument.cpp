#include "devices/instruments/cutc16/cutc16_instrument.h"

#include "devices/instruments/cutc16/cutc16_driver.h"
#include "devices/instruments/cutc16/cutc16_inspection.h"
#include "devices/instruments/cutc16/cutc16_simulator.h"
#include "devices/model/field_reader.h"
#include "devices/model/tr.h"

namespace rigdeck::cutc16 {
namespace {

// A CU-TC16 with the options that one rig gives it. DeviceConfig shares ownership of it, and it is immutable,
// so any thread may read it.
class Cutc16Instrument : public Instrument
{
public:
    explicit Cutc16Instrument(FieldReader &fields)
        : m_options{.extended = fields.flag("extended", false)}, m_items(m_options.extended)
    {
        m_options.broadcastId = fields.integer("broadcast_id", 0, highestBroadcastId(m_options.extended), 0);
        m_options.baseId =
            fields.integer("base_id", m_options.extended ? 1100 : 110, m_options.extended ? 16800 : 1680);
        FieldReader simulation = fields.object("simulation");
        m_options.simulatesFreeRun = simulation.flag("free_run", true);
        m_options.simulatesSyncPulses = simulation.flag("sync_pulses", false);
        simulation.warnOfUnknownKeys();
        if (!isSettableBase(m_options.baseId, m_options.extended)) {
            fields.warn("base_id",
                        Tr::tr("The DIP switches cannot give %1. Bases are decimal: 110, 120 … 180, 210 and "
                               "so on, or ten times these for 29-bit identifiers.")
                            .arg(m_options.baseId));
        }
        if (const std::vector<Claim> own = claims(); own.size() > 1 && own[0].overlaps(own[1]))
            fields.error("broadcast_id",
                         Tr::tr("An instrument of this rig uses identifier %1. Choose another.")
                             .arg(m_options.broadcastId));
    }

    const ItemTable &items() const override { return m_items.table; }

    QString addressText() const override
    {
        return (m_options.extended ? Tr::tr("CAN %1, 29-bit") : QString("CAN %1")).arg(m_options.baseId);
    }

    std::vector<Claim> claims() const final
    {
        std::vector<Claim> claims = {
            claimOf(m_options, m_options.baseId + Reserved, m_options.baseId + SetBroadcastId, "base_id")};
        if (m_options.broadcastId != 0) {
            claims.push_back(
                claimOf(m_options, m_options.broadcastId, m_options.broadcastId, "broadcast_id"));
            claims.back().shareable = true;
        }
        return claims;
    }

    std::optional<FrameRule> ruleFor(quint32 id, bool extended) const override
    {
        return ruleOf(m_options, id, extended);
    }

    void outline(dbc::Outline &outline) const override { outlineFrames(outline, m_options, m_items); }

    std::unique_ptr<Narrator> createNarrator(const NarratorContext &context) const override
    {
        return cutc16::createNarrator(context, m_options, m_items);
    }

    std::unique_ptr<Driver> createDriver(const DriverContext &context) const override
    {
        return std::make_unique<Cutc16Driver>(context, m_options, m_items);
    }

    std::unique_ptr<Simulator> createSimulator(const SimulatorContext &context) const override
    {
        return std::make_unique<Cutc16Simulator>(context, m_options);
    }

private:
    Options m_options;
    Items m_items;
};

std::vector<OptionField> optionFields()
{
    return {OptionField::number("base_id", Tr::tr("Base identifier"))
                .proposing("110")
                .hinting(Tr::tr("In decimal, as the DIP switches give it.")),
            OptionField::flag("extended", Tr::tr("29-bit identifiers")),
            OptionField::number("broadcast_id", Tr::tr("Broadcast identifier (0 is none)")).orElse("0")};
}

} // namespace

InstrumentType instrumentType()
{
    const std::vector<int> bitRates = {1'000'000, 500'000, 250'000, 125'000, 83'333, 83'300, 62'500};
    return {"cu-tc16",    {},       "CU-TC16", Bus::Can, bitRates, false, configureAs<Cutc16Instrument>,
            optionFields, &finder()};
}

} // namespace rigdeck::cutc16
