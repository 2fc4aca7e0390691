#pragma once

#include "devices/links/can_port.h"

#include <QTcpServer>

namespace rigdeck {

// One CAN bus for clients of Qt's virtualcan plugin, on a free loopback port. The plugin's own hub would
// not do: a process can have only one, with two buses, on a port that must be known beforehand.
class VirtualCanHub : public CanPort
{
public:
    VirtualCanHub();
    ~VirtualCanHub() override;

    // Port 0 takes a free one.
    bool open(quint16 port = 0);
    quint16 port() const { return m_server.serverPort(); }
    QString interface() const;

    void send(const CanFrame &frame) override;

private:
    void accept();
    void onLine(QTcpSocket &client, const QByteArray &line);
    void relay(const QByteArray &frameText, const QTcpSocket *origin) const;

    QTcpServer m_server;
    QList<QTcpSocket *> m_clients;
};

} // namespace rigdeck
