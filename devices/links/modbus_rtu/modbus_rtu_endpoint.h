#pragma once

#include "devices/platform/pseudo_terminal.h"
#include "devices/simulation/simulator.h"

#include <deque>

namespace rigdeck {

// Serves simulated units on a pseudo-terminal, taking as long as the bytes would on a wire.
// SimulatedSerialLine owns it, on the main thread of "rigdeck simulate".
class ModbusRtuEndpoint
{
public:
    ModbusRtuEndpoint(ModbusLine &line, Duration characterTime, Scheduler &scheduler);

    // If `lastingName` is given, the port is a symbolic link at that path, like those in /dev/serial/by-id.
    bool open(const QString &lastingName = {});
    const QString &portName() const { return m_portName; }
    void setPluggedIn(bool pluggedIn);
    void setEchoes(bool echoes) { m_echoes = echoes; }

private:
    void serve();
    void sendNext();
    Duration timeOnTheWire(const QByteArray &frame) const { return frame.size() * m_characterTime; }

    ModbusLine &m_line;
    Duration m_characterTime;
    QString m_lastingName;
    QString m_portName;
    bool m_echoes = false;
    QByteArray m_request;
    std::deque<QByteArray> m_replies;
    Timer m_endOfFrame;
    Timer m_replyTimer;
    std::optional<PseudoTerminal> m_terminal;
};

} // namespace rigdeck
