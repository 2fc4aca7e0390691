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

// A place on a CAN bus, for a driver or a simulator.
class CanPort
{
public:
    using Receiver = std::function<void(const CanFrame &frame, Time received)>;

    virtual ~CanPort() = default;

    // Goes out at once or not at all; a driver repeats what matters until it is confirmed.
    virtual void send(const CanFrame &frame) = 0;
    // For a frame that no reply confirms. `done` says whether it is known to have left the adapter. It may
    // come at once, and does not come if the link is lost meanwhile.
    virtual void sendTracked(const CanFrame &frame, const std::function<void(bool hasLeft)> &done)
    {
        send(frame);
        done(true);
    }
    // The receiver must stay valid for as long as the port delivers frames.
    void listen(Receiver receiver) { m_listeners.push_back({std::move(receiver), std::nullopt}); }
    // This one hears frames only until `lifetime` expires.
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
};

// A port whose owner carries the frames: it gets those that are sent, and dispatches those that arrive.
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

// One driver's own view of a port that several share. Once it has gone, the shared port never calls the
// driver again.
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
