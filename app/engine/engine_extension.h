#pragma once

#include "devices/links/traffic.h"
#include "devices/session/engine_message.h"

namespace rigdeck {

// The base class for features that work on a rig beside its drivers, such as sequences and the remote
// interface. The RigEngine owns each extension and calls it on the bus thread. A link is identified by its
// number in the RigTopology.
class EngineExtension
{
public:
    virtual ~EngineExtension() = default;

    virtual void onTraffic(int /*link*/, const Traffic & /*traffic*/) {}
    // These two may be called from inside a driver's call.
    virtual void onReading(const Reading & /*reading*/) {}
    virtual void onMessage(const EngineMessage & /*message*/) {}
    virtual void onTopologyChanged() {}
    // Called before the alarm's stops are sent.
    virtual void onTrip(const QString & /*alarm*/) {}
    // Called before the stops are sent.
    virtual void onStopAll() {}
    // Called before the link is opened for a device.
    virtual void onConnecting(int /*link*/) {}
    // Called before the link's devices are told that it is up or down.
    virtual void onLinkChanged(int /*link*/) {}
    virtual void onRecordingEnded() {}
    // Called before the links are closed.
    virtual void onRelease() {}
    // An extension that returns true must call RigEngine::reviewRelease() once it no longer delays the
    // release.
    virtual bool delaysRelease() const { return false; }
    // Keeps the session of a device that an edit has removed.
    virtual bool needsDevice(DeviceId /*device*/) const { return false; }
    // Keeps a link open that no device needs.
    virtual bool needsLink(int /*link*/) const { return false; }
};

} // namespace rigdeck
