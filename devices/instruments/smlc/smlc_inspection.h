#pragma once

#include "devices/inspection/finder.h"
#include "devices/inspection/narrator.h"
#include "devices/instruments/smlc/smlc_items.h"

namespace rigdeck::smlc {

const Finder &finder();
std::unique_ptr<Narrator> createNarrator(const NarratorContext &context, int address, const Items &items);

} // namespace rigdeck::smlc
