#pragma once

#include "devices/model/event.h"
#include <tl/expected.hpp>
#include <variant>

// Everything that the engine on the bus thread tells the other threads, apart from readings.
namespace rigdeck {

enum class Connection { Disconnected, Connecting, Online, Silent, NoLink };

// The gravest alarm that watches or guards a device.
struct AlarmMark
{
    QString name;
    Severity severity = Severity::Normal;

    bool operator==(const AlarmMark &) const = default;
};

struct DeviceStatus
{
    DeviceId device = 0;
    Connection connection = Connection::Disconnected;
    QString problem; // why it is silent or has no link
    Condition condition;
    bool wasEnergised = false; // as last seen, so it outlasts a lost connection

    AlarmMark alarm{};

    // Of its own troubles.
    Severity severity() const;
    bool operator==(const DeviceStatus &) const = default;
};

struct TextReading
{
    DeviceId device = 0;
    ItemId item = 0;
    QString text;
};

// What the gate would accept for an item just now.
struct ItemRules
{
    DeviceId device = 0;
    ItemId item = 0;
    std::optional<Range> range;
    int decimals = 0;
    QString obstacle;                  // why it cannot be changed (a switch: turned on); empty if it can
    QString offObstacle;               // why a switch cannot be turned off
    Severity alarm = Severity::Normal; // of the gravest active one that watches it

    bool operator==(const ItemRules &) const = default;
};

enum class Origin { Window, CommandLine, SettingsFile, Alarm, Sequence, Remote };

QString originText(Origin origin);

struct Command
{
    DeviceId device = 0;
    ItemId item = 0;
    double value = 0;
    Origin origin = Origin::Window;
    std::vector<double> list{}; // in place of the value, for a list
    bool isRead = false;        // fetches the item instead of changing it
    int token = 0;              // not 0 for one from the bus thread, which no DeviceModel is waiting for
};

// Fills in the value, or the list, from what a person typed.
tl::expected<Command, QString> commandFrom(const Item &item, Command command, const QString &text);

struct WriteResult
{
    Command command;
    Verdict verdict;
};

struct LinkStatus
{
    int link = 0;
    bool up = false;
    QString problem;
    QString traffic; // load, reply time or error count, as the link's kind has them
};

struct StopReport
{
    struct Entry
    {
        DeviceId device = 0;
        Verdict verdict;
    };
    std::vector<Entry> entries;
};

// The links are closed and every instrument has been let go.
struct Released
{
    bool inOrder = true; // false if a stop or a release on the way went unconfirmed
};

// The outcome of "Test connection".
struct TestResult
{
    int number = 0;
    bool passed = false;
    QString text;
};

// A Stop All that did not come from the GUI thread.
struct StopBegun
{
};

struct AlarmState
{
    QString name;
    QString cause{};
    Severity severity = Severity::Warning;
    Time since{};
    bool isOwnFault = false; // an instrument's, and not a rule of the rig
    bool stops = false;
    bool isRaised = false; // until it is both over and acknowledged
    bool isActive = false; // its cause is still there
    bool isAcknowledged = false;
    bool isWaiting = false; // it lacks a valid input

    bool isPending = false; // its condition holds, but not yet for its delay

    bool isStartingUp() const { return stops && isWaiting && !isRaised; }
    bool operator==(const AlarmState &) const = default;
};

// Every rule, in the rig's order, and then the instruments' faults.
struct AlarmList
{
    std::vector<AlarmState> alarms;
};

struct BrokerStatus
{
    bool isConnected = false;
    QString text{};
};

using EngineMessage = std::variant<Event, DeviceStatus, TextReading, ItemRules, WriteResult, LinkStatus,
                                   StopReport, Released, TestResult, StopBegun, AlarmList, BrokerStatus>;

// Where the bus thread hands over. Neither call may block.
class EngineSink
{
public:
    virtual ~EngineSink() = default;
    virtual void deliver(const Reading &reading) = 0;
    virtual void notify(const EngineMessage &message) = 0;
};

} // namespace rigdeck
