#pragma once

#include "app/sequences/templates/sequence_template.h"

namespace rigdeck {

// Their texts are in the present language.
std::vector<SequenceTemplate> sequenceTemplates();

} // namespace rigdeck
