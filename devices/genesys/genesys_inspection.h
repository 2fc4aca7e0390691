#pragma once

#include "devices/genesys/genesys_items.h"
#include "devices/inspection/finder.h"
#include "devices/inspection/narrator.h"

namespace rigdeck::genesys {

const Finder &finder();
std::unique_ptr<Narrator> createNarrator(const NarratorContext &context, const Options &options,
                                         const Items &items);

} // namespace rigdeck::genesys
