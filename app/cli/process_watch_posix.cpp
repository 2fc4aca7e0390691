#include "app/cli/process_watch.h"

#include <array>
#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <unistd.h>

namespace rigdeck {
namespace {

// A signal handler may do almost nothing, so it writes a byte that the event loop reads.
std::array<int, 2> signalPipe = {-1, -1};

void noteSignal(int /*number*/)
{
    const int savedErrno = errno;
    [[maybe_unused]] const ssize_t written = write(signalPipe[1], "", 1);
    errno = savedErrno;
}

std::unique_ptr<QSocketNotifier> onRead(int descriptor, const std::function<void(ssize_t count)> &action)
{
    auto notifier = std::make_unique<QSocketNotifier>(descriptor, QSocketNotifier::Read);
    QObject::connect(notifier.get(), &QSocketNotifier::activated, notifier.get(), [descriptor, action] {
        std::array<char, 256> bytes{};
        action(read(descriptor, bytes.data(), bytes.size()));
    });
    return notifier;
}

} // namespace

std::unique_ptr<QSocketNotifier> onTermination(const std::function<void()> &action)
{
    if (signalPipe[0] < 0 && pipe2(signalPipe.data(), O_CLOEXEC | O_NONBLOCK) != 0)
        return nullptr;
    std::signal(SIGINT, noteSignal);
    std::signal(SIGTERM, noteSignal);
    if (std::signal(SIGHUP, noteSignal) == SIG_IGN) // started with nohup
        std::signal(SIGHUP, SIG_IGN);
    return onRead(signalPipe[0], [action](ssize_t) { action(); });
}

std::unique_ptr<QSocketNotifier> onEndOfInput(const std::function<void()> &action)
{
    return onRead(STDIN_FILENO, [action](ssize_t count) {
        if (count <= 0)
            action();
    });
}

bool areMessagesOnTerminal()
{
    return isatty(STDERR_FILENO) != 0;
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
