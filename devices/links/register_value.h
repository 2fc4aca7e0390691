#pragma once

#include "devices/links/modbus_port.h"
#include "devices/model/item.h"

#include <span>

// Values of any Modbus device, as its manual would describe them.
namespace rigdeck {

enum class RegisterTable { Coil, Discrete, Input, Holding };
enum class RegisterType { Bit, UInt16, Int16, UInt32, Int32, UInt64, Int64, Float32, Float64, Text };
// The last two also swap the bytes within each register.
enum class WordOrder { HighFirst, LowFirst, HighFirstSwapped, LowFirstSwapped };

// The names that files and command-line options use, in the order of the enumerations.
QStringList registerTableNames();
QStringList registerTypeNames();
QStringList wordOrderNames();
// The orders as manuals write them, from ABCD to DCBA, where A is the highest byte.
QStringList wordOrderLetters();

// The table and the wire address of one register, coil or discrete input.
struct RegisterAddress
{
    RegisterTable table = RegisterTable::Holding;
    quint16 wire = 0; // counted from 0

    // Parses a number such as 40001 or 300010. Returns nothing unless it has five or six digits and names a
    // register.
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

// How a value is laid out in registers: its type and its word order.
struct RegisterFormat
{
    RegisterType type = RegisterType::UInt16;
    WordOrder order = WordOrder::HighFirst;

    // The number of registers in one value. It is 1 for text, whose length is given separately.
    int width() const;
    bool isInteger() const { return type != RegisterType::Text && !isFloat(); }
    bool isFloat() const { return type == RegisterType::Float32 || type == RegisterType::Float64; }
    Range range() const;

    // Returns NaN for a float that is not finite.
    double decode(std::span<const quint16> registers) const;
    // Returns the value as text, with every digit of a 64-bit integer, which a double would round.
    QString decodeText(std::span<const quint16> registers) const;
    // These return nothing for a value that the type cannot hold.
    std::optional<Registers> encode(double value) const;
    std::optional<Registers> encodeText(const QString &text) const;
    // Encodes a code as a manual gives it: a value, or a pattern of bits such as 0x8000.
    std::optional<Registers> encodeCode(const QString &text) const;
    // Whether the registers hold a value at the far end of an integer type, which often means "no value".
    bool isExtreme(std::span<const quint16> registers) const;
    // The register with its bytes in their proper order.
    quint16 word(quint16 received) const;
};

// Parses a decimal integer, or a hexadecimal one after "0x".
std::optional<qint64> wholeNumberOf(const QString &text);

} // namespace rigdeck
