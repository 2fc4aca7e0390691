#pragma once

#include "devices/model/event.h"

namespace rigdeck {

// A completion handle that makes a write or a stop end exactly once. Copies share one state: the first
// verdict counts and later ones are ignored. A driver sends nothing more for a ticket that has closed. It has
// no lock, so all copies must stay on the driver's thread.
class Ticket
{
public:
    Ticket() = default; // already closed
    explicit Ticket(std::function<void(const Verdict &)> onVerdict);

    bool isOpen() const;
    void confirm(double value = 1) const { close({Outcome::Confirmed, value, {}}); }
    void refuse(const QString &reason) const { close({Outcome::Refused, notANumber, reason}); }
    void timeOut(const QString &reason) const { close({Outcome::TimedOut, notANumber, reason}); }
    void close(const Verdict &verdict) const;

    // A ticket for one step of this one's work. It is open only for as long as this one is.
    Ticket step(std::function<void(const Verdict &)> onVerdict) const;
    // A step that goes on with `next` if it is confirmed, and otherwise ends this ticket with its verdict.
    Ticket stepThen(std::function<void()> next) const;

private:
    struct State
    {
        std::function<void(const Verdict &)> onVerdict;
        std::shared_ptr<const State> whole; // for a step, the ticket that it is part of
    };

    std::shared_ptr<State> m_state;
};

} // namespace rigdeck
