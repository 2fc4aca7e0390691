#pragma once

#include <optional>
#include <string>
#include <vector>

// The logical structure of an expression that muParser has accepted, which muParser itself does not show.
namespace rigdeck {

// Turns "a < b < c" into "(a < b && b < c)". muParser would compare c with the truth of the first pair.
// Nothing if the result would be too long.
std::optional<std::string> expandChainedComparisons(const std::string &expression);

// The operands of an expression's outermost "||" or "&&".
struct LogicalParts
{
    bool isAny = false;               // they are joined by "||", and otherwise by "&&"
    std::vector<std::string> parts{}; // empty if the expression is neither
};

LogicalParts logicalPartsOf(std::string expression);

} // namespace rigdeck
