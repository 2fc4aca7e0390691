#include "devices/instruments/smlc/smlc_inspection.h"

#include "devices/instruments/smlc/smlc_protocol.h"
#include "devices/model/bytes.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck::smlc {
namespace {

// Identifies an SMLC-110L by its model code during a Modbus scan. There is one static instance, which has no
// state, so any thread may use it.
class SmlcFinder : public Finder
{
public:
    std::vector<ModbusStep> identitySteps() const override
    {
        return {ModbusStep::readHolding(ModelCode, modelRegisterCount),
                ModbusStep::readInput(Voltages, phaseCount)};
    }

    // A relay for line voltages always reports 0 for the phase voltages. So does a relay for phase voltages
    // with no voltage applied, so zeros do not prove the wiring.
    std::optional<Sighting> identify(int unit, std::optional<int> /*chainAddress*/,
                                     const ModbusAnswers &answers) const override
    {
        const Registers &model = answers[0].registers;
        if (model[0] != smlcModelCode || model[1] != 0)
            return std::nullopt;
        Sighting sighting{
            {{"address", unit}}, Tr::tr("address %1").arg(unit), Tr::tr("It gives its model code.")};
        if (std::ranges::count(answers[1].registers, 0) < phaseCount)
            sighting.options["wiring"] = "phase";
        else
            sighting.evidence +=
                ' ' + Tr::tr("It shows no phase voltages; check its input type on the nameplate.");
        return sighting;
    }

    bool loopsBack() const override { return true; }
};

// Describes an SMLC-110L's Modbus traffic in words. An Interpreter owns it, on the main thread.
class SmlcNarrator : public Narrator
{
public:
    SmlcNarrator(const NarratorContext &context, int address, const Items &items)
        : m_address(address), m_items(items), m_phrases(context)
    {
    }

    std::optional<QString> describe(const Traffic &traffic) override
    {
        if (static_cast<int>(traffic.id) != m_address)
            return std::nullopt;
        const std::optional<ModbusAccess> access = ModbusAccess::of(traffic);
        if (!access)
            return QString();
        if (access->isWrite)
            return access->covers(holding(ResetMinMax)) ? access->sentence(resetText(access->values[0]))
                                                        : QString();
        if (!access->isReply)
            return access->sentence(subjectOf(access->address));
        noteMeasurements(*access);
        noteHoldings(*access);
        return m_phrases.take();
    }

private:
    static RegisterAddress holding(quint16 wire) { return {RegisterTable::Holding, wire}; }

    QString subjectOf(RegisterAddress address) const
    {
        const std::map<RegisterAddress, QString> subjects = {
            {{RegisterTable::Input, Voltages}, Tr::tr("measurements")},
            {holding(VtRatio), m_phrases.label(m_items.vtCode)},
            {holding(FirstSetting), Tr::tr("settings")},
            {holding(AlarmStatus), Tr::tr("status")},
            {holding(ModelCode), m_phrases.label(m_items.model)}};
        return subjects.contains(address) ? subjects.at(address) : QString();
    }

    QString resetText(quint16 bits) const
    {
        const auto found =
            std::ranges::find_if(m_items.resets, [bits](const auto &each) { return each.second == bits; });
        return found == m_items.resets.end() ? QString() : m_phrases.label(found->first);
    }

    void noteMeasurements(const ModbusAccess &access)
    {
        const quint16 zeroPhaseCode = zeroPhaseCodeOf(m_phrases.value(m_items.ratedZeroPhase));
        for (const Items::Measurement &measurement : m_items.measurements) {
            if (access.covers({RegisterTable::Input, measurement.address}))
                m_phrases.publish(measurement.item,
                                  measurement.decode(access.from(measurement.address)[0],
                                                     m_phrases.value(m_items.ratedVoltage), zeroPhaseCode));
        }
    }

    void noteHoldings(const ModbusAccess &access)
    {
        if (access.covers(holding(VtRatio))) {
            m_phrases.publish(m_items.vtCode, access.values[0]);
            m_phrases.publish(m_items.ratedVoltage, primaryRating(access.values[0]));
        }
        for (const Items::Setting &setting : m_items.settings) {
            if (access.covers(holding(setting.address)))
                m_phrases.publish(setting.item, setting.decode(access.from(setting.address)[0]));
        }
        if (access.covers(holding(AlarmStatus))) {
            m_phrases.publish(m_items.alarm1, hasBit(access.from(AlarmStatus)[0], Alarm1));
            m_phrases.publish(m_items.alarm2, hasBit(access.from(AlarmStatus)[0], Alarm2));
        }
        if (access.covers(holding(ModelCode))) {
            const quint16 code = access.from(ModelCode)[0];
            m_phrases.publishText(m_items.model, code == smlcModelCode ? "SMLC-110L" : hexText(code, 4));
        }
    }

    int m_address;
    const Items &m_items;
    Phrases m_phrases;
};

} // namespace

const Finder &finder()
{
    static const SmlcFinder only;
    return only;
}

std::unique_ptr<Narrator> createNarrator(const NarratorContext &context, int address, const Items &items)
{
    return std::make_unique<SmlcNarrator>(context, address, items);
}

} // namespace rigdeck::smlc
