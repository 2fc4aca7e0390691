#pragma once

#include "app/sequences/sequence.h"

namespace rigdeck {

// What a step that writes or waits has to do, with every value worked out.
struct StepWork
{
    std::vector<Command> writes{};
    std::shared_ptr<const std::vector<Track>> tracks = std::make_shared<std::vector<Track>>();
    std::optional<Duration> length{};
};

// The values that a loop's variable takes.
struct LoopValues
{
    qint64 count = 0;
    std::vector<double> given{}; // all of them, or the two ends, or nothing for a repeat, which counts from 1

    double at(qint64 round) const;
};

// Works out and checks the values of one step, in the same way before a run and during it. It is a local
// variable. Each function returns nothing for a value that is not known yet, and for one that is wrong; only
// the second sets problem().
class Resolver
{
public:
    // Gives the value of a quantity that is not constant, or nothing if it is not known yet.
    using Lookup = std::function<std::optional<Value>(const Quantity &)>;
    using DeviceAt = std::function<const DeviceConfig &(DeviceId position)>;

    struct Problem
    {
        QString key;
        QString text;
    };

    Resolver(const Sequence &sequence, DeviceAt deviceAt, Lookup lookup)
        : m_sequence(sequence), m_deviceAt(std::move(deviceAt)), m_lookup(std::move(lookup))
    {
    }

    // The first thing that was found wrong.
    const std::optional<Problem> &problem() const { return m_problem; }

    std::optional<double> number(const Quantity &quantity);
    std::optional<Duration> duration(const Quantity &seconds);
    std::optional<bool> truth(const QString &key, const TermPointer &condition);
    std::optional<Value> assigned(const action::Assignment &assignment);
    std::optional<LoopValues> loopValues(const Step &step);
    // Leaves out each write that is not known or is wrong.
    StepWork workOf(const Step &step);

private:
    std::optional<Value> value(const Quantity &quantity);
    std::optional<Command> command(const action::Write &write);
    std::nullopt_t refuse(const Quantity &quantity, const QString &text);

    const Sequence &m_sequence;
    DeviceAt m_deviceAt;
    Lookup m_lookup;
    std::optional<Problem> m_problem;
};

// The variable that a repeat or a sweep sets in each round, if it has one.
std::optional<VariableId> loopVariableOf(const Step &step);

} // namespace rigdeck
