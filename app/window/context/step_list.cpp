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

// The step that holds a list of steps, and the key under which it does.
std::pair<StepPath, QString> holderOf(const StepPath &list)
{
    return list.last() == elseList ? std::pair(parentOf(list), "else") : std::pair(list, "steps");
}

QJsonArray withEachChanged(const QJsonArray &steps, const std::function<void(QJsonObject &)> &change)
{
    QJsonArray changed;
    for (const auto &each : steps) {
        QJsonObject step = each.toObject();
        for (const char *key : {"steps", "else"}) {
            if (step.contains(key))
                step[key] = withEachChanged(step.value(key).toArray(), change);
        }
        change(step);
        changed << step;
    }
    return changed;
}

} // namespace

bool isStepPath(const StepPath &path)
{
    return path.size() > 1 && path.last() != elseList;
}

QString pathText(const StepPath &path)
{
    if (path.size() == 1)
        return listKey(path);
    if (path.last() == elseList)
        return pathText(parentOf(path)) + ".else";
    return pathText(parentOf(path)) +
           QString(isStepPath(parentOf(path)) ? ".steps[%1]" : "[%1]").arg(path.last());
}

QJsonArray StepList::childrenOf(const StepPath &path) const
{
    if (path.size() == 1)
        return json[listKey(path)].toArray();
    const auto [holder, key] = holderOf(path);
    return childrenOf(parentOf(holder)).at(holder.last())[key].toArray();
}

bool StepList::holdsSteps(const StepPath &path) const
{
    const QJsonObject at = StepList{json, path}.step();
    return !isStepPath(path) || at.contains("steps") || at.contains("repeat") || at.contains("sweep") ||
           at.contains("if");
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
    insert(holdsSteps(chosen) ? chosen + StepPath{static_cast<int>(childrenOf(chosen).size())}
                              : besideOf(chosen, 1),
           step);
}

void StepList::addAfter(const QJsonObject &step)
{
    insert(besideOf(chosen, 1), step);
}

void StepList::duplicate()
{
    addAfter(step());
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
    const auto hasElse = [this](const StepPath &path) {
        return StepList{json, path}.step().contains("else");
    };
    const bool hasNeighbour = neighbour.last() >= 0 && neighbour.last() < childrenOf(parent).size();
    if (hasNeighbour && holdsSteps(neighbour))
        insert(endOf(!isDown && hasElse(neighbour) ? neighbour + StepPath{elseList} : neighbour), moved);
    else if (hasNeighbour)
        insert(besideOf(from, isDown ? 1 : -1), moved);
    else if (parent.last() == elseList)
        insert(isDown ? besideOf(parentOf(parent), 1) : endOf(parentOf(parent)), moved);
    else if (parent.size() > 1)
        insert(isDown && hasElse(parent) ? parent + StepPath{elseList, 0} : besideOf(parent, isDown ? 1 : 0),
               moved);
    else
        insert(isDown == (parent.front() == 0) ? endOf({1 - parent.front()}) : from, moved);
}

void StepList::moveTo(StepPath target)
{
    const StepPath from = chosen;
    if (target.mid(0, from.size()) == from)
        return;
    const qsizetype depth = from.size() - 1;
    if (target.size() > depth && target.first(depth) == parentOf(from) && target[depth] > from.last())
        --target[depth];
    const QJsonObject moved = step();
    remove();
    insert(target, moved);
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
    const auto [holder, key] = holderOf(path);
    QJsonArray siblings = childrenOf(parentOf(holder));
    QJsonObject step = siblings.at(holder.last()).toObject();
    step[key] = children;
    siblings[holder.last()] = step;
    setChildren(parentOf(holder), siblings);
}

void StepList::insert(const StepPath &path, const QJsonObject &step)
{
    QJsonArray siblings = childrenOf(parentOf(path));
    siblings.insert(path.last(), step);
    setChildren(parentOf(path), siblings);
    chosen = path;
}

} // namespace rigdeck
