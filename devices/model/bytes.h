#pragma once

#include <QByteArray>
#include <QtEndian>

#include <array>

// These functions read and write the fields of a frame. The caller checks the length; bytes past the end read
// as 0.
namespace rigdeck {

template <typename T>
std::array<char, sizeof(T)> fieldAt(const QByteArray &data, qsizetype offset)
{
    std::array<char, sizeof(T)> field{};
    for (qsizetype i = 0; i < std::ssize(field) && offset + i < data.size(); ++i)
        field[i] = data[offset + i];
    return field;
}

template <typename T>
T bigEndianAt(const QByteArray &data, qsizetype offset)
{
    return qFromBigEndian<T>(fieldAt<T>(data, offset).data());
}

template <typename T>
T littleEndianAt(const QByteArray &data, qsizetype offset)
{
    return qFromLittleEndian<T>(fieldAt<T>(data, offset).data());
}

inline quint8 byteAt(const QByteArray &data, qsizetype offset)
{
    return bigEndianAt<quint8>(data, offset);
}

// The fields one after another, each as wide as its type.
template <typename... T>
QByteArray bigEndian(T... fields)
{
    QByteArray data((sizeof(T) + ...), '\0');
    char *next = data.data();
    ((qToBigEndian(fields, next), next += sizeof(T)), ...);
    return data;
}

template <typename... T>
QByteArray littleEndian(T... fields)
{
    QByteArray data((sizeof(T) + ...), '\0');
    char *next = data.data();
    ((qToLittleEndian(fields, next), next += sizeof(T)), ...);
    return data;
}

constexpr bool hasBit(quint32 word, int bit)
{
    return ((word >> bit) & 1U) != 0;
}

constexpr quint32 bitIf(bool condition, int bit)
{
    return condition ? 1U << bit : 0U;
}

} // namespace rigdeck
