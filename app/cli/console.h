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
// For as long as the returned notifier lives, a signal calls `action` instead of ending the process. From
// this call on, messages wait in memory while standard error is blocked, so that a pager or a full pipe
// cannot delay a signal or a stop.
std::unique_ptr<QSocketNotifier> onTermination(const std::function<void()> &action);
// Says whether the process is ending on purpose. SIGINT and SIGTERM are somebody's decision to end it, but
// SIGHUP only means that a terminal was lost.
Departure departureBySignal();
// Prints the rows to standard output, in aligned columns.
void printTable(const QList<QStringList> &rows);
// Prints the text as a message and returns true, unless the text is empty.
bool printIfNotEmpty(const QString &objection);
void printEvent(const Event &event);

// Shows a percentage on standard error, if that is a terminal, and erases it when destroyed. It is a local
// variable on the main thread.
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

// Prints the warnings and errors from loading a rig. Returns the rig, or nothing if there were errors.
std::optional<RigConfig> reportLoading(const LoadedRig &loaded);

} // namespace rigdeck
