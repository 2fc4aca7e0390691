#pragma once

#include "devices/model/item.h"

#include <string>

namespace rigdeck {

// 1 for "on" or "true", 0 for "off" or "false", in any case.
std::optional<double> switchInCell(std::string_view cell);

// The words of a column of states, each of which stands for its position.
class TableWords
{
public:
    // Beyond this a column is free text, not states.
    static constexpr std::size_t maxWords = 200;

    explicit TableWords(const Item &item);

    std::optional<double> find(std::string_view word) const;
    // Also adds it to the item's choices. Nothing if there are too many.
    std::optional<double> learn(std::string_view word, Item &item);

private:
    std::vector<std::string> m_words;
};

} // namespace rigdeck
