#pragma once

#include <QIcon>

namespace rigdeck {

// One of resources/icons, drawn in the theme's present colour for text.
QIcon iconNamed(const QString &name);

} // namespace rigdeck
