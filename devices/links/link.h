#pragma once

#include "devices/links/link_config.h"
#include "devices/links/link_statistics.h"
#include "devices/model/assertion.h"

class QObject;

namespace rigdeck {

// The base class for a connection that several devices share. Once opened it keeps reconnecting, with
// back-off. It runs on the bus thread. RigEngine owns a rig's links, and a scan or a connection test may own
// a temporary one.
class Link
{
public:
    // The callbacks by which a link reports to its owner.
    struct Listener
    {
        std::function<void()> up = [] {};
        std::function<void(const QString &problem)> down = [](const QString &) {};
        std::function<void(const QString &text)> warning = [](const QString &) {};
        std::function<void(const Traffic &traffic)> traffic = [](const Traffic &) {};
    };

    explicit Link(Scheduler &scheduler);
    virtual ~Link() = default;

    void setListener(Listener listener) { m_listener = std::move(listener); }
    // Starts to connect. If the link is waiting to retry, it retries at once.
    void open();
    void close();
    // Releases the port for another process until resume(). The link's devices see this as an outage.
    void suspend(const QString &reason);
    void resume();
    bool isUp() const { return m_state == State::Up; }
    const QString &problem() const { return m_problem; }

    virtual CanPort *can() { return nullptr; }
    virtual ModbusPort *modbus() { return nullptr; }
    // Returns a short summary, for display, of the traffic since the last call.
    virtual QString takeTraffic() = 0;
    const LinkStatistics &statistics() const { return m_statistics; }
    void restartStatistics();

protected:
    // Starts one attempt to connect, which must end in established() or fail(). If neither is called in time,
    // the attempt has failed.
    virtual void attempt() = 0;
    virtual void tearDown() = 0;
    virtual QString noAnswerText() const = 0;

    void established();
    void fail(const QString &problem);
    void warn(const QString &text) const { m_listener.warning(text); }
    void note(const Traffic &traffic);
    Scheduler &scheduler() const { return m_scheduler; }
    // Expires when the link is destroyed. Slots check it, because a Qt device is deleted later than its link
    // and its queued signals may arrive in between.
    std::weak_ptr<void> lifetime() const { return m_lifetime; }

private:
    enum class State { Closed, Waiting, Connecting, Up };

    void onTimer();

    ThreadAffinity m_affinity;
    Scheduler &m_scheduler;
    Listener m_listener;
    State m_state = State::Closed;
    bool m_isSuspended = false;
    QString m_problem;
    LinkStatistics m_statistics;
    Duration m_backOff{};
    Time m_upSince;
    Timer m_timer;
    std::shared_ptr<void> m_lifetime = std::make_shared<bool>();
};

std::unique_ptr<Link> createLink(const LinkConfig &config, Scheduler &scheduler);

// A std::unique_ptr deleter for a Qt device that may be released from inside one of its own signals.
struct DeleteLater
{
    void operator()(QObject *object) const;
};

} // namespace rigdeck
