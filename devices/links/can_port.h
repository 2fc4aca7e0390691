#pragma once

#include "devices/model/scheduler.h"

#include <QByteArray>

#include <optional>
#include <vector>

namespace rigdeck {

// A data frame. The format is part of its address: 110 in 11 bits is not 110 in 29 bits.
struct CanFrame
{
    quint32 id = 0;
    bool extended = false;
    QByteArray data;

    bool operator==(const CanFrame &) const = default;
};

// Lets the drivers on one link take turns, for instruments that need a pause between any two frames that are
// meant for their kind. The link's port owns it, on the bus thread.
struct CanTurns
{
    std::vector<const void *> waiting; // the first has the next turn
    Time lastSent;
};

// The interface through which a driver or a simulator sends and receives CAN frames. A driver's port is used
// on the bus thread, and a simulator's on the main thread of "rigdeck simulate". Neither owns its port.
class CanPort
{
public:
    using Receiver = std::function<void(const CanFrame &frame, Time received)>;

    virtual ~CanPort() = default;

    // The frame goes out at once or not at all, so a driver repeats an important frame until it is confirmed.
    virtual void send(const CanFrame &frame) = 0;
    // Sends a frame that no reply will confirm. `done` says whether the frame is known to have left the
    // adapter. It may be called before this returns, and is never called if the link is lost meanwhile.
    virtual void sendTracked(const CanFrame &frame, const std::function<void(bool hasLeft)> &done)
    {
        send(frame);
        done(true);
    }
    virtual std::shared_ptr<CanTurns> turns() const { return m_turns; }
    // The receiver must stay valid for as long as the port delivers frames.
    void listen(Receiver receiver) { m_listeners.push_back({std::move(receiver), std::nullopt}); }
    // This overload delivers frames to the receiver only until `lifetime` expires.
    void listen(Receiver receiver, const std::weak_ptr<void> &lifetime)
    {
        std::erase_if(m_listeners, [](const Listener &listener) { return listener.hasGone(); });
        m_listeners.push_back({std::move(receiver), lifetime});
    }

protected:
    void dispatch(const CanFrame &frame, Time received) const
    {
        for (const Listener &listener : m_listeners) {
            if (!listener.hasGone())
                listener.receiver(frame, received);
        }
    }

private:
    struct Listener
    {
        Receiver receiver;
        std::optional<std::weak_ptr<void>> lifetime;

        bool hasGone() const { return lifetime && lifetime->expired(); }
    };

    std::vector<Listener> m_listeners;
    std::shared_ptr<CanTurns> m_turns = std::make_shared<CanTurns>();
};

// A CanPort that passes each sent frame to a callback, and whose owner calls dispatch() for each received
// frame. It runs on the thread of its owner, such as a SimulatedCanDrop.
class ForwardingCanPort : public CanPort
{
public:
    using Sender = std::function<void(const CanFrame &)>;

    explicit ForwardingCanPort(Sender sender) : m_sender(std::move(sender)) {}

    void send(const CanFrame &frame) override { m_sender(frame); }
    using CanPort::dispatch;

private:
    Sender m_sender;
};

// One driver's proxy for a port that several drivers share. Once the proxy is destroyed, the shared port
// never calls that driver again. A DeviceSession owns it, on the bus thread.
class CanCallerPort : public CanPort
{
public:
    explicit CanCallerPort(CanPort *shared) : m_shared(shared)
    {
        if (shared)
            shared->listen([this](const CanFrame &frame, Time received) { dispatch(frame, received); },
                           m_lifetime);
    }

    void send(const CanFrame &frame) override { m_shared->send(frame); }
    std::shared_ptr<CanTurns> turns() const override { return m_shared->turns(); }
    void sendTracked(const CanFrame &frame, const std::function<void(bool)> &done) override
    {
        m_shared->sendTracked(frame, [done, lifetime = std::weak_ptr(m_lifetime)](bool hasLeft) {
            if (!lifetime.expired())
                done(hasLeft);
        });
    }

private:
    CanPort *m_shared;
    std::shared_ptr<void> m_lifetime = std::make_shared<bool>();
};

} // namespace rigdeck
