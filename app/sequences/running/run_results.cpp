#include "app/sequences/running/run_results.h"

#include "app/engine/rig_engine.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck {

RunResults::RunResults(const SequenceRig &rig, const Sequence &sequence, SequenceStatus &status,
                       SequenceMailboxes &mailboxes, int runNumber)
    : m_rig(rig), m_sequence(sequence), m_status(status), m_mailboxes(mailboxes), m_runNumber(runNumber)
{
    for (const ResultTable &table : sequence.tables)
        m_tables.push_back(std::make_shared<ResultTable>(table));
}

bool RunResults::check(const action::Check &check, RunValues &values)
{
    Term &condition = *check.condition;
    const double truth = values.evaluate(condition);
    return report(
        {check.name, condition.text, condition.expression.valuesText(), !std::isnan(truth) && truth != 0});
}

bool RunResults::addRow(const action::Measure &measure, Time time, RunValues &values)
{
    ResultRecord record{m_runNumber, m_tables[measure.table], {time, {}}};
    ResultRow &row = record.row;
    row.cells.resize(record.table->columns.size());
    for (const VariableId loop : measure.loops)
        row.cells[m_sequence.columnOf(measure.table, loop)] = values[loop].number;
    for (const action::Measure::Entry &entry : measure.entries) {
        values.set(entry.variable, values.valueOf(entry.value));
        row.cells[m_sequence.columnOf(measure.table, entry.variable)] = values[entry.variable].number;
    }
    for (const action::Measure::Entry &entry : measure.entries) {
        if (entry.lowest || entry.highest)
            row.passed = judge(measure, entry, values) && row.passed.value_or(true);
        else if (std::isnan(values[entry.variable].number))
            m_rig.engine.report(
                EventKind::Warning, Severity::Warning,
                Tr::tr("%1 is invalid. A reading was missing or invalid, or the formula has no result.")
                    .arg(nameOf(measure, entry, values)));
    }
    ++m_status.rows;
    m_rig.engine.recordResult(record);
    m_mailboxes.rows.post(record);
    return row.passed.value_or(true);
}

// A comparison with NaN is false, so an invalid result and an invalid limit both fail.
bool RunResults::judge(const action::Measure &measure, const action::Measure::Entry &entry, RunValues &values)
{
    const Variable &variable = m_sequence.variables[entry.variable];
    const Value value = values[entry.variable];
    const Value lowest = entry.lowest ? values.valueOf(*entry.lowest) : value;
    const Value highest = entry.highest ? values.valueOf(*entry.highest) : value;
    const QString limits =
        limitsText(entry.lowest ? lowest.plain() : QString(), entry.highest ? highest.plain() : QString());
    return report({nameOf(measure, entry, values),
                   withUnit(limits, variable.unit),
                   variable.name + '=' + withUnit(value.plain(), variable.unit),
                   value.number >= lowest.number && value.number <= highest.number,
                   {},
                   true});
}

// "map: input (speed=500, load=20)"
QString RunResults::nameOf(const action::Measure &measure, const action::Measure::Entry &entry,
                           const RunValues &values) const
{
    QStringList point;
    for (const VariableId loop : measure.loops)
        point << m_sequence.variables[loop].name + '=' + values[loop].plain();
    return m_tables[measure.table]->name + ": " + m_sequence.variables[entry.variable].name +
           (point.isEmpty() ? QString() : " (" + point.join(", ") + ')');
}

bool RunResults::report(CheckResult result)
{
    result.at = m_rig.now() - m_status.started;
    ++(result.passed ? m_status.checksPassed : m_status.checksFailed);
    m_mailboxes.checks.post(result);
    m_rig.engine.report(EventKind::Check, result.passed ? Severity::Normal : Severity::Warning,
                        QString("%1: %2. %3 (%4)")
                            .arg(result.name, result.passed ? Tr::tr("Passed") : Tr::tr("FAILED"),
                                 result.expression, result.values));
    return result.passed;
}

} // namespace rigdeck
