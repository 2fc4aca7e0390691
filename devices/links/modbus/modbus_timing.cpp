#include "devices/links/modbus/modbus_timing.h"

#include "devices/model/field_reader.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

constexpr Duration maxReplyTimeout = 10s;

} // namespace

ModbusTiming ModbusTiming::read(FieldReader &fields, Duration defaultTimeout)
{
    return {fields.milliseconds("timeout_ms", 20ms, maxReplyTimeout, defaultTimeout),
            fields.milliseconds("gap_ms", 0ms, 1s, {}),
            fields.milliseconds("connect_delay_ms", 0ms, 10s, {})};
}

std::vector<OptionField> ModbusTiming::fields(Duration defaultTimeout)
{
    return {OptionField::number("timeout_ms", Tr::tr("Time-out [ms]"))
                .orElse(QString::number(toMilliseconds(defaultTimeout))),
            OptionField::number("gap_ms", Tr::tr("Pause before a request [ms]")).orElse("0"),
            OptionField::number("connect_delay_ms", Tr::tr("Pause after connecting [ms]")).orElse("0")};
}

QString slowUnitAdvice(int unit, Duration delay)
{
    using Tenths = std::chrono::duration<int, std::deci>;
    const Duration proposal = std::min<Duration>(std::chrono::ceil<Tenths>(delay * 3 / 2), maxReplyTimeout);
    return Tr::tr("Unit %1 has answered after %2 ms, which is too late. Set the link's “timeout_ms” to %3.")
        .arg(unit)
        .arg(toMilliseconds(delay))
        .arg(toMilliseconds(proposal));
}

} // namespace rigdeck
