#pragma once

#include "devices/instruments/abh3/abh3_protocol.h"

namespace rigdeck::abh3 {

// A value from the drive, and the time at which it was received.
template <typename T>
struct Heard
{
    T value{};
    Time at; // the clock's epoch if never
};

// The drive's latest reports. The Monitor writes them, and the Commander and Observer base their decisions on
// them.
struct Feedback
{
    Time lastFrame;
    bool replyIsOf2021 = false;
    Heard<quint32> controlFlags;
    Heard<quint32> firstWordOfFlags; // of broadcast 1, whatever the protocol makes of it
    Heard<quint32> errors;
    quint32 warnings = 0;
    Heard<std::array<double, axisCount>> speeds;
    Heard<int> otherHost; // the last command frame from somebody else
};

} // namespace rigdeck::abh3
