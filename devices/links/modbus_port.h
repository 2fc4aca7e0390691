#pragma once

#include "devices/model/scheduler.h"

#include <QModbusPdu>
#include <tl/expected.hpp>

#include <optional>
#include <vector>

namespace rigdeck {

using Registers = std::vector<quint16>;

// One request. Addresses are as on the wire, counted from 0.
struct ModbusStep
{
    QModbusRequest request;
    std::optional<quint16> expected{}; // the job ends here unless the register read has this value
    bool searching = false;            // part of a scan, so the address may well be unused
    bool isHurried = false;            // stops for other units are waiting, so a link may give up sooner
    bool isBroadcast = false;          // no unit answers it; the queue sets this
    bool mayWait = false;              // a link may postpone it; the queue sets this

    static constexpr Duration hurriedTimeout = 120ms;

    static ModbusStep readHolding(quint16 address, quint16 count = 1);
    static ModbusStep readInput(quint16 address, quint16 count = 1);
    static ModbusStep write(quint16 address, quint16 value);
    static ModbusStep writeMany(quint16 address, const Registers &values);
    static ModbusStep verify(quint16 address, quint16 value);
    static ModbusStep loopBack(quint16 pattern);

    // The size of a normal reply's PDU, function code included.
    int replySize() const;
    bool isRead() const;
};

// The decoded reply to one step.
struct ModbusAnswer
{
    Time received;
    Registers registers; // empty for a write; one for each coil or discrete input

    quint16 word() const { return registers.at(0); }
};

// Why a job failed, and at which step.
struct ModbusFailure
{
    enum class Kind {
        NoAnswer,   // a time-out, or a gateway reports that its target is silent
        Garbled,    // a bad CRC, or a reply that does not fit the request
        Exception,  // the unit refused
        Unexpected, // a verifying step read another value
        Withdrawn,  // the job was abandoned to make way for a stop
    };

    Kind kind = Kind::NoAnswer;
    QString text;
    bool isPassing = false;  // the failure is temporary: the unit is only busy
    bool heardBytes = false; // something came, although it was no reply
    int step = 0;            // which of the job's steps failed; those before it were answered
    bool isAccepted = false; // the unit has taken the request, and is still working on it
    bool isLate = false;     // the unit answers, but after the time-out; `text` says what to set
};

using ModbusAnswers = std::vector<ModbusAnswer>;
using ModbusResult = tl::expected<ModbusAnswers, ModbusFailure>;

enum class Priority {
    Stop,
    Write,
    Read,  // somebody is waiting for it, but it gives way to a stop
    Probe, // asks a unit that has been silent; rationed, because each costs a time-out
    Poll,
};

// What a link's queue has learnt about one instrument, which decides the order of stops. It cannot be kept by
// unit address, because the supplies of a chain share one address.
struct ModbusCaller
{
    bool hasAnswered = false;
    int misses = 0;    // jobs in a row that got no answer
    int stopTurns = 0; // jobs of the present stop that have had their turn
    Time lastStopTurn{};
    bool awaitsFirstStopTurn = false;
};

// Requests that go out in order with no other job's between them. Nothing is ever sent twice.
struct ModbusJob
{
    int unit = 1; // 0 is a broadcast, which succeeds by not being answered
    Priority priority = Priority::Poll;
    std::vector<ModbusStep> steps;
    // Asked before each step. A job that is no longer wanted, or whose link is lost, ends without `done`.
    std::function<bool()> wanted = [] { return true; };
    std::function<void(const ModbusResult &)> done;
    bool isForAll = false;                  // a stop that serves every unit, and so goes first, and only once
    std::shared_ptr<ModbusCaller> caller{}; // set by ModbusCallerPort, or else by the queue
    bool expectsReply = false;              // unit 0 is an instrument on TCP, and no broadcast
};

// The interface through which drivers submit Modbus jobs, on the bus thread. The link owns the shared port.
class ModbusPort
{
public:
    virtual ~ModbusPort() = default;
    // Never calls back before it has returned.
    virtual void submit(ModbusJob job) = 0;
    // How much longer than usual an answering unit may now take, because a gateway is busy with a silent one.
    virtual Duration expectedDelay() const { return {}; }
};

// One instrument's proxy for a shared port. It marks each job with that instrument's ModbusCaller, and its
// jobs are dropped once it is destroyed. A DeviceSession owns it, on the bus thread.
class ModbusCallerPort : public ModbusPort
{
public:
    explicit ModbusCallerPort(ModbusPort *shared) : m_shared(shared) {}

    void submit(ModbusJob job) override;
    Duration expectedDelay() const override;
    const ModbusCaller &caller() const { return *m_caller; }

private:
    ModbusPort *m_shared;
    std::shared_ptr<void> m_lifetime = std::make_shared<bool>();
    std::shared_ptr<ModbusCaller> m_caller = std::make_shared<ModbusCaller>();
};

// Checks a reply against its request, so that no reply is ever read as the answer to another question.
tl::expected<Registers, ModbusFailure> interpretReply(const ModbusStep &step, const QModbusResponse &reply);

} // namespace rigdeck
