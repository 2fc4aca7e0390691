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
    bool searching = false;            // there may well be nobody at the address

    static ModbusStep readHolding(quint16 address, quint16 count = 1);
    static ModbusStep readInput(quint16 address, quint16 count = 1);
    static ModbusStep write(quint16 address, quint16 value);
    static ModbusStep writeMany(quint16 address, const Registers &values);
    static ModbusStep verify(quint16 address, quint16 value);
    static ModbusStep loopBack(quint16 pattern);

    // The size of a normal reply's PDU, function code included.
    int replySize() const;
};

struct ModbusAnswer
{
    Time received;
    Registers registers; // empty for a write; one for each coil or discrete input

    quint16 word() const { return registers.at(0); }
};

struct ModbusFailure
{
    enum class Kind {
        NoAnswer,   // a time-out, or a gateway's word that its target is silent
        Garbled,    // a bad CRC, or a reply that does not fit the request
        Exception,  // the unit refused
        Unexpected, // a verifying step read another value
        Withdrawn,  // it gave way to a stop
    };

    Kind kind = Kind::NoAnswer;
    QString text;
    bool isPassing = false; // the unit is only busy
};

using ModbusAnswers = std::vector<ModbusAnswer>;
using ModbusResult = tl::expected<ModbusAnswers, ModbusFailure>;

enum class Priority {
    Stop,
    Write,
    Probe, // asks a unit that has been silent; rationed, because each costs a time-out
    Poll,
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
};

class ModbusPort
{
public:
    virtual ~ModbusPort() = default;
    // Never calls back before it has returned.
    virtual void submit(ModbusJob job) = 0;
};

// Checks a reply against its request, so that no reply is ever read as the answer to another question.
tl::expected<Registers, ModbusFailure> interpretReply(const ModbusStep &step, const QModbusResponse &reply);

} // namespace rigdeck
