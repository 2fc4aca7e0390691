#pragma once

#include "devices/links/byte_stream.h"
#include "devices/links/link.h"

#include <QTcpSocket>

namespace rigdeck {

// A TCP connection to an instrument or a gateway. A link owns it, on the bus thread.
class TcpStream : public ByteStream
{
public:
    TcpStream(QString host, int port);
    ~TcpStream() override;

    void open() override;
    void close() final;
    void write(const QByteArray &bytes) override;
    QString noAnswerText() const override;
    bool mayDieUnnoticed() const override { return true; }

private:
    QString explainFailure() const;
    QString address() const;

    QString m_host;
    int m_port;
    std::unique_ptr<QTcpSocket, DeleteLater> m_socket;
    // The socket reports from inside its own calls, so these pass its news on from the event loop.
    Timer m_opened;
    Timer m_lost;
};

} // namespace rigdeck
