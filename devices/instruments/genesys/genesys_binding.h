#pragma once

#include "devices/instruments/genesys/genesys_protocol.h"

namespace rigdeck::genesys {

// Describes how a value is held in registers, and converts it in both directions.
struct Coding
{
    enum Form { Word, Boolean, Rated, Measured, Float, Long, Text };

    Form form = Word;
    double Ratings::*rating = nullptr; // the rating that 53620 counts stand for
    Range counts{};                    // the counts that a Rated value may have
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

    // For a list, `index` is the position of the value, counted in values rather than registers.
    double decode(const Registers &registers, const Ratings &ratings, std::size_t index = 0) const;
    Registers encode(double value, const Ratings &ratings) const;
};

// Ties an item to the registers of its command.
struct Binding
{
    // How a write is confirmed.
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
