#include "devices/timeseries/formula.h"

#include "devices/model/tr.h"
#include "devices/model/words.h"
#include "devices/timeseries/formula_logic.h"

#include <QRegularExpression>
#include <muParser.h>

#include "devices/model/item.h"
#include <cfenv>
#include <cmath>
#include <numbers>

namespace rigdeck {
namespace {

constexpr qsizetype maxExpression = 2000;

bool isNameCharacter(QChar character)
{
    return character.isLetterOrNumber() || character.isMark() || character == '_' || character == '.';
}

std::string variableName(std::size_t slot)
{
    return "v" + std::to_string(slot);
}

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
                        "It does not work over time.")
                     .arg(match.captured(1))
               : QString();
}

} // namespace

// Rewrites an expression for muParser during compile(). muParser accepts neither dots nor Japanese in names,
// so each name is replaced by a generated variable.
class Formula::Translator
{
public:
    Translator(const QString &expression, const QStringList &names, Formula &formula)
        : m_text(expression), m_names(names), m_formula(formula)
    {
    }

    std::optional<Error> run()
    {
        while (m_at < m_text.size()) {
            if (std::optional<Error> error = takeToken())
                return error;
        }
        return std::nullopt;
    }

    const std::string &result() const { return m_result; }
    qsizetype originOf(int position) const
    {
        return position >= 0 && position < std::ssize(m_origins) ? m_origins[position] : m_text.size();
    }

private:
    QChar at(qsizetype index) const
    {
        const QString folded = m_text.mid(index, 1).normalized(QString::NormalizationForm_KC);
        return folded.size() != 1 ? QChar() : folded[0] == QChar(0x2212) ? QChar('-') : folded[0];
    }

    void put(const std::string &text, qsizetype length)
    {
        m_result += text;
        m_origins.resize(m_result.size(), m_at);
        m_at += length;
    }

    std::optional<Error> takeToken()
    {
        const QChar character = at(m_at);
        const bool inNumber = !m_result.empty() && (std::isdigit(m_result.back()) || m_result.back() == '.');
        if (character == '{')
            return takeBraced();
        if ((character.isLetter() || character == '_') && !(inNumber && character.toLower() == 'e'))
            return takeWord();
        if (character == '=' && at(m_at + 1) != '=' && (m_at == 0 || !QString("<>=!").contains(at(m_at - 1))))
            return Error{m_at, Tr::tr("To compare, write “==”.")};
        if (character == ',' && m_depth == 0)
            return Error{m_at, Tr::tr("Write decimals with a point. A comma separates a function's values.")};
        if (character.isSpace()) {
            put(" ", 1);
            return std::nullopt;
        }
        if (!QString("0123456789.eE+-*/^<>=!&|?:(),").contains(character))
            return Error{m_at, Tr::tr("“%1” has no meaning in an expression.").arg(m_text[m_at])};
        m_depth += (character == '(' ? 1 : 0) - (character == ')' ? 1 : 0);
        put({character.toLatin1()}, 1);
        return std::nullopt;
    }

    std::optional<Error> takeBraced()
    {
        const qsizetype close = m_text.indexOf('}', m_at);
        if (close < 0)
            return Error{m_at, Tr::tr("A “}” is missing.")};
        return takeName(m_text.mid(m_at + 1, close - m_at - 1), close + 1 - m_at);
    }

    std::optional<Error> takeWord()
    {
        qsizetype end = m_at;
        while (end < m_text.size() && isNameCharacter(m_text[end]))
            ++end;
        const QString word = m_text.mid(m_at, std::max<qsizetype>(end - m_at, 1));
        const bool isCall = m_text.mid(end).trimmed().startsWith('(');
        if (isCall && m_formula.m_parser->GetFunDef().contains(word.toStdString())) {
            put(word.toStdString(), m_text.indexOf('(', end) - m_at);
            return std::nullopt;
        }
        if (isCall)
            return Error{m_at, Tr::tr("There is no function “%1”.").arg(word)};
        const QString name = longestNameHere().value_or(word);
        if (name != "pi" || m_names.contains(name))
            return takeName(name, name.size());
        put(" pi ", name.size());
        return std::nullopt;
    }

    // A device's name may have a hyphen in it, which would otherwise read as a minus.
    std::optional<QString> longestNameHere() const
    {
        std::optional<QString> longest;
        for (const QString &name : m_names) {
            const qsizetype end = m_at + name.size();
            if (QStringView(m_text).mid(m_at).startsWith(name) && !name.contains(' ') &&
                (end == m_text.size() || !isNameCharacter(m_text[end])) &&
                name.size() > longest.value_or(QString()).size())
                longest = name;
        }
        return longest;
    }

    std::optional<Error> takeName(const QString &name, qsizetype length)
    {
        const qsizetype input = m_names.indexOf(name);
        if (input < 0) {
            return Error{m_at, Tr::tr("There is no channel “%1”. The nearest is “%2”.")
                                   .arg(name, spelling(nearestWord(name, m_names)))};
        }
        std::vector<std::size_t> &inputs = m_formula.m_inputs;
        const std::size_t slot = std::ranges::find(inputs, static_cast<std::size_t>(input)) - inputs.begin();
        if (slot == inputs.size()) {
            inputs.push_back(input);
            m_formula.m_positions.push_back(m_at);
        }
        put(' ' + variableName(slot) + ' ', length);
        return std::nullopt;
    }

    const QString &m_text;
    const QStringList &m_names;
    Formula &m_formula;
    qsizetype m_at = 0;
    int m_depth = 0;
    std::string m_result;
    std::vector<qsizetype> m_origins; // of each character of the result
};

Formula::Formula() : m_parser(std::make_unique<mu::Parser>())
{
    m_parser->DefineConst("pi", std::numbers::pi);
    // The optimiser rearranges arithmetic, which would change results in their last digits.
    m_parser->EnableOptimizer(false);
}

Formula::Formula(Formula &&other) noexcept = default;
Formula &Formula::operator=(Formula &&other) noexcept = default;
Formula::~Formula() = default;

tl::expected<Formula, Formula::Error> Formula::compile(const QString &expression, const QStringList &names)
{
    const Error tooLong{maxExpression, Tr::tr("The expression is too long. Split it into several channels.")};
    if (expression.size() > maxExpression)
        return tl::unexpected(tooLong);
    Formula formula;
    Translator translator(expression, names, formula);
    if (const std::optional<Error> error = translator.run())
        return tl::unexpected(*error);
    formula.m_arguments.resize(formula.m_inputs.size());
    try {
        for (std::size_t slot = 0; slot < formula.m_arguments.size(); ++slot)
            formula.m_parser->DefineVar(variableName(slot), &formula.m_arguments[slot]);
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

// Each part names its variables as the whole does, and has only those that it uses as its inputs.
void Formula::splitLogic()
{
    m_isSplit = true;
    const LogicalParts logic = logicalPartsOf(m_text);
    m_isAnyOfParts = logic.isAny;
    for (const std::string &text : logic.parts) {
        Formula part;
        part.m_arguments.reserve(m_inputs.size());
        const QStringList words = QString::fromStdString(text).split(QRegularExpression(R"(\W)"));
        for (const auto &[name, argument] : m_parser->GetVar()) {
            if (!words.contains(QString::fromStdString(name)))
                continue;
            part.m_inputs.push_back(m_inputs[argument - m_arguments.data()]);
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
    for (std::size_t slot = 0; slot < m_inputs.size(); ++slot) {
        m_arguments[slot] = values[m_inputs[slot]];
        // A comparison or a conditional would turn a NaN input into a plausible number.
        if (std::isnan(m_arguments[slot]))
            return notANumber;
    }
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
        const double result = part.evaluateLeniently(values);
        if (!std::isnan(result) && (result != 0) == m_isAnyOfParts)
            return m_isAnyOfParts ? 1 : 0;
        areAllKnown = areAllKnown && !std::isnan(result);
    }
    if (!areAllKnown)
        return notANumber;
    return m_isAnyOfParts ? 0 : 1;
}

} // namespace rigdeck
