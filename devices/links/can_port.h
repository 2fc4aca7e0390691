#pragma once

#include "devices/model/scheduler.h"

#include <QByteArray>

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
    void listen(Receiver receiver) { m_receivers.push_back(std::move(receiver)); }

protected:
    void dispatch(const CanFrame &frame, Time received) const
    {
        for (const Receiver &receiver : m_receivers)
            receiver(frame, received);
    }

private:
    std::vector<Receiver> m_receivers;
};

} // namespace rigdeck
