#pragma once

#include "app/config/rig_file.h"

namespace rigdeck {

// A sequence that is built into the program, and that passes on one of the demo rigs.
struct Example
{
    QString title;
    QString path;
};

std::vector<Example> examplesOf(Demo demo);

} // namespace rigdeck
