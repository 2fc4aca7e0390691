#pragma once

#include "app/config/rig_config.h"
#include "devices/model/field_reader.h"

namespace rigdeck {

// Finds what is wrong between a rig's entries: link types, bit rates, addresses.
void checkRig(const RigConfig &rig, std::vector<Finding> &findings);

} // namespace rigdeck
