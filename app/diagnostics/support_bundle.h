#pragma once

#include "app/config/rig_config.h"

namespace rigdeck {

// Writes one zip archive with what is needed to understand a trouble from afar: the versions, the rig and its
// describing files without secrets, `rigState` (see DiagnosticSnapshot::files()), and the diagnostic log.
// It blocks. Nothing is at `path` until the archive is whole, and the error says why it is not.
tl::expected<void, QString> saveSupportBundle(const QString &path, const std::optional<RigConfig> &rig,
                                              const std::map<QString, QString> &rigState);

// "Rigdeck 0.1.0, Qt 6.4.2, Debian GNU/Linux 12 (bookworm), linux 6.1.0, x86_64"
QString versionsText();

} // namespace rigdeck
