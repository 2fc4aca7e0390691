#include "app/sequences/reading/step_reader.h"
#include "devices/model/tr.h"
#include "devices/model/words.h"
#include "devices/timeseries/formula_call.h"

namespace rigdeck {
namespace {

// The names that a term's span functions read while the span is still open.
QStringList variablesWithinSpans(Term &term)
{
    QStringList names;
    term.expression.forEachCall([&](FormulaCall &call) {
        for (const std::size_t input :
             call.overSpan() ? call.arguments[0].inputs() : std::vector<std::size_t>())
            names << term.expression.nameOf(input);
    });
    return names;
}

} // namespace

action::Measure StepReader::readMeasure(FieldReader &fields, Step &step)
{
    action::Measure measure{.loops = m_draft.loops, .isFatal = fields.flag("fatal", false)};
    if (fields.has("steps") && fields.has("seconds"))
        fields.error("seconds", Tr::tr("Give either “seconds” or the “steps” to measure across."));
    else if (fields.has("steps"))
        readInnerSteps(fields, step);
    else
        measure.seconds =
            m_scope.optionalNumber(fields, "seconds", stepSeconds).value_or(Quantity{"seconds", {0}});
    step.startTerms = m_scope.takeTerms();

    const bool isList = fields.json()["measure"].isArray();
    for (FieldReader &group : isList ? fields.objects("measure") : std::vector{fields.object("measure")}) {
        for (const QString &heading : keysInOrder(group)) {
            if (!fields.hasManyFindings())
                readEntry(group, heading, measure);
        }
    }
    if (measure.entries.empty())
        fields.error(
            "measure",
            Tr::tr("Give a name and what to measure, such as {\"input [W]\": \"mean_of(battery.power)\"}."));
    readLimits(fields, measure);
    step.endTerms = m_scope.takeTerms();
    std::ranges::copy_if(step.endTerms, std::back_inserter(step.startTerms), &Term::hasSpan);
    if (!step.startTerms.empty() && !fields.has("steps") && !fields.has("seconds"))
        fields.error("seconds", Tr::tr("Give either “seconds” or the “steps” to measure across."));

    const auto table = m_draft.tableNamed(fields.text("table", "results"));
    if (!table) {
        fields.error("table", table.error());
        return measure;
    }
    measure.table = *table;
    const auto addColumn = [&](VariableId variable, bool isLoop) {
        if (const QString problem = m_draft.addColumn(*table, variable, isLoop); !problem.isEmpty())
            fields.error("measure", problem);
    };
    for (const VariableId loop : measure.loops)
        addColumn(loop, true);
    for (const action::Measure::Entry &entry : measure.entries) {
        addColumn(entry.variable, false);
        m_draft.sequence.tables[*table].hasVerdict |= entry.lowest || entry.highest;
    }
    return measure;
}

void StepReader::readEntry(FieldReader &group, const QString &heading, action::Measure &measure)
{
    const Quantity value = m_scope.formula(group, heading, true);
    const Variable variable = variableNamed(heading);
    const QStringList withinSpans = value.term ? variablesWithinSpans(*value.term) : QStringList();
    for (const action::Measure::Entry &earlier : measure.entries) {
        const QString &name = m_draft.sequence.variables[earlier.variable].name;
        if (name == variable.name)
            group.error(heading, Tr::tr("The name “%1” is used twice. Give each its own.").arg(name));
        else if (withinSpans.contains(name))
            group.error(heading,
                        Tr::tr("“%1” is known only when the span has ended. Use it outside the parentheses.")
                            .arg(name));
    }
    measure.entries.push_back({m_scope.assign(group, heading, variable), value});
}

void StepReader::readLimits(FieldReader &fields, action::Measure &measure)
{
    FieldReader limits = fields.object("limits");
    QStringList names;
    for (const action::Measure::Entry &entry : measure.entries)
        names << m_draft.sequence.variables[entry.variable].name;
    for (const QString &key : limits.keys()) {
        const qsizetype index = names.indexOf(variableNamed(key).name);
        const QJsonArray ends = limits.json()[key].toArray();
        if (index < 0) {
            limits.error(
                key,
                Tr::tr("This step measures no “%1”. The nearest is “%2”.").arg(key, nearestWord(key, names)));
            continue;
        }
        action::Measure::Entry &entry = measure.entries[index];
        if (ends.size() != 2 || (ends[0].isNull() && ends[1].isNull()) || entry.lowest || entry.highest ||
            (ends[0].isDouble() && ends[1].isDouble() && ends[0].toDouble() > ends[1].toDouble())) {
            limits.error(key, Tr::tr("Give the lowest and then the highest value once, such as [0, 60]. One "
                                     "of them may be null."));
            continue;
        }
        const auto endAt = [&](int end) -> std::optional<Quantity> {
            if (ends[end].isNull())
                return std::nullopt;
            Quantity quantity = m_scope.numberIn(limits, key, ends[end]);
            quantity.key = "limits." + key;
            return quantity;
        };
        entry.lowest = endAt(0);
        entry.highest = endAt(1);
    }
}

} // namespace rigdeck
