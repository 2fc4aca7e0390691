#pragma once

#include "app/sequences/sequence.h"

namespace rigdeck {

// The values that a sequence would write over time, if writes and waits for conditions took no time.
struct SequencePreview
{
    std::vector<Series> series;
    Duration length{};
    bool isCutShort = false;
};

// Times count from Time(). A ramp without a start begins at `heldNow`, which may be NaN.
SequencePreview previewOf(const Sequence &sequence, const RigConfig &rig,
                          const std::function<double(ItemAddress)> &heldNow);

} // namespace rigdeck
