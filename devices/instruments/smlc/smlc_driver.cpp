#include "devices/instruments/smlc/smlc_driver.h"

#include "devices/instruments/smlc/smlc_protocol.h"
#include "devices/model/bytes.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck::smlc {
namespace {

constexpr int pollsPerSettingsRead = 20;
constexpr quint16 loopBackPattern = 0x04D2;

} // namespace

SmlcDriver::SmlcDriver(const DriverContext &context, const Options &options, const Items &items)
    : ModbusDriver(context, options.address, options.period), m_address(options.address), m_items(items),
      m_frequencyRange(options.frequencyRange)
{
}

Condition SmlcDriver::condition() const
{
    QStringList labels;
    QStringList names;
    for (const ItemId alarm : {m_items.alarm1, m_items.alarm2}) {
        if (host().value(alarm) > 0) {
            labels << m_items.table[alarm].label;
            names << m_items.table[alarm].name;
        }
    }
    if (!labels.isEmpty()) {
        return {.summary = Tr::tr("alarm"),
                .severity = Severity::Fault,
                .fault = Tr::tr("The relay has tripped: %1.").arg(labels.join(", ")),
                .faultId = names.join(' ')};
    }
    if (std::isnan(primaryRating(m_vtCode))) {
        return {.summary = Tr::tr("unknown ratio"),
                .severity = Severity::Warning,
                .fault = Tr::tr("Its VT code %1 is not in the manual, so primary voltages cannot be given.")
                             .arg(m_vtCode),
                .faultId = "VT code " + QString::number(m_vtCode)};
    }
    for (const ItemId item : m_outOfRange) {
        labels << m_items.table[item].label;
        names << m_items.table[item].name;
    }
    if (!labels.isEmpty()) {
        return {.summary = Tr::tr("out of range"),
                .severity = Severity::Warning,
                .fault = Tr::tr("Beyond the relay's measuring range: %1.").arg(labels.join(", ")),
                .faultId = "out of range " + names.join(' ')};
    }
    return {Tr::tr("normal"), Severity::Normal, {}};
}

void SmlcDriver::write(ItemId item, double /*value*/, const Ticket &ticket)
{
    const ModbusStep step = item == m_items.loopBack
                                ? ModbusStep::loopBack(loopBackPattern)
                                : ModbusStep::write(ResetMinMax, m_items.resets.at(item));
    if (item == m_items.resetAllUnits)
        broadcast(step, ticket);
    else
        submit(Priority::Write, {step}, ticket,
               unlessFailed(ticket, [ticket](const ModbusAnswers &) { ticket.confirm(); }));
}

// The relay's settings need a read of their own: they are the only items that can change and are not in every
// poll.
void SmlcDriver::refresh(const std::vector<ItemId> &items, Refresh kind, const Ticket &ticket)
{
    if (std::ranges::all_of(items, [this](ItemId id) { return m_items.table[id].role == Role::Channel; }))
        return ModbusDriver::refresh(items, kind, ticket);
    submit(kind == Refresh::Routine ? Priority::Poll : Priority::Read,
           {ModbusStep::readHolding(FirstSetting, settingRegisterCount)}, ticket,
           unlessFailed(ticket, [=, this](const ModbusAnswers &answers) {
               publishSettings(answers.front());
               ModbusDriver::refresh(items, kind, ticket);
           }));
}

std::vector<ModbusStep> SmlcDriver::identitySteps() const
{
    return {ModbusStep::readHolding(ModelCode, modelRegisterCount)};
}

QString SmlcDriver::acceptIdentity(const ModbusAnswers &answers)
{
    const ModbusAnswer &identity = answers[0];
    if (identity.word() != smlcModelCode) {
        return Tr::tr("Address %1 answers with model code %2, so it is not an SMLC-110L. Check the address.")
            .arg(m_address)
            .arg(hexText(identity.word(), 4));
    }
    if (const quint16 code = identity.registers[RatedVoltage - ModelCode]; code != 1)
        return Tr::tr("Its rated-input code %1 is not in the manual, so its readings cannot be scaled.")
            .arg(code);
    m_pollCount = 0;
    m_zeroPhaseCode = identity.registers[ZeroPhaseInput - ModelCode];
    host().publishText(m_items.model, "SMLC-110L");
    host().publish(m_items.ratedInput, 110, identity.received);
    host().publish(m_items.ratedZeroPhase, zeroPhaseRating(m_zeroPhaseCode), identity.received);
    return {};
}

// The ratio is read every time, because it can be changed at the unit's front while we watch. The long
// read goes first: after a failure, no late reply to one of the short ones can pass for it.
std::vector<ModbusStep> SmlcDriver::pollSteps()
{
    return {ModbusStep::readInput(Voltages, inputRegisterCount), ModbusStep::readHolding(VtRatio),
            ModbusStep::readHolding(AlarmStatus)};
}

void SmlcDriver::acceptPoll(const ModbusAnswers &answers)
{
    const ModbusAnswer &measured = answers[0];
    const ModbusAnswer &alarms = answers[2];
    m_vtCode = answers[1].word();
    host().publish(m_items.vtCode, m_vtCode, measured.received);
    host().publish(m_items.ratedVoltage, primaryRating(m_vtCode), measured.received);
    for (const Items::Measurement &measurement : m_items.measurements)
        publishMeasurement(measurement, measured);
    const double share =
        zeroPhaseVolts(measured.registers[ZeroPhase], m_zeroPhaseCode) / zeroPhaseRating(m_zeroPhaseCode);
    host().publish(m_items.zeroPhasePercent, roundTo(100 * share, 2), measured.received);
    const auto line = [&](int phase) { return measured.registers[Voltages + phaseCount + phase]; };
    host().publish(m_items.unbalance, unbalancePercent({line(0), line(1), line(2)}), measured.received);
    host().publish(m_items.alarm1, hasBit(alarms.word(), Alarm1), alarms.received);
    host().publish(m_items.alarm2, hasBit(alarms.word(), Alarm2), alarms.received);

    if (m_pollCount++ % pollsPerSettingsRead == 0) {
        submitInBackground({ModbusStep::readHolding(FirstSetting, settingRegisterCount)},
                           [this](const ModbusResult &result) {
                               if (result && host().isOnline())
                                   publishSettings(result->front());
                           });
    }
}

QString SmlcDriver::silenceAdvice() const
{
    return Tr::tr("Check that the relay has address %1, its baud rate and parity, and the polarity of the "
                  "RS-485 pair.")
        .arg(m_address);
}

void SmlcDriver::publishMeasurement(const Items::Measurement &measurement, const ModbusAnswer &answer)
{
    const double rating = primaryRating(m_vtCode);
    if (measurement.scale == Items::Scale::Primary)
        host().setDecimals(measurement.item, rating >= 1000 ? 0 : 1);
    const quint16 counts = answer.registers[measurement.address];
    const bool isOutOfRange = measurement.scale == Items::Scale::Frequency
                                  ? isAtEndOf(m_frequencyRange, counts)
                                  : isAtVoltageCeiling(counts);
    if (isOutOfRange)
        m_outOfRange.insert(measurement.item);
    else
        m_outOfRange.erase(measurement.item);
    host().publish(measurement.item,
                   isOutOfRange ? notANumber : measurement.decode(counts, rating, m_zeroPhaseCode),
                   answer.received);
}

void SmlcDriver::publishSettings(const ModbusAnswer &answer)
{
    for (const Items::Setting &setting : m_items.settings)
        host().publish(setting.item, setting.decode(answer.registers[setting.address - FirstSetting]),
                       answer.received);
}

} // namespace rigdeck::smlc
