#include "app/rig/instrument_locks.h"

#include "devices/model/tr.h"

#include <QCryptographicHash>
#include <QDir>

namespace rigdeck {
namespace {

// A program that is given a temporary folder of its own, as a test is, has locks of its own.
QString lockNameOf(const RigConfig &rig, const DeviceConfig &device)
{
    QStringList parts = {QDir::tempPath(), rig.links[device.link].endpoint(), device.type->model};
    for (const Claim &claim : device.instrument->claims())
        parts << QString::asprintf("%d %d %d", static_cast<int>(claim.space), claim.first, claim.scope);
    return "rigdeck-" + QCryptographicHash::hash(parts.join('\n').toUtf8(), QCryptographicHash::Sha1).toHex();
}

// A name in the kernel's abstract namespace touches no disk, holds across users, and goes with its process
// however that ends. Null if another has it.
std::shared_ptr<QLocalServer> lockNamed(const QString &name)
{
    auto lock = std::make_shared<QLocalServer>();
    lock->setSocketOptions(QLocalServer::AbstractNamespaceOption);
    return lock->listen(name) || lock->serverError() != QAbstractSocket::AddressInUseError ? lock : nullptr;
}

} // namespace

QString InstrumentLocks::take(const RigConfig &rig)
{
    std::map<QString, std::shared_ptr<QLocalServer>> wanted;
    QStringList inUse;
    for (const DeviceConfig &device : rig.devices) {
        const QString name = lockNameOf(rig, device);
        if (!device.takesPartInStop() || wanted.contains(name))
            continue;
        if (!(wanted[name] = m_held.contains(name) ? m_held.at(name) : lockNamed(name)))
            inUse << device.label;
    }
    if (!inUse.isEmpty())
        return Tr::tr("Another copy of Rigdeck is connected to: %1. Disconnect it first. Stop All works all "
                      "the same.")
            .arg(inUse.join(", "));
    m_held = wanted;
    return {};
}

} // namespace rigdeck
