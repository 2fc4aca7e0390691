#include "app/commissioning/diagnosis.h"

#include "app/commissioning/commissioning.h"
#include "devices/catalogue.h"
#include "devices/inspection/narrator.h"
#include "devices/links/modbus_tcp/tcp_settings.h"
#include "devices/model/counts.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck {
namespace {

using enum Check::Result;

constexpr Duration troubleCountsFor = 60s;
constexpr Duration trafficCountsFor = 5s;

bool isRecent(const LinkStatistics::Count &count, const Observations &seen, Duration age = troubleCountsFor)
{
    return count.times > 0 && seen.link.time - count.last < age;
}

const LinkConfig &linkOf(const Observations &seen)
{
    return seen.rig.links[seen.device.link];
}

Check checkLink(const Observations &seen)
{
    const QString name = Tr::tr("The link opens");
    const QString what = linkOf(seen).endpoint() + ", " + linkOf(seen).description();
    if (seen.link.isUp)
        return {name, Passed, what};
    if (seen.link.problem.isEmpty())
        return {name, Open, Tr::tr("The link is closed."), Tr::tr("Connect the rig.")};
    return {name, Failed, what, seen.link.problem};
}

Check checkAnswer(const Observations &seen)
{
    const QString name = Tr::tr("The instrument answers");
    if (seen.status.connection == Connection::Online)
        return {name, Passed, seen.device.instrument->addressText()};
    if (seen.status.connection == Connection::Silent)
        return {name, Failed, seen.device.instrument->addressText(), seen.status.problem};
    return {name, Open,
            seen.status.connection == Connection::Disconnected ? Tr::tr("Disconnected.")
                                                               : Tr::tr("Connecting…")};
}

Check checkCanTraffic(const Observations &seen)
{
    const QString name = Tr::tr("Other nodes are heard");
    const LinkStatistics &counts = seen.link.statistics;
    const QString observed = plural(counts.received.times, Tr::tr("%1 frame received, %2 sent."),
                                    Tr::tr("%1 frames received, %2 sent."))
                                 .arg(counts.received.times)
                                 .arg(counts.sent.times);
    if (isRecent(counts.received, seen, trafficCountsFor))
        return {name, Passed, observed};
    return {name, Failed, Tr::tr("No traffic at all just now.") + ' ' + observed,
            Tr::tr("Check the instruments' power, that CAN-H and CAN-L are not swapped, and that this is the "
                   "right adapter.")};
}

Check checkBusErrors(const Observations &seen)
{
    const QString name = Tr::tr("No error frames");
    const LinkStatistics &counts = seen.link.statistics;
    const QString observed =
        Tr::tr("%1, %2, %3 not sent.")
            .arg(counted(counts.errorFrames.times, Tr::tr("%1 error frame"), Tr::tr("%1 error frames")),
                 counted(counts.busOffs.times, Tr::tr("%1 time bus-off"), Tr::tr("%1 times bus-off")),
                 framesText(counts.unsent.times));
    if (!isRecent(counts.errorFrames, seen) && !isRecent(counts.busOffs, seen) &&
        !isRecent(counts.unsent, seen))
        return {name, Passed, observed};
    const QString termination =
        Tr::tr("Check the termination: with the power off, CAN-H to CAN-L should measure 60 Ω.");
    if (isRecent(counts.received, seen, trafficCountsFor))
        return {name, Failed, observed,
                Tr::tr("Some frames get through, so one node may have another bit rate.") + ' ' +
                    termination};
    if (isRecent(counts.unacknowledged, seen))
        return {name, Failed, observed,
                Tr::tr("No node acknowledges our frames: nobody is there, or all have another bit rate.") +
                    ' ' + termination};
    return {name, Failed, observed,
            Tr::tr("No frame gets through, which points to the wrong bit rate.") + ' ' + termination};
}

QString conflictOn(Census::Key key, const Census::Entry &entry, const FrameRule &rule)
{
    const QString id = identifierText(key);
    if (rule.sender != FrameRule::Sender::Instrument)
        return (rule.sender == FrameRule::Sender::Host ? Tr::tr("Another node sends %1, which commands it.")
                                                       : Tr::tr("Another node sends %1, which it reserves."))
            .arg(id);
    if (rule.length > 0 && (entry.shortest != rule.length || entry.longest != rule.length))
        return id + ": " +
               wrongLengthText(entry.shortest == rule.length ? entry.longest : entry.shortest, rule.length) +
               '.';
    constexpr qint64 enoughToTime = 10;
    if (entry.heard >= enoughToTime && entry.period().value_or(Duration::max()) < rule.shortestPeriod * 3 / 4)
        return Tr::tr("%1 comes faster than one unit can send it.").arg(id);
    return entry.comesInPairs() ? Tr::tr("%1 comes twice each time.").arg(id) : QString();
}

Check checkSharing(const Observations &seen)
{
    constexpr qsizetype maxShown = 3;
    const QString name = Tr::tr("Nobody else uses its identifiers");
    QStringList conflicts;
    for (const auto &[key, entry] : seen.link.census.entries()) {
        if (const std::optional<FrameRule> rule =
                entry.heard > 0 ? seen.device.instrument->ruleFor(key.id, key.extended) : std::nullopt)
            conflicts << conflictOn(key, entry, *rule);
    }
    conflicts.removeAll(QString());
    if (conflicts.isEmpty())
        return {name, Passed, Tr::tr("No frame was out of place.")};
    return {name, Failed, conflicts.mid(0, maxShown).join(' '),
            Tr::tr("Two devices seem to share an identifier. Switch this one off and see what remains, then "
                   "move one of them.")};
}

LinkStatistics countsOfUnit(const Observations &seen)
{
    if (const int unit = seen.device.instrument->modbusUnit(); seen.link.byUnit.contains(unit))
        return seen.link.byUnit.at(unit);
    return {};
}

QString adviceOnSilentLink(const LinkConfig &link)
{
    const auto *tcp = link.valuesAs<TcpSettings>();
    if (!tcp)
        return Tr::tr("Check the power, that the RS-485 pair is not swapped, and the rate and parity. The "
                      "scan can try every rate.");
    const QString pauses = Tr::tr("If it needs a pause after connecting, set “connect_delay_ms”.");
    if (tcp->carriesRtu)
        return Tr::tr("The gateway accepts the connection but nothing answers. Check its serial settings and "
                      "the "
                      "unit number. If it expects Modbus TCP, give the link the type “modbus-tcp”.") +
               ' ' + pauses;
    return Tr::tr("The host accepts the connection but does not answer. Check the unit number, and "
                  "that Modbus TCP is selected at it.") +
           ' ' +
           Tr::tr("A gateway that passes RTU frames on unchanged needs the type “modbus-rtu-over-tcp”.") +
           ' ' + pauses;
}

Check checkModbusTraffic(const Observations &seen)
{
    const QString name = Tr::tr("Something answers on the link");
    const LinkStatistics &counts = seen.link.statistics;
    const QString observed =
        Tr::tr("%1, %2.").arg(counted(counts.sent.times, Tr::tr("%1 request"), Tr::tr("%1 requests")),
                              counted(counts.received.times, Tr::tr("%1 reply"), Tr::tr("%1 replies")));
    const bool wasFound = std::ranges::any_of(
        seen.scan.found, [&](const Discovery &each) { return each.link == linkOf(seen).name; });
    if (isRecent(counts.received, seen) || wasFound)
        return {name, Passed, wasFound ? observed + ' ' + Tr::tr("The scan was answered.") : observed};
    if (isRecent(counts.lateReplies, seen))
        return {name, Passed, observed + ' ' + Tr::tr("Replies came, but too late.")};
    if (isRecent(counts.gatewayErrors, seen))
        return {name, Failed, Tr::tr("The gateway answers, but cannot reach the unit."),
                Tr::tr("Check the gateway's serial settings and wiring.")};
    if (isRecent(counts.crcErrors, seen) || isRecent(counts.garbled, seen))
        return {name, Open, observed + ' ' + Tr::tr("Only damaged bytes came back.")};
    return {name, counts.sent.times > 0 ? Failed : Open,
            Tr::tr("No traffic at all just now.") + ' ' + observed, adviceOnSilentLink(linkOf(seen))};
}

Check checkDamage(const Observations &seen)
{
    const QString name = Tr::tr("Replies arrive undamaged");
    const LinkStatistics counts = countsOfUnit(seen);
    QString observed = Tr::tr("%1, %2.").arg(
        counted(counts.crcErrors.times, Tr::tr("%1 CRC error"), Tr::tr("%1 CRC errors")),
        counted(counts.garbled.times, Tr::tr("%1 garbled reply"), Tr::tr("%1 garbled replies")));
    if (counts.strayBytes.times > 0)
        observed += ' ' + counted(counts.strayBytes.times, Tr::tr("Stray bytes were dropped %1 time."),
                                  Tr::tr("Stray bytes were dropped %1 times."));
    if (!isRecent(counts.crcErrors, seen) && !isRecent(counts.garbled, seen))
        return {name, counts.received.times > 0 ? Passed : Open, observed};
    const bool hasWholeReplies =
        seen.status.connection == Connection::Online || isRecent(counts.received, seen, trafficCountsFor);
    return {name, Failed, observed,
            hasWholeReplies ? Tr::tr("Some replies are whole, so look for noise, missing "
                                     "termination, or a second unit or master.")
                            : Tr::tr("No reply is whole. Check the parity and the rate, and "
                                     "that no two units share this address.")};
}

Check checkSteadiness(const Observations &seen)
{
    const QString name = Tr::tr("Every request is answered");
    const LinkStatistics counts = countsOfUnit(seen);
    QString observed = plural(counts.sent.times, Tr::tr("%1 of %2 request timed out."),
                              Tr::tr("%1 of %2 requests timed out."))
                           .arg(counts.timeOuts.times + counts.gatewayErrors.times)
                           .arg(counts.sent.times);
    if (counts.meanReply())
        observed += ' ' + Tr::tr("The slowest reply took %1 ms.").arg(toMilliseconds(counts.longestReply));
    if (isRecent(counts.lateReplies, seen))
        return {name, Failed, observed,
                slowUnitAdvice(seen.device.instrument->modbusUnit(), counts.longestLateReply)};
    if (isRecent(counts.gatewayErrors, seen) && seen.status.connection != Connection::Online)
        return {name, Failed, observed,
                Tr::tr("The gateway answers, but cannot reach the unit.") + ' ' +
                    Tr::tr("Check the gateway's serial settings and wiring.")};
    if (seen.status.connection != Connection::Online)
        return {name, Open, observed};
    if (!isRecent(counts.timeOuts, seen) && !isRecent(counts.gatewayErrors, seen))
        return {name, Passed, observed};
    return {name, Failed, observed,
            Tr::tr("Look for a loose wire or noise. If the unit needs a pause between requests, set the "
                   "link's “gap_ms”.")};
}

Check checkElsewhere(const Observations &seen)
{
    const QString name = Tr::tr("It is not at another address");
    std::vector<Discovery> found = seen.scan.found;
    for (const Sighting &sighting : recogniseAll(instrumentCatalogue(), seen.link.census))
        found.push_back({linkOf(seen).name, sighting});
    QStringList places;
    bool isCertain = false;
    for (const Discovery &each : found) {
        const DeviceConfig *known = each.deviceIn(seen.rig.devices, seen.rig.links);
        // Found at its own address, it may still differ in its group, its host or the line's settings.
        if (each.sighting.type == seen.device.type &&
            (!known || (known->name == seen.device.name && each.differsFrom(*known)))) {
            places << each.link + ": " + each.place();
            isCertain = isCertain || each.sighting.isCertain;
        }
    }
    places.removeDuplicates();
    if (!places.isEmpty())
        return {name, isCertain ? Failed : Open,
                Tr::tr("One %1 that the rig does not have is at %2.")
                    .arg(seen.device.type->product, places.join("; ")),
                Tr::tr("If that is this instrument, correct the rig or the unit.")};
    if (seen.scan.finished.contains(linkOf(seen).name))
        return {name, Passed, Tr::tr("The scan found no other %1.").arg(seen.device.type->product)};
    return {name, Open, Tr::tr("None has been heard."), Tr::tr("A scan looks further.")};
}

} // namespace

QString Check::resultText() const
{
    if (result == Open)
        return Tr::tr("not known");
    return result == Passed ? Tr::tr("passed") : Tr::tr("failed");
}

std::vector<Check> diagnose(const Observations &seen)
{
    std::vector<Check> checks = {checkLink(seen)};
    if (!seen.link.isUp)
        return checks;
    if (linkOf(seen).bus() == Bus::Can)
        checks.insert(checks.end(), {checkBusErrors(seen), checkCanTraffic(seen), checkSharing(seen)});
    else
        checks.insert(checks.end(), {checkDamage(seen), checkModbusTraffic(seen), checkSteadiness(seen)});
    if (seen.status.connection == Connection::Silent && seen.device.type->finder)
        checks.push_back(checkElsewhere(seen));
    checks.push_back(checkAnswer(seen));
    return checks;
}

std::vector<Check> diagnose(const Commissioning &commissioning, const DeviceConfig &device,
                            const DeviceStatus &status)
{
    const RigConfig &rig = commissioning.rig().config();
    return diagnose(
        {rig, device, status, commissioning.view(rig.links[device.link].name), commissioning.scanState()});
}

bool hasFailure(const std::vector<Check> &checks)
{
    return std::ranges::count(checks, Failed, &Check::result) > 0;
}

} // namespace rigdeck
