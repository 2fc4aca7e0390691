#pragma once

#include "widgets/panels/panel_kind.h"

namespace rigdeck::smlc {

PanelKind panelKind();

} // namespace rigdeck::smlc
