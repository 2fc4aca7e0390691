#pragma once

#include "devices/model/instrument.h"

namespace rigdeck::registermap {

InstrumentType instrumentType();

} // namespace rigdeck::registermap
