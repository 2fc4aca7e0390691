#include "devices/instruments/dbc/dbc_stop_sender.h"

namespace rigdeck::dbc {
namespace {

constexpr int maxFramesInFlight = 4;
constexpr Duration pauseAfterLostFrame = 20ms;

} // namespace

StopSender::StopSender(CanPort &port, Scheduler &scheduler, std::function<void()> onAllLeft)
    : m_port(port), m_onAllLeft(std::move(onAllLeft)), m_pause(scheduler, [this] { pump(); })
{
}

void StopSender::send(const std::vector<CanFrame> &frames)
{
    cancel();
    m_waiting.assign(frames.begin(), frames.end());
    m_isSending = true;
    pump();
}

void StopSender::cancel()
{
    ++m_batch;
    m_waiting.clear();
    m_inFlight = 0;
    m_isSending = false;
    m_pause.stop();
}

void StopSender::pump()
{
    while (!m_waiting.empty() && m_inFlight < maxFramesInFlight && !m_pause.isActive()) {
        const CanFrame frame = m_waiting.front();
        m_waiting.pop_front();
        ++m_inFlight;
        m_port.sendTracked(frame, [this, frame, batch = m_batch](bool hasLeft) {
            if (batch != m_batch)
                return;
            --m_inFlight;
            if (hasLeft)
                return pump();
            m_waiting.push_back(frame);
            m_pause.startOnce(pauseAfterLostFrame);
        });
    }
    if (m_waiting.empty() && m_inFlight == 0 && std::exchange(m_isSending, false))
        m_onAllLeft();
}

} // namespace rigdeck::dbc
