#include "app/sequences/reading/scope.h"

#include "app/sequences/reading/step_json.h"
#include "devices/model/tr.h"
#include "devices/timeseries/formula_call.h"

#include <QRegularExpression>

namespace rigdeck {
namespace {

constexpr std::size_t maxVariables = 10'000;
constexpr qsizetype maxUnit = 24;
constexpr Range anyNumber{-1e300, 1e300};

// Reads what a parameter and an answer have in common.
Variable readDefinition(FieldReader &fields, const QString &nameKey)
{
    Variable variable = variableNamed(fields.text(nameKey));
    variable.label = fields.textOrEmpty("label");
    variable.unit = fields.has("unit") ? fields.textOrEmpty("unit").simplified() : variable.unit;
    const int usualType =
        static_cast<int>(fields.has("choices") ? Variable::Type::Choice : Variable::Type::Number);
    variable.type =
        static_cast<Variable::Type>(fields.choice("type", Variable::typeNames(), usualType).value_or(0));
    variable.min = fields.optionalNumber("min", anyNumber);
    variable.max = fields.optionalNumber("max", {variable.min.value_or(anyNumber.min), anyNumber.max});
    for (const auto &choice : fields.json()["choices"].toArray())
        variable.choices << (choice.isDouble() ? Value{choice.toDouble()}.plain()
                                               : choice.toString().trimmed());
    if ((variable.type == Variable::Type::Choice) == variable.choices.isEmpty() ||
        variable.choices.contains(QString()))
        fields.error(
            "choices",
            Tr::tr("The type “choice”, and no other, needs “choices”, such as [\"fast\", \"slow\"]."));
    if (variable.type != Variable::Type::Number && (variable.min || variable.max))
        fields.error(variable.min ? "min" : "max", Tr::tr("Only a number can have a range."));
    return variable;
}

} // namespace

std::optional<VariableId> Scope::find(const QString &name) const
{
    const qsizetype index = m_names.indexOf(name);
    return index < 0 ? std::nullopt : std::optional(m_ids[index]);
}

QString Scope::problemWithName(const Variable &variable) const
{
    static const QRegularExpression form(R"(\A[\p{L}_][\p{L}\p{M}\p{N}_]{0,47}\z)");
    if (!form.match(variable.name).hasMatch())
        return Tr::tr("A name is up to 48 letters, digits and “_”, starting with a letter.");
    if (variable.name == "pi" || std::ranges::count(m_draft.rig.computed, variable.name, &Computed::name) > 0)
        return Tr::tr("“%1” is a computed channel or a constant. Give the variable another name.")
            .arg(variable.name);
    if (variable.unit.size() > maxUnit)
        return Tr::tr("A unit has up to %1 characters.").arg(maxUnit);
    return m_draft.sequence.variables.size() < maxVariables || find(variable.name)
               ? QString()
               : Tr::tr("A sequence can have %1 variables.").arg(maxVariables);
}

VariableId Scope::add(const Variable &variable)
{
    m_names << variable.name;
    m_draft.sequence.variables.push_back(variable);
    return m_ids.emplace_back(m_draft.sequence.variables.size() - 1);
}

VariableId Scope::assign(FieldReader &fields, const QString &key, const Variable &variable)
{
    std::vector<Variable> &all = m_draft.sequence.variables;
    if (const QString problem = problemWithName(variable); !problem.isEmpty()) {
        fields.error(key, problem);
        all.push_back(variable);
        return all.size() - 1;
    }
    const std::optional<VariableId> known = find(variable.name);
    const VariableId id = known ? *known : add(variable);
    if (std::ranges::count(m_draft.loops, id) > 0)
        fields.error(key,
                     Tr::tr("“%1” belongs to a loop around this step. Use another name.").arg(variable.name));
    else if (all[id].type != variable.type)
        fields.error(
            key, Tr::tr("“%1” already holds another type of value. Use another name.").arg(variable.name));
    if (!variable.unit.isEmpty())
        all[id].unit = variable.unit;
    m_draft.assigned.push_back(id);
    return id;
}

void Scope::announce(const QJsonArray &steps)
{
    for (const auto &each : steps) {
        const QJsonObject step = each.toObject();
        QStringList headings = step["let"].toObject().keys();
        for (const QJsonObject &entry : measureEntries(step))
            headings << entry.keys();
        for (const QString &heading : headings) {
            if (const Variable variable = variableNamed(heading);
                !find(variable.name) && problemWithName(variable).isEmpty())
                add(variable);
        }
        announce(step["steps"].toArray());
        announce(step["else"].toArray());
    }
}

VariableId Scope::readParameter(FieldReader &fields)
{
    Variable variable = readDefinition(fields, "name");
    if (find(variable.name))
        fields.error("name", Tr::tr("The name “%1” is used twice. Give each its own.").arg(variable.name));
    if (fields.has("default")) {
        const QJsonValue given = fields.json()["default"];
        if (const auto value =
                given.isDouble() ? variable.accept({given.toDouble()}) : variable.parse(given.toString()))
            variable.fallback = *value;
        else
            fields.error("default", value.error());
    }
    fields.warnOfUnknownKeys();
    return assign(fields, "name", variable);
}

VariableId Scope::readAnswer(FieldReader &fields)
{
    Variable variable = readDefinition(fields, "answer");
    const bool isUntyped = !fields.has("type") && variable.rangeText().isEmpty();
    const std::optional<VariableId> known = find(variable.name);
    if (known && isUntyped)
        variable.type = m_draft.sequence.variables[*known].type;
    const VariableId id = assign(fields, "answer", variable);
    if (!known && isUntyped)
        m_draft.untyped.insert(id);
    if (known && !isUntyped) {
        variable.fallback = m_draft.sequence.variables[id].fallback;
        m_draft.sequence.variables[id] = variable;
    }
    return id;
}

TermPointer Scope::compile(FieldReader &fields, const QString &key, const QString &text, bool allowsSpan)
{
    auto expression = m_draft.symbols.compile(text, m_names, allowsSpan);
    if (!expression) {
        fields.error(key, expression.error());
        return nullptr;
    }
    const auto term = std::make_shared<Term>(Term{std::move(*expression), {}, text.trimmed()});
    for (const std::size_t index : term->expression.variables()) {
        const VariableId id = term->variables.emplace_back(m_ids[index]);
        m_draft.untyped.erase(id);
        if (const Variable &variable = m_draft.sequence.variables[id]; variable.type == Variable::Type::Text)
            fields.error(key, Tr::tr("“%1” is a text, and an expression needs numbers.").arg(variable.name));
    }
    term->expression.forEachCall([&term](FormulaCall &call) { term->hasSpan |= call.overSpan() != nullptr; });
    return m_terms.emplace_back(term);
}

TermPointer Scope::condition(FieldReader &fields, const QString &key)
{
    const QString text = fields.text(key);
    return text.trimmed().isEmpty() ? nullptr : compile(fields, key, text);
}

Quantity Scope::number(FieldReader &fields, const QString &key, Range range, bool isWhole)
{
    Quantity quantity{key};
    if (isExpression(fields.json()[key]))
        quantity = formula(fields, key);
    else if (isWhole)
        quantity.constant = {static_cast<double>(
            fields.integer(key, static_cast<int>(range.min), static_cast<int>(range.max)))};
    else
        quantity.constant = {fields.number(key, range)};
    quantity.range = range;
    quantity.isWhole = isWhole;
    return quantity;
}

std::optional<Quantity> Scope::optionalNumber(FieldReader &fields, const QString &key, Range range)
{
    return fields.has(key) ? std::optional(number(fields, key, range)) : std::nullopt;
}

// The "=" becomes a space, so that the places in messages count as the user sees the text.
Quantity Scope::numberIn(FieldReader &fields, const QString &key, const QJsonValue &given)
{
    if (isExpression(given))
        return {key, {}, compile(fields, key, ' ' + given.toString().mid(1))};
    if (!given.isDouble())
        fields.error(key, Tr::tr("Give a number, or an expression that starts with “=”."));
    return {key, {given.toDouble()}};
}

Quantity Scope::formula(FieldReader &fields, const QString &key, bool allowsSpan)
{
    const QJsonValue given = fields.json()[key];
    if (fields.has(key) && given.isDouble())
        return {key, {given.toDouble()}};
    const QString text = fields.text(key);
    return {key,
            {},
            text.trimmed().isEmpty()
                ? nullptr
                : compile(fields, key, isExpression(given) ? ' ' + text.mid(1) : text, allowsSpan)};
}

Quantity Scope::anyValue(FieldReader &fields, const QString &key, const QString &text)
{
    const std::optional<VariableId> named = find(text.mid(1).trimmed());
    if (named && m_draft.sequence.variables[*named].type != Variable::Type::Number)
        return {key, {}, {}, named};
    return numberIn(fields, key, text);
}

bool isExpression(const QJsonValue &value)
{
    return value.toString().startsWith('=');
}

} // namespace rigdeck
