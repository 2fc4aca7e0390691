#pragma once

#include "devices/links/register_value.h"

#include <tl/expected.hpp>

namespace rigdeck {

// A read or write of any register, as a person typed it. Each error says what to type instead.
struct RawRegister
{
    RegisterAddress address;
    RegisterFormat format;
    int count = 1; // of values, or of a text's registers

    tl::expected<ModbusStep, QString> read() const;
    tl::expected<ModbusStep, QString> write(const QString &value) const;
    // One for each value.
    QStringList valuesIn(const Registers &registers) const;
};

// For whoever must agree to raw frames and registers.
QString rawSendingCaution();
QString badRegisterNumberText(const QString &typed);
tl::expected<int, QString> wholeNumberWithin(const QString &text, int minimum, int maximum);

} // namespace rigdeck
