#pragma once

#include "app/sequences/sequence.h"

namespace rigdeck {

// The contents of a profile's CSV file: a track of timed values for each item.
struct Profile
{
    Duration length{};
    std::vector<Track> tracks;
};

// Reads a spreadsheet's CSV, which has a time column and then one column for each item. Unlike in a log, a
// cell that cannot be read is an error.
tl::expected<Profile, LineProblem> readProfile(const QByteArray &bytes, const RigConfig &rig);

} // namespace rigdeck
