#pragma once

#include "devices/model/instrument.h"

namespace rigdeck::cutc16 {

InstrumentType instrumentType();

} // namespace rigdeck::cutc16
