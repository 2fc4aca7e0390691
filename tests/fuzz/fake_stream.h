#pragma once

#include "devices/links/byte_stream.h"
#include "devices/model/manual_scheduler.h"

namespace rigdeck::test {

// A ByteStream in simulated time, whose far end is a test or a fuzz target. The link under test owns it.
class FakeStream : public ByteStream
{
public:
    FakeStream(ManualScheduler &clock, bool isSocket)
        : m_isSocket(isSocket), m_opening(clock, [this] {
              m_isOpen = true;
              ++connections;
              listener().opened();
          })
    {
    }

    void open() override { m_opening.startOnce(1ms); }
    void close() override
    {
        m_opening.stop();
        m_isOpen = false;
    }
    void write(const QByteArray &bytes) override { onWrite(bytes); }
    QString noAnswerText() const override { return "No answer from the host."; }
    bool mayDieUnnoticed() const override { return m_isSocket; }

    void receive(const QByteArray &bytes)
    {
        if (m_isOpen)
            listener().received(bytes);
    }
    void hangUp()
    {
        if (m_isOpen)
            listener().lost("The connection was lost.");
    }

    std::function<void(const QByteArray &)> onWrite = [](const QByteArray &) {};
    int connections = 0;

private:
    bool m_isSocket;
    bool m_isOpen = false;
    Timer m_opening;
};

} // namespace rigdeck::test
