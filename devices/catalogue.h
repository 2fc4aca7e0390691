#pragma once

#include "devices/model/instrument.h"

namespace rigdeck {

// Every model that a rig file may name.
const std::vector<InstrumentType> &instrumentCatalogue();

} // namespace rigdeck
