#include "devices/inspection/finder.h"

#include "devices/model/field_reader.h"

namespace rigdeck {
namespace {

// Returns the claims that tell one unit from another, which are those that cannot be shared.
std::vector<Claim> ownClaims(const Instrument &instrument)
{
    std::vector<Claim> claims = instrument.claims();
    std::erase_if(claims, [](const Claim &claim) { return claim.shareable; });
    return claims;
}

} // namespace

std::shared_ptr<const Instrument> Sighting::instrument() const
{
    std::vector<Finding> findings;
    FieldReader fields(options, {}, findings);
    return type->configure(fields);
}

QStringList Sighting::missingKeys() const
{
    std::vector<Finding> findings;
    FieldReader fields(options, {}, findings);
    type->configure(fields);
    QStringList keys;
    for (const Finding &finding : findings) {
        if (finding.severity == Severity::Fault)
            keys << finding.path;
    }
    return keys;
}

int Sighting::modbusUnit() const
{
    return type ? instrument()->modbusUnit() : options.value("address").toInt();
}

// A supply that was found without scanning its chain is whichever member happened to be selected, so it
// matches any of them.
bool Sighting::isSameAs(const DeviceConfig &device) const
{
    if (type != device.type)
        return false;
    const std::vector<Claim> theirs = device.instrument->claims();
    return std::ranges::all_of(ownClaims(*instrument()), [&](const Claim &claim) {
        return std::ranges::any_of(theirs, [&](const Claim &other) {
            return other.overlaps(claim) && other.first == claim.first && other.key == claim.key;
        });
    });
}

std::vector<Sighting> recogniseAll(const std::vector<InstrumentType> &types, const Census &census)
{
    std::vector<Sighting> all;
    for (const InstrumentType &type : types) {
        for (Sighting &sighting : type.finder ? type.finder->recognise(census) : std::vector<Sighting>()) {
            sighting.type = &type;
            all.push_back(sighting);
        }
    }
    // What merely looks like one model may be the frames of another that is known to be there.
    std::vector<std::shared_ptr<const Instrument>> certain;
    for (const Sighting &sighting : all) {
        if (sighting.isCertain)
            certain.push_back(sighting.instrument());
    }
    std::erase_if(all, [&](const Sighting &sighting) {
        const std::shared_ptr<const Instrument> doubtful = sighting.instrument();
        return !sighting.isCertain && std::ranges::all_of(census.entries(), [&](const auto &each) {
            const auto isItsOwn = [&key = each.first](const auto &instrument) {
                const std::optional<FrameRule> rule = instrument->ruleFor(key.id, key.extended);
                return rule && rule->sender != FrameRule::Sender::Nobody;
            };
            return each.second.heard == 0 || !isItsOwn(doubtful) || std::ranges::any_of(certain, isItsOwn);
        });
    });
    return all;
}

} // namespace rigdeck
