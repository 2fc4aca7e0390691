#include "devices/text/csv_rows.h"

#include <QRegularExpression>

#include <algorithm>
#include <cstring>

namespace rigdeck {
namespace {

// A longer row is treated as damaged, for example by a quote that is never closed.
constexpr std::size_t maxRow = 1 << 20;

// Where the quote that closes a cell is, given the position after the one that opens it.
const char *closingQuote(const char *at, const char *end)
{
    for (; at < end; ++at) {
        if (*at == '"' && (at + 1 == end || at[1] != '"'))
            return at;
        at += *at == '"' ? 1 : 0;
    }
    return end;
}

const char *firstOf(char wanted, const char *at, const char *end)
{
    // Most cells are so short that checking a few bytes here is quicker than a library call.
    for (const char *const near = at + std::min<std::ptrdiff_t>(end - at, 4); at < near; ++at) {
        if (*at == wanted)
            return at;
    }
    const void *found = std::memchr(at, wanted, end - at);
    return found ? static_cast<const char *>(found) : end;
}

QStringList trimmedCellsOf(std::string_view row, char separator)
{
    QStringList cells;
    for (CellCursor cursor(row, separator); !cursor.atEnd();)
        cells << cellText(cursor.take()).trimmed();
    return cells;
}

} // namespace

std::size_t CsvRows::Seeker::from(const std::string &text, std::size_t start)
{
    if (!found || *found < start)
        found = std::min(text.find(wanted, start), text.size());
    return *found;
}

std::optional<std::string_view> CsvRows::next()
{
    m_line += std::exchange(m_linesInRow, 1);
    std::optional<std::size_t> end;
    while (!(end = endOfRow()))
        refill();
    if (m_start == m_text.size())
        return std::nullopt;
    std::string_view row(m_text.data() + m_start, *end - m_start);
    // A program that opens its file for each row may write a byte order mark each time.
    if (constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF"; row.starts_with(byteOrderMark))
        row.remove_prefix(byteOrderMark.size());
    m_isUnfinished = *end == m_text.size();
    const bool isPair = *end + 1 < m_text.size() && m_text[*end] == '\r' && m_text[*end + 1] == '\n';
    m_start = std::min(m_text.size(), *end + (isPair ? 2 : 1));
    return row;
}

// Returns nothing if more text is needed to find the end.
std::optional<std::size_t> CsvRows::endOfRow()
{
    const bool isLastChance = m_isAllRead || m_text.size() - m_start > maxRow;
    std::size_t end = std::min(m_lineFeed.from(m_text, m_start), m_return.from(m_text, m_start));
    if (m_quote.from(m_text, m_start) < end) {
        const std::optional<std::size_t> quotedEnd = endOfQuotedRow();
        if (!quotedEnd && !isLastChance)
            return std::nullopt;
        const auto breaks = std::count(m_text.data() + end, m_text.data() + quotedEnd.value_or(end), '\n');
        m_linesInRow = 1 + breaks;
        end = quotedEnd.value_or(end);
    }
    // One character more is needed to tell CR from CR LF.
    return end + 1 < m_text.size() || isLastChance ? std::optional(end) : std::nullopt;
}

// A quote counts only at the start of a cell, so that the inch mark in 5" opens nothing.
std::optional<std::size_t> CsvRows::endOfQuotedRow() const
{
    const char *const end = m_text.data() + m_text.size();
    bool atCellStart = true;
    for (const char *at = m_text.data() + m_start; at < end; ++at) {
        if (*at == '\n' || *at == '\r')
            return at - m_text.data();
        if (*at == '"' && atCellStart) {
            const char *const closing = closingQuote(at + 1, end);
            if (closing == end)
                return std::nullopt;
            // If the closing quote is in the middle of a cell, the opening quote was a stray, and must not
            // swallow the rows between them.
            const std::array<char, 5> ends = {m_separator, ' ', '\r', '\n', '\0'};
            at = std::ranges::count(ends, closing[1]) > 0 ? closing : at;
        }
        atCellStart = *at == m_separator || (atCellStart && *at == ' ');
    }
    return m_text.size();
}

void CsvRows::refill()
{
    m_text.erase(0, std::exchange(m_start, 0));
    m_isAllRead = !m_file->appendPiece(m_text);
    for (Seeker *seeker : {&m_lineFeed, &m_return, &m_quote})
        seeker->found.reset();
}

std::string_view CellCursor::take()
{
    const auto isPadding = [this](char character) {
        return character == ' ' || (character == '\t' && m_separator != '\t');
    };
    while (m_at < m_end && isPadding(*m_at))
        ++m_at;
    const bool isQuoted = m_at < m_end && *m_at == '"';
    const char *const first = m_at + (isQuoted ? 1 : 0);
    const char *last = isQuoted ? closingQuote(first, m_end) : first;
    const char *const cellEnd = firstOf(m_separator, last, m_end);
    m_at = cellEnd + 1;
    if (!isQuoted) {
        for (last = cellEnd; last > first && isPadding(last[-1]);)
            --last;
    }
    return {first, last};
}

QString cellText(std::string_view cell)
{
    return QString::fromUtf8(cell.data(), static_cast<qsizetype>(cell.size())).replace("\"\"", "\"");
}

bool isSpreadsheetError(const QString &cell)
{
    static const QRegularExpression form(R"(\A(#[¡¿]?[\p{Lu}\p{Lo}][\p{Lu}\p{Lo}\p{Lm}/0_]*[!?])"
                                         R"(|#(N/[ABD]|NV|Н/Д|GETTING_DATA)|#{4,}|Err:\d+)\z)");
    return form.match(cell).hasMatch();
}

bool beginsWithSpreadsheetError(QStringList cells)
{
    static const QStringList common = {"#CALC!", "#DIV/0!", "#N/A",    "#NAME?", "#NULL!",
                                       "#NUM!",  "#REF!",   "#SPILL!", "#VALUE!"};
    cells.removeAll(QString());
    const QString first = cells.value(0);
    // A remark such as "#NOTE!" looks like an error, but no values follow it. A line of "#" may be a divider.
    return common.contains(first) ||
           (cells.size() > 1 && isSpreadsheetError(first) && !first.startsWith("##"));
}

bool isBlankOrRemark(std::string_view row, char separator)
{
    const std::array<char, 5> nothing = {separator, ' ', '\t', '"', '\x1A'}; // the last ends DOS files
    const std::size_t first = row.find_first_not_of(nothing.data(), 0, nothing.size());
    if (first == std::string_view::npos)
        return true;
    // "#N/A" and "#####" are a spreadsheet's cells, not remarks.
    const std::string_view start = row.substr(row.find_first_not_of(" \""));
    return start.starts_with("//") ||
           (start.starts_with('#') && !start.starts_with("#N/A") && !start.starts_with("####") &&
            !start.starts_with("#VALUE") && !start.starts_with("#REF") &&
            !beginsWithSpreadsheetError(trimmedCellsOf(row, separator)));
}

} // namespace rigdeck
