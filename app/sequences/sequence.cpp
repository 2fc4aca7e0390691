#include "app/sequences/sequence.h"

#include <set>

namespace rigdeck {
namespace {

void visitAll(const std::vector<Step> &steps, const std::function<void(const Step &)> &visit)
{
    for (const Step &step : steps) {
        visit(step);
        visitAll(step.steps, visit);
        visitAll(step.otherSteps, visit);
    }
}

std::vector<TermPointer> termsOf(const Step &step)
{
    std::vector<TermPointer> terms = step.startTerms;
    terms.insert(terms.end(), step.endTerms.begin(), step.endTerms.end());
    return terms;
}

} // namespace

void Effort::add(const Effort &more, double times)
{
    seconds += times * more.seconds;
    waits += times * more.waits;
    rows += times * more.rows;
}

void Sequence::forEachStep(const std::function<void(const Step &)> &visit) const
{
    visitAll(steps, visit);
    visitAll(finally, visit);
}

std::vector<ItemAddress> Sequence::items() const
{
    std::vector<ItemAddress> all;
    std::set<std::pair<DeviceId, ItemId>> seen;
    const auto add = [&](ItemAddress address) {
        if (seen.emplace(address.device, address.item).second)
            all.push_back(address);
    };
    forEachStep([&add](const Step &step) { std::ranges::for_each(step.writtenItems(), add); });
    forEachStep([&add](const Step &step) {
        for (const TermPointer &term : termsOf(step))
            std::ranges::for_each(term->expression.inputs(), add, &NamedItem::address);
    });
    return all;
}

std::vector<Value> Sequence::initialValues() const
{
    std::vector<Value> values(variables.size());
    for (const auto &[parameter, value] : parameterValues)
        values[parameter] = value;
    return values;
}

std::vector<VariableId> Sequence::missingParameters() const
{
    std::vector<VariableId> missing = parameters;
    std::erase_if(missing, [this](VariableId parameter) { return parameterValues.contains(parameter); });
    return missing;
}

bool Sequence::needsAPerson(const action::Prompt &prompt) const
{
    return prompt.answer ? !givenAnswers.contains(*prompt.answer) : !agreesToPrompts;
}

std::size_t Sequence::columnOf(std::size_t table, VariableId variable) const
{
    const std::vector<ResultColumn> &columns = tables[table].columns;
    return std::ranges::find(columns, variables[variable].name, &ResultColumn::name) - columns.begin();
}

} // namespace rigdeck
