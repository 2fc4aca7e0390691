#pragma once

#include "app/sequences/step.h"
#include "devices/timeseries/result_table.h"

namespace rigdeck {

inline constexpr int sequenceFormat = 1;

// What a person gives for one run: parameters and prompts' answers by their names, as they were typed.
struct RunArguments
{
    std::map<QString, QString> values{};
    bool agreesToPrompts = false; // to those that need no answer
};

// An amount of a run, which is counted in the same way beforehand and while it runs.
struct Effort
{
    double seconds = 0; // without the time that writes and waits for conditions take
    double waits = 0;   // for conditions or for people, of unknown length
    double rows = 0;    // of results

    double weight() const { return seconds + waits; }
    void add(const Effort &more, double times = 1);
};

// What has been worked out about a run beforehand.
struct Plan
{
    // The lowest or highest value that a step is known to write to an item.
    struct Extreme
    {
        QString place;
        ItemAddress address;
        double value = 0;
    };

    Effort effort;
    std::vector<Extreme> extremes;
};

// A sequence that has passed every check that needs no instrument, with the arguments for one run.
struct Sequence
{
    QString name;
    std::vector<Step> steps{};
    std::vector<Step> finally{};
    std::vector<Variable> variables{};
    std::vector<VariableId> parameters{};
    std::vector<ResultTable> tables{}; // without rows
    QJsonObject json{};
    std::map<QString, QByteArray> files{}; // the profiles and the called sequences, by their paths
    QStringList warnings{};                // each names its step

    std::map<VariableId, Value> parameterValues{}; // given, or by default
    std::map<VariableId, Value> givenAnswers{};
    bool agreesToPrompts = false;
    Plan plan{};

    void forEachStep(const std::function<void(const Step &)> &visit) const;
    // The items that the sequence writes, followed by those that it reads.
    std::vector<ItemAddress> items() const;
    // The variables' values as the run begins.
    std::vector<Value> initialValues() const;
    // The parameters that still need a value.
    std::vector<VariableId> missingParameters() const;
    bool needsAPerson(const action::Prompt &prompt) const;
    // The position of a variable's column in a table that has one.
    std::size_t columnOf(std::size_t table, VariableId variable) const;
};

} // namespace rigdeck
