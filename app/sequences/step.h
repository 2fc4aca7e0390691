#pragma once

#include "app/config/expression.h"
#include "app/sequences/variable.h"

namespace rigdeck {

// An expression of a sequence, with the variables that it reads. It has the state of its functions of time,
// so each run needs a sequence that was examined for it alone.
struct Term
{
    Expression expression;
    std::vector<VariableId> variables; // in the order of Expression::variables()
    QString text;                      // as it was written
    bool hasSpan = false;              // it calls a function such as mean_of()

    // Passes the variables' present values to the expression. Returns whether any has changed.
    bool load(const std::vector<Value> &values);
};
using TermPointer = std::shared_ptr<Term>;

// A value in a step: a constant, or an "=expression" that is worked out when the step runs.
struct Quantity
{
    QString key; // its place in the step, such as "to"
    Value constant{};
    TermPointer term{};
    std::optional<VariableId> copied{}; // the expression is just this variable, so its text goes with it
    std::optional<Range> range{};
    bool isWhole = false;

    bool isConstant() const { return !term && !copied; }
};

// One item's values over a ramp or a profile.
struct Track
{
    struct Point
    {
        Duration at{};
        double value = 0; // NaN at the start of a ramp means the value that the item then holds
    };

    ItemAddress address;
    bool isSloped = false; // or else each value holds until the next
    std::vector<Point> points{};
};

bool canBeRamped(const Item &item);

// What each kind of step does. Devices are identified by their positions in the rig.
namespace action {

struct Write
{
    Command command;
    std::vector<Quantity> values{}; // these complete the command, unless it is constant
};

struct Assignment
{
    VariableId variable = 0;
    Quantity value;
};

struct Note
{
    QString text;
};

struct Set
{
    std::vector<Write> writes;
};

struct Ramp
{
    std::optional<Write> from;
    Write to;
    Quantity seconds;
};

struct Wait
{
    Quantity seconds;
};

// This also serves "settle", whose condition is the width of the band that the value has kept to.
struct WaitUntil
{
    TermPointer condition;
    std::optional<Quantity> timeout;
    std::optional<Quantity> within{};
    std::optional<Quantity> steadySeconds{};
};

struct Check
{
    TermPointer condition;
    QString name;
    bool isFatal = false;
};

struct PlayProfile
{
    std::shared_ptr<const std::vector<Track>> tracks;
    Duration length{};
};

struct Repeat
{
    Quantity rounds;
    std::optional<VariableId> counter{};
    TermPointer until{};
};

struct Sweep
{
    VariableId variable = 0;
    std::vector<Quantity> values{}; // with `points`, these are the two ends
    std::optional<Quantity> points{};
};

struct Let
{
    std::vector<Assignment> assignments;
};

struct If
{
    TermPointer condition;
};

struct Measure
{
    struct Entry
    {
        VariableId variable = 0;
        Quantity value;
        std::optional<Quantity> lowest{};
        std::optional<Quantity> highest{};
    };

    std::size_t table = 0;
    std::vector<VariableId> loops{};
    std::vector<Entry> entries{};
    std::optional<Quantity> seconds{}; // without it, the span is that of the steps inside
    bool isFatal = false;
};

struct Prompt
{
    QString text;
    std::optional<VariableId> answer{};
    std::optional<Quantity> timeout{};
};

struct Call
{
    std::vector<Assignment> arguments;
};

} // namespace action

// One step of a sequence, as a value.
struct Step
{
    using Action = std::variant<action::Note, action::Set, action::Ramp, action::Wait, action::WaitUntil,
                                action::Check, action::PlayProfile, action::Repeat, action::Sweep,
                                action::Let, action::If, action::Measure, action::Prompt, action::Call>;

    QString path{};        // as in "steps[2].steps[0]"; within a called sequence, that of the call
    QString calledPlace{}; // within a called sequence, its file and path; otherwise empty
    QString text{};        // for people
    Action action{};
    std::vector<Step> steps{};
    std::vector<Step> otherSteps{};        // the "else" of an "if", or the "finally" of a call
    std::vector<TermPointer> startTerms{}; // what is worked out as it begins
    std::vector<TermPointer> endTerms{};   // and as it, or each of its rounds, ends
    std::vector<VariableId> assigned{};    // by it or by the steps inside it
    std::vector<DeviceId> expectedDrops{}; // from here on, until the run switches them on again

    // Null unless the step is of this kind.
    template <typename T>
    const T *as() const
    {
        return std::get_if<T>(&action);
    }
    // The items that it writes, leaving out the steps inside it.
    std::vector<ItemAddress> writtenItems() const;
    // Where one of its keys is, for messages.
    QString placeOf(const QString &key) const;
};

} // namespace rigdeck
