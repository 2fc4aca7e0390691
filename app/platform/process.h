#pragma once

#include "devices/model/scheduler.h"

#include <QSocketNotifier>

#include <functional>
#include <memory>

namespace rigdeck {

// For as long as the result lives, SIGINT, SIGTERM and SIGHUP call `action` from the event loop instead of
// ending the process. A subcommand uses onTermination(), which also keeps its messages from blocking.
std::unique_ptr<QSocketNotifier> onSignal(const std::function<void()> &action);
// Whether one of those signals was SIGHUP.
bool hasLostTerminal();
// Gives `take` each line of standard input, and then calls `end`. The end of input counts as the end of a
// line only if `endsLine` is true.
std::unique_ptr<QSocketNotifier> onInput(const std::function<void(const QString &)> &take,
                                         const std::function<void()> &end, bool endsLine = true);
// Whether a person can type into standard input. From this call on, reading it from the background ends the
// input instead of suspending the process.
bool claimTerminalInput();

bool hasDisplay();
// Has the next QApplication draw without a display, as a PDF needs.
void drawWithoutDisplay();

bool areMessagesOnTerminal();
// Writes to standard error until that has accepted nothing for `patience`, and returns the number of bytes
// written.
std::size_t writeMessageBytes(std::string_view bytes, Duration patience);

// Makes a write to a closed pipe or beyond a file-size limit fail with an error, instead of ending the
// process.
void surviveFailedWrites();
// Keeps a terminal's Ctrl+C for the parent process, which still needs this one while it tidies up.
void leaveProcessGroup();

} // namespace rigdeck
