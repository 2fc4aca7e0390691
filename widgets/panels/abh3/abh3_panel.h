#pragma once

#include "widgets/panels/panel.h"

namespace rigdeck::abh3 {

PanelKind panelKind();

} // namespace rigdeck::abh3
