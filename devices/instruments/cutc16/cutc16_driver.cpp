#include "devices/instruments/cutc16/cutc16_driver.h"

#include "devices/model/tr.h"

#include <cmath>

namespace rigdeck::cutc16 {
namespace {

constexpr Duration queryPeriod = 1s;
constexpr Duration silentAfter = 2500ms;
constexpr Duration noDataAfter = 3s;

} // namespace

Cutc16Driver::Cutc16Driver(const DriverContext &context, const Options &options, const Items &items)
    : m_host(context.host), m_scheduler(context.scheduler), m_options(options), m_items(items),
      m_configurer(context, options, items), m_listensOnly(context.listensOnly),
      m_tick(m_scheduler, [this] { tick(); })
{
    context.can->listen([this](const CanFrame &frame, Time time) { onFrame(frame, time); });
}

void Cutc16Driver::start()
{
    m_lastHeard = m_lastData = m_scheduler.now();
    m_settings.reset();
    m_host.setPace(1s);
    m_isStarted = true;
    if (m_listensOnly)
        return;
    m_tick.startEvery(queryPeriod);
    tick();
}

void Cutc16Driver::halt()
{
    m_isStarted = false;
    m_tick.stop();
}

Condition Cutc16Driver::condition() const
{
    if (m_configurer.isStopped())
        return {.summary = Tr::tr("stopped"),
                .severity = Severity::Warning,
                .fault = Tr::tr("It has been told to stop sending. Use “Start sending”."),
                .faultId = "stopped"};
    if (m_scheduler.now() - m_lastData > noDataAfter) {
        return {
            .summary = Tr::tr("no data"),
            .severity = Severity::Warning,
            .fault =
                m_settings.value_or(Settings()).period == Period::External
                    ? Tr::tr("It answers, but is waiting for external sync pulses.")
                    : Tr::tr("It answers, but sends no temperatures. Start it, or set its free-run switch "
                             "(S12) to on."),
            .faultId = "no data"};
    }
    const QStringList open = numbersOf(m_open);
    const QStringList outside = numbersOf(m_outOfRange);
    QStringList faults;
    if (!open.isEmpty())
        faults << Tr::tr("Open thermocouple on channel %1.").arg(open.join(", "));
    if (!outside.isEmpty())
        faults << Tr::tr("Channel %1 is outside the range of its thermocouple type.").arg(outside.join(", "));
    if (faults.isEmpty())
        return {Tr::tr("measuring"), Severity::Normal, {}};
    return {.summary = open.isEmpty() ? Tr::tr("out of range") : Tr::tr("%1 open").arg(open.size()),
            .severity = Severity::Warning,
            .fault = faults.join(' '),
            .faultId = "open " + open.join(' ') + ", outside " + outside.join(' ')};
}

void Cutc16Driver::onFrame(const CanFrame &frame, Time time)
{
    const int offset = static_cast<int>(frame.id) - m_options.baseId;
    const bool isData = offset >= 0 && offset < groupCount;
    if (!m_isStarted || frame.extended != m_options.extended || (!isData && offset != Configuration))
        return;
    if (frame.data.size() != frameLength)
        return m_host.reportWrongLength(frame);
    if (isData)
        absorbTemperatures(offset, frame.data, time);
    else
        absorbSettings(Settings::decode(frame.data), time);
    m_lastHeard = time;
    if (!m_host.isOnline())
        m_lastData = time;
    m_host.setOnline();
    if (offset == Configuration)
        m_configurer.onSettingsFrame(Settings::decode(frame.data));
    else
        m_configurer.onDataFrame();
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
        m_outOfRange[channel] =
            m_settings && !m_open[channel] && !rangeOf(m_settings->types[channel]).contains(values[i]);
        m_host.publish(m_items.temperatures[channel], values[i], time);
    }
    if (const auto bits = static_cast<double>(m_outOfRange.to_ulong());
        m_settings && bits != m_host.value(m_items.outOfRange))
        m_host.publish(m_items.outOfRange, bits, time);
    m_lastData = time;
}

void Cutc16Driver::absorbSettings(const Settings &settings, Time time)
{
    m_settings = settings;
    m_host.setPace(durationOf(settings.period));
    for (int group = 0; group < groupCount; ++group)
        m_host.publish(m_items.groups[group], settings.sends(group), time);
    if (m_configurer.broadcastId() != 0)
        m_host.publish(m_items.broadcastId, m_configurer.broadcastId(), time);
    else
        m_host.forget(m_items.broadcastId);
    m_host.publish(m_items.outputPeriod,
                   settings.period <= Period::Ms100 ? static_cast<double>(settings.period) : notANumber,
                   time);
    for (int channel = 0; channel < channelCount; ++channel) {
        m_host.publish(m_items.types[channel], settings.types[channel], time);
        m_outOfRange[channel] = m_outOfRange[channel] && settings.sends(channel / channelsPerGroup);
    }
}

void Cutc16Driver::tick()
{
    if (m_scheduler.now() - m_lastHeard > silentAfter && m_configurer.isStopped()) {
        m_host.setSilent(Tr::tr("It has been told to stop sending. Use “Start sending”."));
    } else if (m_scheduler.now() - m_lastHeard > silentAfter) {
        m_host.setSilent(
            Tr::tr("No answer at identifier %1 (decimal). Check the power, and the DIP switches for "
                   "identifier, format and bit rate: it ships at 1 Mbit/s.")
                .arg(m_options.baseId) +
            ' ' +
            Tr::tr("If its free-run switch (S12) is off, give it a broadcast identifier and start it."));
    }
    m_configurer.sendQuery();
}

QStringList Cutc16Driver::numbersOf(const std::bitset<channelCount> &channels) const
{
    QStringList numbers;
    for (int channel = 0; channel < channelCount; ++channel) {
        if (channels[channel] && m_settings.value_or(Settings()).sends(channel / channelsPerGroup))
            numbers << QString::number(channel + 1);
    }
    return numbers;
}

} // namespace rigdeck::cutc16
