#include "app/owner/rig_comparison.h"

#include "app/config/expression.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

#include <numeric>

namespace rigdeck {

QString wireOf(const LinkConfig &link)
{
    const QString endpoint = link.endpoint().replace("localhost", "127.0.0.1");
    // An SLCAN adapter's endpoint is "slcan /dev/ttyACM0@115200".
    const QString port = endpoint.section(' ', -1).section('@', 0, 0);
    const QString real = link.isExclusive() ? QFileInfo(port).canonicalFilePath() : QString();
    return real.isEmpty() ? endpoint : real;
}

std::vector<InstrumentLocation> locationsOf(const RigConfig &rig, const std::vector<DeviceId> &devices)
{
    std::vector<InstrumentLocation> locations;
    for (const DeviceId id : devices) {
        if (const DeviceConfig &device = rig.devices[id]; device.takesPartInStop())
            locations.push_back({wireOf(rig.links[device.link]), device.instrument->claims()});
    }
    return locations;
}

std::vector<InstrumentLocation> locationsOf(const RigConfig &rig)
{
    std::vector<DeviceId> all(rig.devices.size());
    std::iota(all.begin(), all.end(), 0);
    return locationsOf(rig, all);
}

bool hasOutputAt(const RigConfig &rig, const std::vector<InstrumentLocation> &places)
{
    const auto meet = [](const InstrumentLocation &one, const InstrumentLocation &other) {
        return one.wire == other.wire && std::ranges::any_of(one.claims, [&](const Claim &claim) {
                   return std::ranges::any_of(other.claims,
                                              [&](const Claim &theirs) { return claim.clashesWith(theirs); });
               });
    };
    return !places.empty() && std::ranges::any_of(locationsOf(rig), [&](const InstrumentLocation &ours) {
        return std::ranges::any_of(places,
                                   [&](const InstrumentLocation &place) { return meet(ours, place); });
    });
}

QString descriptionOf(const RigConfig &rig, std::size_t device)
{
    QJsonObject options = rig.driverOptions(device);
    for (const char *key : {"file", "period_ms", "watchdog_s", "simulation"})
        options.remove(key);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    hash.addData(QJsonDocument(options).toJson());
    hash.addData(rig.devices[device].file.value_or(SideFile()).bytes);
    return hash.result().toHex();
}

QString conditionOf(const RigConfig &rig, const AlarmRule &rule)
{
    QStringList parts = {rule.when.simplified()};
    // A computed channel may use one that is listed after it.
    for (qsizetype part = 0; part < parts.size(); ++part) {
        for (const Computed &channel : rig.computed) {
            if (const QString definition = channel.name + '=' + channel.expression.simplified();
                parts[part].contains(channel.name) && !parts.contains(definition))
                parts << definition;
        }
    }
    const Expression expression = SymbolTable(rig).compile(rule.when).value();
    for (const NamedItem &input : expression.inputs())
        parts << rig.keyOf(rig.devices[input.address.device]);
    return parts.join('\n');
}

} // namespace rigdeck
