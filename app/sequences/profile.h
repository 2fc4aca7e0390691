#pragma once

#include "app/sequences/sequence.h"

namespace rigdeck {

struct Profile
{
    Duration length{};
    std::vector<Track> tracks;
};

// A spreadsheet's CSV: a time column, then one column an item. Unlike a log, it may have no cell that cannot
// be read.
tl::expected<Profile, LineProblem> readProfile(const QByteArray &bytes, const RigConfig &rig);

bool canBeRamped(const Item &item);

} // namespace rigdeck
