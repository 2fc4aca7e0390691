#pragma once

#include <QObject>

#include <memory>

namespace rigdeck {

// Held for as long as a copy of it lives, and never beyond its process, however that ends.
using ProgramLock = std::shared_ptr<QObject>;

// Null if another has the lock of this name. Tests that run side by side keep apart with RIGDECK_LOCK_SCOPE.
ProgramLock lockAcrossPrograms(const QStringList &name);

} // namespace rigdeck
