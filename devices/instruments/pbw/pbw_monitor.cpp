#include "devices/instruments/pbw/pbw_monitor.h"

#include "devices/model/bytes.h"
#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck::pbw {
namespace {

QString wordText(const Message &message, int offset)
{
    return QString::number(bigEndianAt<quint16>(message.data, offset));
}

QString dotted(const QByteArray &bytes)
{
    QStringList parts;
    for (const char byte : bytes)
        parts << QString::number(static_cast<quint8>(byte));
    return parts.join('.');
}

} // namespace

// The Ah and Wh sums treat the time between two samples as a gap if it is long enough for a value to turn
// stale.
Monitor::Monitor(DriverHost &host, const Items &items, Duration period)
    : m_host(host), m_items(items), m_maxStep(std::max<Duration>(3 * period, 1s))
{
}

void Monitor::absorb(const Message &message, Time time)
{
    switch (message.id) {
    case Id::MeasuredVoltageCurrent:
        m_host.nextCycle();
        m_host.publish(m_items.voltage, floatAt(message, 0), time);
        m_host.publish(m_items.current, floatAt(message, 1), time);
        m_charge.add(floatAt(message, 1), time, m_maxStep);
        return publishEnergy(m_charge, m_items.ahSourced, m_items.ahSunk, time);
    case Id::MeasuredPower:
        m_host.publish(m_items.power, floatAt(message, 0), time);
        m_energy.add(floatAt(message, 0), time, m_maxStep);
        return publishEnergy(m_energy, m_items.whSourced, m_items.whSunk, time);
    case Id::AcPower:
        m_lastAcPower = time;
        return m_host.publish(m_items.acPower, floatAt(message, 0), time);
    case Id::Status:
        return absorbStatus(Status::from(message), time);
    case Id::Error:
        return absorbError(Error::from(message), time);
    case Id::GeneralReply:
        if (byteAt(message.data, 0) == ConsoleLock && !isGeneralError(message))
            m_host.publish(m_items.consoleLock,
                           byteAt(message.data, 1) <= 1 ? byteAt(message.data, 1) : notANumber, time);
        return;
    default:
        if (const Setting *setting = settingOf(message.id); setting && setting->reply == message.id)
            return absorbSetting(*setting, message, time);
        return absorbIdentity(message, time);
    }
}

void Monitor::interrupt()
{
    m_charge.interrupt();
    m_energy.interrupt();
    m_identified = false;
}

void Monitor::resetEnergy(Time time)
{
    m_charge.reset();
    m_energy.reset();
    m_host.nextCycle();
    publishEnergy(m_charge, m_items.ahSourced, m_items.ahSunk, time);
    publishEnergy(m_energy, m_items.whSourced, m_items.whSunk, time);
}

// The AC power cannot be asked for, and comes only with periodic reports, if at all.
void Monitor::expireAcPower(Time now)
{
    if (now - m_lastAcPower > std::max(m_maxStep, 3 * timer(Id::SetReporting).value_or(1s)))
        m_host.forget(m_items.acPower);
}

Values Monitor::values(Id command) const
{
    Values values;
    for (const ItemId member : m_items.members.at(command))
        values.push_back(m_host.value(member));
    return values;
}

std::optional<Duration> Monitor::timer(Id command) const
{
    const Values setting = values(command);
    return setting[0] > 0 && setting[1] > 0 ? std::optional(fromSeconds(setting[1] / 1000)) : std::nullopt;
}

void Monitor::absorbSetting(const Setting &setting, const Message &message, Time time)
{
    const Values values = setting.decode(message);
    const std::vector<ItemId> &members = m_items.members.at(setting.command);
    for (std::size_t i = 0; i < members.size(); ++i)
        m_host.publish(members[i], m_items.table[members[i]].orInvalid(values[i]), time);

    // The ratings are not available over CAN. The protection values bound setpoints and limits (6-2-12,
    // 6-2-23).
    const bool voltage = message.id == Id::VoltageProtection;
    if ((!voltage && message.id != Id::CurrentProtection) || !(values[1] <= values[0]))
        return;
    const Range range{values[1], values[0]};
    m_host.setRange(m_items.members.at(Id::SetVoltageCurrent)[voltage ? 0 : 1], range);
    for (const ItemId limit : m_items.members.at(voltage ? Id::SetVoltageLimits : Id::SetCurrentLimits))
        m_host.setRange(limit, range);
}

void Monitor::absorbIdentity(const Message &message, Time time)
{
    switch (message.id) {
    case Id::Product:
        m_identified = true;
        m_host.publishText(m_items.model, productName(message));
        return m_host.publishText(m_items.protocolVersion, dotted(message.data.mid(2, 2)));
    case Id::SerialNumber:
        return m_host.publishText(m_items.serial, QString::number(bigEndianAt<quint32>(message.data, 0)));
    case Id::ControllerVersion:
        m_host.publishText(m_items.fpgaVersion, wordText(message, 0));
        return m_host.publishText(m_items.controllerVersion, wordText(message, 2));
    case Id::ControlVersion:
        m_host.publishText(m_items.hardwareVersion, wordText(message, 0));
        return m_host.publishText(m_items.firmware, wordText(message, 2));
    case Id::Options:
        return m_host.publish(m_items.options, bigEndianAt<quint16>(message.data, 0), time);
    case Id::Network:
        m_host.publishText(m_items.ipAddress, dotted(message.data.left(4)));
        return m_host.publishText(m_items.subnetMask, dotted(message.data.mid(4, 4)));
    case Id::Gateway:
        return m_host.publishText(m_items.gateway, dotted(message.data.left(4)));
    default:
        return;
    }
}

void Monitor::absorbStatus(const Status &status, Time time)
{
    m_status = status;
    m_host.publish(m_items.state, status.state ? static_cast<double>(*status.state) : notANumber, time);
    m_host.publish(m_items.limiting, status.limits, time);
    m_host.publish(m_items.waitTime, status.waitSeconds, time);
    m_host.publish(m_items.output, status.state ? is(State::Running) : notANumber, time);
    m_host.publish(m_items.systemState, m_items.table[m_items.systemState].orInvalid(status.systemState),
                   time);
    m_host.publish(m_items.operatesAs, status.isLoad, time);
    // The unit repeats 0x01b only while there is an error, so only the status shows that an error has ended.
    if (status.state && !is(State::Fault) && m_error &&
        (m_error->code != 0 || m_error->canTimedOut || m_error->internalLinkFailed))
        absorbError({}, time);
    m_host.nextCycle();
}

void Monitor::absorbError(const Error &error, Time time)
{
    m_error = error;
    m_host.publish(m_items.errorCode, error.code, time);
    m_host.publish(m_items.linkErrors, bitIf(error.internalLinkFailed, 0) | bitIf(error.canTimedOut, 1),
                   time);
    m_host.publish(m_items.errorSeriesId, error.seriesId, time);
    m_host.publish(m_items.errorParallelId, error.parallelId, time);
}

void Monitor::publishEnergy(const EnergyMeter &meter, ItemId sourced, ItemId sunk, Time time)
{
    constexpr int decimals = 6;
    m_host.publish(sourced, roundTo(meter.sourced(), decimals), time);
    m_host.publish(sunk, roundTo(meter.sunk(), decimals), time);
}

} // namespace rigdeck::pbw
