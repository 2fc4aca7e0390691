#pragma once

#include "devices/model/item.h"

#include <string>

namespace rigdeck {

// 1 for "on" or "true", 0 for "off" or "false", in any case.
std::optional<double> switchInCell(std::string_view cell);

// Maps the words in a column of states to numbers, each word to its position in the list. TableState holds
// one for each channel.
class StateDictionary
{
public:
    // Beyond this a column is free text, not states.
    static constexpr std::size_t maxWords = 200;

    explicit StateDictionary(const Item &item);

    std::optional<double> find(std::string_view word) const;
    // Adds a new word, here and to the item's choices, and returns its number. Returns nothing if there are
    // too many words.
    std::optional<double> learn(std::string_view word, Item &item);

private:
    std::vector<std::string> m_words;
};

} // namespace rigdeck
