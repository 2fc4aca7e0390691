#pragma once

#include "widgets/panels/panel.h"

namespace rigdeck::cutc16 {

PanelKind panelKind();

} // namespace rigdeck::cutc16
