#pragma once

#include "devices/model/option_field.h"
#include "devices/model/scheduler.h"

namespace rigdeck {

class FieldReader;

// The keys that every type of Modbus link has.
struct ModbusTiming
{
    Duration timeout = 500ms; // how long a unit may take to answer
    Duration gap{};           // extra silence before each request
    Duration connectDelay{};  // silence after connecting

    static ModbusTiming read(FieldReader &fields, Duration defaultTimeout);
    static std::vector<OptionField> fields(Duration defaultTimeout);

    bool operator==(const ModbusTiming &) const = default;
};

// Tells the user that a unit has answered after `delay`, and which time-out would let it.
QString slowUnitAdvice(int unit, Duration delay);

} // namespace rigdeck
