#pragma once

#include "widgets/panels/panel_kind.h"

namespace rigdeck::genesys {

PanelKind panelKind();

} // namespace rigdeck::genesys
