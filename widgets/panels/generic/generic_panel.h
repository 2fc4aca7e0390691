#pragma once

#include "widgets/panels/panel_kind.h"

namespace rigdeck::generic {

// Describes a panel built from the item table, for any instrument that has no panel of its own.
PanelKind panelKind(const ItemTable &items);

} // namespace rigdeck::generic
