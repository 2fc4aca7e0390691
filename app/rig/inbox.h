#pragma once

#include "devices/model/mailbox.h"
#include "devices/model/notice.h"

#include <atomic>

namespace rigdeck {

// What waits between the bus thread and one of its readers: the GUI thread or the recorder.
class Inbox : public Outlet
{
public:
    struct Batch
    {
        std::vector<Reading> readings;
        std::vector<Notice> notices;
        std::size_t dropped = 0;
    };

    // The default holds about eight seconds of four saturated CAN buses.
    explicit Inbox(std::size_t mostReadings = 1'000'000) : m_readings(mostReadings), m_notices(100'000) {}

    void deliver(const Reading &reading) override { m_readings.post(reading); }
    void notify(const Notice &notice) override { m_notices.post(notice); }

    // Notices are taken first, so the readings are never older than a notice that speaks of them.
    Batch take()
    {
        auto notices = m_notices.take();
        auto readings = m_readings.take();
        return {std::move(readings.entries), std::move(notices.entries), readings.dropped + notices.dropped};
    }

    // The bus thread's word that nothing more will come.
    void close() { m_closed = true; }
    bool isClosed() const { return m_closed; }

private:
    Mailbox<Reading> m_readings;
    Mailbox<Notice> m_notices;
    std::atomic<bool> m_closed = false;
};

} // namespace rigdeck
