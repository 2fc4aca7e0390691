#pragma once

#include "devices/links/traffic.h"
#include "devices/threading/mailbox.h"
#include "devices/threading/worker.h"

#include <atomic>

namespace rigdeck {

// A bounded queue of frames from BusTools, on the bus thread, to a TraceRecorder's writing thread. The two
// share ownership of it.
class TraceFeed
{
public:
    using Entry = std::pair<QString, Traffic>; // with its link's name

    void add(const QString &link, const Traffic &traffic)
    {
        if (!m_closed && traffic.kind != Traffic::Kind::Unsent)
            m_frames.post({link, traffic});
    }
    Mailbox<Entry>::Batch take() { return m_frames.take(); }
    void close() { m_closed = true; }
    bool isClosed() const { return m_closed; }

private:
    Mailbox<Entry> m_frames{500'000};
    std::atomic<bool> m_closed = false;
};

// Records CAN traffic as a candump log. It is a child of Commissioning, on the GUI thread, and writes on a
// worker thread of its own. A failed write ends the trace.
class TraceRecorder : public QObject
{
    Q_OBJECT

public:
    struct Result
    {
        QString path;
        qint64 frames = 0;
        QString problem{};
        bool wasOpened = false;
    };

    TraceRecorder(const QString &path, bool mayReplace, QObject &parent);
    ~TraceRecorder() override;

    const std::shared_ptr<TraceFeed> &feed() const { return m_feed; }
    qint64 frames() const { return m_frames; }
    void finish() { m_feed->close(); }

signals:
    void finished(const rigdeck::TraceRecorder::Result &result);

private:
    class Writer;

    std::shared_ptr<TraceFeed> m_feed = std::make_shared<TraceFeed>();
    std::atomic<qint64> m_frames = 0;
    Worker<Writer> m_worker;
};

} // namespace rigdeck
