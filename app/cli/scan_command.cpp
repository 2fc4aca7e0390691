#include "app/cli/command_spec.h"
#include "app/cli/commissioning_session.h"
#include "app/cli/console.h"
#include "app/config/rig_edits.h"
#include "devices/model/tr.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace rigdeck {
namespace {

QString nameFor(const Discovery &found, const RigConfig &config, QJsonObject &namesTaken)
{
    if (const DeviceConfig *known = found.deviceIn(config.devices, config.links))
        return known->name;
    QString name = unusedName(namesTaken, RigList::Devices, found.sighting.type->model);
    namesTaken = withEntry(namesTaken, RigList::Devices, {}, {{"name", name}});
    return name;
}

void printScanAsJson(const ScanState &state, const RigConfig &config)
{
    QJsonObject namesTaken = config.json;
    QJsonArray devices;
    QJsonArray others;
    QJsonArray links;
    for (const Discovery &found : state.found) {
        if (found.sighting.type)
            devices << found.entry(nameFor(found, config, namesTaken));
        else
            others << QJsonObject{{"link", found.link}, {"address", found.sighting.modbusUnit()}};
        if (found.otherSettings) {
            const QJsonObject link =
                withSettings(entryNamed(config.json, RigList::Links, found.link), *found.otherSettings);
            if (!links.contains(link))
                links << link;
        }
    }
    printResult(QString::fromUtf8(
                    QJsonDocument({{"devices", devices}, {"others", others}, {"links", links}}).toJson())
                    .trimmed());
}

void printScanAsTable(const ScanState &state, const RigConfig &config)
{
    QList<QStringList> rows;
    for (const Discovery &found : state.found) {
        const DeviceConfig *known = found.deviceIn(config.devices, config.links);
        rows << QStringList{found.link, found.product(), found.place(), known ? known->name : "-",
                            found.sighting.evidence};
    }
    printTable(rows);
}

void printDoubts(const Discovery &found)
{
    const QString subject = found.link + ": " + found.product() + ", " + found.place() + ": ";
    if (!found.sighting.isCertain)
        printMessage(subject + Tr::tr("Likely, but not certain."));
    if (const QStringList keys = found.sighting.type ? found.sighting.missingKeys() : QStringList();
        !keys.isEmpty())
        printMessage(subject + Tr::tr("The bus cannot tell “%1”. Add it yourself.").arg(keys.join(", ")));
}

int runScan(const RigConfig &config, const ParsedArguments &arguments)
{
    ScanOptions options{{},
                        arguments.seconds("--listen").value_or(ScanOptions().listening),
                        arguments.has("--probe"),
                        arguments.has("--all-addresses"),
                        arguments.has("--all-settings"),
                        arguments.has("--chain")};
    if (arguments.has("--link") || config.links.empty())
        options.links << arguments.link("--link", config).name;
    if (options.probe)
        printMessage("--probe: " + probeExplanation());
    if (options.chain)
        printMessage("--chain: " + chainExplanation());

    CommissioningSession session(config);
    const ScanState &state = session.scan(options);
    (arguments.has("--json") ? printScanAsJson : printScanAsTable)(state, config);
    for (const Discovery &found : state.found)
        printDoubts(found);
    for (const QString &text : state.remarks + state.problems)
        printMessage(text);
    if (state.wasCancelled)
        printMessage(Tr::tr("The scan was cancelled."));
    return state.problems.isEmpty() && !state.wasCancelled ? Done : Failed;
}

} // namespace

CommandSpec scanCommand()
{
    return {"scan",
            Tr::tr("Look for instruments on the rig's links"),
            {{"--json", Tr::tr("Print JSON")},
             {"--link", Tr::tr("Only this link"), "NAME"},
             {"--listen", Tr::tr("How long to listen to a CAN bus"), "SECONDS"},
             {"--probe", Tr::tr("Ask silent CAN devices") + ". " + probeExplanation()},
             {"--all-addresses", Tr::tr("All Modbus addresses, 1 to 247")},
             {"--all-settings", Tr::tr("All serial rates and parities")},
             {"--chain", Tr::tr("Search multi-drop chains") + ". " + chainExplanation()}},
            runScan};
}

} // namespace rigdeck
