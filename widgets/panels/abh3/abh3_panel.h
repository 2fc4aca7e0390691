#pragma once

#include "widgets/panels/panel_kind.h"

namespace rigdeck::abh3 {

PanelKind panelKind();

} // namespace rigdeck::abh3
