#include "devices/model/ticket.h"

#include <utility>

namespace rigdeck {

Ticket::Ticket(std::function<void(const Verdict &)> onVerdict)
    : m_state(std::make_shared<State>(State{std::move(onVerdict), nullptr}))
{
}

bool Ticket::isOpen() const
{
    for (const State *state = m_state.get(); state; state = state->whole.get()) {
        if (!state->onVerdict)
            return false;
    }
    return m_state != nullptr;
}

void Ticket::close(const Verdict &verdict) const
{
    if (isOpen())
        std::exchange(m_state->onVerdict, nullptr)(verdict);
}

Ticket Ticket::step(std::function<void(const Verdict &)> onVerdict) const
{
    if (!isOpen())
        return {};
    const Ticket step(std::move(onVerdict));
    step.m_state->whole = m_state;
    return step;
}

Ticket Ticket::stepThen(std::function<void()> next) const
{
    return step([whole = *this, next = std::move(next)](const Verdict &verdict) {
        if (verdict.isConfirmed())
            next();
        else
            whole.close(verdict);
    });
}

} // namespace rigdeck
