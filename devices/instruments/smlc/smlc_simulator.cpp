#include "devices/instruments/smlc/smlc_simulator.h"

#include "devices/instruments/smlc/smlc_protocol.h"
#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"

#include <numbers>

namespace rigdeck::smlc {
namespace {

constexpr Duration stepPeriod = 200ms;
constexpr double ratedCounts = 10000.0 * 110 / 150;

// The registers of a simulated SMLC-110L. SmlcSimulator and the ModbusLine share it, on the main thread of
// "rigdeck simulate".
class Relay : public ModbusUnit
{
public:
    Relay(const Bench &bench, const Options &options) : m_bench(bench), m_options(options)
    {
        setting(Alarm1Element) = 0x000A; // the voltage
        setting(Alarm2Element) = 0x000B; // the zero-phase voltage
        setting(VoltageHigh) = options.simulation.voltageHigh;
        setting(VoltageLow) = 85;
        setting(ZeroPhaseHigh) = options.simulation.zeroPhaseHigh;
        setting(ZeroPhaseScale) = 1;
        setting(ResponseTime) = 100;
        measure();
        reset(resetEverything);
    }

    void measure()
    {
        m_seconds += toSeconds(stepPeriod);
        const double level = 1.002 + 0.003 * std::sin(m_seconds / 11) - m_bench.driveWatts * 4e-6;
        for (int i = 0; i < phaseCount; ++i) {
            const double line = ratedCounts * (level + 0.002 * (i - 1)) + m_noise(1.5);
            track(Voltages + phaseCount + i, MaxVoltages + phaseCount + i, MinVoltages + phaseCount + i,
                  line);
            if (m_options.wiring == Wiring::Phase)
                track(Voltages + i, MaxVoltages + i, MinVoltages + i, line / std::numbers::sqrt3);
        }
        track(Frequency, MaxFrequency, MinFrequency, 5000 + 3 * std::sin(m_seconds / 7) + m_noise(0.4));
        track(ZeroPhase, MaxZeroPhase, MinZeroPhase, m_options.simulation.zeroPhaseCounts + m_noise(3));
    }

    std::optional<QModbusResponse> respond(const QModbusRequest &request) override
    {
        if (request.dataSize() != 4) // 6.2: no answer to a frame longer than 8 bytes
            return std::nullopt;
        const auto address = bigEndianAt<quint16>(request.data(), 0);
        const auto value = bigEndianAt<quint16>(request.data(), 2);
        switch (request.functionCode()) {
        case QModbusPdu::ReadInputRegisters:
            return read(request, {{Voltages, m_inputs}});
        case QModbusPdu::ReadHoldingRegisters:
            return read(request,
                        {{VtRatio, {static_cast<quint16>(m_options.simulation.vtCode), 0, 0}},
                         {FirstSetting, m_settings},
                         {AlarmStatus, {alarms()}},
                         {ModelCode,
                          {smlcModelCode, 0, 1, static_cast<quint16>(m_options.simulation.zeroPhaseCode)}}});
        case QModbusPdu::WriteSingleRegister:
            if (address != ResetMinMax)
                return exceptionReply(request, QModbusPdu::IllegalDataAddress);
            reset(value);
            return echoReply(request);
        case QModbusPdu::Diagnostics:
            return address == 0 ? echoReply(request) : exceptionReply(request, QModbusPdu::IllegalDataValue);
        default:
            return exceptionReply(request, QModbusPdu::IllegalFunction);
        }
    }

    Duration replyDelay(const QModbusRequest &) const override { return 10ms; }

private:
    static QModbusResponse read(const QModbusRequest &request, const std::map<int, Registers> &blocks)
    {
        const int address = bigEndianAt<quint16>(request.data(), 0);
        const int count = bigEndianAt<quint16>(request.data(), 2);
        for (const auto &[first, block] : blocks) {
            const int offset = address - first;
            if (offset < 0 || offset >= std::ssize(block))
                continue;
            if (count == 0 || offset + count > std::ssize(block))
                return exceptionReply(request, QModbusPdu::IllegalDataValue);
            return registersReply(request, {block.begin() + offset, block.begin() + offset + count});
        }
        return exceptionReply(request, QModbusPdu::IllegalDataAddress);
    }

    quint16 &setting(HoldingRegister address) { return m_settings[address - FirstSetting]; }

    quint16 alarms()
    {
        const double percent = 100 * m_inputs[Voltages + phaseCount] / ratedCounts;
        return bitIf(percent > setting(VoltageHigh) || percent < setting(VoltageLow), Alarm1) |
               bitIf(100 * m_inputs[ZeroPhase] / ratedCounts > setting(ZeroPhaseHigh), Alarm2);
    }

    void track(int now, int max, int min, double counts)
    {
        m_inputs[now] = static_cast<quint16>(std::lround(counts));
        m_inputs[max] = std::max(m_inputs[max], m_inputs[now]);
        m_inputs[min] = std::min(m_inputs[min], m_inputs[now]);
    }

    void reset(quint16 groups)
    {
        for (int i = 0; hasBit(groups, ResetVoltages) && i < 2 * phaseCount; ++i)
            m_inputs[MaxVoltages + i] = m_inputs[MinVoltages + i] = m_inputs[Voltages + i];
        if (hasBit(groups, ResetFrequency))
            m_inputs[MaxFrequency] = m_inputs[MinFrequency] = m_inputs[Frequency];
        if (hasBit(groups, ResetZeroPhase))
            m_inputs[MaxZeroPhase] = m_inputs[MinZeroPhase] = m_inputs[ZeroPhase];
    }

    const Bench &m_bench;
    Options m_options;
    Registers m_inputs = Registers(inputRegisterCount);
    Registers m_settings = Registers(settingRegisterCount);
    double m_seconds = 0;
    Noise m_noise;
};

// Attaches a Relay to the line and updates its measurements periodically. A SimulatedLink owns it, on the
// main thread of "rigdeck simulate".
class SmlcSimulator : public Simulator
{
public:
    SmlcSimulator(const SimulatorContext &context, const Options &options)
        : m_relay(std::make_shared<Relay>(context.bench, options)),
          m_timer(context.scheduler, [this] { m_relay->measure(); })
    {
        context.modbus->attach(options.address, m_relay);
        m_timer.startEvery(stepPeriod);
    }

private:
    std::shared_ptr<Relay> m_relay;
    Timer m_timer;
};

} // namespace

std::unique_ptr<Simulator> createSmlcSimulator(const SimulatorContext &context, const Options &options)
{
    return std::make_unique<SmlcSimulator>(context, options);
}

} // namespace rigdeck::smlc
