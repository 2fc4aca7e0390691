#include "devices/timeseries/formula_logic.h"

#include <algorithm>

namespace rigdeck {
namespace {

// Spelling out a chain of comparisons repeats its middle operand, so nested chains could grow without bound.
constexpr std::size_t maxSpelledOut = 16'000;

struct Split
{
    std::vector<std::string> parts{1};
    std::vector<std::string> separators{}; // between the parts
};

// Splits the text at the separators that stand outside all parentheses. Longer separators must be listed
// first.
Split splitOutermost(const std::string &text, const std::vector<std::string> &separators)
{
    Split split;
    int depth = 0;
    for (std::size_t at = 0; at < text.size();) {
        const auto found = std::ranges::find_if(
            separators, [&](const std::string &each) { return text.compare(at, each.size(), each) == 0; });
        if (depth == 0 && found != separators.end()) {
            split.separators.push_back(*found);
            split.parts.emplace_back();
            at += found->size();
        } else {
            depth += (text[at] == '(' ? 1 : 0) - (text[at] == ')' ? 1 : 0);
            split.parts.back() += text[at++];
        }
    }
    return split;
}

bool isOrdering(const std::string &comparison)
{
    return comparison[0] == '<' || comparison[0] == '>';
}

// "x > 5 == 1" is not treated as a chain, since it compares a truth value on purpose.
std::string spellOutChain(const std::string &text)
{
    const auto [operands, comparisons] = splitOutermost(text, {"<=", ">=", "==", "!=", "<", ">"});
    std::size_t length = 0;
    while (length < comparisons.size() &&
           (isOrdering(comparisons[0]) ? isOrdering(comparisons[length]) : comparisons[length] == "=="))
        ++length;
    if (length < 2)
        return text;
    std::string result = "(";
    for (std::size_t i = 0; i < length; ++i)
        result += (i == 0 ? "" : "&&") + operands[i] + comparisons[i] + operands[i + 1];
    result += ')';
    for (std::size_t i = length; i < comparisons.size(); ++i)
        result += comparisons[i] + operands[i + 1];
    return result;
}

std::string spellOutOutermostChains(const std::string &text)
{
    const auto [parts, separators] = splitOutermost(text, {"||", "&&", "?", ":", ","});
    std::string result = spellOutChain(parts[0]);
    for (std::size_t i = 0; i < separators.size(); ++i)
        result += separators[i] + spellOutChain(parts[i + 1]);
    return result;
}

// Whether the first character is a parenthesis that only the last one closes.
bool isEnclosed(const std::string &text)
{
    int depth = 0;
    for (std::size_t at = 0; at + 1 < text.size(); ++at) {
        depth += (text[at] == '(' ? 1 : 0) - (text[at] == ')' ? 1 : 0);
        if (depth == 0)
            return false;
    }
    return depth == 1;
}

} // namespace

std::optional<std::string> expandChainedComparisons(const std::string &expression)
{
    std::vector<std::string> levels(1); // the text so far within each open parenthesis
    for (const char character : expression) {
        if (character == '(') {
            levels.emplace_back();
        } else if (character == ')' && levels.size() > 1) {
            const std::string inner = spellOutOutermostChains(levels.back());
            levels.pop_back();
            levels.back() += '(' + inner + ')';
        } else {
            levels.back() += character;
        }
        if (levels.back().size() > maxSpelledOut)
            return std::nullopt;
    }
    return spellOutOutermostChains(levels.front());
}

LogicalParts logicalPartsOf(std::string expression)
{
    std::erase(expression, ' ');
    while (isEnclosed(expression))
        expression = expression.substr(1, expression.size() - 2);
    if (splitOutermost(expression, {"?"}).parts.size() > 1)
        return {};
    for (const bool isAny : {true, false}) {
        if (Split split = splitOutermost(expression, {isAny ? "||" : "&&"}); split.parts.size() > 1)
            return {isAny, std::move(split.parts)};
    }
    return {};
}

} // namespace rigdeck
