#pragma once

#include "devices/inspection/finder.h"
#include "devices/inspection/narrator.h"
#include "devices/instruments/abh3/abh3_items.h"

namespace rigdeck::abh3 {

const Finder &finder();
std::unique_ptr<Narrator> createNarrator(const NarratorContext &context, const Options &options,
                                         const Items &items);
void outlineFrames(dbc::Outline &outline, const Options &options, const Items &items);
std::optional<FrameRule> ruleOf(const Addresses &addresses, quint32 id, bool extended);

// The destination address that reaches every drive.
inline constexpr int globalAddress = 0xFF;

} // namespace rigdeck::abh3
