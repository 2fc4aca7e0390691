#pragma once

#include "widgets/panels/panel_kind.h"

namespace rigdeck::cutc16 {

PanelKind panelKind();

} // namespace rigdeck::cutc16
