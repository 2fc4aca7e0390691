#include "app/sequences/resolver.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/session/write_gate.h"

#include <cmath>

namespace rigdeck {

double LoopValues::at(qint64 round) const
{
    if (given.empty())
        return static_cast<double>(round + 1);
    if (std::ssize(given) == count || round == 0)
        return given[round];
    return withoutNoise(
        std::lerp(given[0], given[1], static_cast<double>(round) / static_cast<double>(count - 1)));
}

std::optional<Value> Resolver::value(const Quantity &quantity)
{
    std::optional<Value> found = quantity.isConstant() ? quantity.constant : m_lookup(quantity);
    if (!found || !std::isnan(found->number) || !found->text.isEmpty())
        return found;
    if (!quantity.term)
        return refuse(quantity, Tr::tr("It has no value yet. Set it in an earlier step."));
    const QString values = quantity.term->expression.valuesText();
    return refuse(quantity,
                  Tr::tr("It cannot be worked out%1. Every reading and variable in it needs a valid "
                         "value, and nothing may be divided by 0.")
                      .arg(values.isEmpty() ? values : " (" + values + ')'));
}

std::optional<double> Resolver::number(const Quantity &quantity)
{
    const std::optional<Value> found = value(quantity);
    if (!found)
        return std::nullopt;
    const double result = found->number;
    if (quantity.range && !quantity.range->contains(result))
        return refuse(quantity, Tr::tr("%1 is outside the range of %2.")
                                    .arg(found->plain(), limitsText(Value{quantity.range->min}.plain(),
                                                                    Value{quantity.range->max}.plain())));
    if (quantity.isWhole && result != std::floor(result))
        return refuse(quantity,
                      Tr::tr("%1 is not a whole number. Use rint() to round it.").arg(found->plain()));
    return result;
}

std::optional<Duration> Resolver::duration(const Quantity &seconds)
{
    const std::optional<double> found = number(seconds);
    return found ? std::optional(fromSeconds(*found)) : std::nullopt;
}

std::optional<bool> Resolver::truth(const QString &key, const TermPointer &condition)
{
    const std::optional<double> found = number({key, {}, condition});
    return found ? std::optional(*found != 0) : std::nullopt;
}

std::optional<Value> Resolver::assigned(const action::Assignment &assignment)
{
    const std::optional<Value> found = value(assignment.value);
    if (!found)
        return std::nullopt;
    const auto accepted = m_sequence.variables[assignment.variable].accept(*found);
    return accepted ? std::optional(*accepted) : refuse(assignment.value, accepted.error());
}

std::optional<LoopValues> Resolver::loopValues(const Step &step)
{
    const auto *sweep = step.as<action::Sweep>();
    LoopValues loop;
    for (const Quantity &each : sweep ? std::span(sweep->values) : std::span<const Quantity>()) {
        const std::optional<double> found = number(each);
        if (!found)
            return std::nullopt;
        loop.given.push_back(*found);
    }
    const std::optional<double> count = !sweep          ? number(step.as<action::Repeat>()->rounds)
                                        : sweep->points ? number(*sweep->points)
                                                        : static_cast<double>(loop.given.size());
    loop.count = static_cast<qint64>(count.value_or(0));
    return count ? std::optional(loop) : std::nullopt;
}

std::optional<Command> Resolver::command(const action::Write &write)
{
    if (write.values.empty())
        return write.command;
    const DeviceConfig &device = m_deviceAt(write.command.device);
    const Item &item = device.items[write.command.item];
    const Quantity &first = write.values.front();
    tl::expected<Command, QString> result = write.command;
    QStringList texts;
    for (const Quantity &each : write.values) {
        const std::optional<Value> found = value(each);
        if (!found)
            return std::nullopt;
        texts << found->plain();
        if (item.type == ValueType::List)
            result->list.push_back(found->number);
        else if (found->text.isEmpty())
            result->value = found->number;
        else
            result = commandFrom(item, write.command, found->text);
    }
    const QString objection = result ? objectionToValue(device, *result, item.range) : result.error();
    if (objection.isEmpty())
        return *result;
    return refuse(first, QString("%1.%2 = %3: %4").arg(device.name, item.name, texts.join(", "), objection));
}

StepWork Resolver::workOf(const Step &step)
{
    StepWork work;
    if (const auto *set = step.as<action::Set>()) {
        for (const action::Write &write : set->writes) {
            if (const std::optional<Command> found = command(write))
                work.writes.push_back(*found);
        }
    } else if (const auto *ramp = step.as<action::Ramp>()) {
        work.length = duration(ramp->seconds);
        const std::optional<Command> from = ramp->from ? command(*ramp->from) : Command{0, 0, notANumber};
        if (const std::optional<Command> to = command(ramp->to); to && from && work.length)
            work.tracks = std::make_shared<std::vector<Track>>(
                1, Track{{to->device, to->item}, true, {{0s, from->value}, {*work.length, to->value}}});
    } else if (const auto *profile = step.as<action::PlayProfile>()) {
        work = {{}, profile->tracks, profile->length};
    } else if (const auto *wait = step.as<action::Wait>()) {
        work.length = duration(wait->seconds);
    }
    return work;
}

std::nullopt_t Resolver::refuse(const Quantity &quantity, const QString &text)
{
    const QString written = quantity.term     ? quantity.term->text
                            : quantity.copied ? m_sequence.variables[*quantity.copied].name
                                              : QString();
    if (!m_problem)
        m_problem = {quantity.key, written.isEmpty() ? text : "“" + written.simplified() + "”: " + text};
    return std::nullopt;
}

std::optional<VariableId> loopVariableOf(const Step &step)
{
    if (const auto *sweep = step.as<action::Sweep>())
        return sweep->variable;
    const auto *repeat = step.as<action::Repeat>();
    return repeat ? repeat->counter : std::nullopt;
}

} // namespace rigdeck
