#pragma once

#include "devices/links/traffic.h"
#include "devices/simulation/injected_fault.h"

#include <QTcpServer>

namespace rigdeck {

// One CAN bus for clients of Qt's virtualcan plugin, on a free loopback port. SimulatedCanBus owns it, on the
// main thread of "rigdeck simulate".
//
// The plugin's own hub would not do: a process can have only one, with two buses, on a port that must be
// known beforehand.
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
    void sendError(CanErrorClass error, quint8 controllerProblem = 0);
    // Injects faults of the clients' adapters. SimulatedCanDrop injects those of a single simulator.
    void setFaults(const InjectedFaults &faults);

private:
    void accept();
    void onLine(QTcpSocket &client, const QByteArray &line);
    void putOnTheBus(const QByteArray &frameText, const QTcpSocket *origin);
    void relay(const QByteArray &frameText, const QTcpSocket *origin) const;

    QTcpServer m_server;
    QList<QTcpSocket *> m_clients;
    InjectedFaults m_faults;
    std::vector<std::pair<QByteArray, const QTcpSocket *>> m_transmitQueue;
};

} // namespace rigdeck
