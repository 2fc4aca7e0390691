#include "app/commissioning/identifier_plan.h"

#include "devices/model/tr.h"

#include "devices/catalogue.h"
#include "devices/model/counts.h"
#include <set>

namespace rigdeck {
namespace {

using Instruments = std::vector<std::shared_ptr<const Instrument>>;

// The wrong length shows that a frame inside an instrument's range is somebody else's.
bool isExplained(const Instruments &instruments, Census::Key key, const Census::Entry &entry)
{
    return std::ranges::any_of(instruments, [&](const auto &instrument) {
        const std::optional<FrameRule> rule = instrument->ruleFor(key.id, key.extended);
        return rule && rule->sender != FrameRule::Sender::Nobody &&
               (rule->length == 0 || (entry.shortest == rule->length && entry.longest == rule->length));
    });
}

BusNode otherTraffic(const Instruments &instruments, const Census &census)
{
    constexpr quint32 lowestJ1939 = 0x10000;
    BusNode other{BusNode::Kind::Foreign, Tr::tr("Other traffic")};
    std::set<int> nodes;
    for (const auto &[key, entry] : census.entries()) {
        if (entry.heard == 0 || isExplained(instruments, key, entry))
            continue;
        const auto id = static_cast<int>(key.id);
        other.claims.push_back(
            {key.extended ? Claim::Space::ExtendedId : Claim::Space::StandardId, id, id, {}});
        if (key.extended && key.id >= lowestJ1939)
            nodes.insert(id & 0xFF);
    }
    other.address = plural(std::ssize(other.claims), Tr::tr("%1 identifier"), Tr::tr("%1 identifiers"))
                        .arg(other.claims.size());
    for (const int node : nodes)
        other.claims.push_back({Claim::Space::NodeAddress, node, node, {}});
    return other;
}

int widthOf(const BusNode &node)
{
    return node.claims.empty() ? 0 : node.claims[0].last - node.claims[0].first;
}

bool fitsAmong(const BusNode &node, const std::vector<BusNode> &placed)
{
    return std::ranges::none_of(placed, [&](const BusNode &other) { return node.clashesWith(other); });
}

BusNode moved(BusNode node, const std::vector<BusNode> &placed)
{
    node.movedFrom = node.address;
    for (Sighting place : node.type->finder->placements()) {
        place.type = node.type;
        node.claims = place.instrument()->claims();
        node.address = place.address;
        if (fitsAmong(node, placed))
            return node;
    }
    node.claims.clear();
    node.address = Tr::tr("no room");
    node.hasRoom = false;
    return node;
}

} // namespace

bool BusNode::clashesWith(const BusNode &other) const
{
    return std::ranges::any_of(claims, [&](const Claim &ours) {
        return std::ranges::any_of(other.claims, [&](const Claim &theirs) {
            return ours.overlaps(theirs) && !(ours.shareable && theirs.shareable);
        });
    });
}

std::vector<BusNode> nodesOf(const RigConfig &rig, int link, const Census &census)
{
    std::vector<BusNode> all;
    Instruments instruments;
    for (const DeviceConfig &device : rig.devices) {
        if (device.link != link)
            continue;
        all.push_back({BusNode::Kind::InRig, device.label, device.type, device.instrument->addressText(),
                       device.instrument->claims()});
        instruments.push_back(device.instrument);
    }
    for (const Sighting &sighting : recogniseAll(instrumentCatalogue(), census)) {
        if (std::ranges::any_of(rig.devices, [&](const DeviceConfig &device) {
                return device.link == link && sighting.isSameAs(device);
            }))
            continue;
        instruments.push_back(sighting.instrument());
        all.push_back({BusNode::Kind::Heard, Tr::tr("Not in the rig"), sighting.type, sighting.address,
                       instruments.back()->claims()});
    }
    if (const BusNode other = otherTraffic(instruments, census); !other.claims.empty())
        all.push_back(other);
    return all;
}

std::vector<BusNode> proposeLayout(std::vector<BusNode> present,
                                   const std::vector<const InstrumentType *> &wanted)
{
    // What cannot be moved goes first, and then the widest, which have the fewest places to go.
    const auto isFixed = [](const BusNode &node) { return !node.type || !node.type->finder; };
    const auto rank = [&](const BusNode &node) { return std::pair(isFixed(node), widthOf(node)); };
    std::ranges::stable_sort(present, std::greater(), rank);
    std::vector<BusNode> placed;
    std::vector<BusNode> homeless;
    for (const BusNode &node : present)
        (isFixed(node) || fitsAmong(node, placed) ? placed : homeless).push_back(node);
    for (const InstrumentType *type : wanted) {
        Sighting usual = type->finder->placements().front();
        usual.type = type;
        homeless.push_back(
            {BusNode::Kind::Planned, Tr::tr("To be added"), type, {}, usual.instrument()->claims()});
    }
    std::ranges::stable_sort(homeless, std::greater(), rank);
    for (const BusNode &node : homeless)
        placed.push_back(moved(node, placed));
    return placed;
}

} // namespace rigdeck
