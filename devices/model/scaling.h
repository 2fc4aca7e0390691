#pragma once

#include "devices/model/item.h"

// Helpers that are shared by the instruments that users describe in a DBC file or a register map.
namespace rigdeck {

// A linear conversion between raw and physical values: value = raw × factor + offset.
class Scaling
{
public:
    Scaling(double factor = 1, double offset = 0);

    double factor() const { return m_factor; }
    double offset() const { return m_offset; }
    bool isIdentity() const { return m_factor == 1 && m_offset == 0; }
    // The number of decimals that a display needs to show one step of the raw value.
    int decimals() const;

    // These scale a raw integer or real number, and remove rounding errors such as in 0.30000000000000004.
    double ofWhole(double raw) const;
    double ofReal(double raw) const;
    double rawOf(double value) const { return (value - m_offset) / m_factor; }
    Range ofRange(Range raw) const;

private:
    double m_factor;
    double m_offset;
    std::optional<int> m_exactDecimals;
};

// Turns a user's word into a choice's name that needs no quotes in a log, and that a spreadsheet reads as
// text.
QString choiceNameFor(const QString &word);
Range commonPart(Range one, Range other);

// A made-up value for a simulator, which drifts slowly about the middle of the range.
double wandering(Range range, double seconds, std::size_t seed);

} // namespace rigdeck
