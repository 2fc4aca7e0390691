#include "app/sequences/sequence.h"

#include "app/config/json_file.h"
#include "devices/model/tr.h"

#include "devices/model/counts.h"
#include <cmath>
#include <set>

namespace rigdeck {
namespace {

void visitAll(const std::vector<Step> &steps, const std::function<void(const Step &)> &visit)
{
    for (const Step &step : steps) {
        visit(step);
        visitAll(step.steps, visit);
    }
}

QJsonArray withSingleSets(const QJsonArray &steps, const QString &path, const JsonFile &file)
{
    QJsonArray result;
    for (qsizetype index = 0; index < steps.size(); ++index) {
        const QString own = path + QString("[%1]").arg(index);
        QJsonObject step = steps[index].toObject();
        if (step.value("steps").isArray())
            step["steps"] = withSingleSets(step.value("steps").toArray(), own + ".steps", file);
        const QJsonObject assignments = step.value("set").toObject();
        for (const QString &name : file.inOrder(own + ".set", assignments.keys())) {
            step["set"] = QJsonObject{{name, assignments[name]}};
            result << step;
        }
        if (assignments.isEmpty())
            result << (steps[index].isObject() ? step : steps[index]);
    }
    return result;
}

} // namespace

double Step::plannedSeconds() const
{
    double seconds = kind == Kind::WaitUntil ? 0 : toSeconds(length.value_or(0s));
    for (const Step &step : steps)
        seconds += rounds * step.plannedSeconds();
    return seconds;
}

void Sequence::forEachStep(const std::function<void(const Step &)> &visit) const
{
    visitAll(steps, visit);
    visitAll(finally, visit);
}

void Sequence::forEachValue(const std::function<void(const Step &, ItemAddress, double)> &visit) const
{
    forEachStep([&visit](const Step &step) {
        for (const Command &write : step.writes) {
            for (const double value : write.list.empty() ? std::vector{write.value} : write.list)
                visit(step, {write.device, write.item}, value);
        }
        for (const Track &track : step.tracks) {
            for (const Track::Point &point : track.points) {
                if (!std::isnan(point.value))
                    visit(step, track.address, point.value);
            }
        }
    });
}

std::vector<ItemAddress> Sequence::items() const
{
    std::vector<ItemAddress> all;
    std::set<std::pair<DeviceId, ItemId>> seen;
    const auto add = [&](ItemAddress address) {
        if (seen.emplace(address.device, address.item).second)
            all.push_back(address);
    };
    forEachValue([&add](const Step &, ItemAddress address, double) { add(address); });
    forEachStep([&add](const Step &step) {
        for (const NamedItem &input : step.condition ? step.condition->inputs() : std::vector<NamedItem>())
            add(input.address);
    });
    return all;
}

QStringList stepKeys()
{
    return {"set", "ramp", "wait", "wait_until", "check", "repeat", "profile", "note"};
}

QString describeStep(const QJsonObject &step)
{
    const auto textOf = [](const QJsonValue &value) {
        const QString text = value.toVariant().toString().simplified();
        return text.isEmpty() ? "…" : text;
    };
    const auto at = [&](const char *key) { return textOf(step[key]); };
    QStringList assignments;
    for (const QString &name : step["set"].toObject().keys())
        assignments << textOf(name) + " = " + textOf(step["set"][name]);
    const QStringList texts = {
        Tr::tr("Set %1").arg(assignments.join(", ")),
        Tr::tr("Ramp %1 to %2 in %3 s").arg(at("ramp"), at("to"), at("seconds")),
        Tr::tr("Wait %1 s").arg(at("wait")),
        Tr::tr("Wait until %1").arg(at("wait_until")),
        Tr::tr("Check %1").arg((step.contains("name") ? at("name") + ": " : QString()) + at("check")),
        plural(step["repeat"].toInteger(), Tr::tr("Repeat %1 time"), Tr::tr("Repeat %1 times"))
            .arg(at("repeat")),
        Tr::tr("Play the profile %1").arg(at("profile")),
        Tr::tr("Note: %1").arg(at("note"))};
    const QStringList keys = stepKeys();
    return texts.value(
        std::ranges::find_if(keys, [&step](const QString &key) { return step.contains(key); }) - keys.begin(),
        "?");
}

QJsonObject withSingleSets(const JsonFile &file)
{
    QJsonObject json = file.root();
    for (const char *key : {"steps", "finally"}) {
        if (json.value(key).isArray())
            json[key] = withSingleSets(json.value(key).toArray(), key, file);
    }
    return json;
}

} // namespace rigdeck
