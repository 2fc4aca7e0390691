#include "app/cli/console.h"

#include "devices/model/tr.h"

#include "devices/model/logging.h"
#include <iostream>

namespace rigdeck {
namespace {

// Holds messages while standard error is blocked, and retries on a timer. There is one global instance. It
// needs no lock, because only the main thread prints.
class MessageBacklog
{
public:
    MessageBacklog() = default;
    ~MessageBacklog() { writeMessageBytes(m_bytes, patienceAtExit); }
    Q_DISABLE_COPY_MOVE(MessageBacklog)

    void add(const std::string &line)
    {
        if (m_bytes.size() < maxBytes)
            m_bytes += line;
        else
            ++m_dropped;
        flush();
    }

private:
    static constexpr std::size_t maxBytes = 1 << 20;
    static constexpr Duration patienceAtExit = 2s;

    void flush()
    {
        m_bytes.erase(0, writeMessageBytes(m_bytes, {}));
        if (m_bytes.empty() && m_dropped > 0)
            m_bytes = Tr::tr("Messages that standard error had no room for: %1.")
                          .arg(std::exchange(m_dropped, 0))
                          .toStdString() +
                      '\n';
        if (!m_bytes.empty() && !std::exchange(m_willRetry, true))
            QTimer::singleShot(100ms, QCoreApplication::instance(), [this] {
                m_willRetry = false;
                flush();
            });
    }

    std::string m_bytes;
    int m_dropped = 0;
    bool m_willRetry = false;
};

std::optional<MessageBacklog> messageBacklog;

void printWithoutLogging(const QString &line)
{
    if (messageBacklog)
        messageBacklog->add(line.toStdString() + '\n');
    else
        std::cerr << line.toStdString() + '\n';
}

} // namespace

void printResult(const QString &line)
{
    std::cout << line.toStdString() << '\n' << std::flush;
}

void printMessage(const QString &line)
{
    qCInfo(logProgram).noquote() << line;
    printWithoutLogging(line);
}

std::unique_ptr<QSocketNotifier> onTermination(const std::function<void()> &action)
{
    if (!messageBacklog)
        messageBacklog.emplace();
    return onSignal(action);
}

Departure departureBySignal()
{
    return hasLostTerminal() ? Departure::Accidental : Departure::OnPurpose;
}

void printTable(const QList<QStringList> &rows)
{
    std::map<qsizetype, qsizetype> widths;
    for (const QStringList &row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }
    for (const QStringList &row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column)
            line += row[column].leftJustified(widths[column] + 2);
        printResult(line.trimmed());
    }
}

bool printIfNotEmpty(const QString &objection)
{
    if (!objection.isEmpty())
        printMessage(objection);
    return !objection.isEmpty();
}

void printEvent(const Event &event)
{
    // The engine has logged it already.
    printWithoutLogging(event.source + ": " + event.text);
}

ProgressLine::~ProgressLine()
{
    if (m_percent >= 0)
        std::cerr << "\r     \r";
}

void ProgressLine::show(double share)
{
    if (const int percent = qRound(100 * share);
        areMessagesOnTerminal() && std::exchange(m_percent, percent) != percent)
        std::cerr << '\r' << percent << " %" << std::flush;
}

std::optional<RigConfig> reportLoading(const LoadedRig &loaded)
{
    for (const QString &warning : loaded.warnings)
        printMessage(Tr::tr("warning: %1").arg(warning));
    for (const QString &error : loaded.errors)
        printMessage(Tr::tr("error: %1").arg(error));
    return loaded.rig;
}

} // namespace rigdeck
