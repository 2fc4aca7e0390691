#include "app/cli/command_spec.h"
#include "app/cli/console.h"
#include "app/owner/owner_link.h"
#include "devices/model/tr.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace rigdeck {
namespace {

// An output is reported as "off" only if an instrument that is answering says so.
QString outputWord(const DeviceStatus &status)
{
    if (status.connection != Connection::Online)
        return "unknown";
    return status.condition.energised ? "on" : "off";
}

QJsonObject deviceStatusJson(const DeviceConfig &device, const DeviceStatus &status)
{
    QJsonObject json = {{"name", device.name},
                        {"connection", owner::nameOf(status.connection)},
                        {"state", status.condition.summary},
                        {"problem", status.problem + status.condition.fault}};
    if (device.takesPartInStop())
        json["output"] = outputWord(status);
    return json;
}

QString alarmWord(const AlarmState &alarm)
{
    if (alarm.isRaised)
        return alarm.stops ? "tripped" : "raised";
    return alarm.isWaiting ? "blind" : "clear";
}

QJsonObject sequenceStatusJson(const QString &name, const SequenceStatus &status)
{
    const bool hasEnded = status.phase == SequenceStatus::Phase::Ended;
    QJsonObject json = {{"name", name},
                        {"phase", status.isPaused && !hasEnded ? "paused" : owner::nameOf(status.phase)},
                        {"percent", qRound(100 * status.share)},
                        {"step", status.text},
                        {"checks_passed", status.checksPassed},
                        {"checks_failed", status.checksFailed}};
    if (status.hasFailed())
        json["verdict"] = "failed";
    return json;
}

QJsonObject ownerJson(const OwnerLink &link, const std::optional<owner::Reply> &reply)
{
    if (!reply || !reply->overview)
        return {{"command", link.state() == OwnerLink::State::OtherUser ? "other_user" : "not_answering"},
                {"pid", link.processId()}};
    const owner::Overview &overview = *reply->overview;
    QJsonArray alarms;
    for (const AlarmState &alarm : overview.alarms)
        alarms << QJsonObject{{"name", alarm.name},
                              {"state", alarmWord(alarm)},
                              {"cause", alarm.isRaised ? alarm.cause : QString()}};
    QJsonObject json = {{"command", overview.command},
                        {"pid", link.processId()},
                        {"rig", overview.rigName},
                        {"log", overview.logFolder},
                        {"alarms", alarms}};
    if (overview.sequence)
        json["sequence"] = sequenceStatusJson(overview.sequenceName, *overview.sequence);
    return json;
}

// Empty values are left out, and a user's text cannot begin a line of its own.
void printStatusFields(const QString &prefix, const QJsonObject &json, const QStringList &keys)
{
    for (const QString &key : keys) {
        if (const QString value = json[key].toVariant().toString().simplified(); !value.isEmpty())
            printResult(prefix + key + '=' + value);
    }
}

void printOwnerStatus(const QJsonObject &json)
{
    printResult("owner=" + json["command"].toString());
    printStatusFields("owner.", json, {"pid", "rig"});
    printStatusFields({}, json, {"log"});
    printStatusFields("sequence.", json["sequence"].toObject(),
                      {"name", "phase", "percent", "step", "checks_passed", "checks_failed", "verdict"});
    int number = 0;
    for (const QJsonValueConstRef alarm : json["alarms"].toArray())
        printStatusFields(QString("alarm.%1.").arg(++number), alarm.toObject(), {"name", "state", "cause"});
}

void printRigStatus(const QJsonArray &owners, const QJsonArray &devices)
{
    if (owners.isEmpty())
        printResult("owner=none");
    for (const QJsonValueConstRef each : owners)
        printOwnerStatus(each.toObject());
    for (const QJsonValueConstRef each : devices) {
        const QJsonObject device = each.toObject();
        printStatusFields("device." + device["name"].toString() + '.', device,
                          {"connection", "output", "state", "problem"});
    }
}

int runStatus(const RigConfig &config, const ParsedArguments &arguments)
{
    QStringList byInstrument;
    for (const DeviceConfig &device : config.devices)
        byInstrument << socketNameOf(ProcessRole::Owner, config.keyOf(device));
    const std::vector<InstrumentLocation> places = locationsOf(config);
    QStringList names = byInstrument;
    for (const InstrumentLocation &place : places)
        names << socketNamesOn(SocketGroup::Owners, place.wire);
    names.removeDuplicates();
    int exitStatus = Done;
    QJsonArray owners;
    std::map<QString, DeviceStatus> statuses;
    for (const std::unique_ptr<OwnerLink> &link : OwnerLink::connectToAll(names)) {
        const std::optional<owner::Reply> reply = link->askAndWait(owner::StatusRequest{places});
        const bool holdsAny =
            std::ranges::any_of(byInstrument, [&link](const QString &name) { return link->listensOn(name); });
        if (reply ? !holdsAny && !reply->hasOutputThere : !printIfNotEmpty(link->trouble()))
            continue;
        exitStatus = reply ? exitStatus : Failed;
        owners << ownerJson(*link, reply);
        for (const owner::DeviceView &view : reply ? reply->devices : std::vector<owner::DeviceView>())
            statuses[view.key] = view.status;
    }
    QJsonArray devices;
    for (const DeviceConfig &device : config.devices)
        devices << deviceStatusJson(device, statuses[config.keyOf(device)]);
    if (arguments.has("--json"))
        printResult(QJsonDocument(QJsonObject{{"owners", owners}, {"devices", devices}}).toJson().trimmed());
    else
        printRigStatus(owners, devices);
    if (owners.isEmpty())
        printMessage(Tr::tr("No Rigdeck is connected to this rig. Outputs may be on all the same; “rigdeck "
                            "get” reads them."));
    return exitStatus;
}

} // namespace

CommandSpec statusCommand()
{
    return {"status",
            Tr::tr("Show who owns the rig, what is on, the alarms, the sequence and the log"),
            {jsonParameter()},
            runStatus};
}

} // namespace rigdeck
