#pragma once

#include "devices/model/instrument.h"

namespace rigdeck::genesys {

InstrumentType instrumentType();

} // namespace rigdeck::genesys
