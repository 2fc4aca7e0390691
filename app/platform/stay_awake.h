#pragma once

#include <QObject>

#include <functional>
#include <memory>

namespace rigdeck {

// Asks the system not to sleep for as long as the result lives. `refused` is not called on a system that has
// no login manager to ask.
std::unique_ptr<QObject> stayAwake(const QString &reason,
                                   const std::function<void(const QString &)> &refused);

} // namespace rigdeck
