#pragma once

#include "devices/instruments/genesys/genesys_protocol.h"

namespace rigdeck::genesys {

// How a value is held in registers.
struct Coding
{
    enum Form { Word, Boolean, Rated, Measured, Float, Long, Text };

    Form form = Word;
    double Ratings::*rating = nullptr; // what 53620 counts are
    Range counts{};                    // allowed for a rated value
    double countsPerUnit = 1;
    int firstCode = 0; // the code of a choice's first entry
    quint16 length = 1;

    static Coding rated(double Ratings::*rating, double highest, double lowest = 0);
    static Coding measured(double Ratings::*rating) { return {.form = Measured, .rating = rating}; }
    static Coding tenths() { return {.countsPerUnit = 10}; }
    static Coding fromOne() { return {.firstCode = 1}; }
    static Coding real() { return {.form = Float, .length = 2}; }
    static Coding wide() { return {.form = Long, .length = 2}; }
    static Coding text(quint16 length) { return {.form = Text, .length = length}; }

    // `index` counts values, for a list.
    double decode(const Registers &registers, const Ratings &ratings, std::size_t index = 0) const;
    Registers encode(double value, const Ratings &ratings) const;
};

// Ties an item to its command.
struct Binding
{
    enum class Proof {
        ReadBack,
        EmptyErrorQueue, // there is nothing to read back, or reading would undo it
        Acknowledgement, // the supply may be out of reach afterwards
    };

    ItemId item = 0;
    Register address = ClearStatus;
    Coding coding;
    Proof proof = Proof::ReadBack;

    quint16 uploadAddress() const { return address + longestList * coding.length; }
};

} // namespace rigdeck::genesys
