#include "devices/instruments/pbw/pbw_settings.h"

#include "devices/model/bytes.h"
#include "devices/model/value_text.h"

#include <cmath>

namespace rigdeck::pbw {
namespace {

QByteArray bytesOf(Field::Form form, double value)
{
    switch (form) {
    case Field::Float:
        return bigEndian(static_cast<float>(value));
    case Field::Word:
        return bigEndian(static_cast<quint16>(std::lround(value)));
    case Field::DecimalNibbles: { // 0x98 is 9.8 (6-2-38)
        const long tenths = std::lround(value * 10);
        return bigEndian(static_cast<quint8>(tenths / 10 << 4 | tenths % 10));
    }
    default:
        return bigEndian(static_cast<quint8>(std::lround(value)));
    }
}

double valueOf(const Field &field, const QByteArray &data)
{
    const quint8 byte = byteAt(data, field.offset);
    switch (field.form) {
    case Field::Float:
        return widen(bigEndianAt<float>(data, field.offset));
    case Field::Bit:
        return hasBit(byte, 0);
    case Field::Word:
        return bigEndianAt<quint16>(data, field.offset);
    case Field::DecimalNibbles: {
        const int tenths = (byte >> 4) * 10 + (byte & 0x0F);
        return (byte & 0x0F) <= 9 && tenths <= 100 ? tenths / 10.0 : notANumber;
    }
    case Field::Byte:
        break;
    }
    return byte;
}

} // namespace

Message Setting::encode(Id id, const Values &values) const
{
    Message message{id, QByteArray(length, '\0')};
    for (std::size_t i = 0; i < fields.size(); ++i) {
        const QByteArray bytes = bytesOf(fields[i].form, values.at(i));
        message.data.replace(fields[i].offset, bytes.size(), bytes);
    }
    return message;
}

Values Setting::decode(const Message &message) const
{
    Values values;
    for (const Field &field : fields)
        values.push_back(valueOf(field, message.data));
    return values;
}

const std::vector<Setting> &settings()
{
    using enum Setting::When;
    static const std::vector<Field> one = {{0}};
    static const std::vector<Field> two = {{0}, {4}};
    static const std::vector<Field> flag = {{0, Field::Bit}};
    static const std::vector<Field> timer = {{0, Field::Bit}, {1, Field::Word}};
    static const std::vector<Setting> all = {
        {Id::SetHold, Id::Hold, HoldState, 1, Always, flag},
        {Id::SetTimeout, Id::Timeout, Communication, 3, Stopped, timer},
        {Id::SetVoltageLimits, Id::VoltageLimits, Limits, 8, AlwaysOrHeld, two},
        {Id::SetCurrentLimits, Id::CurrentLimits, Limits, 8, AlwaysOrHeld, two},
        {Id::SetPowerLimits, Id::PowerLimits, Limits, 8, AlwaysOrHeld, two},
        {Id::SetVoltageProtection, Id::VoltageProtection, Protections, 8, Stopped, two},
        {Id::SetCurrentProtection, Id::CurrentProtection, Protections, 8, Stopped, two},
        {Id::SetVoltageCurrent, Id::VoltageCurrent, Setpoints, 8, AlwaysOrHeld, two},
        {Id::SetPower, Id::Power, Setpoints, 4, AlwaysOrHeld, one},
        {Id::SetMode, Id::Mode, ControlMode, 1, Stopped, {{0, Field::Byte}}},
        {Id::SetReporting, Id::Reporting, Communication, 3, Always, timer},
        {Id::SetSystem,
         Id::System,
         SeriesParallel,
         3,
         Stopped,
         {{0, Field::Byte}, {1, Field::Byte}, {2, Field::Byte}}},
        {Id::SetBleeder,
         Id::Bleeder,
         0,
         8,
         Stopped,
         {{0, Field::Bit}, {1, Field::DecimalNibbles}, {2, Field::Byte}, {4}}},
        {Id::SetSlew, Id::Slew, SlewRates, 1, Stopped, flag},
        {Id::SetVoltageSlew, Id::VoltageSlew, SlewRates, 4, Stopped, one},
        {Id::SetCurrentSlew, Id::CurrentSlew, SlewRates, 4, Stopped, one},
        {Id::SetPowerSlew, Id::PowerSlew, SlewRates, 4, Stopped, one},
        {Id::SetResistance, Id::Resistance, OutputResistance, 4, Stopped, one},
        {Id::SetConductance, Id::Conductance, Setpoints, 4, AlwaysOrHeld, one},
    };
    return all;
}

const Setting *settingOf(Id id)
{
    const auto found = std::ranges::find_if(
        settings(), [id](const Setting &each) { return each.command == id || each.reply == id; });
    return found == settings().end() ? nullptr : &*found;
}

} // namespace rigdeck::pbw
