#include "devices/timeseries/formula_translator.h"

#include "devices/model/tr.h"
#include "devices/model/words.h"
#include "devices/timeseries/formula_call.h"

#include <muParser.h>

namespace rigdeck {
namespace {

bool isNameCharacter(QChar character)
{
    return character.isLetterOrNumber() || character.isMark() || character == '_' || character == '.';
}

std::optional<FormulaCall> callNamed(const QString &name)
{
    if (const qsizetype kind = TimeFunction::names().indexOf(name); kind >= 0)
        return FormulaCall{TimeFunction(static_cast<TimeFunction::Kind>(kind))};
    if (const qsizetype kind = SpanFunction::names().indexOf(name); kind >= 0)
        return FormulaCall{SpanFunction(static_cast<SpanFunction::Kind>(kind))};
    return std::nullopt;
}

} // namespace

std::optional<Formula::Error> FormulaTranslator::run()
{
    while (m_at < m_text.size()) {
        if (std::optional<Error> error = takeToken())
            return error;
    }
    return std::nullopt;
}

qsizetype FormulaTranslator::originOf(int position) const
{
    return position >= 0 && position < std::ssize(m_origins) ? m_origins[position] : m_text.size();
}

QChar FormulaTranslator::at(qsizetype index) const
{
    const QString folded = m_text.mid(index, 1).normalized(QString::NormalizationForm_KC);
    return folded.size() != 1 ? QChar() : folded[0] == QChar(0x2212) ? QChar('-') : folded[0];
}

void FormulaTranslator::put(const std::string &text, qsizetype length)
{
    m_result += text;
    m_origins.resize(m_result.size(), m_at);
    m_at += length;
}

void FormulaTranslator::putSlot(Formula::Slot slot, qsizetype length)
{
    std::vector<Formula::Slot> &all = m_formula.m_slots;
    const std::size_t index = std::ranges::find(all, slot) - all.begin();
    if (index == all.size())
        all.push_back(slot);
    put(' ' + variableName(index) + ' ', length);
}

void FormulaTranslator::noteInput(std::size_t input, qsizetype position)
{
    if (std::ranges::count(m_formula.m_inputs, input) > 0)
        return;
    m_formula.m_inputs.push_back(input);
    m_formula.m_positions.push_back(position);
}

std::optional<Formula::Error> FormulaTranslator::takeToken()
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

std::optional<Formula::Error> FormulaTranslator::takeBraced()
{
    const qsizetype close = m_text.indexOf('}', m_at);
    if (close < 0)
        return Error{m_at, Tr::tr("A “}” is missing.")};
    return takeName(m_text.mid(m_at + 1, close - m_at - 1), close + 1 - m_at);
}

std::optional<Formula::Error> FormulaTranslator::takeWord()
{
    qsizetype end = m_at;
    while (end < m_text.size() && isNameCharacter(m_text[end]))
        ++end;
    const QString word = m_text.mid(m_at, std::max<qsizetype>(end - m_at, 1));
    qsizetype open = end;
    while (at(open).isSpace())
        ++open;
    if (at(open) != '(') {
        const QString name = longestNameHere().value_or(word);
        if (name != "pi" || m_names.contains(name))
            return takeName(name, name.size());
        put(" pi ", name.size());
        return std::nullopt;
    }
    if (std::optional<FormulaCall> call = callNamed(word))
        return takeCall(word, std::move(*call), open);
    if (!m_formula.m_parser->GetFunDef().contains(word.toStdString()))
        return Error{m_at, Tr::tr("There is no function “%1”.").arg(word)};
    put(word.toStdString(), open - m_at);
    return std::nullopt;
}

// A device's name may have a hyphen in it, which would otherwise read as a minus.
std::optional<QString> FormulaTranslator::longestNameHere() const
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

std::optional<Formula::Error> FormulaTranslator::takeName(const QString &name, qsizetype length)
{
    const qsizetype input = m_names.indexOf(name);
    if (input < 0) {
        const QString message = m_options.variableCount > 0
                                    ? Tr::tr("There is no channel or variable “%1”. The nearest is “%2”.")
                                    : Tr::tr("There is no channel “%1”. The nearest is “%2”.");
        return Error{m_at, message.arg(name, Formula::spelling(nearestWord(name, m_names)))};
    }
    noteInput(input, m_at);
    putSlot({static_cast<std::size_t>(input)}, length);
    return std::nullopt;
}

std::optional<Formula::Error> FormulaTranslator::takeCall(const QString &name, FormulaCall call,
                                                          qsizetype open)
{
    if (call.overSpan() && !m_options.allowsSpanFunctions)
        return Error{m_at,
                     Tr::tr("%1() works only in a sequence's “measure” step, and not inside another "
                            "function of time. Elsewhere use one such as moving_mean(channel, seconds).")
                         .arg(name)};
    const std::vector<qsizetype> ends = argumentEnds(open);
    if (ends.empty())
        return Error{m_text.size(), Tr::tr("A “)” is missing.")};
    qsizetype before = open;
    for (const qsizetype end : ends) {
        if (std::optional<Error> error = addArgument(call, std::exchange(before, end) + 1, end))
            return error;
    }
    if (const QString problem = problemWith(call, name); !problem.isEmpty())
        return Error{m_at, problem};
    m_formula.m_calls.push_back(std::move(call));
    putSlot({m_formula.m_calls.size() - 1, true}, ends.back() + 1 - m_at);
    return std::nullopt;
}

// Returns the places of a call's commas and of its closing parenthesis, or nothing if it is never closed.
std::vector<qsizetype> FormulaTranslator::argumentEnds(qsizetype open) const
{
    std::vector<qsizetype> ends;
    int depth = 0;
    for (qsizetype index = open; index < m_text.size(); ++index) {
        const QChar character = at(index);
        depth += (character == '(' ? 1 : 0) - (character == ')' ? 1 : 0);
        if (character == '{')
            index = std::max(index, m_text.indexOf('}', index));
        else if (depth == 0 || (depth == 1 && character == ','))
            ends.push_back(index);
        if (depth == 0)
            return ends;
    }
    return {};
}

std::optional<Formula::Error> FormulaTranslator::addArgument(FormulaCall &call, qsizetype from, qsizetype to)
{
    auto argument = Formula::compile(m_text.mid(from, to - from), m_names, {m_options.variableCount});
    if (!argument)
        return Error{from + argument.error().position, argument.error().text};
    for (const std::size_t input : argument->inputs()) {
        noteInput(input, from + argument->positionOf(input));
        if (isChannel(input))
            call.channels.push_back(input);
    }
    call.arguments.push_back(std::move(*argument));
    return std::nullopt;
}

QString FormulaTranslator::problemWith(FormulaCall &call, const QString &name) const
{
    TimeFunction *timed = call.overTime();
    const bool takesSeconds = timed && timed->kind() != TimeFunction::Kind::Integral;
    const std::size_t count = call.arguments.size();
    if (takesSeconds && count != 2)
        return Tr::tr("Write %1(channel, seconds).").arg(name);
    if (count > (timed ? 2 : 1))
        return timed ? Tr::tr("Write integral(channel) or integral(channel, reset).")
                     : Tr::tr("Write %1(channel).").arg(name);
    if (call.channels.empty())
        return Tr::tr("%1() needs a channel, which gives it its times.").arg(name);
    if (!takesSeconds)
        return {};
    Formula &seconds = call.arguments[1];
    const bool usesChannel =
        std::ranges::any_of(seconds.inputs(), [this](std::size_t input) { return isChannel(input); });
    if (usesChannel ||
        (seconds.inputs().empty() && !TimeFunction::allowedSeconds.contains(seconds.evaluate({}))))
        return Tr::tr("The second value of %1() is a time from 0.001 to 86400 s.").arg(name);
    if (seconds.inputs().empty())
        timed->setSeconds(seconds.evaluate({}));
    return {};
}

bool FormulaTranslator::isChannel(std::size_t input) const
{
    return static_cast<qsizetype>(input) < m_names.size() - m_options.variableCount;
}

} // namespace rigdeck
