#include "devices/model/ticket.h"

#include <utility>

namespace rigdeck {

Ticket::Ticket(std::function<void(const Verdict &)> onVerdict)
    : m_onVerdict(std::make_shared<std::function<void(const Verdict &)>>(std::move(onVerdict)))
{
}

void Ticket::close(const Verdict &verdict) const
{
    if (isOpen())
        std::exchange(*m_onVerdict, nullptr)(verdict);
}

} // namespace rigdeck
