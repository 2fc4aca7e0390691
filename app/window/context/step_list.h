#pragma once

#include <QJsonArray>
#include <QJsonObject>

namespace rigdeck {

// Locates a step: 0 for "steps" or 1 for "finally", then an index at each depth. A path of one element means
// the list itself, and one that ends in `elseList` the "else" of an "if".
using StepPath = QList<int>;
inline constexpr int elseList = -1;

// Whether the path is that of a step, and not of a list.
bool isStepPath(const StepPath &path);
// Returns the path as a Finding spells it, such as "steps[2].steps[0]".
QString pathText(const StepPath &path);

// A sequence's JSON, with one step or list selected. Each edit leaves all other keys as they are.
struct StepList
{
    QJsonObject json{{"format", 1}, {"steps", QJsonArray()}, {"finally", QJsonArray()}};
    StepPath chosen{0};

    bool isAStepChosen() const { return isStepPath(chosen); }
    QJsonArray childrenOf(const StepPath &path) const;
    // Whether it is a list, or a step with steps inside it.
    bool holdsSteps(const StepPath &path) const;
    QJsonObject step() const;
    void replace(const QJsonObject &step);
    // Appends the step to the selected list or to the steps inside the selected one, or else inserts it after
    // the selected step.
    void add(const QJsonObject &step);
    void addAfter(const QJsonObject &step);
    void duplicate();
    void remove();
    // Moves the selected step by one line, which may take it into or out of another, or to the other list.
    void move(bool isDown);
    // Moves it to where `target` is now, unless that lies within it.
    void moveTo(StepPath target);
    void forEachStep(const std::function<void(QJsonObject &step)> &change);

    bool operator==(const StepList &) const = default;

private:
    void setChildren(const StepPath &path, const QJsonArray &children);
    void insert(const StepPath &path, const QJsonObject &step);
};

} // namespace rigdeck
