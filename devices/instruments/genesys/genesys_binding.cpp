#include "devices/instruments/genesys/genesys_binding.h"

#include <cmath>

namespace rigdeck::genesys {

Coding Coding::rated(double Ratings::*rating, double highest, double lowest)
{
    return {.form = Rated, .rating = rating, .counts = {lowest, highest}};
}

double Coding::decode(const Registers &registers, const Ratings &ratings, std::size_t index) const
{
    const quint16 word = registers.at(index * length);
    switch (form) {
    case Boolean: // anything but 0 counts as 1 (9.3)
        return word != 0;
    case Rated:
        return settingValue(word, ratings.*rating);
    case Measured:
        return measuredValue(word, ratings.*rating);
    case Float:
        return floatAt(registers, index);
    case Long:
        return lowWordFirst(registers);
    default:
        return (word - firstCode) / countsPerUnit;
    }
}

Registers Coding::encode(double value, const Ratings &ratings) const
{
    if (form == Float)
        return floatRegisters(value);
    if (form == Rated)
        return {countsOf(value, ratings.*rating)};
    return {static_cast<quint16>(std::lround(value * countsPerUnit) + firstCode)};
}

} // namespace rigdeck::genesys
