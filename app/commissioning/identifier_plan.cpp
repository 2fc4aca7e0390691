#include "app/commissioning/identifier_plan.h"

#include "devices/model/tr.h"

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

Occupant otherTraffic(const Instruments &instruments, const Census &census)
{
    constexpr quint32 lowestJ1939 = 0x10000;
    Occupant other{Occupant::Kind::Foreign, Tr::tr("Other traffic")};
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
    other.address = Tr::tr("%1 identifiers").arg(other.claims.size());
    for (const int node : nodes)
        other.claims.push_back({Claim::Space::NodeAddress, node, node, {}});
    return other;
}

int widthOf(const Occupant &occupant)
{
    return occupant.claims.empty() ? 0 : occupant.claims[0].last - occupant.claims[0].first;
}

bool fitsAmong(const Occupant &occupant, const std::vector<Occupant> &placed)
{
    return std::ranges::none_of(placed, [&](const Occupant &other) { return occupant.clashesWith(other); });
}

Occupant moved(Occupant occupant, const std::vector<Occupant> &placed)
{
    occupant.movedFrom = occupant.address;
    for (Sighting place : occupant.type->finder->placements()) {
        place.type = occupant.type;
        occupant.claims = place.instrument()->claims();
        occupant.address = place.address;
        if (fitsAmong(occupant, placed))
            return occupant;
    }
    occupant.claims.clear();
    occupant.address = Tr::tr("no room");
    occupant.hasRoom = false;
    return occupant;
}

} // namespace

bool Occupant::clashesWith(const Occupant &other) const
{
    return std::ranges::any_of(claims, [&](const Claim &ours) {
        return std::ranges::any_of(other.claims, [&](const Claim &theirs) {
            return ours.overlaps(theirs) && !(ours.shareable && theirs.shareable);
        });
    });
}

std::vector<Occupant> occupantsOf(const RigConfig &rig, int link, const Census &census)
{
    std::vector<Occupant> all;
    Instruments instruments;
    for (const DeviceConfig &device : rig.devices) {
        if (device.link != link)
            continue;
        all.push_back({Occupant::Kind::InRig, device.label, device.type, device.instrument->addressText(),
                       device.instrument->claims()});
        instruments.push_back(device.instrument);
    }
    for (const Sighting &sighting : recogniseAll(census)) {
        if (std::ranges::any_of(rig.devices, [&](const DeviceConfig &device) {
                return device.link == link && sighting.isSameAs(device);
            }))
            continue;
        instruments.push_back(sighting.instrument());
        all.push_back({Occupant::Kind::Heard, Tr::tr("Not in the rig"), sighting.type, sighting.address,
                       instruments.back()->claims()});
    }
    if (const Occupant other = otherTraffic(instruments, census); !other.claims.empty())
        all.push_back(other);
    return all;
}

std::vector<Occupant> proposeLayout(std::vector<Occupant> present,
                                    const std::vector<const InstrumentType *> &wanted)
{
    // What cannot be moved goes first, and then the widest, which have the fewest places to go.
    const auto isFixed = [](const Occupant &occupant) { return !occupant.type || !occupant.type->finder; };
    const auto rank = [&](const Occupant &occupant) {
        return std::pair(isFixed(occupant), widthOf(occupant));
    };
    std::ranges::stable_sort(present, std::greater(), rank);
    std::vector<Occupant> placed;
    std::vector<Occupant> homeless;
    for (const Occupant &occupant : present)
        (isFixed(occupant) || fitsAmong(occupant, placed) ? placed : homeless).push_back(occupant);
    for (const InstrumentType *type : wanted) {
        Sighting usual = type->finder->placements().front();
        usual.type = type;
        homeless.push_back(
            {Occupant::Kind::Planned, Tr::tr("To be added"), type, {}, usual.instrument()->claims()});
    }
    std::ranges::stable_sort(homeless, std::greater(), rank);
    for (const Occupant &occupant : homeless)
        placed.push_back(moved(occupant, placed));
    return placed;
}

} // namespace rigdeck
