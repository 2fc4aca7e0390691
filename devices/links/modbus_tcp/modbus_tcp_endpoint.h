#pragma once

#include "devices/simulation/simulator.h"

#include <QTcpServer>

namespace rigdeck {

// Serves simulated units on a free loopback port. SimulatedTcpServer owns it, on the main thread of
// "rigdeck simulate". Qt's own server would not do: it has only one address, and cannot be slow or silent.
class ModbusTcpEndpoint
{
public:
    // With `carriesRtu` it is a transparent gateway.
    explicit ModbusTcpEndpoint(ModbusLine &line, bool carriesRtu = false);

    bool open(quint16 port = 0);
    quint16 port() const { return m_server.serverPort(); }

    void setFaults(const InjectedFaults &faults);
    void dropClients();

private:
    void accept();
    void serve(QTcpSocket &client);
    void serveRtu(QTcpSocket &client);
    void answer(QTcpSocket &client, quint16 transaction, const QByteArray &body);
    void sendLater(QTcpSocket &client, Duration delay, const QByteArray &bytes) const;

    ModbusLine &m_line;
    bool m_carriesRtu;
    Time m_gatewayBusyUntil;
    InjectedFaults m_faults;
    QTcpServer m_server;
};

} // namespace rigdeck
