#pragma once

#include "devices/inspection/finder.h"
#include "devices/inspection/narrator.h"
#include "devices/instruments/pbw/pbw_items.h"

namespace rigdeck::pbw {

const Finder &finder();
std::unique_ptr<Narrator> createNarrator(const NarratorContext &context, int baseId, const Items &items);
void outlineFrames(dbc::Outline &outline, int baseId, const Items &items);
FrameRule ruleOf(Id id);

} // namespace rigdeck::pbw
