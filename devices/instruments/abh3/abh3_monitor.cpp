#include "devices/instruments/abh3/abh3_monitor.h"

#include "devices/model/bytes.h"
#include "devices/model/value_text.h"

namespace rigdeck::abh3 {
namespace {

double wordAt(const QByteArray &data, qsizetype index)
{
    return littleEndianAt<qint16>(data, 2 * index);
}

double unsignedWordAt(const QByteArray &data, qsizetype index)
{
    return littleEndianAt<quint16>(data, 2 * index);
}

double loadAt(const QByteArray &data, qsizetype index, const Options &options)
{
    const double percent = unsignedWordAt(data, index) / options.loadCountsPerPercent();
    return percent <= 255 ? percent : notANumber;
}

} // namespace

Monitor::Monitor(DriverHost &host, const Options &options, const Items &items, Feedback &feedback)
    : m_host(host), m_options(options), m_items(items), m_feedback(feedback)
{
}

void Monitor::absorbReply(const QByteArray &data, Time time)
{
    m_feedback.lastFrame = time;
    m_feedback.replyIsOf2021 = isMovingReplyOf2021(data);
    if (m_options.protocol == Protocol::V2023)
        absorbControlFlags(littleEndianAt<quint32>(data, 4), time);
}

void Monitor::absorbBroadcast(int broadcast, const QByteArray &data, Time time)
{
    m_feedback.lastFrame = time;
    const auto low = littleEndianAt<quint32>(data, 0);
    const auto high = littleEndianAt<quint32>(data, 4);
    switch (broadcast) {
    case Faults:
        m_host.nextCycle();
        m_feedback.errors = {low, time};
        m_feedback.warnings = high;
        return publishPair({m_items.errors, m_items.warnings}, low, high, time);
    case Flags:
        return absorbFlags(low, high, time);
    case Speeds:
        return absorbSpeeds(data, time);
    case Currents:
        publishPair(m_items.current, wordAt(data, 0) / perPercent, wordAt(data, 1) / perPercent, time);
        return publishPair(m_items.load, loadAt(data, 2, m_options), loadAt(data, 3, m_options), time);
    case Pulses:
        return publishPair(m_items.pulses, static_cast<qint32>(low), static_cast<qint32>(high), time);
    case Supplies:
        publishPair(m_items.analog, wordAt(data, 0) / perAnalogVolt, wordAt(data, 1) / perAnalogVolt, time);
        return publishPair({m_items.mainSupply, m_items.controlSupply},
                           unsignedWordAt(data, 2) / perSupplyVolt, unsignedWordAt(data, 3) / perSupplyVolt,
                           time);
    default:
        if (m_options.integerMonitors)
            return publishPair(m_items.monitor, static_cast<qint32>(low), static_cast<qint32>(high), time);
        return publishPair(m_items.monitor, widen(littleEndianAt<float>(data, 0)),
                           widen(littleEndianAt<float>(data, 4)), time);
    }
}

void Monitor::absorbFlags(quint32 low, quint32 high, Time time)
{
    m_feedback.firstWordOfFlags = {low, time};
    if (m_options.protocol == Protocol::V2023) {
        publishPair({m_items.ioFlags, m_items.externalInputs}, low, high, time);
    } else {
        publishPair({m_items.ioFlags, m_items.errorCode}, high, high >> errorCodeShift & 0x0F, time);
        absorbControlFlags(low, time);
    }
}

void Monitor::absorbControlFlags(quint32 flags, Time time)
{
    m_feedback.controlFlags = {flags, time};
    const ControlFlags control = ControlFlags::decode(flags, m_options.protocol);
    const auto &[first, second] = control.axes;
    m_host.publish(m_items.controlFlags, flags, time);
    m_host.publish(m_items.travelModel, control.travelModel, time);
    publishPair(m_items.servo, first.servo, second.servo, time);
    publishPair(m_items.start, first.start, second.start, time);
    publishPair(m_items.dataSet, first.dataSet, second.dataSet, time);
    for (const auto &[item, mode] : m_items.modes)
        m_host.publish(item, hasBit(flags, mode.bit), time);
}

// The drive reports the pair of speeds that it is commanded in: A and B, or Y and X. The other pair follows
// from Y = (A + B) / 2 and X = (A − B) / 2.
void Monitor::absorbSpeeds(const QByteArray &data, Time time)
{
    const double first = wordAt(data, 2);
    const double second = wordAt(data, 3);
    m_feedback.speeds = {{first / countsPerRpm, second / countsPerRpm}, time};
    publishPair(m_items.speedCommand, wordAt(data, 0) / countsPerRpm, wordAt(data, 1) / countsPerRpm, time);
    publishPair(m_items.speed, first / countsPerRpm, second / countsPerRpm, time);

    const double travel = m_host.value(m_items.travelModel);
    if (std::isnan(travel))
        return;
    const double divisor = travel != 0 ? countsPerRpm : 2 * countsPerRpm;
    publishPair(travel != 0 ? m_items.travelSpeed : m_items.motorSpeed, first / countsPerRpm,
                second / countsPerRpm, time);
    publishPair(travel != 0 ? m_items.motorSpeed : m_items.travelSpeed, (first + second) / divisor,
                (first - second) / divisor, time);
}

void Monitor::publishPair(const Items::Pair &items, double first, double second, Time time)
{
    m_host.publish(items[0], first, time);
    m_host.publish(items[1], second, time);
}

} // namespace rigdeck::abh3
