#include "devices/instruments/genesys/genesys_monitor.h"

#include "devices/links/modbus_frame.h"
#include "devices/model/bytes.h"
#include "devices/model/instrument.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck::genesys {
namespace {

// Each poll reads all of `everyPoll` and one of `inTurn`. The remaining registers are called rare, and one of
// them is read after every second poll. That read is a separate job, so that a supply whose firmware lacks
// the register stays online.
constexpr std::array everyPoll = {MeasuredVoltage, MeasuredCurrent, MeasuredPower, OutputMode, Output};
constexpr std::array inTurn = {Questionable, VoltageSetpoint, CurrentSetpoint,
                               Questionable, OverVoltage,     UnderVoltage};
constexpr int pollsPerRareRead = 2;

// The polls are what feeds the watchdog.
Duration pollPeriod(const Options &options)
{
    if (!options.watchdogSeconds)
        return options.period;
    return std::min(options.period, Duration(std::chrono::seconds(*options.watchdogSeconds)) / 3);
}

} // namespace

GenesysMonitor::GenesysMonitor(const DriverContext &context, const Options &options, const Items &items)
    : ModbusDriver(context, options.unit, pollPeriod(options)), m_options(options), m_items(items),
      m_config(context.config)
{
    for (const Binding &binding : items.bindings) {
        const Item &item = items.table[binding.item];
        if (item.fetchable && !item.onRequest &&
            std::ranges::count(everyPoll, binding.address) + std::ranges::count(inTurn, binding.address) == 0)
            m_rare.push_back(&binding);
    }
}

void GenesysMonitor::read(ItemId item, const Ticket &ticket)
{
    const Binding &binding = m_items.binding(item);
    if (m_items.table[item].type == ValueType::List) {
        readList(binding, ticket, [ticket](const Registers &) { ticket.confirm(); });
    } else if (binding.address == NextError) {
        drainErrors(ticket, [this, item, ticket](const QStringList &errors) {
            host().publishText(item, errors.isEmpty() ? Tr::tr("No error.") : errors.join(' '));
            ticket.confirm();
        });
    } else {
        submit(Priority::Write, {readStep(binding)}, ticket,
               unlessFailed(ticket, [this, &binding, ticket](const ModbusAnswers &answers) {
                   publish(binding, answers[0]);
                   ticket.confirm(host().value(binding.item));
               }));
    }
}

void GenesysMonitor::refresh(const std::vector<ItemId> &items, Refresh kind, const Ticket &ticket)
{
    const std::vector<const Binding *> bindings = bindingsToRefresh(items, kind);
    if (kind == Refresh::Routine)
        return refreshInTurn(bindings, ticket);
    const auto pollIfNeeded = [this, items, ticket] {
        if (std::ranges::any_of(items, [this](ItemId id) { return m_items.table[id].isMeasured(); }))
            ModbusDriver::refresh(items, Refresh::Awaited, ticket);
        else
            ticket.confirm();
    };
    if (bindings.empty())
        return pollIfNeeded();
    std::vector<ModbusStep> steps;
    steps.reserve(bindings.size());
    for (const Binding *binding : bindings)
        steps.push_back(readStep(*binding));
    submit(Priority::Read, steps, ticket,
           unlessFailed(ticket, [this, bindings, pollIfNeeded](const ModbusAnswers &answers) {
               for (std::size_t i = 0; i < bindings.size(); ++i)
                   publish(*bindings[i], answers[i]);
               pollIfNeeded();
           }));
}

// Measurements are left to a poll, so that they stay in one row of the log. Tables are left to read().
std::vector<const Binding *> GenesysMonitor::bindingsToRefresh(const std::vector<ItemId> &items,
                                                               Refresh kind) const
{
    std::vector<const Binding *> bindings;
    const auto add = [&bindings](const Binding &binding) {
        if (std::ranges::count(bindings, &binding) == 0)
            bindings.push_back(&binding);
    };
    for (const ItemId id : items) {
        const Item &item = m_items.table[id];
        if (item.fetchable && !item.isMeasured() && !item.onRequest &&
            (kind == Refresh::Awaited || std::ranges::count(everyPoll, m_items.binding(id).address) == 0))
            add(m_items.binding(id));
    }
    if (kind == Refresh::Routine || bindings.empty())
        return bindings;
    // condition() depends on Output and Questionable, and the sequence modes say which table would run.
    add(m_items.at(Output));
    add(m_items.at(Questionable));
    for (const auto &[table, mode] : {std::pair(ListVoltage, VoltageSequence),
                                      {WaveVoltage, VoltageSequence},
                                      {ListCurrent, CurrentSequence},
                                      {WaveCurrent, CurrentSequence}}) {
        if (m_config.limits.contains(m_items.at(table).item))
            add(m_items.at(mode));
    }
    return bindings;
}

// Each register is read in its own job, so that one which this firmware lacks does not keep the others from
// being read.
void GenesysMonitor::refreshInTurn(std::vector<const Binding *> bindings, const Ticket &ticket)
{
    if (bindings.empty())
        return ticket.confirm();
    const Binding &binding = *bindings.back();
    bindings.pop_back();
    submit(Priority::Poll, {readStep(binding)}, ticket,
           [this, &binding, bindings, ticket](const ModbusResult &result) {
               if (result)
                   publish(binding, result->front());
               else if (result.error().kind != ModbusFailure::Kind::Exception || result.error().isPassing)
                   return failWith(ticket, result.error());
               else if (binding.coding.form != Coding::Text)
                   host().publish(binding.item, notANumber, now());
               refreshInTurn(bindings, ticket);
           });
}

ModbusStep GenesysMonitor::readStep(const Binding &binding)
{
    return ModbusStep::readHolding(binding.address, binding.coding.length);
}

void GenesysMonitor::publish(const Binding &binding, const ModbusAnswer &answer)
{
    if (binding.coding.form == Coding::Text)
        host().publishText(binding.item, withoutPadding(textOf(answer.registers)));
    else
        host().publish(
            binding.item,
            m_items.table[binding.item].orInvalid(binding.coding.decode(answer.registers, m_ratings)),
            answer.received);
}

void GenesysMonitor::readList(const Binding &binding, const Ticket &ticket, const ListHandler &handler)
{
    const auto absorb = [this, &binding, handler](const ModbusAnswers &parts) {
        Registers registers;
        for (const ModbusAnswer &part : parts)
            registers.insert(registers.end(), part.registers.begin(), part.registers.end());
        std::vector<double> values;
        for (std::size_t i = 0; i < registers.size() / binding.coding.length; ++i)
            values.push_back(binding.coding.decode(registers, m_ratings, i));
        host().publishText(binding.item, listText(values));
        handler(registers);
    };
    const Binding &count = m_items.at(LastPoint);
    submit(Priority::Write, {readStep(count)}, ticket,
           unlessFailed(ticket, [this, &binding, &count, ticket, absorb](const ModbusAnswers &answers) {
               publish(count, answers[0]);
               const int length = std::min<int>(answers[0].word() + 1, longestList) * binding.coding.length;
               std::vector<ModbusStep> steps;
               for (int offset = 0; offset < length; offset += listPartLength)
                   steps.push_back(ModbusStep::readHolding(binding.address + offset,
                                                           std::min(listPartLength, length - offset)));
               submit(Priority::Write, steps, ticket, unlessFailed(ticket, absorb));
           }));
}

void GenesysMonitor::drainErrors(const Ticket &ticket, const ErrorsHandler &handler, const QStringList &found)
{
    submit(Priority::Write, {readStep(m_items.at(NextError))}, ticket,
           unlessFailed(ticket, [this, found, ticket, handler](const ModbusAnswers &answers) {
               const std::optional<QString> error = parseError(textOf(answers[0].registers));
               if (error && found.size() < errorQueueDepth)
                   drainErrors(ticket, handler, found + QStringList{*error});
               else
                   handler(found);
           }));
}

void GenesysMonitor::rereadAllSettings()
{
    m_pollCount = 0;
    m_sweepLeft = m_rare.size();
}

void GenesysMonitor::resetEnergy()
{
    m_charge.reset();
    m_energy.reset();
    publishEnergy(now());
}

void GenesysMonitor::publishEnergy(Time time)
{
    host().publish(m_items.ahSourced, roundTo(m_charge.sourced(), 6), time);
    host().publish(m_items.whSourced, roundTo(m_energy.sourced(), 6), time);
}

// A chain's registers keep the last unit's values, and power-up reselects the master (8.2).
std::vector<ModbusStep> GenesysMonitor::selectionSteps() const
{
    return m_options.chainAddress ? selectSteps(*m_options.chainAddress) : std::vector<ModbusStep>();
}

std::vector<ModbusStep> GenesysMonitor::selectSteps(int address)
{
    return {ModbusStep::write(SelectUnit, address), ModbusStep::verify(SelectUnit, address)};
}

// If another controller has selected another unit meanwhile, the job's answers are not this unit's.
std::vector<ModbusStep> GenesysMonitor::closingSteps(const std::vector<ModbusStep> &steps) const
{
    constexpr std::array leaving = {SelectUnit, Address, Interface, FactoryReset};
    const auto leaves = [&](const ModbusStep &step) {
        return step.request.functionCode() == QModbusPdu::WriteSingleRegister &&
               std::ranges::count(leaving, bigEndianAt<quint16>(step.request.data(), 0)) > 0;
    };
    // A job that only switches off reads nothing that needs verifying, and the other supplies' "off" commands
    // are waiting behind it.
    const bool isBareOff =
        steps.size() == 1 && bytesOf(steps[0].request) == bytesOf(ModbusStep::write(Output, 0).request);
    if (!m_options.chainAddress || isBareOff || std::ranges::any_of(steps, leaves))
        return {};
    return {ModbusStep::verify(SelectUnit, *m_options.chainAddress)};
}

std::vector<ModbusStep> GenesysMonitor::identitySteps() const
{
    return {ModbusStep::readHolding(Identity, identityLength)};
}

QString GenesysMonitor::acceptIdentity(const ModbusAnswers &answers)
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
    m_ratings.watts = m_options.ratedWatts.value_or(roundTo(m_ratings.volts * m_ratings.amps, 3));
    m_charge.interrupt();
    m_energy.interrupt();
    m_nextRare = 0;
    m_readingRare = false;
    rereadAllSettings();
    host().publishText(m_items.model, identity.model);
    host().publishText(m_items.serial, identity.serial);
    host().publishText(m_items.firmware, identity.firmware);
    publishRatings(answers[0].received);
    return {};
}

std::vector<ModbusStep> GenesysMonitor::pollSteps()
{
    m_polled.assign(everyPoll.begin(), everyPoll.end());
    if (m_pollCount == 0)
        m_polled.insert(m_polled.end(), inTurn.begin() + 1, inTurn.end());
    else
        m_polled.push_back(inTurn[m_pollCount % inTurn.size()]);

    std::vector<ModbusStep> steps;
    for (const Register address : m_polled)
        steps.push_back(ModbusStep::readHolding(address));
    return steps;
}

void GenesysMonitor::acceptPoll(const ModbusAnswers &answers)
{
    for (std::size_t i = 0; i < answers.size(); ++i)
        publish(m_items.at(m_polled[i]), answers[i]);
    // After an outage the supply is identified again, which interrupts the Ah and Wh sums. This bound covers
    // the gap that a suspended computer leaves.
    const Duration maxStep = std::max<Duration>(3 * m_options.period, 10s);
    m_charge.add(valueAt(MeasuredCurrent), answers[0].received, maxStep);
    m_energy.add(valueAt(MeasuredPower), answers[0].received, maxStep);
    publishEnergy(answers.back().received);
    // If rereadAllSettings() reset the count during a short poll, the count stays 0, so that the next poll is
    // the long one that reads all of `inTurn`.
    if (m_pollCount > 0 || answers.size() > everyPoll.size() + 1)
        ++m_pollCount;
    if (!m_readingRare && (m_sweepLeft > 0 || m_pollCount % pollsPerRareRead == 0))
        readNextRare();
}

QString GenesysMonitor::silenceAdvice() const
{
    if (m_options.chainAddress) {
        return Tr::tr("Check that chain address %1 is switched on and set to RS-485, 115200 baud and SCPI, "
                      "and that no other program uses the chain.")
            .arg(*m_options.chainAddress);
    }
    return Tr::tr("Check that OPT is the interface chosen in the supply's COMM menu.");
}

void GenesysMonitor::publishRatings(Time time)
{
    host().publish(m_items.ratedVoltage, m_ratings.volts, time);
    host().publish(m_items.ratedCurrent, m_ratings.amps, time);
    host().publish(m_items.ratedPower, m_ratings.watts, time);
    for (const Binding &binding : m_items.bindings) {
        const Coding &coding = binding.coding;
        if (!coding.rating)
            continue;
        const double rating = m_ratings.*coding.rating;
        host().setDecimals(binding.item, displayDecimals(rating));
        if (coding.form == Coding::Rated) {
            host().setRange(binding.item, {settingValue(static_cast<quint16>(coding.counts.min), rating),
                                           settingValue(static_cast<quint16>(coding.counts.max), rating)});
        }
    }
}

// Each rare register is read in its own job, so that a poll that falls due can run between two of them.
void GenesysMonitor::readNextRare()
{
    const Binding &binding = *m_rare[m_nextRare++ % m_rare.size()];
    m_sweepLeft -= std::min<std::size_t>(m_sweepLeft, 1);
    m_readingRare = true;
    submitInBackground({readStep(binding)}, [this, &binding](const ModbusResult &result) {
        m_readingRare = false;
        const bool unsupported = !result && result.error().kind == ModbusFailure::Kind::Exception;
        if (result && host().isOnline())
            publish(binding, result->front());
        else if (unsupported && binding.coding.form != Coding::Text)
            host().publish(binding.item, notANumber, now());
        if (m_sweepLeft > 0 && (result || unsupported))
            readNextRare();
    });
}

} // namespace rigdeck::genesys
