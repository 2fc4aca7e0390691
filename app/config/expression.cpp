#include "app/config/expression.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/timeseries/formula_call.h"

#include <cmath>

namespace rigdeck {

void Expression::take(std::size_t input, const Reading &reading)
{
    m_values[input] = reading.value;
    if (!m_usesTime)
        return;
    m_times[input] = m_cycles.timeOf(reading);
    evaluate(reading.time);
}

bool Expression::setVariable(std::size_t variable, double value)
{
    const double before = std::exchange(m_values[m_values.size() - m_variables.size() + variable], value);
    return before != value && !(std::isnan(before) && std::isnan(value));
}

double Expression::evaluate(Time now)
{
    for (std::size_t step = 0;; ++step) {
        Formula &formula = m_steps[step];
        formula.advance(m_values, m_times, now);
        const double result = withoutNoise(formula.evaluate(m_values));
        if (step + 1 == m_steps.size())
            return result;
        m_values[m_inputs.size() + step] = result;
        Time &time = m_times[m_inputs.size() + step];
        for (const std::size_t input : formula.inputs())
            time = std::max(time, m_times[input]);
    }
}

double Expression::evaluateLeniently(Time now)
{
    const double result = evaluate(now);
    return std::isnan(result) ? m_steps.back().evaluateLeniently(m_values) : result;
}

// One window may wait for another, so their sum is a safe bound.
Duration Expression::warmUp()
{
    Duration sum{};
    forEachCall(
        [&sum](FormulaCall &call) { sum += call.overTime() ? call.overTime()->warmUp() : Duration(); });
    return sum;
}

bool Expression::isFilling()
{
    bool isAnyFilling = false;
    forEachCall([&](FormulaCall &call) { isAnyFilling |= call.overTime() && call.overTime()->isFilling(); });
    return isAnyFilling;
}

void Expression::forEachCall(const std::function<void(FormulaCall &)> &visit)
{
    for (Formula &formula : m_steps)
        formula.forEachCall(visit);
}

bool Expression::inheritFrom(const Expression &before)
{
    if (m_names != before.m_names ||
        !std::ranges::equal(m_steps, before.m_steps, {}, &Formula::text, &Formula::text))
        return false;
    for (std::size_t step = 0; step < m_steps.size(); ++step)
        m_steps[step].inheritFrom(before.m_steps[step]);
    m_values = before.m_values;
    m_times = before.m_times;
    return true;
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
        if (joiningOf(item) == Joining::Steps)
            m_held << named.name;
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
tl::expected<std::vector<std::size_t>, QString>
SymbolTable::inputsOf(const QString &text, const QStringList &variables, bool allowsSpanFunctions) const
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
    FormulaOptions options{0, allowsSpanFunctions};
    for (qsizetype index = 0; index < variables.size(); ++index) {
        if (text.contains(variables[index])) {
            candidates.push_back(m_names.size() + index);
            names << variables[index];
            ++options.variableCount;
        }
    }
    const auto formula = Formula::compile(text, names, options);
    if (!formula) {
        const auto whole =
            Formula::compile(text, m_names + variables, {variables.size(), allowsSpanFunctions});
        const Formula::Error &error = whole ? formula.error() : whole.error();
        return tl::unexpected(Calculator::Problem{0, error.position, error.text}.describe());
    }
    std::vector<std::size_t> inputs;
    for (const std::size_t input : formula->inputs())
        inputs.push_back(candidates[input]);
    return inputs;
}

// The text is compiled twice: once to find the names that it uses, and then over those alone.
tl::expected<Expression, QString> SymbolTable::compile(const QString &written, const QStringList &variables,
                                                       bool allowsSpanFunctions) const
{
    const QString text = m_aliasedDevices.withoutAliases(written);
    const auto inputs = inputsOf(text, variables, allowsSpanFunctions);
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
    for (const std::size_t index : *inputs) {
        if (const qsizetype variable = static_cast<qsizetype>(index) - m_names.size(); variable >= 0) {
            expression.m_variables.push_back(variable);
            expression.m_names << variables[variable];
        }
    }
    const FormulaOptions options{std::ssize(expression.m_variables), allowsSpanFunctions};
    expression.m_steps.push_back(Formula::compile(text, expression.m_names, options).value());
    expression.m_values.resize(expression.m_names.size(), notANumber);
    expression.m_times.resize(expression.m_names.size());
    markHeldInputs(expression);
    return expression;
}

// A computed channel holds its value if all that it uses do.
void SymbolTable::markHeldInputs(Expression &expression) const
{
    std::vector<bool> holds;
    for (const NamedItem &input : expression.m_inputs)
        holds.push_back(m_held.contains(input.name));
    const auto isHeld = [&holds](std::size_t name) { return name >= holds.size() || holds[name]; };
    for (Formula &formula : expression.m_steps) {
        expression.m_usesTime |= formula.hasCalls();
        expression.m_needsClock |= formula.markHeldInputs(isHeld);
        holds.push_back(!formula.hasCalls() && std::ranges::all_of(formula.inputs(), isHeld));
    }
}

void SymbolTable::gather(const std::vector<std::size_t> &inputs, std::vector<std::size_t> &items,
                         std::vector<std::size_t> &computed) const
{
    for (const std::size_t index : inputs) {
        if (index < m_items.size()) {
            if (std::ranges::count(items, index) == 0)
                items.push_back(index);
        } else if (const std::size_t channel = index - m_items.size();
                   channel < m_computed.size() && std::ranges::count(computed, channel) == 0) {
            gather(inputsOf(m_computed[channel].expression).value(), items, computed);
            computed.push_back(channel);
        }
    }
}

} // namespace rigdeck
