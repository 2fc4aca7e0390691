#pragma once

#include "widgets/panels/panel_kind.h"

namespace rigdeck::pbw {

PanelKind panelKind();

} // namespace rigdeck::pbw
