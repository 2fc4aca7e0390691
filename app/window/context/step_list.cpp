#include "app/window/context/step_list.h"

namespace rigdeck {
namespace {

QString listKey(const StepPath &path)
{
    return path.front() == 0 ? "steps" : "finally";
}

StepPath parentOf(const StepPath &path)
{
    return path.first(path.size() - 1);
}

StepPath besideOf(StepPath path, int offset)
{
    path.last() += offset;
    return path;
}

QJsonArray withEachChanged(const QJsonArray &steps, const std::function<void(QJsonObject &)> &change)
{
    QJsonArray changed;
    for (const auto &each : steps) {
        QJsonObject step = each.toObject();
        if (step.contains("steps"))
            step["steps"] = withEachChanged(step.value("steps").toArray(), change);
        change(step);
        changed << step;
    }
    return changed;
}

} // namespace

QString pathText(const StepPath &path)
{
    QString text = listKey(path);
    for (qsizetype depth = 1; depth < path.size(); ++depth)
        text += QString(depth == 1 ? "[%1]" : ".steps[%1]").arg(path[depth]);
    return text;
}

QJsonArray StepList::childrenOf(const StepPath &path) const
{
    return (path.size() == 1 ? json[listKey(path)] : childrenOf(parentOf(path)).at(path.last())["steps"])
        .toArray();
}

QJsonObject StepList::step() const
{
    return isAStepChosen() ? childrenOf(parentOf(chosen)).at(chosen.last()).toObject() : QJsonObject();
}

void StepList::replace(const QJsonObject &step)
{
    QJsonArray siblings = childrenOf(parentOf(chosen));
    siblings[chosen.last()] = step;
    setChildren(parentOf(chosen), siblings);
}

void StepList::add(const QJsonObject &step)
{
    const bool holdsSteps = !isAStepChosen() || this->step().contains("repeat");
    insert(holdsSteps ? chosen + StepPath{static_cast<int>(childrenOf(chosen).size())} : besideOf(chosen, 1),
           step);
}

void StepList::duplicate()
{
    insert(besideOf(chosen, 1), step());
}

void StepList::remove()
{
    QJsonArray siblings = childrenOf(parentOf(chosen));
    siblings.removeAt(chosen.last());
    setChildren(parentOf(chosen), siblings);
    chosen =
        siblings.isEmpty() ? parentOf(chosen) : besideOf(chosen, chosen.last() < siblings.size() ? 0 : -1);
}

void StepList::move(bool isDown)
{
    const StepPath from = chosen;
    const QJsonObject moved = step();
    remove();
    const StepPath parent = parentOf(from);
    const StepPath neighbour = besideOf(from, isDown ? 0 : -1);
    const auto endOf = [&](const StepPath &list) {
        return list + StepPath{isDown ? 0 : static_cast<int>(childrenOf(list).size())};
    };
    if (neighbour.last() >= 0 && neighbour.last() < childrenOf(parent).size())
        insert(StepList{json, neighbour}.step().contains("repeat") ? endOf(neighbour)
                                                                   : besideOf(from, isDown ? 1 : -1),
               moved);
    else if (parent.size() > 1)
        insert(besideOf(parent, isDown ? 1 : 0), moved);
    else
        insert(isDown == (parent.front() == 0) ? endOf({1 - parent.front()}) : from, moved);
}

void StepList::forEachStep(const std::function<void(QJsonObject &)> &change)
{
    for (const StepPath &list : {StepPath{0}, StepPath{1}}) {
        if (json.contains(listKey(list)))
            setChildren(list, withEachChanged(childrenOf(list), change));
    }
}

void StepList::setChildren(const StepPath &path, const QJsonArray &children)
{
    if (path.size() == 1) {
        json[listKey(path)] = children;
        return;
    }
    QJsonArray siblings = childrenOf(parentOf(path));
    QJsonObject holder = siblings.at(path.last()).toObject();
    holder["steps"] = children;
    siblings[path.last()] = holder;
    setChildren(parentOf(path), siblings);
}

void StepList::insert(const StepPath &path, const QJsonObject &step)
{
    QJsonArray siblings = childrenOf(parentOf(path));
    siblings.insert(path.last(), step);
    setChildren(parentOf(path), siblings);
    chosen = path;
}

} // namespace rigdeck
