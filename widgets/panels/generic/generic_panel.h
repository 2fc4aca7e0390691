#pragma once

#include "widgets/panels/panel_kind.h"

namespace rigdeck::generic {

// For any instrument that has no panel of its own: one made from its item table.
PanelKind panelKind(const ItemTable &items);

} // namespace rigdeck::generic
