#include "app/platform/process.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

namespace rigdeck {
namespace {

// A signal handler may do almost nothing, so it writes a byte that the event loop reads.
std::array<int, 2> signalPipe = {-1, -1};

volatile std::sig_atomic_t hasHungUp = 0;

void noteSignal(int number)
{
    if (number == SIGHUP)
        hasHungUp = 1;
    const int savedErrno = errno;
    [[maybe_unused]] const ssize_t written = write(signalPipe[1], "", 1);
    errno = savedErrno;
}

// Calls `action` with the bytes that arrive. At the end of input they are empty, and nothing more is read.
std::unique_ptr<QSocketNotifier> onRead(int descriptor, std::function<void(const QByteArray &)> action)
{
    auto notifier = std::make_unique<QSocketNotifier>(descriptor, QSocketNotifier::Read);
    QObject::connect(notifier.get(), &QSocketNotifier::activated, notifier.get(),
                     [descriptor, action = std::move(action), self = notifier.get()] {
                         std::array<char, 256> bytes{};
                         const ssize_t count = read(descriptor, bytes.data(), bytes.size());
                         self->setEnabled(count > 0 || descriptor != STDIN_FILENO);
                         action(QByteArray(bytes.data(), std::max<ssize_t>(count, 0)));
                     });
    return notifier;
}

} // namespace

std::unique_ptr<QSocketNotifier> onSignal(const std::function<void()> &action)
{
    if (signalPipe[0] < 0 && pipe2(signalPipe.data(), O_CLOEXEC | O_NONBLOCK) != 0)
        return nullptr;
    std::signal(SIGINT, noteSignal);
    std::signal(SIGTERM, noteSignal);
    if (std::signal(SIGHUP, noteSignal) == SIG_IGN) // started with nohup
        std::signal(SIGHUP, SIG_IGN);
    return onRead(signalPipe[0], [action](const QByteArray &) { action(); });
}

bool hasLostTerminal()
{
    return hasHungUp != 0;
}

bool hasDisplay()
{
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char *name) { return !qEnvironmentVariableIsEmpty(name); });
}

void drawWithoutDisplay()
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
}

std::unique_ptr<QSocketNotifier> onInput(const std::function<void(const QString &)> &take,
                                         const std::function<void()> &end, bool endsLine)
{
    constexpr qsizetype maxInputLine = 1000;
    return onRead(STDIN_FILENO, [take, end, endsLine, rest = QByteArray()](const QByteArray &bytes) mutable {
        QByteArrayList lines = (rest + (bytes.isEmpty() && endsLine ? "\n" : bytes)).split('\n');
        rest = lines.takeLast().left(maxInputLine);
        for (const QByteArray &line : lines)
            take(QString::fromUtf8(line));
        if (bytes.isEmpty())
            end();
    });
}

// A terminal that is not the process's own has no foreground group, and can always be read.
bool claimTerminalInput()
{
    std::signal(SIGTTIN, SIG_IGN);
    const pid_t foreground = tcgetpgrp(STDIN_FILENO);
    return isatty(STDIN_FILENO) != 0 && (foreground <= 0 || foreground == getpgrp());
}

bool areMessagesOnTerminal()
{
    return isatty(STDERR_FILENO) != 0;
}

// The descriptor is shared with the shell, so it is not made non-blocking. A pipe that is ready takes
// PIPE_BUF bytes without waiting.
std::size_t writeMessageBytes(std::string_view bytes, Duration patience)
{
    std::size_t taken = 0;
    pollfd target{STDERR_FILENO, POLLOUT, 0};
    while (taken < bytes.size() && poll(&target, 1, toMilliseconds(patience)) > 0) {
        const ssize_t count =
            write(STDERR_FILENO, bytes.data() + taken, std::min<std::size_t>(bytes.size() - taken, PIPE_BUF));
        if (count < 0 && errno != EINTR && errno != EAGAIN)
            return bytes.size(); // nobody will ever read them
        taken += std::max<ssize_t>(count, 0);
    }
    return taken;
}

void surviveFailedWrites()
{
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

void leaveProcessGroup()
{
    setpgid(0, 0);
}

} // namespace rigdeck
