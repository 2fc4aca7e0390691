#pragma once

#include "devices/model/option_field.h"

namespace rigdeck {

// The types of link, by their names in a rig file.
std::vector<Choice> linkTypeChoices();
std::vector<OptionField> linkFields(const QString &type);

} // namespace rigdeck
