#include "app/owner/messages.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <cmath>

namespace rigdeck::owner {
namespace {

// Each list is in the order of its enumeration. Processes of different releases may talk to each other, so
// the words must not change.
const QStringList originWords = {"window", "command_line", "settings_file", "alarm", "sequence", "remote"};
const QStringList outcomeWords = {"confirmed", "refused", "timed_out"};
const QStringList qualityWords = {"unknown", "valid", "invalid", "stale"};
const QStringList severityWords = {"normal", "warning", "fault"};
const QStringList connectionWords = {"disconnected", "connecting", "online", "silent", "no_link"};
const QStringList phaseWords = {"preparing", "running", "halted", "finishing", "stopping", "ended"};

template <typename Enum>
QString wordFor(Enum value, const QStringList &words)
{
    return words[static_cast<int>(value)];
}

template <typename Enum>
Enum valueOfWord(const QJsonValue &word, const QStringList &words, Enum unknown)
{
    const qsizetype index = words.indexOf(word.toString());
    return index < 0 ? unknown : static_cast<Enum>(index);
}

QJsonValue numberOrNull(double value)
{
    return std::isfinite(value) ? QJsonValue(value) : QJsonValue();
}

template <typename T, typename Convert>
QJsonArray toArray(const std::vector<T> &entries, Convert convert)
{
    QJsonArray array;
    for (const T &entry : entries)
        array << convert(entry);
    return array;
}

template <typename Convert>
auto fromArray(const QJsonValue &array, Convert convert)
{
    std::vector<decltype(convert(array))> entries;
    for (const QJsonValueConstRef entry : array.toArray())
        entries.push_back(convert(entry));
    return entries;
}

template <typename T, typename Convert>
QJsonObject toObject(const std::map<QString, T> &entries, Convert convert)
{
    QJsonObject object;
    for (const auto &[key, entry] : entries)
        object[key] = convert(entry);
    return object;
}

template <typename Convert>
auto fromObject(const QJsonValue &value, Convert convert)
{
    std::map<QString, decltype(convert(value))> entries;
    const QJsonObject object = value.toObject();
    for (auto entry = object.begin(); entry != object.end(); ++entry)
        entries[entry.key()] = convert(entry.value());
    return entries;
}

QStringList textsFrom(const QJsonValue &array)
{
    const std::vector<QString> texts =
        fromArray(array, [](const QJsonValue &text) { return text.toString(); });
    return {texts.begin(), texts.end()};
}

double numberFrom(const QJsonValue &value)
{
    return value.toDouble(notANumber);
}

QJsonArray placesToJson(const std::vector<InstrumentLocation> &places)
{
    const auto claimToJson = [](const Claim &claim) {
        return QJsonArray{static_cast<int>(claim.space), claim.first, claim.last, claim.shareable,
                          claim.scope};
    };
    return toArray(places, [&](const InstrumentLocation &place) {
        return QJsonObject{{"wire", place.wire}, {"claims", toArray(place.claims, claimToJson)}};
    });
}

std::vector<InstrumentLocation> placesFromJson(const QJsonValue &json)
{
    const auto claimFromJson = [](const QJsonValue &claim) {
        return Claim{static_cast<Claim::Space>(claim[0].toInt()),
                     claim[1].toInt(),
                     claim[2].toInt(),
                     {},
                     claim[3].toBool(),
                     claim[4].toInt()};
    };
    return fromArray(json, [&](const QJsonValue &place) {
        return InstrumentLocation{place["wire"].toString(), fromArray(place["claims"], claimFromJson)};
    });
}

QJsonArray interlocksToJson(const std::vector<Interlock> &interlocks)
{
    return toArray(interlocks, [](const Interlock &each) {
        return QJsonObject{{"name", each.name}, {"condition", each.condition}, {"for_s", each.delaySeconds}};
    });
}

std::vector<Interlock> interlocksFromJson(const QJsonValue &json)
{
    return fromArray(json, [](const QJsonValue &each) {
        return Interlock{each["name"].toString(), each["condition"].toString(), each["for_s"].toDouble()};
    });
}

QJsonObject writeToJson(const WriteRequest &write)
{
    const auto limitsToJson = [](const std::map<QString, Range> &limits) {
        return toObject(limits, [](Range range) {
            return QJsonArray{numberOrNull(range.min), numberOrNull(range.max)};
        });
    };
    return {{"ask", write.command.isRead ? "read" : "write"},
            {"key", write.key},
            {"item", write.item},
            {"description", write.description},
            {"value", numberOrNull(write.command.value)},
            {"list", toArray(write.command.list, numberOrNull)},
            {"origin", wordFor(write.command.origin, originWords)},
            {"stamp", write.stamp},
            {"limits", toObject(write.limits, limitsToJson)},
            {"interlocks", toObject(write.interlocks, interlocksToJson)}};
}

// The engine recognises its own writes by their origin, so another process may claim only these origins.
Origin foreignOriginFrom(const QJsonValue &word)
{
    const Origin origin = valueOfWord(word, originWords, Origin::CommandLine);
    return origin == Origin::Window || origin == Origin::SettingsFile ? origin : Origin::CommandLine;
}

WriteRequest writeFromJson(const QJsonObject &json)
{
    const auto limitsFromJson = [](const QJsonValue &limits) {
        return fromObject(limits, [](const QJsonValue &range) {
            constexpr double none = std::numeric_limits<double>::infinity();
            return Range{range[0].toDouble(-none), range[1].toDouble(none)};
        });
    };
    return {json["key"].toString(),
            json["item"].toString(),
            json["description"].toString(),
            {.value = numberFrom(json["value"]),
             .origin = foreignOriginFrom(json["origin"]),
             .list = fromArray(json["list"], numberFrom),
             .isRead = json["ask"] == "read"},
            json["stamp"].toInteger(),
            fromObject(json["limits"], limitsFromJson),
            fromObject(json["interlocks"], interlocksFromJson)};
}

QJsonObject itemToJson(const ItemView &item)
{
    return {{"name", item.name},
            {"quality", wordFor(item.quality, qualityWords)},
            {"value", numberOrNull(item.value)},
            {"text", item.text},
            {"decimals", item.decimals}};
}

ItemView itemFromJson(const QJsonValue &json)
{
    constexpr int maxDecimals = 17;
    return {json["name"].toString(), valueOfWord(json["quality"], qualityWords, Quality::Unknown),
            numberFrom(json["value"]), json["text"].toString(),
            std::clamp(json["decimals"].toInt(), 0, maxDecimals)};
}

QJsonObject deviceToJson(const DeviceView &device)
{
    const Condition &condition = device.status.condition;
    return {{"key", device.key},
            {"description", device.description},
            {"connection", nameOf(device.status.connection)},
            {"problem", device.status.problem},
            {"was_on", device.status.wasEnergised},
            {"summary", condition.summary},
            {"severity", wordFor(condition.severity, severityWords)},
            {"fault", condition.fault},
            {"on", condition.energised},
            {"items", toArray(device.items, itemToJson)}};
}

DeviceView deviceFromJson(const QJsonValue &json)
{
    return {json["key"].toString(),
            json["description"].toString(),
            {.connection = valueOfWord(json["connection"], connectionWords, Connection::Silent),
             .problem = json["problem"].toString(),
             .condition = {json["summary"].toString(),
                           valueOfWord(json["severity"], severityWords, Severity::Fault),
                           json["fault"].toString(), json["on"].toBool(true)},
             .wasEnergised = json["was_on"].toBool(true)},
            fromArray(json["items"], itemFromJson)};
}

QJsonObject verdictToJson(const Verdict &verdict)
{
    return {{"outcome", wordFor(verdict.outcome, outcomeWords)},
            {"value", numberOrNull(verdict.value)},
            {"reason", verdict.reason}};
}

Verdict verdictFromJson(const QJsonValue &json)
{
    return {valueOfWord(json["outcome"], outcomeWords, Outcome::TimedOut), numberFrom(json["value"]),
            json["reason"].toString()};
}

QJsonObject alarmToJson(const AlarmState &alarm)
{
    return {{"name", alarm.name},        {"cause", alarm.cause},     {"stops", alarm.stops},
            {"raised", alarm.isRaised},  {"active", alarm.isActive}, {"acknowledged", alarm.isAcknowledged},
            {"waiting", alarm.isWaiting}};
}

AlarmState alarmFromJson(const QJsonValue &json)
{
    return {.name = json["name"].toString(),
            .cause = json["cause"].toString(),
            .stops = json["stops"].toBool(),
            .isRaised = json["raised"].toBool(),
            .isActive = json["active"].toBool(),
            .isAcknowledged = json["acknowledged"].toBool(),
            .isWaiting = json["waiting"].toBool()};
}

QJsonObject sequenceToJson(const SequenceStatus &status)
{
    return {{"phase", nameOf(status.phase)},
            {"started", status.hasStarted},
            {"paused", status.isPaused},
            {"step", status.text},
            {"share", status.share},
            {"checks_passed", status.checksPassed},
            {"checks_failed", status.checksFailed},
            {"problems", QJsonArray::fromStringList(status.problems)}};
}

SequenceStatus sequenceFromJson(const QJsonValue &json)
{
    return {.phase = valueOfWord(json["phase"], phaseWords, SequenceStatus::Phase::Running),
            .hasStarted = json["started"].toBool(),
            .isPaused = json["paused"].toBool(),
            .text = json["step"].toString(),
            .share = std::clamp(json["share"].toDouble(), 0.0, 1.0),
            .checksPassed = json["checks_passed"].toInt(),
            .checksFailed = json["checks_failed"].toInt(),
            .problems = textsFrom(json["problems"])};
}

QJsonObject overviewToJson(const Overview &overview)
{
    return {{"command", overview.command},
            {"rig", overview.rigName},
            {"log", overview.logFolder},
            {"sequence_name", overview.sequenceName},
            {"sequence", overview.sequence ? sequenceToJson(*overview.sequence) : QJsonValue()},
            {"alarms", toArray(overview.alarms, alarmToJson)}};
}

Overview overviewFromJson(const QJsonValue &json)
{
    return {json["command"].toString(),
            json["rig"].toString(),
            json["log"].toString(),
            json["sequence_name"].toString(),
            json["sequence"].isObject() ? std::optional(sequenceFromJson(json["sequence"])) : std::nullopt,
            fromArray(json["alarms"], alarmFromJson)};
}

QByteArray lineOf(const QJsonObject &json)
{
    return QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
}

} // namespace

QString nameOf(Connection connection)
{
    return wordFor(connection, connectionWords);
}

QString nameOf(SequenceStatus::Phase phase)
{
    return wordFor(phase, phaseWords);
}

QByteArray encode(const Request &request)
{
    QJsonObject json;
    if (const auto *status = std::get_if<StatusRequest>(&request.body))
        json = {{"ask", "status"}, {"places", placesToJson(status->places)}};
    else if (std::holds_alternative<SnapshotRequest>(request.body))
        json = {{"ask", "snapshot"}};
    else if (const auto *yield = std::get_if<ReleasePortRequest>(&request.body))
        json = {{"ask", "yield"}, {"wire", yield->wire}};
    else if (const auto *note = std::get_if<RawWriteNote>(&request.body))
        json = {{"ask", "note"}, {"wire", note->wire}, {"text", note->text}};
    else if (const auto *stop = std::get_if<StopRequest>(&request.body))
        json = {{"ask", "stop"},
                {"keys", QJsonArray::fromStringList(stop->keys)},
                {"places", placesToJson(stop->places)},
                {"origin", wordFor(stop->origin, originWords)}};
    else if (const auto *look = std::get_if<DeviceStateRequest>(&request.body))
        json = {{"ask", "look"}, {"keys", QJsonArray::fromStringList(look->keys)}};
    else if (const auto *write = std::get_if<WriteRequest>(&request.body))
        json = writeToJson(*write);
    else if (const auto *receipt = std::get_if<Receipt>(&request.body))
        json = {{"ask", "receipt"}, {"request", receipt->request}};
    json["id"] = request.id;
    return lineOf(json);
}

QByteArray encode(const Reply &reply)
{
    return lineOf({{"id", reply.id},
                   {"stamp", reply.stamp},
                   {"devices", toArray(reply.devices, deviceToJson)},
                   {"verdicts", toObject(reply.verdicts, verdictToJson)},
                   {"has_output_there", reply.hasOutputThere},
                   {"files", toObject(reply.snapshot ? reply.snapshot->files() : reply.files,
                                      [](const QString &text) { return text; })},
                   {"overview", reply.overview ? overviewToJson(*reply.overview) : QJsonValue()}});
}

std::optional<Request> decodeRequest(const QByteArray &line)
{
    const QJsonObject json =
        line.size() > maxRequestBytes ? QJsonObject() : QJsonDocument::fromJson(line).object();
    const int id = json["id"].toInt();
    const QString ask = json["ask"].toString();
    if (ask == "status")
        return Request{id, StatusRequest{placesFromJson(json["places"])}};
    if (ask == "snapshot")
        return Request{id, SnapshotRequest{}};
    if (ask == "yield")
        return Request{id, ReleasePortRequest{json["wire"].toString()}};
    if (ask == "note")
        return Request{id, RawWriteNote{json["wire"].toString(), json["text"].toString()}};
    if (ask == "stop")
        return Request{id, StopRequest{textsFrom(json["keys"]), placesFromJson(json["places"]),
                                       foreignOriginFrom(json["origin"])}};
    if (ask == "look")
        return Request{id, DeviceStateRequest{textsFrom(json["keys"])}};
    if (ask == "read" || ask == "write")
        return Request{id, writeFromJson(json)};
    if (ask == "receipt")
        return Request{id, Receipt{json["request"].toInt()}};
    return std::nullopt;
}

std::optional<Reply> decodeReply(const QByteArray &line)
{
    const QJsonObject json = QJsonDocument::fromJson(line).object();
    if (!json["id"].isDouble())
        return std::nullopt;
    return Reply{json["id"].toInt(),
                 json["stamp"].toInteger(),
                 fromArray(json["devices"], deviceFromJson),
                 fromObject(json["verdicts"], verdictFromJson),
                 json["overview"].isObject() ? std::optional(overviewFromJson(json["overview"]))
                                             : std::nullopt,
                 json["has_output_there"].toBool(),
                 std::nullopt,
                 fromObject(json["files"], [](const QJsonValue &text) { return text.toString(); })};
}

} // namespace rigdeck::owner
