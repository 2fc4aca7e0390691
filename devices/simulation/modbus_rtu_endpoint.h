#pragma once

#include "devices/simulation/pseudo_terminal.h"
#include "devices/simulation/simulator.h"

namespace rigdeck {

// Serves a line's units on a pseudo-terminal, taking as long as the bytes would on a wire.
class ModbusRtuEndpoint
{
public:
    ModbusRtuEndpoint(ModbusLine &line, Duration characterTime, Scheduler &scheduler);

    bool open() { return m_terminal.open(); }
    const QString &portName() const { return m_terminal.portName(); }

private:
    void serve();

    ModbusLine &m_line;
    Duration m_characterTime;
    QByteArray m_request;
    QByteArray m_reply;
    Timer m_endOfFrame;
    Timer m_replyTimer;
    PseudoTerminal m_terminal;
};

} // namespace rigdeck
