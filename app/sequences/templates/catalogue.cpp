#include "app/sequences/templates/catalogue.h"

namespace rigdeck {

// These are defined in the files beside this one.
SequenceTemplate cyclingTemplate();
SequenceTemplate resistanceTemplate();
SequenceTemplate efficiencyMapTemplate();
SequenceTemplate heatRunTemplate();
SequenceTemplate regulationTemplate();

std::vector<SequenceTemplate> sequenceTemplates()
{
    return {cyclingTemplate(), resistanceTemplate(), efficiencyMapTemplate(), heatRunTemplate(),
            regulationTemplate()};
}

} // namespace rigdeck
