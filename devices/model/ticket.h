#pragma once

#include "devices/model/notice.h"

namespace rigdeck {

// The promise that a write or a stop ends exactly once. Copies share one state: the first verdict
// counts and later ones are ignored. A driver sends nothing more for a ticket that has closed.
class Ticket
{
public:
    Ticket() = default; // already closed
    explicit Ticket(std::function<void(const Verdict &)> onVerdict);

    bool isOpen() const { return m_onVerdict && *m_onVerdict; }
    void confirm(double value = 1) const { close({Outcome::Confirmed, value, {}}); }
    void refuse(const QString &reason) const { close({Outcome::Refused, notANumber, reason}); }
    void timeOut(const QString &reason) const { close({Outcome::TimedOut, notANumber, reason}); }
    void close(const Verdict &verdict) const;

private:
    std::shared_ptr<std::function<void(const Verdict &)>> m_onVerdict;
};

} // namespace rigdeck
