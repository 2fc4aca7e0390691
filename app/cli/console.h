#pragma once

#include "app/config/rig_file.h"
#include "app/platform/process.h"
#include "devices/session/watchdog_keeper.h"

namespace rigdeck {

enum ExitStatus {
    Done = 0,
    Failed = 1,   // an instrument refused or did not answer, or data was lost
    BadUsage = 2, // a wrong command line or file
};

// Results go to standard output and messages to standard error, a line at a time, as UTF-8.
void printResult(const QString &line);
void printMessage(const QString &line);
// For as long as the result lives, a signal calls `action` instead of ending the process. From now on,
// messages wait in memory while standard error is blocked, so a pager or a full pipe holds up no signal and
// no stop.
std::unique_ptr<QSocketNotifier> onTermination(const std::function<void()> &action);
// SIGINT and SIGTERM are somebody's decision to leave. SIGHUP only means that a terminal was lost.
Departure departureBySignal();
// As results, in columns.
void printTable(const QList<QStringList> &rows);
// Prints it, if there is one.
bool isObjection(const QString &objection);
void printEvent(const Event &event);

// A percentage on standard error, if that is a terminal, which is wiped at the end.
class ProgressLine
{
public:
    ProgressLine() = default;
    ~ProgressLine();
    Q_DISABLE_COPY_MOVE(ProgressLine)

    void show(double share);

private:
    int m_percent = -1;
};

// Prints the warnings and errors; nothing if there are errors.
std::optional<RigConfig> reportLoading(const LoadedRig &loaded);

} // namespace rigdeck
