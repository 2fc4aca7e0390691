#include "devices/model/logging.h"

namespace rigdeck {

Q_LOGGING_CATEGORY(logProgram, "rigdeck.program", QtInfoMsg)
Q_LOGGING_CATEGORY(logLink, "rigdeck.link", QtInfoMsg)
Q_LOGGING_CATEGORY(logCan, "rigdeck.link.can", QtInfoMsg)
Q_LOGGING_CATEGORY(logModbus, "rigdeck.link.modbus", QtInfoMsg)
Q_LOGGING_CATEGORY(logSession, "rigdeck.session", QtInfoMsg)
Q_LOGGING_CATEGORY(logEvents, "rigdeck.events", QtInfoMsg)
Q_LOGGING_CATEGORY(logOwner, "rigdeck.owner", QtInfoMsg)
Q_LOGGING_CATEGORY(logRemote, "rigdeck.remote", QtInfoMsg)
Q_LOGGING_CATEGORY(logRecorder, "rigdeck.recorder", QtInfoMsg)

} // namespace rigdeck
