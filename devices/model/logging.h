#pragma once

#include <QLoggingCategory>

namespace rigdeck {

// The categories of the diagnostic log. Information and warnings always reach its file. Debug lines, such as
// each frame, are made only with --verbose or QT_LOGGING_RULES. The messages are for Rigdeck's developers, so
// they are never translated.
Q_DECLARE_LOGGING_CATEGORY(logProgram)
Q_DECLARE_LOGGING_CATEGORY(logLink)
Q_DECLARE_LOGGING_CATEGORY(logCan)
Q_DECLARE_LOGGING_CATEGORY(logModbus)
Q_DECLARE_LOGGING_CATEGORY(logSession)
Q_DECLARE_LOGGING_CATEGORY(logEvents)
Q_DECLARE_LOGGING_CATEGORY(logOwner)
Q_DECLARE_LOGGING_CATEGORY(logRemote)
Q_DECLARE_LOGGING_CATEGORY(logRecorder)

} // namespace rigdeck
