#pragma once

#include "app/window/context/messages.h"
#include "devices/session/device_model.h"

// The questions that come before a write.
namespace rigdeck {

// Asks in the banner whenever one of the device's controls needs consent.
void askForConsents(DeviceModel &device, Messages &messages);

// `what` names a write that could disturb the running sequence. `proceed` is dropped if `context` has gone.
void askDuringRun(Messages &messages, const QString &what, QObject &context,
                  const std::function<void()> &proceed);

} // namespace rigdeck
