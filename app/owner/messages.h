#pragma once

#include "app/engine/diagnostic_history.h"
#include "app/engine/sequence_status.h"
#include "app/owner/rig_comparison.h"

// What one Rigdeck process asks of another that holds instruments, and what it is told. Each message is a
// line of JSON. Instruments go by RigConfig::keyOf() and items by name, because the two rig files may differ.
namespace rigdeck::owner {

inline constexpr qsizetype maxRequestBytes = 256 << 10;
inline constexpr qsizetype maxReplyBytes = 16 << 20;

// Asks what a process is doing, and whether it has an output at any of these places.
struct StatusRequest
{
    std::vector<InstrumentLocation> places{};
};

// Asks for a stop. An owner that has an output at one of the places stops its whole rig. Any other process
// stops the instruments that are named, and energises nothing from then on.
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

// Asks a process to free a port for the requester's stop, until the requester disconnects.
struct ReleasePortRequest
{
    QString wire;
};

// Tells an owner of a raw write on one of its wires, for its log.
struct RawWriteNote
{
    QString wire;
    QString text;
};

// An alarm rule of the requester's rig that the owner must also enforce before it switches an output on.
struct Interlock
{
    QString name;
    QString condition; // see conditionOf()
    double delaySeconds = 0;
};

// Asks for the state and the items of these instruments. With no keys, the reply only shows that the bus
// thread is alive.
struct DeviceStateRequest
{
    QStringList keys;
};

// Asks an owner to write or read one item.
struct WriteRequest
{
    QString key;
    QString item;
    QString description; // see descriptionOf()
    Command command;     // its device, item and token are not sent
    // The stamp of the owner's last reply, by which the owner tells the request's age. A process that wakes
    // from a hang must not act on what it was asked long ago.
    qint64 stamp = 0;
    // The limits and interlocks that the requester's rig sets on each instrument that the write reaches, by
    // key.
    std::map<QString, std::map<QString, Range>> limits{};
    std::map<QString, std::vector<Interlock>> interlocks{};
};

// Tells an owner that the confirmation of a write has been read. An owner stops a switch-on whose sender goes
// without having sent this, because the sender may have reported it as failed.
struct Receipt
{
    int request = 0;
};

// One request, with an id that its Reply repeats.
struct Request
{
    int id = 0;
    std::variant<StatusRequest, StopRequest, DeviceStateRequest, WriteRequest, ReleasePortRequest,
                 RawWriteNote, SnapshotRequest, Receipt>
        body;
};

// An item's latest value in the replying process.
struct ItemView
{
    QString name;
    Quality quality = Quality::Unknown;
    double value = notANumber;
    QString text{};
    int decimals = 0;
};

// An instrument's state in the replying process.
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

// The answer to any request. Which fields are filled in depends on the request.
struct Reply
{
    int id = 0;
    qint64 stamp = 0; // milliseconds on the replier's own clock
    std::vector<DeviceView> devices{};
    std::map<QString, Verdict> verdicts{}; // by key
    std::optional<Overview> overview{};
    bool hasOutputThere = false; // at one of the places that were asked about
    // The sender fills in `snapshot`, and the receiver gets `files`. encode() makes the files, so that the
    // bus thread does not have to.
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
