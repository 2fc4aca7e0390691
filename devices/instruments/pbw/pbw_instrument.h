#pragma once

#include "devices/model/instrument.h"

namespace rigdeck::pbw {

InstrumentType instrumentType();

} // namespace rigdeck::pbw
