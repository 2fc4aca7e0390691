#include "app/config/expression.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck {

double Expression::evaluate(std::span<const double> values)
{
    std::ranges::copy(values, m_values.begin());
    for (std::size_t step = 0; step < m_steps.size(); ++step)
        m_values[m_inputs.size() + step] = withoutNoise(m_steps[step].evaluate(m_values));
    return m_values.back();
}

double Expression::evaluateLeniently(std::span<const double> values)
{
    const double result = evaluate(values);
    return std::isnan(result) ? m_steps.back().evaluateLeniently(m_values) : result;
}

QString Expression::valuesText() const
{
    QStringList texts;
    for (const std::size_t index : m_steps.back().inputs())
        texts << m_names[static_cast<qsizetype>(index)] + '=' + plainText(Item(), m_values[index], 0);
    return texts.join(", ");
}

SymbolTable::SymbolTable(const RigConfig &rig)
    : m_items(rig.numericItems()), m_computed(rig.computed), m_names(namesOf(m_items))
{
    for (const Computed &channel : m_computed)
        m_names << channel.name;
    for (const NamedItem &named : m_items) {
        const Item &item = rig.item(named.address);
        if (rig.item({named.address.device, item.bitOf ? item.bitOf->word : named.address.item}).onRequest)
            m_unpolled << named.name;
    }
    for (qsizetype index = 0; index < m_names.size(); ++index)
        m_indicesByOwner[m_names[index].section('.', 0, 0)].push_back(index);
    std::ranges::copy_if(rig.devices, std::back_inserter(m_aliasedDevices.devices),
                         [](const DeviceConfig &device) {
                             return std::ranges::any_of(
                                 device.items, [](const Item &item) { return !item.aliases.isEmpty(); });
                         });
}

// A large rig has tens of thousands of names, so only those that the text contains are offered to the
// compiler. An error is worked out again over all of them, to find the nearest.
tl::expected<std::vector<std::size_t>, QString> SymbolTable::inputsOf(const QString &text) const
{
    std::vector<std::size_t> candidates;
    QStringList names;
    for (const auto &[owner, indices] : m_indicesByOwner) {
        for (const std::size_t index :
             text.contains(owner) ? std::span(indices) : std::span<const std::size_t>()) {
            if (const QString &name = m_names[static_cast<qsizetype>(index)]; text.contains(name)) {
                candidates.push_back(index);
                names << name;
            }
        }
    }
    const auto formula = Formula::compile(text, names);
    if (!formula) {
        const auto whole = Formula::compile(text, m_names);
        const Formula::Error &error = whole ? formula.error() : whole.error();
        return tl::unexpected(Calculator::Problem{0, error.position, error.text}.describe());
    }
    std::vector<std::size_t> inputs;
    for (const std::size_t input : formula->inputs())
        inputs.push_back(candidates[input]);
    return inputs;
}

// The text is compiled twice: once to find the names that it uses, and then over those alone.
tl::expected<Expression, QString> SymbolTable::compile(const QString &written) const
{
    const QString text = m_aliasedDevices.withoutAliases(written);
    const auto inputs = inputsOf(text);
    if (!inputs)
        return tl::unexpected(inputs.error());
    std::vector<std::size_t> items;
    std::vector<std::size_t> computed;
    gather(*inputs, items, computed);

    Expression expression;
    for (const std::size_t index : items) {
        if (m_unpolled.contains(m_items[index].name))
            return tl::unexpected(
                Tr::tr("“%1” is read only on request, so it cannot be watched.").arg(m_items[index].name));
        expression.m_names << expression.m_inputs.emplace_back(m_items[index]).name;
    }
    for (const std::size_t index : computed)
        expression.m_names << m_computed[index].name;
    for (const std::size_t index : computed)
        expression.m_steps.push_back(
            Formula::compile(m_computed[index].expression, expression.m_names).value());
    expression.m_steps.push_back(Formula::compile(text, expression.m_names).value());
    expression.m_values.resize(expression.m_names.size() + 1, notANumber);
    return expression;
}

void SymbolTable::gather(const std::vector<std::size_t> &inputs, std::vector<std::size_t> &items,
                         std::vector<std::size_t> &computed) const
{
    for (const std::size_t index : inputs) {
        if (index < m_items.size()) {
            if (std::ranges::count(items, index) == 0)
                items.push_back(index);
        } else if (const std::size_t channel = index - m_items.size();
                   std::ranges::count(computed, channel) == 0) {
            gather(inputsOf(m_computed[channel].expression).value(), items, computed);
            computed.push_back(channel);
        }
    }
}

} // namespace rigdeck
