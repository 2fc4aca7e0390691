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
}

// The text is compiled twice: over all names to find those that it uses, and then over those alone.
tl::expected<Expression, QString> SymbolTable::compile(const QString &text) const
{
    const auto formula = Formula::compile(text, m_names);
    if (!formula)
        return tl::unexpected(
            Calculator::Problem{0, formula.error().position, formula.error().text}.describe());
    std::vector<std::size_t> items;
    std::vector<std::size_t> computed;
    gather(*formula, items, computed);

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

void SymbolTable::gather(const Formula &formula, std::vector<std::size_t> &items,
                         std::vector<std::size_t> &computed) const
{
    for (const std::size_t index : formula.inputs()) {
        if (index < m_items.size()) {
            if (std::ranges::count(items, index) == 0)
                items.push_back(index);
        } else if (const std::size_t channel = index - m_items.size();
                   std::ranges::count(computed, channel) == 0) {
            gather(Formula::compile(m_computed[channel].expression, m_names).value(), items, computed);
            computed.push_back(channel);
        }
    }
}

} // namespace rigdeck
