#include "devices/instruments/genesys/genesys_driver.h"

#include "devices/model/instrument.h"
#include "devices/model/tr.h"

#include <cmath>

namespace rigdeck::genesys {
namespace {

constexpr Duration stopAgainAfter = 50ms;
// The supply may hold a level in coarser steps than a count, so a difference of up to 0.2 % of the rating
// counts as rounding.
constexpr int roundingCounts = ratedCounts / 500;

// Twice what a poll of one unit takes at the manual's speeds (2.3).
constexpr double watchdogSecondsPerUnit = 0.3;
constexpr qsizetype maxSuppliesOnAChain = 31;

// The supply queues no errors until told to, and forgets that at power-off, so it is told before each write.
ModbusStep enableErrors()
{
    return ModbusStep::write(EnableErrors, 1);
}

bool isRoundedFrom(const Coding &coding, const Registers &held, const Registers &sent, std::size_t index = 0)
{
    if (coding.form == Coding::Float)
        return std::abs(floatAt(held, index) - floatAt(sent, index)) <= 0.001 * floatAt(sent, index);
    return std::abs(held[index] - sent[index]) <= (coding.form == Coding::Rated ? roundingCounts : 0);
}

bool changesManySettings(Register address)
{
    constexpr std::array many = {Recall,      Reset,        SequenceLoad,    GlobalRecall,
                                 GlobalReset, FactoryReset, VoltageSequence, CurrentSequence};
    return std::ranges::count(many, address) > 0;
}

} // namespace

GenesysDriver::GenesysDriver(const DriverContext &context, const Options &options, const Items &items)
    : GenesysMonitor(context, options, items), m_unit(options.unit),
      m_ownsWholeChain(options.ownsWholeChain && options.chainAddress),
      m_watchdogSeconds(context.mayArmWatchdog ? options.watchdogSeconds : std::nullopt),
      m_stopRetryTimer(context.scheduler, [this] {
          for (const std::function<void()> &again : std::exchange(m_stopRetries, {}))
              again();
      })
{
}

QList<int> GenesysDriver::chain() const
{
    QList<int> addresses;
    for (const Claim &claim : config().claimsOnLink) {
        if (claim.space == Claim::Space::ChainAddress && claim.scope == m_unit)
            addresses << claim.first;
    }
    return addresses;
}

Condition GenesysDriver::condition() const
{
    Condition condition;
    condition.energised = valueAt(Output) != 0;
    condition.stopsWhenLeft = valueAt(WatchdogState) > 0;
    condition.summary = condition.energised ? Tr::tr("output on") : Tr::tr("output off");
    const double bits = valueAt(Questionable);
    if (const QStringList faults = faultNames(bits > 0 ? static_cast<quint16>(bits) : 0); !faults.isEmpty()) {
        condition.summary = Tr::tr("fault");
        condition.severity = Severity::Fault;
        condition.fault = Tr::tr("Fault: %1.").arg(faults.join(", "));
        condition.faultId = faultIdOf(static_cast<quint16>(bits));
    }
    return condition;
}

QString GenesysDriver::obstacle(ItemId item, double value) const
{
    if (item == items().at(GlobalOutput).item && value != 0 && config().watchdogOnLink)
        return Tr::tr("This would arm no watchdog. Switch each supply on by itself.");
    return {};
}

// A table runs only if its mode is chosen: 1 for LIST and 2 for WAVE.
bool GenesysDriver::acts(ItemId setting) const
{
    if (items().table[setting].type != ValueType::List)
        return true;
    const Register table = items().binding(setting).address;
    const bool isList = table == ListVoltage || table == ListCurrent || table == ListDwell;
    const auto mayRun = [&](Register mode) {
        return valueAt(mode) == (isList ? 1 : 2) || std::isnan(valueAt(mode));
    };
    if (table == ListDwell || table == WaveTime)
        return mayRun(VoltageSequence) || mayRun(CurrentSequence);
    return mayRun(table == ListVoltage || table == WaveVoltage ? VoltageSequence : CurrentSequence);
}

// With auto-start, the output comes back as soon as its fault is cleared.
bool GenesysDriver::mayEnergise(ItemId item, double /*value*/) const
{
    return valueAt(AutoStart) != 0 && liftsAFault(item);
}

bool GenesysDriver::liftsAFault(ItemId item) const
{
    return std::ranges::any_of(std::array{ClearProtection, Interlock, EnableInput, EnablePolarity},
                               [&](Register address) { return item == items().at(address).item; });
}

void GenesysDriver::write(ItemId item, double value, const Ticket &ticket)
{
    if (!liftsAFault(item) || mayEnergise(item, value))
        return writeNow(item, value, ticket);
    // Auto-start is seldom polled, and the write gate has assumed that it is off, so it is read again first.
    read(items().at(AutoStart).item, ticket.stepThen([=, this] {
        if (mayEnergise(item, value))
            ticket.refuse(Tr::tr("Auto-start has been switched on at the supply, so this could start the "
                                 "output. Try again if you mean it."));
        else
            writeNow(item, value, ticket);
    }));
}

void GenesysDriver::writeNow(ItemId item, double value, const Ticket &ticket)
{
    if (item == items().resetEnergy) {
        resetEnergy();
        ticket.confirm();
        return;
    }
    const Binding &binding = items().binding(item);
    const Register address = binding.address;
    if (address == Output && value == 0)
        switchOff(ticket, [ticket] { ticket.confirm(0); });
    else if (address == ClearProtection)
        clearProtection(ticket);
    else if (address == GlobalOutput || address == GlobalVoltage || address == GlobalCurrent)
        writeGlobal(binding, value, ticket);
    else if ((address == VoltageSequence || address == CurrentSequence) && value != 0 &&
             !config().limits.empty())
        disarmThenWrite(binding, value, ticket);
    else
        writePlain(binding, value, ticket);
}

// A table is checked against the rig's limits when the sequencer is armed. Choosing another table therefore
// disarms the sequencer, so that it must be armed again.
void GenesysDriver::disarmThenWrite(const Binding &binding, double value, const Ticket &ticket)
{
    submit(Priority::Write, {ModbusStep::write(InitiateContinuous, 0), ModbusStep::write(Abort, 1)}, ticket,
           unlessFailed(ticket, [this, &binding, value, ticket](const ModbusAnswers &) {
               writePlain(binding, value, ticket);
           }));
}

void GenesysDriver::writePlain(const Binding &binding, double value, const Ticket &ticket)
{
    if (binding.proof == Binding::Proof::ReadBack) {
        writeAndReadBack(binding, value, ticket);
    } else if (binding.proof == Binding::Proof::EmptyErrorQueue) {
        writeAndCheckQueue(binding, value, ticket);
    } else {
        submit(Priority::Write, {writeStep(binding, value)}, ticket,
               unlessFailed(ticket, [this, value, ticket](const ModbusAnswers &) {
                   rereadAllSettings();
                   ticket.confirm(value);
               }));
    }
}

// A global command has no answer from the other supplies, so each is read back.
void GenesysDriver::writeGlobal(const Binding &binding, double value, const Ticket &ticket)
{
    const std::map<Register, Register> targets = {
        {GlobalOutput, Output}, {GlobalVoltage, VoltageSetpoint}, {GlobalCurrent, CurrentSetpoint}};
    const auto judge = [this, &binding, value, ticket](const ModbusAnswers &held) {
        for (std::size_t i = 0; i < held.size(); ++i) {
            if (!isRoundedFrom(binding.coding, held[i].registers, binding.coding.encode(value, ratings())))
                ticket.refuse(chain().empty() ? Tr::tr("The supply kept its old value.")
                                              : Tr::tr("It was sent, but chain address %1 did not follow.")
                                                    .arg(chain().value(static_cast<qsizetype>(i))));
        }
        ticket.confirm(value);
    };
    const auto readBack = [this, ticket, judge, target = targets.at(binding.address)] {
        readFromAll(ModbusStep::readHolding(target), afterWrite(ticket), judge);
    };
    // A level that a supply rejects may be too near its old one for the read-back to tell.
    const auto send = [this, &binding, value, ticket, readBack] {
        runWithoutErrors({writeStep(binding, value)}, ticket, readBack);
    };

    if (binding.address == GlobalOutput) {
        submit(value == 0 ? Priority::Stop : Priority::Write, {writeStep(binding, value)}, ticket,
               unlessWriteFailed(0, ticket, [readBack](const ModbusAnswers &) { readBack(); }));
    } else { // the value goes as a share of the rating, so it would mean another voltage to another model
        readFromAll(ModbusStep::readHolding(Identity, identityLength), ticket,
                    [ticket, send](const ModbusAnswers &names) {
                        const auto modelOf = [](const ModbusAnswer &name) {
                            return IdentityFields::parse(textOf(name.registers)).model;
                        };
                        if (std::ranges::count(names, modelOf(names.front()), modelOf) != std::ssize(names))
                            ticket.refuse(
                                Tr::tr("The chain has supplies of different ratings. Set each by itself."));
                        send();
                    });
    }
}

void GenesysDriver::readFromAll(const ModbusStep &step, const Ticket &ticket,
                                const std::function<void(const ModbusAnswers &)> &next)
{
    const QList<int> addresses = chain();
    std::vector<ModbusStep> steps;
    for (const int address : addresses) {
        std::ranges::copy(selectSteps(address), std::back_inserter(steps));
        steps.push_back(step);
    }
    const std::size_t stride = addresses.empty() ? 1 : steps.size() / addresses.size();
    // The job has the priority of a poll, not of a write, so that a stop can cut this long job short.
    submit(Priority::Poll, addresses.empty() ? std::vector{step} : steps, ticket,
           unlessFailed(ticket, [stride, next](const ModbusAnswers &answers) {
               ModbusAnswers wanted;
               for (std::size_t i = stride - 1; i < answers.size(); i += stride)
                   wanted.push_back(answers[i]);
               next(wanted);
           }));
}

// Writes the values, then their number, and then the upload register that makes the supply take them (9.5).
void GenesysDriver::writeList(ItemId item, const std::vector<double> &values, const Ticket &ticket)
{
    const Binding &binding = items().binding(item);
    Registers sent;
    for (const double value : values)
        std::ranges::copy(binding.coding.encode(value, ratings()), std::back_inserter(sent));
    std::vector<ModbusStep> steps;
    for (int offset = 0; offset < std::ssize(sent); offset += listPartLength) {
        const auto end = sent.begin() + std::min<std::ptrdiff_t>(offset + listPartLength, std::ssize(sent));
        steps.push_back(ModbusStep::writeMany(binding.address + offset, {sent.begin() + offset, end}));
    }
    steps.push_back(writeStep(items().at(LastPoint), static_cast<double>(values.size())));
    steps.push_back(ModbusStep::write(binding.uploadAddress(), 1));

    const auto compare = [&binding, sent, ticket](const Registers &held) {
        for (std::size_t i = 0; i < sent.size() / binding.coding.length; ++i) {
            if (held.size() != sent.size() || !isRoundedFrom(binding.coding, held, sent, i))
                ticket.refuse(
                    Tr::tr("Point %1 reads back differently. Do not run this sequence.").arg(i + 1));
        }
        ticket.confirm();
    };
    runWithoutErrors(steps, ticket,
                     [this, &binding, ticket, compare] { readList(binding, ticket, compare); });
}

// A sequence that was left running would go on stepping, and would act at the next switch-on. It is ended
// once the output is off. The stop is confirmed even if ending the sequence fails.
void GenesysDriver::stop(const Ticket &ticket)
{
    const auto endSequence = [this, ticket](const ModbusResult &modes) {
        if (modes && (modes->front().word() != 0 || modes->back().word() != 0)) {
            submit(Priority::Stop, {ModbusStep::write(InitiateContinuous, 0), ModbusStep::write(Abort, 1)},
                   ticket, [ticket](const ModbusResult &) { ticket.confirm(0); });
        } else {
            ticket.confirm(0);
        }
    };
    switchOff(ticket, [this, ticket, endSequence] {
        submit(Priority::Stop,
               {ModbusStep::readHolding(VoltageSequence), ModbusStep::readHolding(CurrentSequence)}, ticket,
               endSequence);
    });
}

// One command switches a whole chain off in a fraction of the time, but it also reaches supplies that the rig
// does not list. Each supply is then still stopped by itself, because only that confirms its stop.
void GenesysDriver::stopAll(const Ticket &ticket, bool /*isByPerson*/)
{
    if (m_ownsWholeChain || chain().size() >= maxSuppliesOnAChain)
        stopAllUnits(ModbusStep::write(GlobalOutput, 0), ticket);
    stop(ticket);
}

// Needs no ratings, so it works before the supply is identified.
void GenesysDriver::switchOff(const Ticket &ticket, const std::function<void()> &next)
{
    const auto again = [this, ticket, next] {
        m_stopRetries.emplace_back([this, ticket, next] { switchOff(ticket, next); });
        m_stopRetryTimer.startOnce(stopAgainAfter);
    };
    const auto judge = [this, next, again](const ModbusResult &result) {
        if (!result || result->front().word() != 0)
            return again();
        publish(items().at(Output), result->front());
        next();
    };
    // The read-back is a job of its own, so that the other supplies get their "off" before it.
    submit(Priority::Stop, {ModbusStep::write(Output, 0)}, ticket, [=, this](const ModbusResult &result) {
        if (result)
            submit(Priority::Stop, {ModbusStep::readHolding(Output)}, ticket, judge);
        else
            again();
    });
}

std::optional<WatchdogFacts> GenesysDriver::watchdog() const
{
    return WatchdogFacts{items().at(WatchdogState).item, items().at(WatchdogTime).item, m_watchdogSeconds,
                         true};
}

ModbusStep GenesysDriver::writeStep(const Binding &binding, double value) const
{
    const Registers registers = binding.coding.encode(value, ratings());
    return registers.size() == 1 ? ModbusStep::write(binding.address, registers[0])
                                 : ModbusStep::writeMany(binding.address, registers);
}

void GenesysDriver::writeAndReadBack(const Binding &binding, double value, const Ticket &ticket)
{
    const Registers sent = binding.coding.encode(value, ratings());
    const auto judge = [this, &binding, sent, ticket](const Registers &held, const QStringList &errors) {
        const bool same =
            held == sent || (binding.coding.form == Coding::Boolean && held[0] != 0 && sent[0] != 0);
        if (!same && !(errors.isEmpty() && isRoundedFrom(binding.coding, held, sent))) {
            ticket.refuse(refusalText(binding, errors));
            return;
        }
        reportOldErrors(errors);
        if (changesManySettings(binding.address))
            rereadAllSettings();
        ticket.confirm(host().value(binding.item));
    };
    submit(Priority::Write, {enableErrors(), writeStep(binding, value), readStep(binding)}, ticket,
           unlessWriteFailed(1, ticket, [this, &binding, ticket, judge](const ModbusAnswers &answers) {
               publish(binding, answers.back());
               drainErrors(afterWrite(ticket), [judge, held = answers.back().registers](
                                                   const QStringList &errors) { judge(held, errors); });
           }));
}

void GenesysDriver::writeAndCheckQueue(const Binding &binding, double value, const Ticket &ticket)
{
    runWithoutErrors({writeStep(binding, value)}, ticket, [this, &binding, value, ticket] {
        if (items().table[binding.item].role == Role::Setting)
            host().publish(binding.item, value, now());
        if (!changesManySettings(binding.address)) {
            ticket.confirm(value);
            return;
        }
        // The setpoints are read at once, so that nobody is shown the old ones.
        rereadAllSettings();
        submit(Priority::Write,
               {ModbusStep::readHolding(VoltageSetpoint), ModbusStep::readHolding(CurrentSetpoint)}, ticket,
               unlessFailed(afterWrite(ticket), [this, value, ticket](const ModbusAnswers &answers) {
                   publish(items().at(VoltageSetpoint), answers[0]);
                   publish(items().at(CurrentSetpoint), answers[1]);
                   ticket.confirm(value);
               }));
    });
}

void GenesysDriver::runWithoutErrors(const std::vector<ModbusStep> &steps, const Ticket &ticket,
                                     const std::function<void()> &next)
{
    const auto check = [this, ticket, next](const ModbusAnswers &) {
        drainErrors(afterWrite(ticket), [ticket, next](const QStringList &errors) {
            errors.isEmpty() ? next() : ticket.refuse(errors.join(' '));
        });
    };
    drainErrors(ticket, [this, steps, ticket, check](const QStringList &old) {
        reportOldErrors(old);
        std::vector<ModbusStep> all = {enableErrors()};
        all.insert(all.end(), steps.begin(), steps.end());
        submit(Priority::Write, all, ticket,
               unlessWriteFailed(static_cast<int>(steps.size()), ticket, check));
    });
}

void GenesysDriver::clearProtection(const Ticket &ticket)
{
    const Binding &faults = items().at(Questionable);
    submit(Priority::Write, {ModbusStep::write(ClearProtection, 1), readStep(faults)}, ticket,
           unlessWriteFailed(0, ticket, [this, &faults, ticket](const ModbusAnswers &answers) {
               publish(faults, answers.back());
               if (const QString fault = condition().fault; !fault.isEmpty())
                   ticket.refuse(fault);
               ticket.confirm();
           }));
}

void GenesysDriver::setWatchdog(const WatchdogSetting &setting, const Ticket &ticket)
{
    const auto seconds = static_cast<quint16>(setting.time);
    const int shortest =
        static_cast<int>(std::ceil(watchdogSecondsPerUnit * static_cast<double>(chain().size())));
    if (setting.isArmed && seconds == m_watchdogSeconds && seconds < shortest)
        return ticket.refuse(
            Tr::tr("A chain this long cannot feed so short a watchdog. Make watchdog_s at least %1.")
                .arg(shortest));
    submit(Priority::Write,
           {ModbusStep::write(WatchdogTime, seconds), ModbusStep::write(WatchdogState, setting.isArmed),
            ModbusStep::verify(WatchdogTime, seconds), ModbusStep::verify(WatchdogState, setting.isArmed)},
           ticket, unlessFailed(ticket, [this, ticket](const ModbusAnswers &answers) {
               publish(items().at(WatchdogTime), answers[2]);
               publish(items().at(WatchdogState), answers[3]);
               ticket.confirm();
           }));
}

QString GenesysDriver::refusalText(const Binding &binding, const QStringList &errors) const
{
    constexpr std::array exclusive = {ConstantPower, ResistanceState, VoltageSequence, CurrentSequence,
                                      VoltageSource, CurrentSource,   SlewControl};
    QStringList reasons = errors.isEmpty() ? QStringList{Tr::tr("The supply kept its old value.")} : errors;
    if (binding.address == Output)
        reasons << condition().fault;
    else if (binding.coding.rating == &Ratings::volts)
        reasons << Tr::tr("The setpoint must stay 5 % below OVP and 5 % above UVL.");
    else if (std::ranges::count(exclusive, binding.address) > 0)
        reasons << Tr::tr("Only one of constant power, internal resistance, a sequence, analog programming "
                          "and slew control can be on.");
    return reasons.join(' ').trimmed();
}

void GenesysDriver::reportOldErrors(const QStringList &errors) const
{
    for (const QString &error : errors)
        host().report(EventKind::Info, Severity::Normal, Tr::tr("Found in the error queue: %1").arg(error));
}

} // namespace rigdeck::genesys
