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
    // Decodes the registers of a reply into one text for each value.
    QStringList valuesIn(const Registers &registers) const;
};

// The warning that the user must accept before sending raw frames or accessing raw registers.
QString rawSendingCaution();
QString badRegisterNumberText(const QString &typed);
tl::expected<int, QString> wholeNumberWithin(const QString &text, int minimum, int maximum);

} // namespace rigdeck
