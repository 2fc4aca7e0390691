#pragma once

#include "devices/model/instrument.h"

namespace rigdeck::smlc {

InstrumentType instrumentType();

} // namespace rigdeck::smlc
