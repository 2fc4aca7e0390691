#pragma once

#include "app/window/context/messages.h"
#include "devices/session/device_model.h"

// The questions that come before a write.
namespace rigdeck {

// Asks in the banner whenever one of the device's controls needs consent.
void askForConsents(DeviceModel &device, Messages &messages);

// Asks before a write, named by `what`, that could disturb the running sequence. If the user agrees it calls
// `proceed`, unless `context` has been destroyed by then.
void askDuringRun(Messages &messages, const QString &what, QObject &context,
                  const std::function<void()> &proceed);

} // namespace rigdeck
