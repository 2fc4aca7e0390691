#include "app/rig/instrument_locks.h"

#include "devices/model/tr.h"

namespace rigdeck {
namespace {

QStringList lockNameOf(const RigConfig &rig, const DeviceConfig &device)
{
    QStringList name = {rig.links[device.link].endpoint().replace("localhost", "127.0.0.1"),
                        device.type->model};
    for (const Claim &claim : device.instrument->claims())
        name << QString::asprintf("%d %d %d", static_cast<int>(claim.space), claim.first, claim.scope);
    return name;
}

} // namespace

QString InstrumentLocks::take(const RigConfig &rig)
{
    std::map<QStringList, ProgramLock> wanted;
    QStringList inUse;
    for (const DeviceConfig &device : rig.devices) {
        const QStringList name = lockNameOf(rig, device);
        if (!device.takesPartInStop() || wanted.contains(name))
            continue;
        wanted[name] = m_held.contains(name) ? m_held.at(name) : lockAcrossPrograms(name);
        if (!wanted[name])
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
