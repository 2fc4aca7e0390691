#pragma once

#include "devices/model/scheduler.h"

#include <QStringList>

#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <vector>

namespace rigdeck {

using ItemId = std::uint16_t;

inline constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();

inline constexpr std::size_t longestList = 100;

// An interval that includes both its ends.
struct Range
{
    double min = 0;
    double max = 0;

    bool contains(double value) const { return value >= min && value <= max; }
    bool operator==(const Range &) const = default;
};

enum class Role {
    Channel, // measured by the instrument
    Setting, // read and written
    Action,  // only written
    Info,    // only read, and constant in use: identity, ratings
};

// Most values are passed as a double: 0 or 1, the index of a choice, or the bits of a flag word. A list of
// numbers is written as numbers and read as text.
enum class ValueType { Number, Switch, Choice, Flags, Text, List };

// One of the values that an enumerated item or option can take.
struct Choice
{
    QString name;           // in files and on the command line
    QString label;          // in the window
    bool isUnnamed = false; // a code that has only its number, and is not offered
};

// One bit of a flag word.
struct Flag
{
    int bit = 0;
    QString name;
    QString label;
    bool isTrouble = false;
};

// Describes one thing that an instrument measures, holds or does: a channel, a setting, an action or a piece
// of information. It holds no value.
struct Item
{
    QString name;
    QString label;
    Role role = Role::Channel;
    ValueType type = ValueType::Number;
    QString unit;
    int decimals = 0;
    std::optional<Range> range;
    std::vector<Choice> choices;
    QString invalidWord;             // shown in place of an invalid value
    QString caution;                 // a side effect that the user must agree to before the write
    std::optional<ItemId> limitedAs; // the setting whose rig limit holds for this too

    QString group;                        // for an instrument that a file describes, such as the DBC message
    QStringList aliases;                  // further names by which users may call it
    QString note;                         // the comment on the item in that file
    std::map<double, QString> valueWords; // shown in place of these numbers
    std::optional<Duration> pace;         // its sample interval, if that differs from the other channels'
    double offValue = 0;                  // the value that switches an energising item off

    struct Bit
    {
        ItemId word = 0;
        int index = 0;
        bool isTrouble = false;
    };
    std::optional<Bit> bitOf; // the session derives this item from that bit of a flag word

    bool secondary = false;   // a setting that has no log column; its changes are events
    bool fetchable = false;   // the driver can read it when asked
    bool onRequest = false;   // it is read only when asked, because reading is slow or changes it
    bool unreported = false;  // the instrument cannot be asked for it, so it is known only once set
    bool reachesLink = false; // acts on every instrument of its model on the link

    bool passing = false;   // a setting that is part of operating the unit, and not of its set-up
    bool setByHand = false; // part of the set-up that Rigdeck compares but does not restore
    bool isUpperBound = false;
    bool isLowerBound = false;
    bool isProtection = false;    // a bound that lies outside the others
    bool slow = false;            // a channel that is not part of every measuring cycle
    bool energises = false;       // a switch that turns on power or motion
    bool stops = false;           // an action that turns them off
    bool needsStream = false;     // holds only while Rigdeck keeps sending
    bool worksWhenSilent = false; // may be written to a silent instrument, to bring it back

    bool mayEnergise = false;           // it is no switch, but can make power flow: a trigger, a recall
    bool replacesSettings = false;      // it loads settings that cannot be checked beforehand
    bool couples = false;               // once it is on, ordinary writes reach other instruments too
    bool bypassesSetpoint = false;      // any value but 0 lets something else set what `boundOf` would
    std::optional<ItemId> boundOf;      // the setpoint whose output this upper or lower bound confines
    std::optional<ItemId> showsLimitOf; // the setpoint whose rig limit this channel should keep to

    static Item number(const QString &name, const QString &label, const QString &unit, int decimals);
    static Item onOff(const QString &name, const QString &label);
    static Item choice(const QString &name, const QString &label, std::vector<Choice> choices);
    static Item flags(const QString &name, const QString &label);
    static Item text(const QString &name, const QString &label);
    static Item action(const QString &name, const QString &label);

    Item as(Role newRole) &&;
    Item within(Range newRange) &&;
    Item whenInvalid(const QString &word) &&;
    Item with(bool Item::*trait) &&;
    Item askingFirst(const QString &effect) &&;
    Item limitedLike(ItemId setting) &&;
    // Makes the item a setting that is seldom changed.
    Item asOption() &&;

    // Returns `code`, or NaN for a choice that the manual does not list or a number outside the item's range.
    double orInvalid(double code) const;
    // The values of the choices that are offered.
    std::vector<int> namedChoices() const;
    bool isWritable() const { return role == Role::Setting || role == Role::Action; }
    bool isSwitchedOnBy(double value) const { return energises && value != offValue; }
    bool isEnergisedBy(double value) const
    {
        return isSwitchedOnBy(value) || (mayEnergise && (type != ValueType::Switch || value != 0));
    }
    bool isSwitchedOffBy(double value) const { return stops || (energises && value == offValue); }
    bool isMeasured() const { return role == Role::Channel && !slow; }
    bool isLogged() const { return (role == Role::Channel || role == Role::Setting) && !secondary && !bitOf; }
    bool isCharted() const { return isLogged() || bitOf; }
    bool isText() const { return type == ValueType::Text || type == ValueType::List; }
    bool isBareAction() const { return role == Role::Action && type == ValueType::Number && !range; }
    bool needsConsent(double value) const
    {
        return !caution.isEmpty() && (type != ValueType::Switch || value != 0);
    }
};

// The list of an instrument's items, indexed by ItemId. It is a value, and the only description of the
// instrument: logs, panels and the command line all read it.
class ItemTable
{
public:
    ItemId add(Item item);
    // Adds the word, and a switch named `prefix` + name for each of its flags.
    ItemId addWithFlags(Item word, const QString &prefix, const std::vector<Flag> &flags);
    void replace(ItemId id, const Item &item) { m_items.at(id) = item; }
    Item &edit(ItemId id) { return m_items.at(id); }
    void relabel(ItemId id, const QString &label) { m_items.at(id).label = label; }

    // Also finds an item by an alias.
    std::optional<ItemId> find(const QString &name) const;
    QStringList names() const;
    const Item &operator[](ItemId id) const { return m_items[id]; }
    ItemId size() const { return static_cast<ItemId>(m_items.size()); }
    auto begin() const { return m_items.begin(); }
    auto end() const { return m_items.end(); }

private:
    std::vector<Item> m_items;
};

} // namespace rigdeck
