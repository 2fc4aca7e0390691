#include "app/sequences/step.h"

namespace rigdeck {

bool Term::load(const std::vector<Value> &values)
{
    bool hasChanged = false;
    for (std::size_t index = 0; index < variables.size(); ++index)
        hasChanged |= expression.setVariable(index, values[variables[index]].number);
    return hasChanged;
}

bool canBeRamped(const Item &item)
{
    return item.role == Role::Setting && item.type == ValueType::Number && item.caution.isEmpty();
}

std::vector<ItemAddress> Step::writtenItems() const
{
    std::vector<ItemAddress> items;
    if (const auto *set = as<action::Set>()) {
        for (const action::Write &write : set->writes)
            items.push_back({write.command.device, write.command.item});
    } else if (const auto *ramp = as<action::Ramp>()) {
        items.push_back({ramp->to.command.device, ramp->to.command.item});
    } else if (const auto *profile = as<action::PlayProfile>()) {
        std::ranges::transform(*profile->tracks, std::back_inserter(items), &Track::address);
    }
    return items;
}

QString Step::placeOf(const QString &key) const
{
    return (calledPlace.isEmpty() ? path : calledPlace) + (key.isEmpty() ? key : '.' + key);
}

} // namespace rigdeck
