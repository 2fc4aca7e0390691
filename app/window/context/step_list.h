#pragma once

#include <QJsonArray>
#include <QJsonObject>

namespace rigdeck {

// 0 for "steps" or 1 for "finally", then a position at each depth. The first alone is that list itself.
using StepPath = QList<int>;

// As findings spell it: "steps[2].steps[0]".
QString pathText(const StepPath &path);

// A sequence's JSON with one step chosen. Each change keeps whatever it does not name.
struct StepList
{
    QJsonObject json{{"format", 1}, {"steps", QJsonArray()}, {"finally", QJsonArray()}};
    StepPath chosen{0};

    bool isAStepChosen() const { return chosen.size() > 1; }
    QJsonArray childrenOf(const StepPath &path) const;
    QJsonObject step() const;
    void replace(const QJsonObject &step);
    // At the end of a list or a repeat that is chosen, and otherwise after the chosen step.
    void add(const QJsonObject &step);
    void duplicate();
    void remove();
    // By one line, which may take it into or out of a repeat, or to the other list.
    void move(bool isDown);
    void forEachStep(const std::function<void(QJsonObject &step)> &change);

    bool operator==(const StepList &) const = default;

private:
    void setChildren(const StepPath &path, const QJsonArray &children);
    void insert(const StepPath &path, const QJsonObject &step);
};

} // namespace rigdeck
