#include "app/sequences/planning.h"

#include "app/sequences/dry_run.h"
#include "devices/model/tr.h"
#include "devices/model/words.h"

#include <cmath>

namespace rigdeck {
namespace {

constexpr std::size_t maxPlannedValues = 200;

void takeArguments(Sequence &sequence, const RunArguments &arguments, std::vector<Finding> &findings)
{
    QStringList known;
    const auto take = [&](VariableId id, const QString &path, std::map<VariableId, Value> &values) {
        const Variable &variable = sequence.variables[id];
        known << variable.name;
        const auto given = arguments.values.find(variable.name);
        if (given == arguments.values.end())
            return;
        if (const auto value = variable.parse(given->second))
            values[id] = *value;
        else
            findings.push_back({Severity::Fault, path, variable.name + ": " + value.error()});
    };
    for (std::size_t index = 0; index < sequence.parameters.size(); ++index) {
        const VariableId id = sequence.parameters[index];
        if (const std::optional<Value> &fallback = sequence.variables[id].fallback)
            sequence.parameterValues[id] = *fallback;
        take(id, QString("parameters[%1]").arg(index), sequence.parameterValues);
    }
    sequence.forEachStep([&](const Step &step) {
        if (const auto *prompt = step.as<action::Prompt>(); prompt && prompt->answer)
            take(*prompt->answer, step.path + ".answer", sequence.givenAnswers);
    });
    sequence.agreesToPrompts = arguments.agreesToPrompts;
    for (const auto &[name, value] : arguments.values) {
        if (!known.contains(name))
            findings.push_back({Severity::Fault, "parameters",
                                known.isEmpty()
                                    ? Tr::tr("“%1” was given, but this sequence has no parameters.").arg(name)
                                    : Tr::tr("There is no parameter “%1”. The nearest is “%2”.")
                                          .arg(name, nearestWord(name, known))});
    }
}

// Turns what a DryRun meets into a plan. It lives for one call of planRun().
class Planner : private DryRun::Observer
{
public:
    Planner(Sequence &sequence, const RigConfig &rig, std::vector<Finding> &findings)
        : m_sequence(sequence), m_rig(rig), m_findings(findings), m_dryRun(sequence, rig, *this)
    {
    }

    void run()
    {
        m_dryRun.run();
        m_sequence.plan.effort = m_dryRun.effort();
        for (const auto &[item, ends] : m_extremes)
            m_sequence.plan.extremes.insert(m_sequence.plan.extremes.end(), {ends.first, ends.second});
        m_sequence.forEachStep([this](const Step &step) {
            if (const auto *measure = step.as<action::Measure>())
                describeColumns(*measure);
        });
        if (const Step *sweep = m_dryRun.firstSweepCutShort())
            m_sequence.warnings << sweep->placeOf({}) + ": " +
                                       Tr::tr("There are too many points to check them all beforehand. The "
                                              "rest are checked as they come.");
        warnOfOutputs();
    }

private:
    // One limit of a measurement over all its rows.
    struct Limit
    {
        std::optional<double> value;
        bool varies = false;

        QString text(const std::optional<Quantity> &quantity) const
        {
            if (!quantity)
                return {};
            return quantity->term && (varies || !value)
                       ? quantity->term->text
                       : Value{value.value_or(quantity->constant.number)}.plain();
        }
        std::optional<double> ifFixed() const { return varies ? std::nullopt : value; }
    };

    void onWork(const Step &step, const StepWork &work, double /*start*/) override
    {
        if (m_dryRun.isDoubtful() || (step.as<action::PlayProfile>() && !m_seenProfiles.insert(&step).second))
            return;
        for (const Command &write : work.writes) {
            for (const double value : write.list.empty() ? std::vector{write.value} : write.list)
                noteExtreme(step, {write.device, write.item}, value);
        }
        for (const Track &track : *work.tracks) {
            for (const Track::Point &point : track.points)
                noteExtreme(step, track.address, point.value);
        }
    }

    void noteExtreme(const Step &step, ItemAddress address, double value)
    {
        if (std::isnan(value))
            return;
        const auto [entry, isNew] = m_extremes.try_emplace({address.device, address.item});
        auto &[lowest, highest] = entry->second;
        if (isNew || value < lowest.value)
            lowest = {step.placeOf({}), address, value};
        if (isNew || value > highest.value)
            highest = {step.placeOf({}), address, value};
    }

    void onProblem(const Step &step, const Resolver::Problem &problem) override
    {
        if (!m_faultySteps.emplace(&step, m_dryRun.isDoubtful()).second)
            return;
        if (m_dryRun.isDoubtful())
            m_sequence.warnings
                << step.placeOf(problem.key) + ": " +
                       Tr::tr("Unless its loop ends sooner, the run fails here. %1").arg(problem.text);
        else if (step.calledPlace.isEmpty())
            m_findings.push_back({Severity::Fault, step.placeOf(problem.key), problem.text});
        else
            m_findings.push_back(
                {Severity::Fault, step.path + ".call", step.placeOf(problem.key) + ": " + problem.text});
    }

    void onLoopValue(VariableId variable, double value) override
    {
        if (std::set<double> &values = m_loopValues[variable]; values.size() <= maxPlannedValues)
            values.insert(value);
    }

    void onLimits(const action::Measure::Entry &entry, std::optional<double> lowest,
                  std::optional<double> highest) override
    {
        auto &[low, high] = m_limits.try_emplace(&entry, Limit{lowest}, Limit{highest}).first->second;
        low.varies |= low.value != lowest;
        high.varies |= high.value != highest;
    }

    void describeColumns(const action::Measure &measure)
    {
        std::vector<ResultColumn> &columns = m_sequence.tables[measure.table].columns;
        for (const VariableId loop : measure.loops) {
            if (const std::set<double> &values = m_loopValues[loop]; values.size() <= maxPlannedValues)
                columns[m_sequence.columnOf(measure.table, loop)].plannedValues.assign(values.begin(),
                                                                                       values.end());
        }
        for (const action::Measure::Entry &entry : measure.entries) {
            ResultColumn &column = columns[m_sequence.columnOf(measure.table, entry.variable)];
            const auto &[low, high] = m_limits[&entry];
            const QString text = limitsText(low.text(entry.lowest), high.text(entry.highest));
            if (text.isEmpty() || column.limits.split("; ").contains(text))
                continue;
            const bool isFirst = column.limits.isEmpty();
            column.limits += isFirst ? text : "; " + text;
            column.lowest = isFirst ? low.ifFixed() : std::nullopt;
            column.highest = isFirst ? high.ifFixed() : std::nullopt;
        }
    }

    void warnOfOutputs()
    {
        QStringList names;
        for (const auto &[device, item] : m_dryRun.outputsOn())
            names << m_rig.devices[device].name + '.' + m_rig.item({device, item}).name;
        if (!names.isEmpty())
            m_sequence.warnings << "finally: " +
                                       Tr::tr("The run can end with %1 still on. Unless that is meant, "
                                              "switch it off under “finally”.")
                                           .arg(names.join(", "));
    }

    Sequence &m_sequence;
    const RigConfig &m_rig;
    std::vector<Finding> &m_findings;
    DryRun m_dryRun;
    std::map<std::pair<DeviceId, ItemId>, std::pair<Plan::Extreme, Plan::Extreme>> m_extremes;
    std::set<const Step *> m_seenProfiles;
    std::set<std::pair<const Step *, bool>> m_faultySteps;
    std::map<VariableId, std::set<double>> m_loopValues;
    std::map<const action::Measure::Entry *, std::pair<Limit, Limit>> m_limits;
};

} // namespace

void planRun(Sequence &sequence, const RunArguments &arguments, const RigConfig &rig,
             std::vector<Finding> &findings)
{
    takeArguments(sequence, arguments, findings);
    if (findings.empty())
        Planner(sequence, rig, findings).run();
}

} // namespace rigdeck
