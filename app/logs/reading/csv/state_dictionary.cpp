#include "app/logs/reading/csv/state_dictionary.h"

#include "app/logs/csv_text.h"
#include "devices/text/csv_rows.h"

namespace rigdeck {

std::optional<double> switchInCell(std::string_view cell)
{
    const auto is = [cell](std::string_view word) {
        return std::ranges::equal(cell, word,
                                  [](char written, char lower) { return (written | 0x20) == lower; });
    };
    if (is("on") || is("true"))
        return 1;
    return is("off") || is("false") ? std::optional(0.0) : std::nullopt;
}

StateDictionary::StateDictionary(const Item &item)
{
    for (const Choice &choice : item.choices)
        m_words.push_back(choice.name.toStdString());
}

std::optional<double> StateDictionary::find(std::string_view word) const
{
    const auto found = std::ranges::find(m_words, word);
    return found == m_words.end() ? std::nullopt : std::optional<double>(found - m_words.begin());
}

std::optional<double> StateDictionary::learn(std::string_view word, Item &item)
{
    if (m_words.size() >= maxWords)
        return std::nullopt;
    m_words.emplace_back(word);
    const QString text = textOfCsvField(cellText(word));
    item.choices.push_back({text, text});
    return m_words.size() - 1;
}

} // namespace rigdeck
