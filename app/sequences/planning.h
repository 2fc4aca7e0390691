#pragma once

#include "app/sequences/sequence.h"

namespace rigdeck {

// Gives a sequence that has been read without errors its arguments, and checks by a DryRun all that can be
// worked out from them. It fills in the plan, the warnings and the tables' limits, and adds what is wrong to
// `findings`.
void planRun(Sequence &sequence, const RunArguments &arguments, const RigConfig &rig,
             std::vector<Finding> &findings);

} // namespace rigdeck
