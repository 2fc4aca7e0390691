#include "devices/links/register_value.h"

#include "devices/model/bytes.h"
#include "devices/model/value_text.h"

#include <QtEndian>

#include <bit>
#include <cmath>

namespace rigdeck {
namespace {

constexpr std::array<char, 4> leadingDigits = {'0', '1', '3', '4'};
constexpr int registerCount = 65'536;

bool isSigned(RegisterType type)
{
    return type == RegisterType::Int16 || type == RegisterType::Int32 || type == RegisterType::Int64;
}

bool isHighFirst(WordOrder order)
{
    return order == WordOrder::HighFirst || order == WordOrder::HighFirstSwapped;
}

quint64 joined(const RegisterFormat &format, std::span<const quint16> registers)
{
    quint64 bits = 0;
    for (int i = 0; i < format.width(); ++i)
        bits = bits << 16 | format.word(registers[isHighFirst(format.order) ? i : format.width() - 1 - i]);
    return bits;
}

Registers split(const RegisterFormat &format, quint64 bits)
{
    Registers registers;
    for (int i = 0; i < format.width(); ++i, bits >>= 16)
        registers.push_back(format.word(static_cast<quint16>(bits)));
    if (isHighFirst(format.order))
        std::ranges::reverse(registers);
    return registers;
}

qint64 signExtended(quint64 bits, int width)
{
    const int unused = 64 - 16 * width;
    return static_cast<qint64>(bits << unused) >> unused;
}

QString plainDigits(const QString &text)
{
    return text.normalized(QString::NormalizationForm_KC).trimmed();
}

} // namespace

QStringList registerTableNames()
{
    return {"coil", "discrete", "input", "holding"};
}

QStringList registerTypeNames()
{
    return {"bit", "uint16", "int16", "uint32", "int32", "uint64", "int64", "float32", "float64", "text"};
}

QStringList wordOrderNames()
{
    return {"high-first", "low-first", "BADC", "DCBA"};
}

QStringList wordOrderLetters()
{
    return {"ABCD", "CDAB", "BADC", "DCBA"};
}

std::optional<qint64> wholeNumberOf(const QString &text)
{
    const QString digits = plainDigits(text);
    bool isNumber = false;
    const qint64 value = digits.toLongLong(&isNumber, digits.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
    return isNumber ? std::optional(value) : std::nullopt;
}

std::optional<RegisterAddress> RegisterAddress::ofNumber(const QString &text)
{
    const QString digits = plainDigits(text);
    if ((digits.size() != 5 && digits.size() != 6) ||
        !std::ranges::all_of(digits, [](QChar c) { return c.isDigit(); }))
        return std::nullopt;
    const auto *table = std::ranges::find(leadingDigits, digits[0].toLatin1());
    const int number = digits.mid(1).toInt();
    if (table == leadingDigits.end() || number < 1 || number > registerCount)
        return std::nullopt;
    return RegisterAddress{static_cast<RegisterTable>(table - leadingDigits.begin()),
                           static_cast<quint16>(number - 1)};
}

QString RegisterAddress::number() const
{
    return leadingDigits.at(static_cast<std::size_t>(table)) +
           QString::number(wire + 1).rightJustified(4, '0');
}

QString RegisterAddress::text() const
{
    return QString("%1 %2 (%3)")
        .arg(registerTableNames().at(static_cast<int>(table)), QString::number(wire), number());
}

ModbusStep RegisterAddress::read(quint16 count) const
{
    constexpr std::array functions = {QModbusPdu::ReadCoils, QModbusPdu::ReadDiscreteInputs,
                                      QModbusPdu::ReadInputRegisters, QModbusPdu::ReadHoldingRegisters};
    return {QModbusRequest(functions.at(static_cast<std::size_t>(table)), bigEndian(wire, count))};
}

ModbusStep RegisterAddress::write(const Registers &values) const
{
    if (table == RegisterTable::Coil)
        return {QModbusRequest(QModbusPdu::WriteSingleCoil,
                               bigEndian<quint16, quint16>(wire, values.at(0) != 0 ? 0xFF00 : 0))};
    return values.size() == 1 ? ModbusStep::write(wire, values[0]) : ModbusStep::writeMany(wire, values);
}

int RegisterFormat::width() const
{
    using enum RegisterType;
    if (type == UInt64 || type == Int64 || type == Float64)
        return 4;
    return type == UInt32 || type == Int32 || type == Float32 ? 2 : 1;
}

Range RegisterFormat::range() const
{
    if (type == RegisterType::Bit)
        return {0, 1};
    if (isFloat()) {
        const double maximum =
            width() == 2 ? std::numeric_limits<float>::max() : std::numeric_limits<double>::max();
        return {-maximum, maximum};
    }
    const double beyond = std::ldexp(1, 16 * width() - (isSigned(type) ? 1 : 0));
    return {isSigned(type) ? -beyond : 0, std::floor(std::nextafter(beyond, 0))};
}

double RegisterFormat::decode(std::span<const quint16> registers) const
{
    const quint64 bits = joined(*this, registers);
    if (type == RegisterType::Float32)
        return widen(std::bit_cast<float>(static_cast<quint32>(bits)));
    if (type == RegisterType::Float64)
        return std::isfinite(std::bit_cast<double>(bits)) ? std::bit_cast<double>(bits) : notANumber;
    if (type == RegisterType::Bit)
        return bits != 0;
    return isSigned(type) ? static_cast<double>(signExtended(bits, width())) : static_cast<double>(bits);
}

QString RegisterFormat::decodeText(std::span<const quint16> registers) const
{
    if (type == RegisterType::Text) {
        QByteArray bytes;
        for (const quint16 word : registers)
            bytes += order == WordOrder::HighFirst ? bigEndian(word) : littleEndian(word);
        return QString::fromLatin1(bytes.left(bytes.indexOf('\0') < 0 ? bytes.size() : bytes.indexOf('\0')))
            .simplified();
    }
    if (isFloat())
        return std::isnan(decode(registers))
                   ? "NaN"
                   : QString::number(decode(registers), 'g', QLocale::FloatingPointShortest);
    const quint64 bits = joined(*this, registers);
    return isSigned(type) ? QString::number(signExtended(bits, width())) : QString::number(bits);
}

std::optional<Registers> RegisterFormat::encode(double value) const
{
    if (type == RegisterType::Text || !range().contains(value) || (isInteger() && value != std::floor(value)))
        return std::nullopt;
    if (type == RegisterType::Float32)
        return split(*this, std::bit_cast<quint32>(static_cast<float>(value)));
    if (type == RegisterType::Float64)
        return split(*this, std::bit_cast<quint64>(value));
    return split(*this,
                 value < 0 ? static_cast<quint64>(static_cast<qint64>(value)) : static_cast<quint64>(value));
}

std::optional<Registers> RegisterFormat::encodeText(const QString &text) const
{
    if (type == RegisterType::Text) {
        const QByteArray bytes = text.toLatin1();
        Registers registers;
        for (qsizetype offset = 0; offset < bytes.size(); offset += 2)
            registers.push_back(order == WordOrder::HighFirst ? bigEndianAt<quint16>(bytes, offset)
                                                              : littleEndianAt<quint16>(bytes, offset));
        return !registers.empty() && QString::fromLatin1(bytes) == text ? std::optional(registers)
                                                                        : std::nullopt;
    }
    if (const std::optional<qint64> whole = wholeNumberOf(text); whole && isInteger()) {
        const bool fits = type == RegisterType::Int64 || range().contains(static_cast<double>(*whole));
        return fits ? std::optional(split(*this, static_cast<quint64>(*whole))) : std::nullopt;
    }
    bool isLarge = false;
    if (const quint64 large = plainDigits(text).toULongLong(&isLarge);
        isLarge && type == RegisterType::UInt64)
        return split(*this, large);
    const auto number = parseValue(Item(), text);
    return number ? encode(*number) : std::nullopt;
}

std::optional<Registers> RegisterFormat::encodeCode(const QString &text) const
{
    const QString digits = plainDigits(text);
    const bool isHex = digits.startsWith("0x", Qt::CaseInsensitive);
    bool isPattern = false;
    const quint64 bits = digits.toULongLong(&isPattern, isHex ? 16 : 10);
    if (!isPattern || (isFloat() && !isHex))
        return encodeText(text);
    return std::bit_width(bits) <= 16U * width() ? std::optional(split(*this, bits)) : std::nullopt;
}

bool RegisterFormat::isExtreme(std::span<const quint16> registers) const
{
    if (!isInteger() || type == RegisterType::Bit)
        return false;
    const quint64 bits = joined(*this, registers);
    const quint64 signBit = quint64(1) << (16 * width() - 1);
    return isSigned(type) ? bits == signBit || bits == signBit - 1 : bits == (signBit | (signBit - 1));
}

quint16 RegisterFormat::word(quint16 received) const
{
    const bool isSwapped = order == WordOrder::HighFirstSwapped || order == WordOrder::LowFirstSwapped;
    return isSwapped ? qbswap(received) : received;
}

} // namespace rigdeck
