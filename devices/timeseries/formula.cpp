#include "devices/timeseries/formula.h"

#include "devices/model/tr.h"
#include "devices/timeseries/formula_call.h"
#include "devices/timeseries/formula_logic.h"
#include "devices/timeseries/formula_translator.h"

#include <QRegularExpression>
#include <muParser.h>

#include "devices/model/item.h"
#include <cfenv>
#include <cmath>
#include <numbers>

namespace rigdeck {
namespace {

constexpr qsizetype maxExpression = 2000;

QString explain(const mu::ParserError &error)
{
    switch (error.GetCode()) {
    case mu::ecMISSING_PARENS:
        return Tr::tr("A “)” is missing.");
    case mu::ecUNEXPECTED_EOF:
    case mu::ecEMPTY_EXPRESSION:
        return Tr::tr("The expression ends too early. Add a value.");
    case mu::ecTOO_MANY_PARAMS:
    case mu::ecTOO_FEW_PARAMS:
        return Tr::tr("This function takes another number of values.");
    case mu::ecMISSING_ELSE_CLAUSE:
    case mu::ecMISPLACED_COLON:
        return Tr::tr("A choice is written “condition ? one : other”.");
    case mu::ecUNEXPECTED_VAL:
    case mu::ecUNEXPECTED_VAR:
    case mu::ecUNEXPECTED_FUN:
        return Tr::tr("An operator such as + or * is missing before this.");
    default:
        return Tr::tr("This does not belong here. Remove it, or add the value that is missing.");
    }
}

// Warns of a call such as "avg(x, 2)", which looks like an average over two seconds but is not one.
QString cautionOn(const std::string &translated)
{
    static const QRegularExpression form(
        R"(\b(avg|sum)\((?:v\d+,[-+]?[\d.][\d.eE+-]*|[-+]?[\d.][\d.eE+-]*,v\d+)\))");
    const QRegularExpressionMatch match = form.match(QString::fromStdString(translated).remove(' '));
    return match.hasMatch()
               ? Tr::tr("%1() combines the values in its parentheses, here a channel and a number. "
                        "It does not work over time. For that, write moving_mean(channel, seconds).")
                     .arg(match.captured(1))
               : QString();
}

} // namespace

Formula::Formula() : m_parser(std::make_unique<mu::Parser>())
{
    m_parser->DefineConst("pi", std::numbers::pi);
    // The optimiser rearranges arithmetic, which would change results in their last digits.
    m_parser->EnableOptimizer(false);
}

Formula::Formula(Formula &&other) noexcept = default;
Formula &Formula::operator=(Formula &&other) noexcept = default;
Formula::~Formula() = default;

tl::expected<Formula, Formula::Error> Formula::compile(const QString &expression, const QStringList &names,
                                                       const FormulaOptions &options)
{
    const Error tooLong{maxExpression, Tr::tr("The expression is too long. Split it into several channels.")};
    if (expression.size() > maxExpression)
        return tl::unexpected(tooLong);
    Formula formula;
    formula.m_source = expression;
    FormulaTranslator translator(names, options, formula);
    if (const std::optional<Error> error = translator.run())
        return tl::unexpected(*error);
    formula.m_arguments.resize(formula.m_slots.size());
    try {
        for (std::size_t slot = 0; slot < formula.m_arguments.size(); ++slot)
            formula.m_parser->DefineVar(FormulaTranslator::variableName(slot), &formula.m_arguments[slot]);
        formula.parse(translator.result());
    } catch (const mu::ParserError &error) {
        // For a value or an operator, muParser's position is just past it.
        const std::size_t start = translator.result().rfind(error.GetToken(), std::max(error.GetPos(), 0));
        const bool hasToken = !error.GetToken().empty() && start != std::string::npos &&
                              error.GetCode() != mu::ecMISSING_PARENS;
        return tl::unexpected(
            Error{translator.originOf(hasToken ? static_cast<int>(start) : error.GetPos()), explain(error)});
    }
    const std::optional<std::string> spelledOut = expandChainedComparisons(translator.result());
    try {
        if (spelledOut != translator.result())
            formula.parse(spelledOut.value_or(""));
    } catch (const mu::ParserError &) {
        return tl::unexpected(Error{0, tooLong.text});
    }
    formula.m_caution = cautionOn(translator.result());
    return formula;
}

void Formula::parse(const std::string &text)
{
    m_parser->SetExpr(m_text = text);
    m_parser->Eval();
}

// Each part names its variables as the whole does, and has slots only for those that it uses.
void Formula::splitLogic()
{
    m_isSplit = true;
    const LogicalParts logic = logicalPartsOf(m_text);
    m_isAnyOfParts = logic.isAny;
    for (const std::string &text : logic.parts) {
        Formula part;
        part.m_arguments.reserve(m_slots.size());
        const QStringList words = QString::fromStdString(text).split(QRegularExpression(R"(\W)"));
        for (const auto &[name, argument] : m_parser->GetVar()) {
            if (!words.contains(QString::fromStdString(name)))
                continue;
            part.m_slots.push_back({static_cast<std::size_t>(argument - m_arguments.data())});
            part.m_parser->DefineVar(name, &part.m_arguments.emplace_back());
        }
        part.parse(text);
        m_parts.push_back(std::move(part));
    }
}

QString Formula::spelling(const QString &name)
{
    static const QRegularExpression plain(R"(\A[\p{L}_][\p{L}\p{M}\p{N}_.-]*\z)");
    return plain.match(name).hasMatch() ? name : '{' + name + '}';
}

qsizetype Formula::positionOf(std::size_t input) const
{
    return m_positions.at(std::ranges::find(m_inputs, input) - m_inputs.begin());
}

double Formula::evaluate(std::span<const double> values)
{
    std::ranges::transform(m_slots, m_arguments.begin(), [&](Slot slot) {
        return slot.isCall ? m_calls[slot.index].value() : values[slot.index];
    });
    // A comparison or a conditional would turn a NaN input into a plausible number.
    if (std::ranges::any_of(m_arguments, [](double argument) { return std::isnan(argument); }))
        return notANumber;
    // The same goes for an intermediate NaN, such as the root of a negative number, which only the
    // processor's floating-point flags still show afterwards.
    constexpr int faults = FE_INVALID | FE_DIVBYZERO;
    if (std::fetestexcept(faults) != 0)
        std::feclearexcept(faults);
    const double result = m_parser->Eval();
    return std::fetestexcept(faults) == 0 && std::isfinite(result) ? result : notANumber;
}

double Formula::evaluateLeniently(std::span<const double> values)
{
    if (const double result = evaluate(values); !std::isnan(result))
        return result;
    if (!m_isSplit)
        splitLogic();
    bool areAllKnown = !m_parts.empty();
    for (Formula &part : m_parts) {
        const double result = part.evaluateLeniently(m_arguments);
        if (!std::isnan(result) && (result != 0) == m_isAnyOfParts)
            return m_isAnyOfParts ? 1 : 0;
        areAllKnown = areAllKnown && !std::isnan(result);
    }
    if (!areAllKnown)
        return notANumber;
    return m_isAnyOfParts ? 0 : 1;
}

bool Formula::hasCalls() const
{
    return !m_calls.empty();
}

void Formula::forEachCall(const std::function<void(FormulaCall &)> &visit)
{
    for (FormulaCall &call : m_calls) {
        for (Formula &argument : call.arguments)
            argument.forEachCall(visit);
        visit(call);
    }
}

bool Formula::markHeldInputs(const std::function<bool(std::size_t)> &isHeld)
{
    bool isAnyHeld = false;
    forEachCall([&](FormulaCall &call) {
        // A function of time varies between samples, even if its input holds.
        call.isHeld = std::ranges::all_of(call.channels, isHeld) && !call.arguments[0].hasCalls();
        std::visit([&call](auto &function) { function.setHeld(call.isHeld); }, call.function);
        isAnyHeld = isAnyHeld || call.isHeld;
    });
    return isAnyHeld;
}

void Formula::advance(std::span<const double> values, std::span<const Time> times, Time now)
{
    for (FormulaCall &call : m_calls) {
        for (Formula &argument : call.arguments)
            argument.advance(values, times, now);
        call.advance(values, times, now);
    }
}

void Formula::inheritFrom(const Formula &before)
{
    for (std::size_t index = 0; index < m_calls.size(); ++index) {
        FormulaCall &call = m_calls[index];
        call.function = before.m_calls[index].function;
        for (std::size_t argument = 0; argument < call.arguments.size(); ++argument)
            call.arguments[argument].inheritFrom(before.m_calls[index].arguments[argument]);
    }
}

} // namespace rigdeck
