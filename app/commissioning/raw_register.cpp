#include "app/commissioning/raw_register.h"

#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr int maxRegistersRead = 125;
constexpr int maxRegistersWritten = 123;
constexpr int beyondLastRegister = 65'536;

RegisterFormat formatFor(const RawRegister &raw)
{
    return raw.address.holdsBits() ? RegisterFormat{RegisterType::Bit} : raw.format;
}

} // namespace

tl::expected<ModbusStep, QString> RawRegister::read() const
{
    const int registers = count * formatFor(*this).width();
    if (registers > maxRegistersRead || address.wire + registers > beyondLastRegister)
        return tl::unexpected(Tr::tr("One request reads at most 125 registers, and none beyond 65535."));
    return address.read(static_cast<quint16>(registers));
}

tl::expected<ModbusStep, QString> RawRegister::write(const QString &value) const
{
    if (!address.isWritable())
        return tl::unexpected(Tr::tr("Only coils and holding registers can be written."));
    const RegisterFormat own = formatFor(*this);
    const std::optional<Registers> registers = own.encodeText(value);
    if (!registers || registers->size() > maxRegistersWritten ||
        address.wire + registers->size() > beyondLastRegister)
        return tl::unexpected(Tr::tr("“%1” does not fit the type %2.")
                                  .arg(value, registerTypeNames().at(static_cast<int>(own.type))));
    return address.write(*registers);
}

QStringList RawRegister::valuesIn(const Registers &registers) const
{
    const RegisterFormat own = formatFor(*this);
    if (own.type == RegisterType::Text)
        return {own.decodeText(registers)};
    QStringList values;
    for (std::size_t first = 0; first + own.width() <= registers.size(); first += own.width())
        values << own.decodeText(std::span(registers).subspan(first));
    return values;
}

QString rawSendingCaution()
{
    return Tr::tr("Raw frames and registers go past the rig's limits and every check. They can switch an "
                  "output on or start a motor, and even a read can clear a register.");
}

QString badRegisterNumberText(const QString &typed)
{
    return Tr::tr("“%1” is no register number. Those have five or six digits, such as 40001 or 300010.")
        .arg(typed);
}

tl::expected<int, QString> wholeNumberWithin(const QString &text, int minimum, int maximum)
{
    const std::optional<qint64> number = wholeNumberOf(text);
    if (number && *number >= minimum && *number <= maximum)
        return static_cast<int>(*number);
    return tl::unexpected(Tr::tr("“%1” is not a whole number from %2 to %3.")
                              .arg(text, QString::number(minimum), QString::number(maximum)));
}

} // namespace rigdeck
