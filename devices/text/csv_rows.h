#pragma once

#include "devices/text/text_file.h"

#include <string_view>

namespace rigdeck {

// Splits a file into rows, at any kind of line end that is not inside a quoted cell. It owns the TextFile,
// and is used on the one thread that reads the file.
class CsvRows
{
public:
    CsvRows(std::unique_ptr<TextFile> file, char separator) : m_file(std::move(file)), m_separator(separator)
    {
    }

    // Returns the next row without its line end, or nothing at the end of the file. The view is valid until
    // the next call.
    std::optional<std::string_view> next();
    // The number of the line at which the current row begins, counted from 1.
    qint64 line() const { return m_line; }
    // True if the file ended without a line end, so that the row may be cut short.
    bool isUnfinished() const { return m_isUnfinished; }
    const TextFile &file() const { return *m_file; }

private:
    // Caches where a character next occurs, so that a character that the file lacks is searched for only once
    // in each piece of text.
    struct Seeker
    {
        char wanted;
        std::optional<std::size_t> found{};

        std::size_t from(const std::string &text, std::size_t start);
    };

    std::optional<std::size_t> endOfRow();
    std::optional<std::size_t> endOfQuotedRow() const;
    void refill();

    std::unique_ptr<TextFile> m_file;
    char m_separator;
    std::string m_text;
    std::size_t m_start = 0;
    bool m_isAllRead = false;
    Seeker m_lineFeed{'\n'};
    Seeker m_return{'\r'};
    Seeker m_quote{'"'};
    qint64 m_line = 0;
    qint64 m_linesInRow = 1;
    bool m_isUnfinished = false;
};

// Takes a row's cells one by one. It points into the row, which must outlive it.
class CellCursor
{
public:
    CellCursor(std::string_view row, char separator)
        : m_at(row.data()), m_end(row.data() + row.size()), m_separator(separator)
    {
    }

    bool atEnd() const { return m_at > m_end; }
    // Returns the next cell without its quotes and the spaces outside them. Inner quotes stay doubled.
    std::string_view take();

    // The quick way for the common cases. These take the cell only if it is empty, or a plain decimal number
    // of up to 15 digits, which one division converts exactly.
    bool takeEmpty()
    {
        const bool isEmpty = m_at == m_end || *m_at == m_separator;
        m_at += isEmpty ? 1 : 0;
        return isEmpty;
    }

    bool takePlainNumber(char decimalMark, double &value)
    {
        static constexpr std::array<double, 16> powersOfTen = {1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                               1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
        // A row is followed by its line end or the text's closing zero, either of which stops these loops.
        const bool isNegative = *m_at == '-';
        const char *const first = m_at + (isNegative ? 1 : 0);
        std::uint64_t digits = 0;
        const char *at = addDigits(first, digits);
        const std::ptrdiff_t whole = at - first;
        std::ptrdiff_t decimals = 0;
        if (*at == decimalMark && decimalMark != m_separator) {
            const char *const mark = at;
            at = addDigits(mark + 1, digits);
            decimals = at - mark - 1;
        }
        if (whole == 0 || whole + decimals >= std::ssize(powersOfTen) || (at != m_end && *at != m_separator))
            return false;
        const double size = static_cast<double>(static_cast<std::int64_t>(digits)) / powersOfTen[decimals];
        value = isNegative ? -size : size;
        m_at = at + 1;
        return true;
    }

private:
    static const char *addDigits(const char *at, std::uint64_t &number)
    {
        for (unsigned digit = 0; (digit = static_cast<unsigned char>(*at) - unsigned{'0'}) < 10; ++at)
            number = number * 10 + digit;
        return at;
    }

    const char *m_at;
    const char *m_end;
    char m_separator;
};

// A cell as text for people.
QString cellText(std::string_view cell);
// True for what a spreadsheet shows in place of a result, such as "#DIV/0!", in any language.
bool isSpreadsheetError(const QString &cell);
// True if the first filled cell is such an error, so that the row is no remark despite its "#".
bool beginsWithSpreadsheetError(QStringList cells);
// True for a row that holds nothing but separators and spaces, or a remark after "#" or "//".
bool isBlankOrRemark(std::string_view row, char separator);

} // namespace rigdeck
