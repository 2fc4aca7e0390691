#include "app/config/rig_check.h"

#include "devices/links/catalogue.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck {
namespace {

QString pathOf(const QString &list, std::size_t index, const QString &key)
{
    return list + '[' + QString::number(index) + "]." + key;
}

QString ratesText(const std::vector<int> &rates)
{
    QStringList texts;
    for (const int rate : rates)
        texts << QString::number(rate);
    return texts.join(", ");
}

QString claimText(const Claim &claim)
{
    switch (claim.space) {
    case Claim::Space::StandardId:
    case Claim::Space::ExtendedId:
        return Tr::tr("CAN identifiers %1–%2 (%3–%4)")
            .arg(hexText(claim.first, 3), hexText(claim.last, 3), QString::number(claim.first),
                 QString::number(claim.last));
    case Claim::Space::ChainAddress:
        return Tr::tr("chain address %1").arg(claim.first);
    case Claim::Space::NodeAddress:
    case Claim::Space::ModbusUnit:
        break;
    }
    return Tr::tr("address %1").arg(claim.first);
}

// Several sockets may lead to one gateway, but a CAN interface or a serial port is one link.
void checkEndpoints(const RigConfig &rig, std::vector<Finding> &findings)
{
    for (std::size_t i = 0; i < rig.links.size(); ++i) {
        const LinkConfig &link = rig.links[i];
        const auto first = std::ranges::find(rig.links, link.endpoint(), &LinkConfig::endpoint);
        if (&*first == &link || link.type->isSocket)
            continue;
        findings.push_back(
            {Severity::Fault, pathOf("links", i, link.type->endpointKey),
             Tr::tr("Link “%1” already uses %2, and it can have only one bit rate. Put the instruments "
                    "of both on one link.")
                 .arg(first->name, link.endpoint())});
    }
}

void checkLinkFits(const RigConfig &rig, std::size_t index, std::vector<Finding> &findings)
{
    const DeviceConfig &device = rig.devices[index];
    const InstrumentType &type = *device.type;
    const LinkConfig &link = rig.links[device.link];
    const std::optional<int> rate = link.bitRate();
    if (link.bus() != type.bus) {
        findings.push_back({Severity::Fault, pathOf("devices", index, "link"),
                            Tr::tr("“%1” (%2) needs a link of type %3, but “%4” is %5.")
                                .arg(device.name, type.product, linkTypeNames(type.bus).join(" / "),
                                     link.name, link.type->name)});
    } else if (type.bus == Bus::Modbus && !link.type->isSocket && device.instrument->modbusUnit() == 0) {
        findings.push_back(
            {Severity::Fault, pathOf("devices", index, "address"),
             Tr::tr("On a serial line, address 0 is a broadcast, which no unit answers. Give the "
                    "unit's own address.")});
    } else if (rate && !type.bitRates.empty() && std::ranges::count(type.bitRates, *rate) == 0) {
        findings.push_back(
            {Severity::Fault, pathOf("links", device.link, link.bus() == Bus::Can ? "bitrate" : "baud"),
             Tr::tr("“%1” (%2) cannot run at a bit rate of %3. Set the link and every instrument on it to "
                    "one of %4, or give it a link of its own.")
                 .arg(device.name, type.product, QString::number(*rate), ratesText(type.bitRates))});
    }
}

void checkPair(const RigConfig &rig, std::size_t earlierIndex, std::size_t index,
               std::vector<Finding> &findings)
{
    const DeviceConfig &earlier = rig.devices[earlierIndex];
    const DeviceConfig &device = rig.devices[index];
    if (rig.links[earlier.link].endpoint() != rig.links[device.link].endpoint())
        return;
    for (const Claim &ours : device.instrument->claims()) {
        for (const Claim &theirs : earlier.instrument->claims()) {
            const bool shared = ours.shareable && theirs.shareable && earlier.link == device.link;
            if (shared || !ours.overlaps(theirs))
                continue;
            findings.push_back(
                {Severity::Fault, pathOf("devices", index, ours.key),
                 Tr::tr(
                     "“%1” uses %2, which clashes with “%3” at %4. Move one of them, at the unit and here.")
                     .arg(device.name, claimText(ours), earlier.name, claimText(theirs))});
            return;
        }
    }
}

} // namespace

void checkRig(const RigConfig &rig, std::vector<Finding> &findings)
{
    checkEndpoints(rig, findings);
    for (std::size_t index = 0; index < rig.devices.size(); ++index) {
        checkLinkFits(rig, index, findings);
        for (std::size_t earlier = 0; earlier < index; ++earlier)
            checkPair(rig, earlier, index, findings);
    }
}

} // namespace rigdeck
