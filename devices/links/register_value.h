#pragma once

#include "devices/links/modbus_port.h"
#include "devices/model/item.h"

#include <span>

// Values of any Modbus device, as its manual would describe them.
namespace rigdeck {

enum class RegisterTable { Coil, Discrete, Input, Holding };
enum class RegisterType { Bit, UInt16, Int16, UInt32, Int32, UInt64, Int64, Float32, Float64, Text };
enum class WordOrder { HighFirst, LowFirst };

// As files and flags spell them, in the order of the enumerations.
QStringList registerTableNames();
QStringList registerTypeNames();
QStringList wordOrderNames();

struct RegisterAddress
{
    RegisterTable table = RegisterTable::Holding;
    quint16 wire = 0; // counted from 0

    // From a number such as 40001 or 300010. Nothing unless it has five or six digits and names a register.
    static std::optional<RegisterAddress> ofNumber(const QString &text);
    QString number() const;
    // "holding 500 (40501)"
    QString text() const;

    bool holdsBits() const { return table == RegisterTable::Coil || table == RegisterTable::Discrete; }
    bool isWritable() const { return table == RegisterTable::Coil || table == RegisterTable::Holding; }
    ModbusStep read(quint16 count) const;
    ModbusStep write(const Registers &values) const;

    // NOLINTNEXTLINE(modernize-use-nullptr): it sees one in the code that the compiler writes.
    auto operator<=>(const RegisterAddress &) const = default;
};

struct RegisterFormat
{
    RegisterType type = RegisterType::UInt16;
    WordOrder order = WordOrder::HighFirst;

    // Registers a value; 1 for text, which has a length of its own.
    int width() const;
    bool isInteger() const { return type != RegisterType::Text && !isFloat(); }
    bool isFloat() const { return type == RegisterType::Float32 || type == RegisterType::Float64; }
    Range range() const;

    // NaN for a float that is not finite.
    double decode(std::span<const quint16> registers) const;
    // With every digit of a 64-bit integer, which a double would round.
    QString decodeText(std::span<const quint16> registers) const;
    // Nothing for a value that the type cannot hold.
    std::optional<Registers> encode(double value) const;
    std::optional<Registers> encodeText(const QString &text) const;
};

// Decimal, or hexadecimal after "0x".
std::optional<qint64> wholeNumberOf(const QString &text);

} // namespace rigdeck
