#pragma once

#include "devices/model/item.h"

#include <tl/expected.hpp>

namespace rigdeck {

// A variable's position among all those of a sequence, including those of the sequences that it calls.
using VariableId = std::size_t;

// What a variable holds. A choice has both its text and a number.
struct Value
{
    double number = notANumber;
    QString text{};

    QString plain() const;
};

// The definition of a parameter, a prompt's answer, a loop's counter or any other variable of a sequence.
struct Variable
{
    enum class Type { Number, Text, Choice };

    QString name;
    QString label{};
    QString unit{};
    Type type = Type::Number;
    std::optional<double> min{};
    std::optional<double> max{};
    QStringList choices{};
    std::optional<Value> fallback{}; // a parameter's default

    // As files spell the types, in the order of Type.
    static QStringList typeNames();

    QString title() const { return label.isEmpty() ? name : label; }
    // "24 … 60 V", or the choices.
    QString rangeText() const;
    // These return the value as the variable takes it, or else say what to give instead.
    tl::expected<Value, QString> parse(const QString &typed) const;
    tl::expected<Value, QString> accept(const Value &value) const;
};

// Splits "input [W]" into a variable's name and unit.
Variable variableNamed(const QString &heading);

} // namespace rigdeck
