#pragma once

#include "devices/simulation/simulator.h"

#include <QTcpServer>

namespace rigdeck {

// Serves simulated units on a free loopback port. SimulatedTcpServer owns it, on the main thread of
// "rigdeck simulate". Qt's own server would not do: it has only one address, and cannot be slow or silent.
class ModbusTcpEndpoint
{
public:
    explicit ModbusTcpEndpoint(ModbusLine &line);

    bool open(quint16 port = 0);
    quint16 port() const { return m_server.serverPort(); }

    void setFaults(const InjectedFaults &faults);
    void dropClients();

private:
    void accept();
    void serve(QTcpSocket &client);

    ModbusLine &m_line;
    InjectedFaults m_faults;
    QTcpServer m_server;
};

} // namespace rigdeck
