#include "devices/instruments/cutc16/cutc16_simulator.h"

#include "devices/model/bytes.h"

namespace rigdeck::cutc16 {
namespace {

constexpr Duration stepPeriod = 100ms;
constexpr double ambient = 22.8;
constexpr int brokenChannel = 11;
constexpr double loadWhenRunning = 0.12;

// With a battery on the bench, the first channels are on its cells. These are their shares of its warming.
constexpr std::array cellShares = {1.0, 0.93, 0.9, 0.8};

// The thermal behaviour of the place where one thermocouple is attached.
struct Spot
{
    double riseAtRatedLoad;
    double lagSeconds;
};

// Windings, bearings, housing, electronics, coolant, gearbox, brake, room and spares.
constexpr std::array<Spot, channelCount> spots = {{
    {210, 60},
    {200, 65},
    {240, 55},
    {110, 150},
    {95, 160},
    {100, 200},
    {70, 90},
    {50, 120},
    {4, 300},
    {25, 180},
    {120, 240},
    {0, 60},
    {0, 60},
    {18, 400},
    {1, 400},
    {1, 400},
}};

} // namespace

Cutc16Simulator::Cutc16Simulator(const SimulatorContext &context, const Options &options)
    : m_bench(context.bench), m_port(*context.can), m_options(options), m_broadcastId(options.broadcastId),
      m_sending(options.simulatesFreeRun), m_timer(context.scheduler, [this] { step(); })
{
    m_settings.period = Period::Ms100;
    for (int channel = 0; channel < channelCount; ++channel)
        m_temperatures[channel] =
            ambient + (context.running ? loadWhenRunning * spots[channel].riseAtRatedLoad : 0);
    m_port.listen([this](const CanFrame &frame, Time) { onFrame(frame); });
    m_timer.startEvery(stepPeriod);
}

void Cutc16Simulator::onFrame(const CanFrame &frame)
{
    const int offset = static_cast<int>(frame.id) - m_options.baseId;
    if (frame.extended != m_options.extended)
        return;
    if (offset == Configure && frame.data.size() == frameLength) {
        configure(frame.data);
    } else if (offset == SetBroadcastId && frame.data.size() == 4) {
        m_broadcastId = littleEndianAt<quint32>(frame.data, 0) & (m_options.extended ? 0x1FFFFFFF : 0xFFF);
    } else if (m_broadcastId != 0 && frame.id == m_broadcastId && frame.data.size() == 2) {
        const quint8 unit = byteAt(frame.data, 0);
        if ((unit >= everyUnit || unit == unitId(m_options.baseId, m_options.extended)) &&
            byteAt(frame.data, 1) <= 0x0F) {
            m_sending = hasBit(byteAt(frame.data, 1), 0);
            m_muted = !m_sending;
        }
    }
}

void Cutc16Simulator::configure(const QByteArray &data)
{
    constexpr int unchanged = 0b1111;
    if (byteAt(data, 0) >> 4 == 0) {
        Settings wanted = Settings::decode(data);
        if (byteAt(data, 1) >> 4 == unchanged)
            wanted.groups = m_settings.groups;
        if (wanted.period > Period::Ms100)
            wanted.period = m_settings.period;
        m_settings = wanted;
    }
    if (!m_muted)
        send(Configuration, m_settings.encode());
}

void Cutc16Simulator::step()
{
    m_sinceOutput = (m_sinceOutput + stepPeriod) % durationOf(m_settings.period);
    const bool due = m_sending && (m_settings.period != Period::External || m_options.simulatesSyncPulses) &&
                     m_sinceOutput == Duration::zero();
    for (int group = 0; group < groupCount; ++group) {
        GroupValues values{};
        for (int i = 0; i < channelsPerGroup; ++i) {
            const int channel = group * channelsPerGroup + i;
            const double settled = ambient + spots[channel].riseAtRatedLoad * m_bench.windingLoad;
            double &temperature = m_temperatures[channel];
            temperature += (settled - temperature) * toSeconds(stepPeriod) / spots[channel].lagSeconds;
            if (m_bench.batteryRise && channel < std::ssize(cellShares))
                temperature = ambient + cellShares.at(channel) * *m_bench.batteryRise;
            values[i] =
                channel == brokenChannel && !m_bench.batteryRise ? notANumber : temperature + m_noise(0.03);
        }
        if (due && m_settings.sends(group))
            send(group, encodeTemperatures(values));
    }
}

void Cutc16Simulator::send(int offset, const QByteArray &data)
{
    m_port.send({static_cast<quint32>(m_options.baseId + offset), m_options.extended, data});
}

} // namespace rigdeck::cutc16
