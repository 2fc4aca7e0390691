#pragma once

#include "devices/model/instrument.h"

namespace rigdeck::abh3 {

InstrumentType instrumentType();

} // namespace rigdeck::abh3
