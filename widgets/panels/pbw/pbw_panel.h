#pragma once

#include "widgets/panels/panel.h"

namespace rigdeck::pbw {

PanelKind panelKind();

} // namespace rigdeck::pbw
