#pragma once

#include "devices/links/can_port.h"
#include "devices/simulation/injected_fault.h"

#include <QModbusPdu>

#include <deque>
#include <map>
#include <optional>
#include <random>

namespace rigdeck {

// The physical quantities that simulated instruments share: the supply feeds the drive, whose losses warm the
// windings. An instrument that has a bench to itself sees the defaults. A SimulatedRig owns the benches, on
// the main thread.
struct Bench
{
    double busVolts = 48;
    double driveWatts = 0;               // negative while braking
    double windingLoad = 0;              // 1 is the loss at rated current
    std::optional<double> batteryRise{}; // in kelvin, if a battery is under test
};

// Answers the requests to one address of a simulated Modbus line. The ModbusLine keeps it alive, and calls it
// on the main thread.
class ModbusUnit
{
public:
    virtual ~ModbusUnit() = default;
    // Returns nothing if the instrument would not reply.
    virtual std::optional<QModbusResponse> respond(const QModbusRequest &request) = 0;
    virtual Duration replyDelay(const QModbusRequest &request) const = 0;
};

// Passes requests to the simulated Modbus units behind one port. A SimulatedModbusEndpoint owns it, on the
// main thread.
class ModbusLine
{
public:
    // A unit's response, and how long the endpoint should wait before sending it.
    struct Reply
    {
        QModbusResponse pdu;
        Duration delay;
        InjectedFaults faults{}; // the endpoint applies these to the reply's bytes

        // A PDU of the same function and length but with other values, which is sent as foreign traffic.
        QByteArray lookalike() const;
        // The frames that go out on an RTU line, with the faults applied.
        std::deque<QByteArray> rtuFrames(quint8 unit) const;
    };

    void attach(int address, std::shared_ptr<ModbusUnit> unit) { m_units[address] = std::move(unit); }
    void detach(int address) { m_units.erase(address); }
    std::shared_ptr<ModbusUnit> unitAt(int address) const;
    void setFaults(int address, const InjectedFaults &faults) { m_faults[address] = faults; }
    // Sets the extra delay that InjectedFault::Late adds to a reply. InjectedFault::Slow adds twice that.
    void setLateness(Duration lateness) { m_lateness = lateness; }
    // Unless a unit has that address, 0 is a broadcast: every unit gets the request, and none answers.
    std::optional<Reply> ask(int address, const QModbusRequest &request);

private:
    // A write that InjectedFault::SlowWrite has put off.
    struct PendingWrite
    {
        Time due;
        int address = 0;
        QModbusRequest request;
    };

    std::optional<QModbusResponse> respond(ModbusUnit &unit, int address, const QModbusRequest &request);
    void applyDueWrites();

    std::deque<PendingWrite> m_pendingWrites;
    std::map<int, std::shared_ptr<ModbusUnit>> m_units;
    std::map<int, InjectedFaults> m_faults;
    Duration m_lateness{};
};

QByteArray inverted(QByteArray bytes);

// Everything that a simulator is given when it is created.
struct SimulatorContext
{
    Scheduler &scheduler;
    Bench &bench;
    CanPort *can = nullptr; // whichever the instrument's link offers
    ModbusLine *modbus = nullptr;
    bool running = false; // start in the middle of a test rather than just switched on
};

// Simulates one instrument's side of the protocol, and runs on its own timers for as long as it exists. A
// SimulatedLink owns it, on the main thread.
class Simulator
{
public:
    virtual ~Simulator() = default;
};

// Generates normally distributed measurement noise, with the same sequence on every run.
class Noise
{
public:
    double operator()(double deviation) { return m_normal(m_engine) * deviation; }

private:
    std::minstd_rand m_engine;
    std::normal_distribution<double> m_normal;
};

} // namespace rigdeck
