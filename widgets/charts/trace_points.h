#pragma once

#include "devices/model/history.h"

namespace rigdeck {

enum class Joining {
    Lines, // a measurement
    Steps, // a setting or a state, which holds until the next sample
};

// The points that draw a history over a time span: a few for each pixel column, with a NaN wherever
// the line must break.
std::vector<Sample> tracePoints(const History &history, Time from, Time to, int columns, Joining joining);

} // namespace rigdeck
