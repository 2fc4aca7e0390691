#pragma once

#include "devices/inspection/finder.h"
#include "devices/inspection/narrator.h"
#include "devices/instruments/cutc16/cutc16_items.h"

namespace rigdeck::cutc16 {

const Finder &finder();
std::unique_ptr<Narrator> createNarrator(const NarratorContext &context, const Options &options,
                                         const Items &items);
void outlineFrames(dbc::Outline &outline, const Options &options, const Items &items);
std::optional<FrameRule> ruleOf(const Options &options, quint32 id, bool extended);

} // namespace rigdeck::cutc16
