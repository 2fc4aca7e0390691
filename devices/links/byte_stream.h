#pragma once

#include <QByteArray>
#include <QString>

#include <functional>

namespace rigdeck {

// A connection that carries bytes, such as a serial port or a TCP socket. A link owns it, on the bus thread.
class ByteStream
{
public:
    // The callbacks by which a stream reports to its link. Any of them may close the stream.
    struct Listener
    {
        std::function<void()> opened = [] {};
        std::function<void(const QByteArray &bytes)> received = [](const QByteArray &) {};
        std::function<void(const QString &problem)> lost = [](const QString &) {};
    };

    virtual ~ByteStream() = default;

    void setListener(Listener listener) { m_listener = std::move(listener); }
    // Starts to connect. It may report a loss before it returns, but never that it has opened.
    virtual void open() = 0;
    // Nothing is reported after this call.
    virtual void close() = 0;
    virtual void write(const QByteArray &bytes) = 0;
    // Tells the user what to check if the stream neither opens nor fails.
    virtual QString noAnswerText() const = 0;
    // Whether the other end can vanish while the stream still looks open.
    virtual bool mayDieUnnoticed() const = 0;

protected:
    const Listener &listener() const { return m_listener; }

private:
    Listener m_listener;
};

} // namespace rigdeck
