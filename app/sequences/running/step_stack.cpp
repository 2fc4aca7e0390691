#include "app/sequences/running/step_stack.h"

namespace rigdeck {

bool StepStack::isInFinally() const
{
    return std::ranges::any_of(m_places, &Place::isFinally);
}

std::vector<const Step *> StepStack::unwind(const std::vector<Step> &finally)
{
    std::vector<const Step *> abandoned;
    bool isUnderWay = false;
    for (const Place &place : std::exchange(m_places, {{nullptr, &finally, true}})) {
        isUnderWay |= place.isFinally;
        if (isUnderWay)
            push(place);
        else if (place.owner && place.owner->as<action::Call>())
            push({place.owner, &place.owner->otherSteps, true, place.begun});
        else if (place.owner)
            abandoned.push_back(place.owner);
    }
    return abandoned;
}

} // namespace rigdeck
