#pragma once

#include "devices/links/traffic.h"
#include "devices/session/engine_message.h"

namespace rigdeck {

// Something that works on a rig's links beside its drivers, on the bus thread. Links go by their numbers in
// the roster.
class EngineExtension
{
public:
    virtual ~EngineExtension() = default;

    virtual void onTraffic(int /*link*/, const Traffic & /*traffic*/) {}
    // Perhaps from inside a driver's call.
    virtual void onMessage(const EngineMessage & /*message*/) {}
    virtual void onTopologyChanged() {}
    // Before the alarm's stops go out.
    virtual void onTrip(const QString & /*alarm*/) {}
    // Before the stops go out.
    virtual void onStopAll() {}
    // Before the link is opened for a device.
    virtual void onConnecting(int /*link*/) {}
    // Before the link's devices hear that it is up, or down.
    virtual void onLinkChanged(int /*link*/) {}
    virtual void onRecordingEnded() {}
    // Before the links are closed.
    virtual void onRelease() {}
    // One that does must call reviewRelease() when it no longer does.
    virtual bool delaysRelease() const { return false; }
    // Keeps the session of a device that an edit has removed.
    virtual bool needsDevice(DeviceId /*device*/) const { return false; }
    // Keeps a link open that no device needs.
    virtual bool needsLink(int /*link*/) const { return false; }
};

} // namespace rigdeck
