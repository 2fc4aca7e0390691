#include "app/rig/program_lock.h"

#include <QCryptographicHash>
#include <QLocalServer>

namespace rigdeck {

// A name in the kernel's abstract namespace touches no disk, cannot go stale, and holds across users.
ProgramLock lockAcrossPrograms(const QStringList &name)
{
    const QByteArray whole = qgetenv("RIGDECK_LOCK_SCOPE") + name.join('\n').toUtf8();
    auto lock = std::make_shared<QLocalServer>();
    lock->setSocketOptions(QLocalServer::AbstractNamespaceOption);
    const bool isOurs =
        lock->listen("rigdeck-" + QCryptographicHash::hash(whole, QCryptographicHash::Sha1).toHex());
    return isOurs || lock->serverError() != QAbstractSocket::AddressInUseError ? lock : nullptr;
}

} // namespace rigdeck
