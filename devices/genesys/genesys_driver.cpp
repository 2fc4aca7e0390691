#include "devices/genesys/genesys_driver.h"

#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck::genesys {
namespace {

constexpr Duration stopAgainAfter = 50ms;
// The supply may hold a level in coarser steps than a count. Up to 0.2 % of the rating is taken for that.
constexpr int roundingCounts = ratedCounts / 500;

// One of these follows the measurements in each poll. Nothing that changes on being read is among them.
constexpr std::array slowRegisters = {Questionable, VoltageSetpoint, CurrentSetpoint, Questionable,
                                      OverVoltage,  UnderVoltage,    WatchdogState};
constexpr int pollsPerHoursReading = 300;

// The polls are what feeds the watchdog.
Duration pollPeriod(const Options &options)
{
    if (!options.watchdogSeconds)
        return options.period;
    return std::min(options.period, Duration(std::chrono::seconds(*options.watchdogSeconds)) / 3);
}

} // namespace

GenesysDriver::GenesysDriver(const DriverContext &context, const Options &options, const Items &items)
    : ModbusDriver(context, options.unit, pollPeriod(options)), m_options(options),
      m_items(items), m_levels{{items.voltageSetpoint, VoltageSetpoint, highestSetpoint, &Ratings::volts},
                               {items.currentSetpoint, CurrentSetpoint, highestSetpoint, &Ratings::amps},
                               {items.ovp, OverVoltage, highestOverVoltage, &Ratings::volts},
                               {items.uvl, UnderVoltage, highestUnderVoltage, &Ratings::volts}},
      m_stopAgain(context.scheduler, [this] {
          for (const Ticket &ticket : std::exchange(m_stops, {}))
              stop(ticket);
      })
{
    if (!context.mayArmWatchdog)
        m_options.watchdogSeconds.reset();
}

Condition GenesysDriver::condition() const
{
    Condition condition;
    condition.energised = host().value(m_items.output) != 0;
    condition.stopsWhenLeft = m_watchdogArmed && (!m_watchdogToRestore || m_watchdogToRestore->state != 0);
    condition.summary = condition.energised ? Tr::tr("output on") : Tr::tr("output off");
    if (const QStringList faults = faultNames(m_faults); !faults.isEmpty()) {
        condition.summary = Tr::tr("fault");
        condition.severity = Severity::Fault;
        condition.fault = Tr::tr("Fault: %1.").arg(faults.join(", "));
    }
    return condition;
}

void GenesysDriver::write(ItemId item, double value, const Ticket &ticket)
{
    if (item == m_items.output && value == 0)
        stop(ticket);
    else if (item == m_items.output && m_options.watchdogSeconds)
        armWatchdog(*m_options.watchdogSeconds, ticket);
    else if (item == m_items.output)
        switchOn(ticket);
    else if (item == m_items.resetError)
        clearProtection(ticket);
    else
        writeLevel(*std::ranges::find(m_levels, item, &Level::item), value, ticket);
}

// Needs no ratings, so it works before the supply is identified. Switching off is safe to repeat.
void GenesysDriver::stop(const Ticket &ticket)
{
    submit(Priority::Stop, {ModbusStep::write(Output, 0), ModbusStep::readHolding(Output)}, ticket,
           [this, ticket](const ModbusResult &result) {
               if (result && result->back().word() == 0) {
                   publishRegister(Output, result->back());
                   ticket.confirm(0);
               } else {
                   m_stops.push_back(ticket);
                   m_stopAgain.startOnce(stopAgainAfter);
               }
           });
}

void GenesysDriver::release(const Ticket &ticket)
{
    if (!m_watchdogToRestore) {
        ticket.confirm();
        return;
    }
    submit(Priority::Write, watchdogSteps(*m_watchdogToRestore), ticket,
           [this, ticket](const ModbusResult &result) {
               if (!result) {
                   failWith(ticket, result.error());
                   return;
               }
               m_watchdogToRestore.reset();
               ticket.confirm();
           });
}

// A chain's registers keep the last unit's values, and power-up reselects the master (8.2).
std::vector<ModbusStep> GenesysDriver::selectionSteps() const
{
    if (!m_options.chainAddress)
        return {};
    return {ModbusStep::write(SelectUnit, *m_options.chainAddress),
            ModbusStep::verify(SelectUnit, *m_options.chainAddress)};
}

std::vector<ModbusStep> GenesysDriver::identitySteps() const
{
    return {ModbusStep::readHolding(Identity, identityLength)};
}

QString GenesysDriver::acceptIdentity(const ModbusAnswers &answers)
{
    const QString text = textOf(answers[0].registers);
    const IdentityFields identity = IdentityFields::parse(text);
    const Ratings named = identity.ratings.value_or(Ratings());
    m_ratings = {m_options.ratedVolts.value_or(named.volts), m_options.ratedAmps.value_or(named.amps)};
    if (m_ratings.volts == 0 || m_ratings.amps == 0) {
        return Tr::tr(
                   "It calls itself “%1”, which gives no ratings. If it is a GENESYS+, add rated_voltage and "
                   "rated_current to the rig file.")
            .arg(text);
    }
    m_ratedWatts = m_options.ratedWatts.value_or(roundTo(m_ratings.volts * m_ratings.amps, 3));
    m_pollCount = 0;
    host().publishText(m_items.model, identity.model);
    host().publishText(m_items.serial, identity.serial);
    host().publishText(m_items.firmware, identity.firmware);
    publishRatings(answers[0].received);
    return {};
}

std::vector<ModbusStep> GenesysDriver::pollSteps()
{
    m_polled = {MeasuredVoltage, MeasuredCurrent, MeasuredPower, OutputMode, Output};
    if (m_pollCount == 0)
        m_polled.insert(m_polled.end(), slowRegisters.begin() + 1, slowRegisters.end());
    else
        m_polled.push_back(slowRegisters[m_pollCount % slowRegisters.size()]);
    if (m_pollCount % pollsPerHoursReading == 0)
        m_polled.push_back(HoursOn);

    std::vector<ModbusStep> steps;
    for (const Register address : m_polled)
        steps.push_back(ModbusStep::readHolding(address, address == HoursOn ? 2 : 1));
    return steps;
}

void GenesysDriver::acceptPoll(const ModbusAnswers &answers)
{
    ++m_pollCount;
    for (std::size_t i = 0; i < answers.size(); ++i)
        publishRegister(m_polled[i], answers[i]);
}

QString GenesysDriver::silenceAdvice() const
{
    if (m_options.chainAddress) {
        return Tr::tr("Check that chain address %1 is switched on and set to RS-485, 115200 baud and SCPI.")
            .arg(*m_options.chainAddress);
    }
    return Tr::tr("Check that OPT is the interface chosen in the supply's COMM menu.");
}

void GenesysDriver::publishRatings(Time time)
{
    host().publish(m_items.ratedVoltage, m_ratings.volts, time);
    host().publish(m_items.ratedCurrent, m_ratings.amps, time);
    host().publish(m_items.ratedPower, m_ratedWatts, time);
    host().setDecimals(m_items.voltage, displayDecimals(m_ratings.volts));
    host().setDecimals(m_items.current, displayDecimals(m_ratings.amps));
    host().setDecimals(m_items.power, displayDecimals(m_ratedWatts));
    for (const Level &level : m_levels) {
        const double rating = m_ratings.*level.rating;
        host().setDecimals(level.item, displayDecimals(rating));
        host().setRange(level.item, {0, settingValue(level.highest, rating)});
    }
}

void GenesysDriver::publishRegister(Register address, const ModbusAnswer &answer)
{
    const quint16 word = answer.word();
    const auto publish = [&](ItemId item, double value) { host().publish(item, value, answer.received); };
    switch (address) {
    case MeasuredVoltage:
        return publish(m_items.voltage, measuredValue(word, m_ratings.volts));
    case MeasuredCurrent:
        return publish(m_items.current, measuredValue(word, m_ratings.amps));
    case MeasuredPower:
        return publish(m_items.power, measuredValue(word, m_ratedWatts));
    case OutputMode: {
        const auto mode = static_cast<Mode>(word);
        return publish(m_items.mode, mode >= Mode::Off && mode <= Mode::Cp ? word - 1 : notANumber);
    }
    case Output:
        return publish(m_items.output, word != 0);
    case Questionable:
        m_faults = word;
        return publish(m_items.faults, word);
    case HoursOn:
        return publish(m_items.hoursOn, lowWordFirst(answer.registers));
    case WatchdogState:
        m_watchdogArmed = word != 0;
        return;
    default: {
        const Level &level = *std::ranges::find(m_levels, address, &Level::address);
        return publish(level.item, settingValue(word, m_ratings.*level.rating));
    }
    }
}

void GenesysDriver::writeLevel(const Level &level, double value, const Ticket &ticket)
{
    const quint16 counts = countsOf(value, m_ratings.*level.rating);
    writeChecked(ModbusStep::write(level.address, counts), level.address, ticket,
                 [this, level, counts, ticket](quint16 held, const QStringList &errors) {
                     if (held == counts || (errors.isEmpty() && std::abs(held - counts) <= roundingCounts)) {
                         confirmDespite(errors, host().value(level.item), ticket);
                         return;
                     }
                     QStringList reasons = errors;
                     if (errors.isEmpty())
                         reasons << Tr::tr("The supply kept its old value.");
                     if (level.rating == &Ratings::volts)
                         reasons << Tr::tr("The setpoint must stay 5 % below OVP and 5 % above UVL.");
                     ticket.refuse(reasons.join(' '));
                 });
}

void GenesysDriver::switchOn(const Ticket &ticket)
{
    writeChecked(ModbusStep::write(Output, 1), Output, ticket,
                 [this, ticket](quint16 held, const QStringList &errors) {
                     if (held != 0)
                         confirmDespite(errors, 1, ticket);
                     else
                         ticket.refuse((QStringList{Tr::tr("The output stayed off.")} + errors +
                                        QStringList{condition().fault})
                                           .join(' ')
                                           .trimmed());
                 });
}

void GenesysDriver::armWatchdog(quint16 seconds, const Ticket &ticket)
{
    const auto armed = [this, ticket](const ModbusResult &result) {
        if (result)
            switchOn(ticket);
        else
            failWith(ticket, {result.error().kind,
                              Tr::tr("The watchdog could not be armed. %1").arg(result.error().text)});
    };
    submit(Priority::Write, {ModbusStep::readHolding(WatchdogState), ModbusStep::readHolding(WatchdogTime)},
           ticket, [this, seconds, ticket, armed](const ModbusResult &found) {
               if (!found) {
                   armed(found);
                   return;
               }
               if (!m_watchdogToRestore)
                   m_watchdogToRestore = Watchdog{found->front().word(), found->back().word()};
               submit(Priority::Write, watchdogSteps({1, seconds}), ticket, armed);
           });
}

void GenesysDriver::clearProtection(const Ticket &ticket)
{
    writeChecked(ModbusStep::write(ClearProtection, 1), Questionable, ticket,
                 [this, ticket](quint16 faults, const QStringList &errors) {
                     if (faultNames(faults).isEmpty())
                         confirmDespite(errors, 1, ticket);
                     else
                         ticket.refuse(condition().fault);
                 });
}

// The supply acknowledges a bad value and only queues an error, and it queues none until told to. It is
// told each time, since it forgets at power-off.
void GenesysDriver::writeChecked(const ModbusStep &write, Register readBack, const Ticket &ticket,
                                 const std::function<void(quint16, const QStringList &)> &judge)
{
    submit(Priority::Write, {ModbusStep::write(EnableErrors, 1), write, ModbusStep::readHolding(readBack)},
           ticket, [this, readBack, ticket, judge](const ModbusResult &result) {
               if (!result) {
                   failWith(ticket, result.error());
                   return;
               }
               publishRegister(readBack, result->back());
               drainErrors({}, ticket, [judge, held = result->back().word()](const QStringList &errors) {
                   judge(held, errors);
               });
           });
}

void GenesysDriver::drainErrors(const QStringList &errors, const Ticket &ticket, const ErrorsHandler &handler)
{
    submit(Priority::Write, {ModbusStep::readHolding(NextError, errorLength)}, ticket,
           [this, errors, ticket, handler](const ModbusResult &result) {
               const std::optional<QString> error =
                   result ? parseError(textOf(result->front().registers)) : std::nullopt;
               if (error && errors.size() < errorQueueDepth)
                   drainErrors(errors + QStringList{*error}, ticket, handler);
               else
                   handler(errors);
           });
}

// The read-back shows that the write took, so these errors are from before it.
void GenesysDriver::confirmDespite(const QStringList &errors, double value, const Ticket &ticket)
{
    for (const QString &error : errors)
        host().report(EventKind::Info, Severity::Normal, Tr::tr("Found in the error queue: %1").arg(error));
    ticket.confirm(value);
}

std::vector<ModbusStep> GenesysDriver::watchdogSteps(Watchdog watchdog)
{
    return {ModbusStep::write(WatchdogTime, watchdog.seconds),
            ModbusStep::write(WatchdogState, watchdog.state),
            ModbusStep::verify(WatchdogTime, watchdog.seconds),
            ModbusStep::verify(WatchdogState, watchdog.state)};
}

} // namespace rigdeck::genesys
