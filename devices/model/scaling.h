#pragma once

#include "devices/model/item.h"

// What instruments that users describe have in common.
namespace rigdeck {

// value = raw × factor + offset
class Scaling
{
public:
    Scaling(double factor = 1, double offset = 0);

    double factor() const { return m_factor; }
    double offset() const { return m_offset; }
    bool isIdentity() const { return m_factor == 1 && m_offset == 0; }
    // As many as a step of the raw value needs on a display.
    int decimals() const;

    // Without what arithmetic would add, as in 0.30000000000000004.
    double ofWhole(double raw) const;
    double ofReal(double raw) const;
    double rawOf(double value) const { return (value - m_offset) / m_factor; }
    Range ofRange(Range raw) const;

private:
    double m_factor;
    double m_offset;
    std::optional<int> m_exactDecimals;
};

// A user's word as a choice's name, which a log holds without quotes and a spreadsheet takes for text.
QString choiceNameFor(const QString &word);
Range commonPart(Range one, Range other);

// Something to look at, for a simulator: it wanders slowly about the middle of its range.
double wandering(Range range, double seconds, std::size_t seed);

} // namespace rigdeck
