#pragma once

#include "devices/timeseries/formula.h"
#include "devices/timeseries/span_function.h"
#include "devices/timeseries/time_function.h"

#include <variant>

namespace rigdeck {

// One call of a function of time or of a span, with its arguments. The Formula that contains it owns it.
struct FormulaCall
{
    using Function = std::variant<TimeFunction, SpanFunction>;

    explicit FormulaCall(Function called) : function(std::move(called)) {}
    FormulaCall(FormulaCall &&) = default;
    FormulaCall &operator=(FormulaCall &&) = default;
    ~FormulaCall() = default;

    Function function;
    std::vector<Formula> arguments;
    std::vector<std::size_t> channels; // the inputs that give it its samples
    bool isHeld = false;

    // Each is null unless the call is of that kind.
    TimeFunction *overTime() { return std::get_if<TimeFunction>(&function); }
    SpanFunction *overSpan() { return std::get_if<SpanFunction>(&function); }

    double value() const;
    // See Formula::advance().
    void advance(std::span<const double> values, std::span<const Time> times, Time now);
};

} // namespace rigdeck
