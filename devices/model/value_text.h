#pragma once

#include "devices/model/item.h"

#include <tl/expected.hpp>

// Values as text and back. Nothing here follows the process's locale.
namespace rigdeck {

// For files and standard output: every digit that the value has, and at least `decimals` decimals.
void appendNumber(QByteArray &out, double value, int decimals);
// Like appendNumber(), but for any item: a number, a choice's name, "on" or "off", or "NaN".
void appendPlain(QByteArray &out, const Item &item, double value, int decimals);
QString plainText(const Item &item, double value, int decimals);

// For people: rounded to `decimals`.
QString roundedText(double value, int decimals);
QString withUnit(const QString &number, const QString &unit);
QString rangeText(Range range, int decimals, const QString &unit);
QString hexText(std::uint32_t value, int digits);
QString displayText(const Item &item, double value, int decimals);

// Reads what a person typed: "48,5", "48.5 V", "500 mV", full-width digits, "on", "cv".
// The error says what to type instead.
tl::expected<double, QString> parseValue(const Item &item, const QString &text);

// Reads a list such as "2,4.5,8". If semicolons separate the values, they may have decimal commas.
tl::expected<std::vector<double>, QString> parseList(const Item &item, const QString &text);
QString listText(const std::vector<double> &values);

// The shortest decimal that a 32-bit float stands for: 48.1, not 48.099998474121094.
double widen(float value);
double roundTo(double value, int decimals);
// Removes rounding errors that lie beyond the digits of any reading, as in 48.00000000000001.
double withoutNoise(double value);

} // namespace rigdeck
