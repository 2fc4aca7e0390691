#pragma once

class QCPAxis;

namespace rigdeck {

void applyTheme(QCPAxis &axis);

} // namespace rigdeck
