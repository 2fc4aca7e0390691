#include "devices/instruments/genesys/genesys_inspection.h"

#include "devices/model/tr.h"

#include <cmath>

namespace rigdeck::genesys {
namespace {

constexpr int highestChainAddress = 31;

// Recognises a GENESYS+ by its identity string during a Modbus scan. It has no state, so any thread may use
// the one static instance.
class GenesysFinder : public Finder
{
public:
    std::vector<ModbusStep> identitySteps() const override
    {
        return {ModbusStep::readHolding(Identity, identityLength)};
    }

    std::optional<Sighting> identify(int unit, std::optional<int> chainAddress,
                                     const ModbusAnswers &answers) const override
    {
        const QString text = textOf(answers[0].registers);
        const IdentityFields identity = IdentityFields::parse(text);
        if (!identity.ratings && !text.contains("LAMBDA", Qt::CaseInsensitive))
            return std::nullopt;
        Sighting sighting{{},
                          Tr::tr("unit %1").arg(unit),
                          Tr::tr("It calls itself %1.").arg(identity.model + ", " + identity.serial)};
        if (unit != Options().unit)
            sighting.options["unit"] = unit;
        if (chainAddress) {
            sighting.options["address"] = *chainAddress;
            sighting.address = Tr::tr("chain address %1").arg(*chainAddress);
        }
        return sighting;
    }

    std::optional<Chain> chain() const override { return Chain{SelectUnit, highestChainAddress}; }
};

// Describes one supply's Modbus traffic in words, and on a chain keeps track of which supply is selected. An
// Interpreter owns it, on the GUI thread.
class GenesysNarrator : public Narrator
{
public:
    GenesysNarrator(const NarratorContext &context, const Options &options, const Items &items)
        : m_options(options), m_items(items), m_phrases(context)
    {
    }

    std::optional<QString> describe(const Traffic &traffic) override
    {
        if (static_cast<int>(traffic.id) != m_options.unit)
            return std::nullopt;
        const std::optional<ModbusAccess> access = ModbusAccess::of(traffic);
        if (access && access->covers({RegisterTable::Holding, SelectUnit}) && !access->values.empty())
            m_selected = access->from(SelectUnit)[0];
        if (m_options.chainAddress && m_selected != m_options.chainAddress)
            return std::nullopt;
        return access && access->address.table == RegisterTable::Holding
                   ? access->sentence(subjectOf(*access))
                   : QString();
    }

private:
    QString subjectOf(const ModbusAccess &access)
    {
        const quint16 address = access.address.wire;
        if (address == Identity)
            return access.values.empty() ? m_phrases.label(m_items.model)
                                         : withoutPadding(textOf(access.values));
        const auto found = std::ranges::find(m_items.bindings, address, &Binding::address);
        if (found == m_items.bindings.end() || access.count < found->coding.length)
            return {};
        const Binding &binding = *found;
        const Item &item = m_items.table[binding.item];
        if (access.values.empty() || item.isBareAction())
            return m_phrases.label(binding.item);
        if (binding.coding.form == Coding::Text) {
            m_phrases.publishText(binding.item, withoutPadding(textOf(access.values)));
            return m_phrases.take();
        }
        const Ratings ratings{m_phrases.value(m_items.ratedVoltage), m_phrases.value(m_items.ratedCurrent),
                              m_phrases.value(m_items.ratedPower)};
        if (binding.coding.rating && std::isnan(ratings.*binding.coding.rating))
            return {};
        m_phrases.publish(binding.item, item.orInvalid(binding.coding.decode(access.values, ratings)));
        for (int index = 1; item.type == ValueType::List && index < access.count / binding.coding.length;
             ++index)
            m_phrases.add(
                m_phrases.valueText(binding.item, binding.coding.decode(access.values, ratings, index)));
        return m_phrases.take();
    }

    Options m_options;
    const Items &m_items;
    Phrases m_phrases;
    std::optional<int> m_selected;
};

} // namespace

const Finder &finder()
{
    static const GenesysFinder only;
    return only;
}

std::unique_ptr<Narrator> createNarrator(const NarratorContext &context, const Options &options,
                                         const Items &items)
{
    return std::make_unique<GenesysNarrator>(context, options, items);
}

} // namespace rigdeck::genesys
