#include "devices/cutc16/cutc16_driver.h"

#include "devices/model/tr.h"

#include <cmath>

namespace rigdeck::cutc16 {
namespace {

constexpr Duration queryPeriod = 1s;
constexpr Duration silentAfter = 2500ms;
constexpr Duration noDataAfter = 3s;

Duration paceOf(Period period)
{
    switch (period) {
    case Period::Ms100:
        return 100ms;
    case Period::Ms200:
        return 200ms;
    case Period::Ms500:
        return 500ms;
    default:
        return 1s;
    }
}

} // namespace

Cutc16Driver::Cutc16Driver(const DriverContext &context, const Options &options, const Items &items)
    : m_host(context.host), m_scheduler(context.scheduler), m_port(*context.can), m_options(options),
      m_items(items), m_tick(m_scheduler, [this] { tick(); })
{
    m_port.listen([this](const CanFrame &frame, Time time) { onFrame(frame, time); });
}

void Cutc16Driver::start()
{
    m_lastHeard = m_lastData = m_scheduler.now();
    m_host.setPace(paceOf(m_settings.period));
    m_tick.startEvery(queryPeriod);
    tick();
}

void Cutc16Driver::halt()
{
    m_tick.stop();
}

Condition Cutc16Driver::condition() const
{
    if (m_scheduler.now() - m_lastData > noDataAfter) {
        return {Tr::tr("no data"), Severity::Warning,
                m_settings.period == Period::External
                    ? Tr::tr("It answers, but is waiting for external sync pulses.")
                    : Tr::tr("It answers, but sends no temperatures. Set its free-run switch (S12) to on.")};
    }
    QStringList open;
    for (int channel = 0; channel < channelCount; ++channel) {
        if (m_open[channel] && m_settings.sends(channel / channelsPerGroup))
            open << QString::number(channel + 1);
    }
    if (open.isEmpty())
        return {Tr::tr("measuring"), Severity::Normal, {}};
    return {Tr::tr("%1 open").arg(open.size()), Severity::Warning,
            Tr::tr("Open thermocouple on channel %1.").arg(open.join(", "))};
}

void Cutc16Driver::onFrame(const CanFrame &frame, Time time)
{
    const int offset = static_cast<int>(frame.id) - m_options.baseId;
    if (!m_tick.isActive() || frame.extended != m_options.extended || frame.data.size() != frameLength)
        return;
    if (offset >= 0 && offset < groupCount)
        absorbTemperatures(offset, frame.data, time);
    else if (offset == Configuration)
        absorbSettings(Settings::decode(frame.data), time);
    else
        return;
    m_lastHeard = time;
    if (!m_host.isOnline())
        m_lastData = time;
    m_host.setOnline();
}

void Cutc16Driver::absorbTemperatures(int group, const QByteArray &data, Time time)
{
    // The groups come in ascending order, whichever of them are switched on.
    if (group <= std::exchange(m_lastGroup, group))
        m_host.nextCycle();
    const GroupValues values = decodeTemperatures(data);
    for (int i = 0; i < channelsPerGroup; ++i) {
        const int channel = group * channelsPerGroup + i;
        m_open[channel] = std::isnan(values[i]);
        m_host.publish(m_items.temperatures[channel], values[i], time);
    }
    m_lastData = time;
}

void Cutc16Driver::absorbSettings(const Settings &settings, Time time)
{
    m_settings = settings;
    m_host.setPace(paceOf(settings.period));
    m_host.publish(m_items.outputPeriod,
                   settings.period <= Period::Ms100 ? static_cast<double>(settings.period) : notANumber,
                   time);
    for (int channel = 0; channel < channelCount; ++channel)
        m_host.publish(m_items.types[channel], settings.types[channel], time);
}

void Cutc16Driver::tick()
{
    if (m_scheduler.now() - m_lastHeard > silentAfter) {
        m_host.setSilent(
            Tr::tr("No answer at identifier %1 (decimal). Check the power, and the DIP switches for "
                   "identifier, format and bit rate: it ships at 1 Mbit/s.")
                .arg(m_options.baseId));
    }
    m_port.send({static_cast<quint32>(m_options.baseId + Configure), m_options.extended, query()});
}

} // namespace rigdeck::cutc16
