#pragma once

#include "devices/model/instrument.h"

namespace rigdeck::dbc {

InstrumentType instrumentType();

} // namespace rigdeck::dbc
