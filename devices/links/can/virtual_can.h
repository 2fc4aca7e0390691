#pragma once

namespace rigdeck {

// Qt's virtual bus has no error frames. The simulators' hub sends one as a remote frame with the error-state
// flag, which no real bus can carry, since that flag belongs to CAN FD and CAN FD has no remote frames.
inline constexpr const char *virtualErrorFlags = "RE";

} // namespace rigdeck
