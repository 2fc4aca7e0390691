#pragma once

#include "devices/instruments/registermap/map_sheet.h"
#include "devices/links/register_value.h"
#include "devices/model/scaling.h"

namespace rigdeck::registermap {

// How a column that is headed only "address" counts.
enum class Addressing { Unstated, Wire, Number };

// One row of a register map.
struct Entry
{
    Item item;
    RegisterAddress address;
    RegisterFormat format;
    int length = 1;         // in registers
    std::optional<int> bit; // of a register
    Scaling scaling;
    std::vector<double> codes; // with the item's choices
    std::optional<double> stopValue;

    // The error names the column and the mend.
    static tl::expected<Entry, QString> of(const Sheet &sheet, const Sheet::Row &row, Addressing addressing);

    bool isReadable() const { return item.role != Role::Action; }
    // NaN for a code that is not among the choices.
    double decode(std::span<const quint16> registers) const;
    // Nothing for a value that its type cannot hold.
    std::optional<Registers> encode(double value) const;
    // For people, with the unit.
    QString text(std::span<const quint16> registers) const;
};

// Why the sheet's addresses cannot be read, or nothing.
QString addressingProblem(const Sheet &sheet, Addressing addressing);

} // namespace rigdeck::registermap
