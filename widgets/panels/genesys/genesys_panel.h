#pragma once

#include "widgets/panels/panel.h"

namespace rigdeck::genesys {

PanelKind panelKind();

} // namespace rigdeck::genesys
