#include "app/sequences/running/run_values.h"

#include "devices/timeseries/formula_call.h"

#include <cmath>

namespace rigdeck {
namespace {

bool hasTimeFunction(Term &term)
{
    bool found = false;
    term.expression.forEachCall([&found](FormulaCall &call) { found |= call.overTime() != nullptr; });
    return found;
}

void restartWindows(Term &term)
{
    term.expression.forEachCall([](FormulaCall &call) {
        if (TimeFunction *function = call.overTime())
            function->restart();
    });
}

void forEachSpan(Term &term, const std::function<void(SpanFunction &)> &visit)
{
    term.expression.forEachCall([&visit](FormulaCall &call) {
        if (SpanFunction *function = call.overSpan())
            visit(*function);
    });
}

std::vector<ItemAddress> inputsOf(const RunValues::Terms &terms)
{
    std::vector<ItemAddress> items;
    for (const TermPointer &term : terms) {
        for (const NamedItem &input : term->expression.inputs()) {
            if (std::ranges::count(items, input.address) == 0)
                items.push_back(input.address);
        }
    }
    return items;
}

} // namespace

RunValues::RunValues(const SequenceRig &rig, const Sequence &sequence, FreshReadings &readings)
    : m_rig(rig), m_sequence(sequence), m_readings(readings), m_values(sequence.initialValues())
{
}

void RunValues::start()
{
    m_sequence.forEachStep([this](const Step &step) {
        for (const Terms *terms : {&step.startTerms, &step.endTerms}) {
            for (const TermPointer &term : *terms) {
                if (hasTimeFunction(*term) && !m_followed.contains(term.get()))
                    follow(*m_timed.emplace_back(term));
            }
        }
    });
    m_readings.watch(inputsOf(m_timed));
}

void RunValues::follow(Term &term)
{
    if (!m_followed.insert(&term).second)
        return;
    term.load(m_values);
    for (std::size_t index = 0; index < term.expression.inputs().size(); ++index) {
        const Reading &latest = m_rig.latest(term.expression.inputs()[index].address);
        m_users.emplace(std::pair(latest.device, latest.item), std::pair(&term, index));
        term.expression.take(index, latest);
    }
}

void RunValues::take(const Reading &reading)
{
    const auto [first, last] = m_users.equal_range({reading.device, reading.item});
    for (auto user = first; user != last; ++user)
        user->second.first->expression.take(user->second.second, reading);
}

// A window that was filled under another value of a variable would mix two different quantities.
void RunValues::set(VariableId variable, const Value &value)
{
    m_values[variable] = value;
    for (Term *term : m_followed) {
        if (term->load(m_values) && !m_inSpan.contains(term))
            restartWindows(*term);
    }
}

// A measurement across steps means to include their writes, so its windows are left alone.
bool RunValues::renewWindows()
{
    if (!m_areWindowsOld)
        return true;
    if (!obtain(m_timed))
        return false;
    m_areWindowsOld = false;
    for (const TermPointer &term : m_timed) {
        if (!m_inSpan.contains(term.get()))
            restartWindows(*term);
        evaluate(*term);
    }
    return true;
}

bool RunValues::obtain(const Terms &terms)
{
    const std::vector<ItemAddress> items = inputsOf(terms);
    m_readings.watch(items);
    return items.empty() || m_readings.obtain(items);
}

bool RunValues::isFilling(const Terms &terms) const
{
    return std::ranges::any_of(terms, [this](const TermPointer &term) {
        return m_followed.contains(term.get()) && std::isnan(term->expression.evaluate(m_rig.now())) &&
               term->expression.isFilling();
    });
}

Duration RunValues::warmUp(const Terms &terms)
{
    Duration longest{};
    for (const TermPointer &term : terms)
        longest = std::max(longest, term->expression.warmUp());
    return longest;
}

// Returns whether there are any.
bool RunValues::markMissingInputs(Term &term) const
{
    bool isAnyMissing = false;
    for (std::size_t index = 0; index < term.expression.inputs().size(); ++index) {
        const ItemAddress address = term.expression.inputs()[index].address;
        Reading reading = m_rig.latest(address);
        if (!m_readings.isFresh(address)) {
            reading.time = m_rig.now();
            reading.value = notANumber;
        }
        isAnyMissing |= std::isnan(reading.value);
        if (std::isnan(reading.value) || !m_followed.contains(&term))
            term.expression.take(index, reading);
    }
    return isAnyMissing;
}

double RunValues::evaluate(Term &term)
{
    term.load(m_values);
    const bool isAnyMissing = markMissingInputs(term);
    const double result = term.expression.evaluate(m_rig.now());
    return isAnyMissing ? notANumber : result;
}

Value RunValues::valueOf(const Quantity &quantity)
{
    if (quantity.term)
        return {evaluate(*quantity.term)};
    return quantity.copied ? m_values[*quantity.copied] : quantity.constant;
}

Resolver RunValues::resolver()
{
    return {m_sequence,
            [this](DeviceId device) -> const DeviceConfig & { return m_rig.session(device).config(); },
            [this](const Quantity &quantity) { return valueOf(quantity); }};
}

void RunValues::beginSpan(const Terms &terms)
{
    for (const TermPointer &term : terms) {
        if (!term->hasSpan)
            continue;
        follow(*term);
        m_inSpan.insert(term.get());
        markMissingInputs(*term);
        forEachSpan(*term, [this](SpanFunction &function) { function.begin(m_rig.now()); });
        term->expression.evaluate(m_rig.now());
    }
}

void RunValues::endSpanAt(const Terms &terms, Time end)
{
    for (const TermPointer &term : terms)
        forEachSpan(*term, [end](SpanFunction &function) { function.endAt(end); });
}

void RunValues::sampleSpans()
{
    std::map<DeviceId, std::set<ItemId>> items;
    for (const Term *term : m_inSpan) {
        for (const NamedItem &input : term->expression.inputs())
            items[input.address.device].insert(input.address.item);
    }
    for (const auto &[device, ids] : items)
        m_rig.session(device).refresh({ids.begin(), ids.end()}, Ticket([](const Verdict &) {}));
}

void RunValues::dropSpan(const Terms &terms)
{
    for (const TermPointer &term : terms) {
        if (m_inSpan.erase(term.get()) == 0 || hasTimeFunction(*term))
            continue;
        m_followed.erase(term.get());
        std::erase_if(m_users, [&term](const auto &user) { return user.second.first == term.get(); });
    }
}

} // namespace rigdeck
