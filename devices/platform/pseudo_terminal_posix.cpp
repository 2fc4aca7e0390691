#include "devices/platform/pseudo_terminal.h"

#include <array>
#include <cstdlib>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

namespace rigdeck {

PseudoTerminal::PseudoTerminal(std::function<void(const QByteArray &)> receiver)
    : m_receiver(std::move(receiver))
{
}

PseudoTerminal::~PseudoTerminal()
{
    m_notifier.reset();
    for (const int descriptor : {m_port, m_master}) {
        if (descriptor >= 0)
            close(descriptor);
    }
}

bool PseudoTerminal::open()
{
    std::array<char, 128> name{};
    m_master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (m_master < 0 || grantpt(m_master) != 0 || unlockpt(m_master) != 0 ||
        ptsname_r(m_master, name.data(), name.size()) != 0)
        return false;
    m_portName = QString::fromLocal8Bit(name.data());

    // The port is kept open here, because the master reports errors whenever no process has it open.
    m_port = ::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    termios mode{};
    if (m_port < 0 || tcgetattr(m_port, &mode) != 0)
        return false;
    cfmakeraw(&mode);
    tcsetattr(m_port, TCSANOW, &mode);

    m_notifier = std::make_unique<QSocketNotifier>(m_master, QSocketNotifier::Read);
    QObject::connect(m_notifier.get(), &QSocketNotifier::activated, m_notifier.get(), [this] { read(); });
    return true;
}

void PseudoTerminal::write(const QByteArray &bytes) const
{
    // With nobody listening the bytes are lost, as on a wire.
    [[maybe_unused]] const ssize_t written = ::write(m_master, bytes.constData(), bytes.size());
}

void PseudoTerminal::read()
{
    std::array<char, 512> buffer{};
    const ssize_t count = ::read(m_master, buffer.data(), buffer.size());
    if (count <= 0)
        return;
    resetPort();
    m_receiver(QByteArray(buffer.data(), count));
}

// A real port loses a killed program's exclusive lock and settings when it closes, but this port never
// closes, so they are reset here. Parity cannot be set on a pseudo-terminal, and the C library rejects such a
// request if nothing else changes. The speed and CLOCAL, which Qt sets in separate steps, are therefore given
// values that the next program will not ask for.
void PseudoTerminal::resetPort() const
{
    ioctl(m_port, TIOCNXCL);
    termios mode{};
    if (tcgetattr(m_port, &mode) == 0 && cfgetospeed(&mode) != B50) {
        cfsetspeed(&mode, B50);
        mode.c_cflag &= ~static_cast<tcflag_t>(CLOCAL);
        tcsetattr(m_port, TCSANOW, &mode);
    }
}

} // namespace rigdeck
