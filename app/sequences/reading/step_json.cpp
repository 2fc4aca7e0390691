#include "app/sequences/reading/step_json.h"

#include "app/config/json_file.h"
#include "devices/model/counts.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

QString shortText(const QJsonValue &value)
{
    const QString text = value.toVariant().toString().simplified();
    return text.isEmpty() ? "…" : text;
}

QString assignmentsText(const QJsonObject &assignments, const QStringList &order)
{
    QStringList texts;
    for (const QString &name : order.isEmpty() ? assignments.keys() : order) {
        const QString value = shortText(assignments[name]);
        texts << shortText(name) + " = " + value.mid(value.startsWith('=') ? 1 : 0);
    }
    return texts.join(", ");
}

QString measuredNames(const QJsonObject &step)
{
    QStringList names;
    for (const QJsonObject &entry : measureEntries(step))
        names << entry.keys();
    return shortText(names.join(", "));
}

QJsonArray singleEntries(const QJsonObject &object, const QString &path, const JsonFile &file)
{
    QJsonArray entries;
    for (const QString &name : file.inOrder(path, object.keys()))
        entries << QJsonObject{{name, object[name]}};
    return entries;
}

QJsonArray withOrderKept(const QJsonArray &steps, const QString &path, const JsonFile &file)
{
    QJsonArray result;
    for (qsizetype index = 0; index < steps.size(); ++index) {
        const QString own = path + QString("[%1].").arg(index);
        QJsonObject step = steps[index].toObject();
        for (const char *key : {"steps", "else"}) {
            if (step.value(key).isArray())
                step[key] = withOrderKept(step.value(key).toArray(), own + key, file);
        }
        if (const QJsonObject entries = step.value("measure").toObject(); entries.size() > 1)
            step["measure"] = singleEntries(entries, own + "measure", file);
        const QString key = step.contains("set") ? "set" : "let";
        const QJsonArray assignments = singleEntries(step.value(key).toObject(), own + key, file);
        for (const auto &assignment : assignments) {
            step[key] = assignment;
            result << step;
        }
        if (assignments.isEmpty())
            result << (steps[index].isObject() ? step : steps[index]);
    }
    return result;
}

} // namespace

QStringList stepKeys()
{
    static const QStringList keys = {"set",     "ramp",    "wait", "wait_until", "check",
                                     "repeat",  "profile", "note", "sweep",      "settle",
                                     "measure", "let",     "if",   "prompt",     "call"};
    return keys;
}

QString keyOf(StepKind kind)
{
    return stepKeys().at(static_cast<int>(kind));
}

std::optional<StepKind> kindOf(const QJsonObject &step)
{
    QStringList keys = step.keys();
    keys.removeIf([](const QString &key) { return !stepKeys().contains(key); });
    return keys.size() == 1 ? std::optional(static_cast<StepKind>(stepKeys().indexOf(keys.front())))
                            : std::nullopt;
}

QString describeStep(const QJsonObject &step, const QStringList &order)
{
    const std::optional<StepKind> kind = kindOf(step);
    if (!kind)
        return "?";
    const auto at = [&step](const char *key) { return shortText(step[key]); };
    const QString own = shortText(step[keyOf(*kind)]);
    switch (*kind) {
    case StepKind::Set:
        return Tr::tr("Set %1").arg(assignmentsText(step["set"].toObject(), order));
    case StepKind::Ramp:
        return Tr::tr("Ramp %1 to %2 in %3 s").arg(own, at("to"), at("seconds"));
    case StepKind::Wait:
        return Tr::tr("Wait %1 s").arg(own);
    case StepKind::WaitUntil:
        return Tr::tr("Wait until %1").arg(own);
    case StepKind::Check:
        return Tr::tr("Check %1").arg((step.contains("name") ? at("name") + ": " : QString()) + own);
    case StepKind::Repeat:
        return plural(step["repeat"].toInteger(), Tr::tr("Repeat %1 time"), Tr::tr("Repeat %1 times"))
            .arg(own);
    case StepKind::Profile:
        return Tr::tr("Play the profile %1").arg(own);
    case StepKind::Note:
        return Tr::tr("Note: %1").arg(own);
    case StepKind::Sweep:
        return Tr::tr("Sweep %1").arg(own);
    case StepKind::Settle:
        return Tr::tr("Let %1 settle").arg(own);
    case StepKind::Measure:
        return Tr::tr("Measure %1").arg(measuredNames(step));
    case StepKind::Let:
        return Tr::tr("Let %1").arg(assignmentsText(step["let"].toObject(), order));
    case StepKind::If:
        return Tr::tr("If %1").arg(own);
    case StepKind::Prompt:
        return Tr::tr("Ask: %1").arg(own);
    case StepKind::Call:
        break;
    }
    return Tr::tr("Call %1").arg(own);
}

QList<QJsonObject> measureEntries(const QJsonObject &step)
{
    QList<QJsonObject> entries;
    for (const auto &each :
         step["measure"].isArray() ? step["measure"].toArray() : QJsonArray{step["measure"]}) {
        const QJsonObject group = each.toObject();
        for (const QString &heading : group.keys())
            entries << QJsonObject{{heading, group[heading]}};
    }
    return entries;
}

QJsonObject withOrderKept(const JsonFile &file)
{
    QJsonObject json = file.root();
    for (const char *key : {"steps", "finally"}) {
        if (json.value(key).isArray())
            json[key] = withOrderKept(json.value(key).toArray(), key, file);
    }
    return json;
}

} // namespace rigdeck
