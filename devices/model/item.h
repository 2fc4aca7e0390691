#pragma once

#include <QString>

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

namespace rigdeck {

using ItemId = std::uint16_t;

inline constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();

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

// All but text travel as a double: 0 or 1, the index of a choice, the bits of a flag word.
enum class ValueType { Number, Switch, Choice, Flags, Text };

struct Choice
{
    QString name;  // in files and on the command line
    QString label; // in the window
};

// One thing that an instrument measures, holds or does.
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
    QString invalidWord; // shown in place of an invalid value

    bool slow = false;            // a channel that is not part of every measuring cycle
    bool energises = false;       // a switch that turns on power or motion
    bool stops = false;           // an action that turns them off
    bool needsStream = false;     // holds only while Rigdeck keeps sending
    bool worksWhenSilent = false; // the way to bring a silent instrument back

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

    bool isWritable() const { return role == Role::Setting || role == Role::Action; }
    bool isSwitchedOnBy(double value) const { return energises && value != 0; }
    bool isSwitchedOffBy(double value) const { return stops || (energises && value == 0); }
    bool isMeasured() const { return role == Role::Channel && !slow; }
    bool isLogged() const { return role == Role::Channel || role == Role::Setting; }
};

// The one description of an instrument: logs, panels and the command line all read it.
class ItemTable
{
public:
    ItemId add(Item item);
    void relabel(ItemId id, const QString &label) { m_items.at(id).label = label; }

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
