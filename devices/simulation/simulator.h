#pragma once

#include "devices/links/can_port.h"
#include "devices/simulation/injected_fault.h"

#include <QModbusPdu>

#include <map>
#include <optional>
#include <random>

namespace rigdeck {

// The physical things that simulated instruments share: the supply feeds the drive, whose losses warm
// the windings. An instrument that has a bench to itself sees the defaults.
struct Bench
{
    double busVolts = 48;
    double driveWatts = 0;  // negative while braking
    double windingLoad = 0; // 1 is the loss at rated current
};

// One address on a simulated Modbus line.
class ModbusUnit
{
public:
    virtual ~ModbusUnit() = default;
    // Nothing where the instrument stays silent.
    virtual std::optional<QModbusResponse> respond(const QModbusRequest &request) = 0;
    virtual Duration replyDelay(const QModbusRequest &request) const = 0;
};

// The units behind one port.
class ModbusLine
{
public:
    struct Reply
    {
        QModbusResponse pdu;
        Duration delay;
        InjectedFaults faults{}; // for the endpoint to do to its bytes

        // The same form with other values.
        QByteArray lookalike() const;
    };

    void attach(int address, std::shared_ptr<ModbusUnit> unit) { m_units[address] = std::move(unit); }
    void detach(int address) { m_units.erase(address); }
    std::shared_ptr<ModbusUnit> unitAt(int address) const;
    void setFaults(int address, const InjectedFaults &faults) { m_faults[address] = faults; }
    // What the fault of late replies adds.
    void setLateness(Duration lateness) { m_lateness = lateness; }
    // Address 0 goes to all, and none answers.
    std::optional<Reply> ask(int address, const QModbusRequest &request);

private:
    std::map<int, std::shared_ptr<ModbusUnit>> m_units;
    std::map<int, InjectedFaults> m_faults;
    Duration m_lateness{};
};

QByteArray inverted(QByteArray bytes);

struct SimulatorContext
{
    Scheduler &scheduler;
    Bench &bench;
    CanPort *can = nullptr; // whichever the instrument's link offers
    ModbusLine *modbus = nullptr;
    bool running = false; // start in the middle of a test rather than just switched on
};

// An instrument's side of the wire. It runs on its own timers for as long as it exists.
class Simulator
{
public:
    virtual ~Simulator() = default;
};

// Repeatable measurement noise.
class Noise
{
public:
    double operator()(double deviation) { return m_normal(m_engine) * deviation; }

private:
    std::minstd_rand m_engine;
    std::normal_distribution<double> m_normal;
};

} // namespace rigdeck
