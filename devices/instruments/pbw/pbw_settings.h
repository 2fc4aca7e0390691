#pragma once

#include "devices/instruments/pbw/pbw_protocol.h"

namespace rigdeck::pbw {

// Where one value lies in a frame, and in what form.
struct Field
{
    enum Form { Float, Bit, Byte, Word, DecimalNibbles };

    int offset = 0;
    Form form = Float;
};

using Values = std::vector<double>;

// A command that sets one to four values, all at once, and the reply that reports them.
struct Setting
{
    enum When { Stopped, Always, AlwaysOrHeld };

    Id command;
    Id reply;
    quint16 topic; // what 0x00b calls the reply; 0 if it cannot be asked for
    int length;
    When when;
    std::vector<Field> fields;

    Message encode(Id id, const Values &values) const;
    // NaN for a field that holds no number.
    Values decode(const Message &message) const;
};

const std::vector<Setting> &settings();
// By its command or its reply; null for any other identifier.
const Setting *settingOf(Id id);

} // namespace rigdeck::pbw
