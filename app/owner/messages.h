#pragma once

#include "app/engine/diagnostic_history.h"
#include "app/engine/sequence_status.h"
#include "app/owner/rig_comparison.h"

// What one Rigdeck process asks of another that holds instruments, and what it is told. Each message is a
// line of JSON. Instruments go by RigConfig::keyOf() and items by name, because the two rig files may differ.
namespace rigdeck::owner {

inline constexpr qsizetype maxRequestBytes = 256 << 10;
inline constexpr qsizetype maxReplyBytes = 16 << 20;

struct StatusRequest
{
    std::vector<InstrumentLocation> places{};
};

// An owner that has an output at one of the places stops its whole rig. Any other process stops the
// instruments that are named, and energises nothing from then on.
struct StopRequest
{
    QStringList keys{};
    std::vector<InstrumentLocation> places{};
    Origin origin = Origin::CommandLine;
};

// Asks for an owner's part of a support bundle.
struct SnapshotRequest
{
};

// Frees a port for the asker's stop, until the asker has gone.
struct YieldRequest
{
    QString wire;
};

// Tells an owner of a raw write on one of its wires, for its log.
struct RawWriteNote
{
    QString wire;
    QString text;
};

struct Interlock
{
    QString name;
    QString condition; // see conditionOf()
    double delaySeconds = 0;
};

// With no keys, it only shows that the bus thread is alive.
struct LookRequest
{
    QStringList keys;
};

struct WriteRequest
{
    QString key;
    QString item;
    QString description; // see descriptionOf()
    Command command;     // its device, item and token do not travel
    // From the last reply. A process that wakes from a hang must not act on what it was asked long ago.
    qint64 stamp = 0;
    // What the asker's rig demands of whatever the write reaches, by key.
    std::map<QString, std::map<QString, Range>> limits{};
    std::map<QString, std::vector<Interlock>> interlocks{};
};

struct Request
{
    int id = 0;
    std::variant<StatusRequest, StopRequest, LookRequest, WriteRequest, YieldRequest, RawWriteNote,
                 SnapshotRequest>
        body;
};

struct ItemView
{
    QString name;
    Quality quality = Quality::Unknown;
    double value = notANumber;
    QString text{};
    int decimals = 0;
};

struct DeviceView
{
    QString key;
    QString description;
    DeviceStatus status;
    std::vector<ItemView> items{};
};

// What a process is doing.
struct Overview
{
    QString command; // "window", "record" and so on
    QString rigName;
    QString logFolder{};
    QString sequenceName{};
    std::optional<SequenceStatus> sequence{};
    std::vector<AlarmState> alarms{};
};

struct Reply
{
    int id = 0;
    qint64 stamp = 0; // milliseconds on the replier's own clock
    std::vector<DeviceView> devices{};
    std::map<QString, Verdict> verdicts{}; // by key
    std::optional<Overview> overview{};
    bool hasOutputThere = false; // at one of the places that were asked about
    // A snapshot is sent, and arrives as its files, so that the bus thread does not have to make them.
    std::optional<DiagnosticSnapshot> snapshot{};
    std::map<QString, QString> files{};
};

// These are the words of the messages, and also what "rigdeck status" prints.
QString nameOf(Connection connection);
QString nameOf(SequenceStatus::Phase phase);

QByteArray encode(const Request &request);
QByteArray encode(const Reply &reply);
// Each gives nothing for a line that is not such a message.
std::optional<Request> decodeRequest(const QByteArray &line);
std::optional<Reply> decodeReply(const QByteArray &line);

} // namespace rigdeck::owner
