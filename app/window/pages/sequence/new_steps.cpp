#include "app/window/pages/sequence/new_steps.h"

#include "app/config/json_file.h"
#include "app/rig/rig.h"
#include "app/sequences/sequence.h"
#include "app/window/pages/sequence/simple_forms.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <QRegularExpression>

#include <cmath>

namespace rigdeck {
namespace {

QString firstName(const NameCatalogue::Entries &entries)
{
    return entries.empty() ? QString() : entries.front().name;
}

QJsonObject newWrite(StepKind kind, const NameCatalogue &names)
{
    QString target = firstName(names.items(canBeRamped));
    if (kind == StepKind::Set && target.isEmpty())
        target = firstName(names.items(
            [](const Item &item) { return item.isWritable() && item.caution.isEmpty() && !item.isText(); }));
    if (target.isEmpty())
        return {};
    if (kind == StepKind::Set)
        return {{"set", QJsonObject{{target, harmlessValueOf(target, names)}}}};
    return {{"ramp", target}, {"to", harmlessValueOf(target, names)}, {"seconds", 10}};
}

QJsonObject newReadingStep(StepKind kind, const NameCatalogue &names)
{
    const QString channel = firstName(names.channels());
    if (channel.isEmpty())
        return {};
    switch (kind) {
    case StepKind::WaitUntil:
        return {{"wait_until", newCondition(names)}, {"timeout_s", 60}};
    case StepKind::Settle:
        return {{"settle", Formula::spelling(channel)}, {"within", 1}, {"for_s", 1}, {"timeout_s", 60}};
    case StepKind::Measure:
        return {{"measure", QJsonArray{newMeasurement(channel, names)}}, {"seconds", 1}};
    case StepKind::If:
        return {{"if", newCondition(names)}, {"steps", QJsonArray()}};
    default:
        return {{"check", newCondition(names)}};
    }
}

QJsonObject newStepOrEmpty(StepKind kind, const NameCatalogue &names)
{
    switch (kind) {
    case StepKind::Set:
    case StepKind::Ramp:
        return newWrite(kind, names);
    case StepKind::Wait:
        return {{"wait", 1}};
    case StepKind::Repeat:
        return {{"repeat", 2}, {"as", names.freeName("cycle")}, {"steps", QJsonArray()}};
    case StepKind::Sweep:
        return {{"sweep", names.freeName("point")},
                {"from", 0},
                {"to", 10},
                {"points", 6},
                {"steps", QJsonArray()}};
    case StepKind::Let:
        return {{"let", QJsonObject{{names.freeName("value"), 0}}}};
    case StepKind::Prompt:
        return {{"prompt", Tr::tr("Is everything connected?")}};
    case StepKind::Note:
        return {{"note", Tr::tr("Note")}};
    default:
        return newReadingStep(kind, names);
    }
}

} // namespace

std::vector<std::pair<StepKind, QString>> stepMenu()
{
    using enum StepKind;
    return {{Set, Tr::tr("Set an item")},
            {Ramp, Tr::tr("Ramp a setpoint")},
            {Profile, Tr::tr("Play a profile…")},
            {Wait, Tr::tr("Wait")},
            {WaitUntil, Tr::tr("Wait until")},
            {Settle, Tr::tr("Let a value settle")},
            {Measure, Tr::tr("Measure")},
            {Check, Tr::tr("Check")},
            {Sweep, Tr::tr("Sweep")},
            {Repeat, Tr::tr("Repeat")},
            {If, Tr::tr("If")},
            {Let, Tr::tr("Set a variable")},
            {Prompt, Tr::tr("Ask the operator")},
            {Call, Tr::tr("Call a sequence…")},
            {Note, Tr::tr("Note")}};
}

std::optional<QJsonObject> newStep(StepKind kind, const NameCatalogue &names)
{
    const QJsonObject step = newStepOrEmpty(kind, names);
    return step.isEmpty() ? std::nullopt : std::optional(step);
}

QJsonObject stepForFile(StepKind kind, const QString &path, const SideFiles &files)
{
    QJsonObject step{{keyOf(kind), files.nameFor(path)}};
    QJsonObject arguments;
    for (const Variable &parameter :
         kind == StepKind::Call ? parametersOfFile(path, files) : std::vector<Variable>()) {
        if (parameter.fallback)
            continue;
        if (parameter.type == Variable::Type::Number)
            arguments[parameter.name] =
                std::min(std::max(0.0, parameter.min.value_or(0)), parameter.max.value_or(1e300));
        else
            arguments[parameter.name] = parameter.choices.value(0, "?");
    }
    if (!arguments.isEmpty())
        step["with"] = arguments;
    return step;
}

QJsonValue harmlessValueOf(const QString &name, const NameCatalogue &names)
{
    const ItemAddress address = names.rig().config().find(name).value();
    const Item &item = names.rig().config().item(address);
    const ItemState &state = names.rig().devices()[address.device]->state(address.item);
    if (item.isText())
        return state.text;
    if (item.isBareAction())
        return 1;
    double value = std::isnan(state.value) ? 0 : state.value;
    if (item.type == ValueType::Switch || item.type == ValueType::Choice)
        return plainText(item, item.energises ? item.offValue : value, 0);
    if (const std::optional<Range> range = names.rangeOf(name))
        value = std::max(std::min(value, range->max), range->min);
    return value;
}

QString newCondition(const NameCatalogue &names)
{
    const QString channel = firstName(names.channels());
    return channel.isEmpty() ? channel : Comparison{channel, ">", "0"}.expression();
}

QJsonObject newMeasurement(const QString &channel, const NameCatalogue &names)
{
    static const QRegularExpression others(R"([^\p{L}\p{M}\p{N}_]|\A\p{N})");
    QString stem = channel.section('.', -1).replace(others, "_").left(40);
    if (QStringList{"time", "elapsed", "verdict", "pi"}.contains(stem))
        stem += '_';
    return {{ResultColumn{names.freeName(stem), names.unitOf(channel)}.heading(),
             SpanCall{0, channel}.expression()}};
}

std::vector<Variable> parametersOfFile(const QString &name, SideFiles files)
{
    const auto file = files.read(name).and_then(
        [](const SideFile &found) { return JsonFile::parse(found.bytes, found.path); });
    std::vector<Variable> parameters;
    for (const auto &parameter : file ? file->root()["parameters"].toArray() : QJsonArray())
        parameters.push_back(parameterIn(parameter.toObject()));
    return parameters;
}

} // namespace rigdeck
