#include "devices/model/item.h"

#include <QStringList>

namespace rigdeck {
namespace {

Item itemOfType(ValueType type, const QString &name, const QString &label)
{
    Item item;
    item.type = type;
    item.name = name;
    item.label = label;
    return item;
}

} // namespace

Item Item::number(const QString &name, const QString &label, const QString &unit, int decimals)
{
    Item item = itemOfType(ValueType::Number, name, label);
    item.unit = unit;
    item.decimals = decimals;
    return item;
}

Item Item::onOff(const QString &name, const QString &label)
{
    return itemOfType(ValueType::Switch, name, label);
}

Item Item::choice(const QString &name, const QString &label, std::vector<Choice> choices)
{
    Item item = itemOfType(ValueType::Choice, name, label);
    item.choices = std::move(choices);
    return item;
}

Item Item::flags(const QString &name, const QString &label)
{
    return itemOfType(ValueType::Flags, name, label);
}

Item Item::text(const QString &name, const QString &label)
{
    return itemOfType(ValueType::Text, name, label).as(Role::Info);
}

Item Item::action(const QString &name, const QString &label)
{
    return itemOfType(ValueType::Number, name, label).as(Role::Action);
}

Item Item::as(Role newRole) &&
{
    role = newRole;
    return std::move(*this);
}

Item Item::within(Range newRange) &&
{
    range = newRange;
    return std::move(*this);
}

Item Item::whenInvalid(const QString &word) &&
{
    invalidWord = word;
    return std::move(*this);
}

Item Item::with(bool Item::*trait) &&
{
    this->*trait = true;
    return std::move(*this);
}

Item Item::askingFirst(const QString &effect) &&
{
    caution = effect;
    return std::move(*this);
}

Item Item::limitedLike(ItemId setting) &&
{
    limitedAs = setting;
    return std::move(*this);
}

double Item::orInvalid(double code) const
{
    if (range && !range->contains(code))
        return notANumber;
    return type != ValueType::Choice || (code >= 0 && code < static_cast<double>(choices.size()))
               ? code
               : notANumber;
}

std::vector<int> Item::namedChoices() const
{
    std::vector<int> values;
    for (int value = 0; value < std::ssize(choices); ++value) {
        if (!choices[value].isUnnamed)
            values.push_back(value);
    }
    return values;
}

Item Item::asOption() &&
{
    return std::move(*this).as(Role::Setting).with(&Item::secondary);
}

ItemId ItemTable::add(Item item)
{
    m_items.push_back(std::move(item));
    return static_cast<ItemId>(m_items.size() - 1);
}

ItemId ItemTable::addWithFlags(Item word, const QString &prefix, const std::vector<Flag> &flags)
{
    const ItemId wordId = add(std::move(word));
    for (const Flag &flag : flags) {
        Item item = Item::onOff(prefix + flag.name, flag.label).with(&Item::slow);
        item.bitOf = Item::Bit{wordId, flag.bit, flag.isTrouble};
        add(item);
    }
    return wordId;
}

std::optional<ItemId> ItemTable::find(const QString &name) const
{
    for (ItemId id = 0; id < size(); ++id) {
        if (m_items[id].name == name)
            return id;
    }
    for (ItemId id = 0; id < size(); ++id) {
        if (m_items[id].aliases.contains(name))
            return id;
    }
    return std::nullopt;
}

QStringList ItemTable::names() const
{
    QStringList names;
    for (const Item &item : m_items)
        names << item.name;
    return names;
}

} // namespace rigdeck
