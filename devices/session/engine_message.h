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

// A device's connection state and condition. Its session sends it whenever it changes.
struct DeviceStatus
{
    DeviceId device = 0;
    Connection connection = Connection::Disconnected;
    QString problem; // why it is silent or has no link
    Condition condition;
    bool wasEnergised = false; // the last known state, which is kept when the connection is lost

    AlarmMark alarm{};

    // The severity of the device's own problem or fault, leaving out the rig's alarms.
    Severity severity() const;
    bool operator==(const DeviceStatus &) const = default;
};

// The new value of a text or list item.
struct TextReading
{
    DeviceId device = 0;
    ItemId item = 0;
    QString text;
};

// What the WriteGate would accept for an item at present, so that controls can show it.
struct ItemRules
{
    DeviceId device = 0;
    ItemId item = 0;
    std::optional<Range> range;
    int decimals = 0;
    QString obstacle;                  // why it cannot be changed (a switch: turned on); empty if it can
    QString offObstacle;               // why a switch cannot be turned off
    Severity alarm = Severity::Normal; // of the gravest active alarm on this item

    bool operator==(const ItemRules &) const = default;
};

// Who asked for a write.
enum class Origin { Window, CommandLine, SettingsFile, Alarm, Sequence, Remote };

QString originText(Origin origin);

// A request to write or read one item of one device.
struct Command
{
    DeviceId device = 0;
    ItemId item = 0;
    double value = 0;
    Origin origin = Origin::Window;
    std::vector<double> list{}; // in place of the value, for a list
    bool isRead = false;        // fetches the item instead of changing it
    int token = 0;              // not 0 if made on the bus thread, so no DeviceModel waits for it
};

// Fills in the value, or the list, from what a person typed.
tl::expected<Command, QString> commandFrom(const Item &item, Command command, const QString &text);

// A finished command and its outcome.
struct WriteResult
{
    Command command;
    Verdict verdict;
};

// Whether a link is up, and a summary of its traffic.
struct LinkStatus
{
    int link = 0;
    bool up = false;
    QString problem;
    QString traffic; // load, reply time or error count, as the link's kind has them
};

// The outcome of a Stop All for each device.
struct StopReport
{
    struct Entry
    {
        DeviceId device = 0;
        Verdict verdict;
    };
    std::vector<Entry> entries;
};

// Reports that every instrument has been released and the links are closed.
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

// Reports the start of a Stop All that did not come from the GUI thread.
struct StopBegun
{
};

// The present state of one alarm rule, or of one instrument's fault.
struct AlarmState
{
    QString name;
    QString cause{};
    Severity severity = Severity::Warning;
    Time since{};
    bool isOwnFault = false; // an instrument's own fault, and not a rule of the rig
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

// The state of the connection to the MQTT broker.
struct BrokerStatus
{
    bool isConnected = false;
    QString text{};
};

using EngineMessage = std::variant<Event, DeviceStatus, TextReading, ItemRules, WriteResult, LinkStatus,
                                   StopReport, Released, TestResult, StopBegun, AlarmList, BrokerStatus>;

// The interface that receives the sessions' readings and messages. It is called on the session's thread,
// which for a live rig is the bus thread, so neither call may block.
class EngineSink
{
public:
    virtual ~EngineSink() = default;
    virtual void deliver(const Reading &reading) = 0;
    virtual void notify(const EngineMessage &message) = 0;
};

} // namespace rigdeck
