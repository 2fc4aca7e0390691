#pragma once

#include <QSocketNotifier>

#include <functional>
#include <memory>

namespace rigdeck {

// The master side of a pseudo-terminal, whose other side programs open by name as a serial port. The
// simulated Modbus RTU endpoint owns it, on the thread that runs the simulators.
class PseudoTerminal
{
public:
    explicit PseudoTerminal(std::function<void(const QByteArray &)> receiver);
    ~PseudoTerminal();
    Q_DISABLE_COPY_MOVE(PseudoTerminal)

    bool open();
    const QString &portName() const { return m_portName; }
    void write(const QByteArray &bytes) const;

private:
    void read();
    void resetPort() const;

    std::function<void(const QByteArray &)> m_receiver;
    int m_master = -1;
    int m_port = -1;
    QString m_portName;
    std::unique_ptr<QSocketNotifier> m_notifier;
};

} // namespace rigdeck
