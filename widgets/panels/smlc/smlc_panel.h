#pragma once

#include "widgets/panels/panel.h"

namespace rigdeck::smlc {

PanelKind panelKind();

} // namespace rigdeck::smlc
