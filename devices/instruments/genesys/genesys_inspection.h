#pragma once

#include "devices/inspection/finder.h"
#include "devices/inspection/narrator.h"
#include "devices/instruments/genesys/genesys_items.h"

namespace rigdeck::genesys {

const Finder &finder();
std::unique_ptr<Narrator> createNarrator(const NarratorContext &context, const Options &options,
                                         const Items &items);

} // namespace rigdeck::genesys
