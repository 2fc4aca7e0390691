#include "devices/timeseries/formula_call.h"

#include <cmath>

namespace rigdeck {

double FormulaCall::value() const
{
    return std::visit([](const auto &each) { return each.value(); }, function);
}

void FormulaCall::advance(std::span<const double> values, std::span<const Time> times, Time now)
{
    Sample sample{isHeld ? now : Time(), arguments[0].evaluate(values)};
    for (const std::size_t channel : channels)
        sample.time = std::max(sample.time, times[channel]);
    if (SpanFunction *span = overSpan())
        return span->add(sample);
    TimeFunction &timed = *overTime();
    const double second = arguments.size() > 1 ? arguments[1].evaluate(values) : 0;
    if (timed.kind() != TimeFunction::Kind::Integral)
        timed.setSeconds(second);
    timed.add({sample.time, std::isnan(second) ? notANumber : sample.value}, second != 0);
}

} // namespace rigdeck
