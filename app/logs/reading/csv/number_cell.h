#pragma once

#include <QString>

#include <optional>
#include <string_view>

// Numbers as other programs write them. Nothing here follows the process's locale.
namespace rigdeck {

// Takes signs, exponents, hexadecimal after "0x", full-width digits, and thousands grouped by a space, an
// apostrophe or the mark that is not the decimal one. Nothing for anything else, and for what is not finite.
std::optional<double> numberInCell(std::string_view cell, char decimalMark);

// What a cell says of its file's decimal mark.
enum class MarkEvidence {
    NoNumber,
    None, // 12
    Point,
    Comma,
    PointOrThousands, // 1.234
    CommaOrThousands, // 1,234
};

MarkEvidence markEvidenceOf(std::string_view cell);
int decimalsInCell(std::string_view cell, char decimalMark);

// What follows the number in "12.5 V". Empty unless the cell has that form.
std::string_view unitInCell(std::string_view cell);

// True for the plain spellings of NaN, such as "nan".
bool isNotANumberWord(std::string_view cell);
// What loggers and spreadsheets put in place of a number: BURNOUT, OVER, #N/A, "----".
bool isInvalidWord(std::string_view cell);

} // namespace rigdeck
