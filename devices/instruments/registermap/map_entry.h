#pragma once

#include "devices/instruments/registermap/map_sheet.h"
#include "devices/links/register_value.h"
#include "devices/model/scaling.h"

namespace rigdeck::registermap {

// Whether a column that is headed only "address" holds wire addresses, from 0, or numbers such as 40001.
enum class Addressing { Unstated, Wire, Number };

// One row of a register map.
struct Entry
{
    Item item;
    RegisterAddress address;
    RegisterFormat format;
    int length = 1;         // in registers
    std::optional<int> bit; // set if the entry is one bit of a register
    Scaling scaling;
    std::vector<double> codes;           // the raw value of each of the item's choices
    std::vector<Registers> invalidCodes; // what the unit sends when it has no value
    std::optional<double> stopValue;

    // Parses one row. The error names the column and says how to fix it.
    static tl::expected<Entry, QString> of(const Sheet &sheet, const Sheet::Row &row, Addressing addressing);

    bool isReadable() const { return item.role != Role::Action; }
    // Returns NaN for a code that is not among the choices, or that means "no value".
    double decode(std::span<const quint16> registers) const;
    // Returns nothing for a value that the entry's type cannot hold.
    std::optional<Registers> encode(double value) const;
    // The value as display text, with its unit.
    QString text(std::span<const quint16> registers) const;
};

// Returns why the sheet's addresses cannot be interpreted, or an empty string if they can.
QString addressingProblem(const Sheet &sheet, Addressing addressing);

} // namespace rigdeck::registermap
