#include "devices/instruments/abh3/abh3_inspection.h"
#include "devices/model/tr.h"

#include <set>

namespace rigdeck::abh3 {
namespace {

constexpr int highestAddress = 253;
constexpr int groupCount = 32;
constexpr int requestLength = 3;

// What the bus has shown of one J1939 address.
struct Node
{
    std::map<int, std::set<int>> broadcasts; // their numbers, by group
    std::set<int> talksTo;                   // in single packets
    std::set<int> askedBy;
    bool asks = false;
    bool asksEverybody = false;
    bool isHeard = false;
    bool sendsOtherFormats = false;
};

std::map<int, Node> nodesIn(const Census &census)
{
    std::map<int, Node> nodes;
    for (const auto &[key, entry] : census.entries()) {
        const std::optional<Identifier> id = Identifier::of({key.id, key.extended, {}});
        if (!id || id->source > highestAddress ||
            id->format == 0) // format 0 holds small identifiers of other protocols
            continue;
        Node &node = nodes[id->source];
        node.isHeard = node.isHeard || entry.heard > 0;
        const bool isWhole = census.heard(key, frameLength) != nullptr;
        if (id->format == Identifier::Request) {
            node.asks = true;
            node.asksEverybody = node.asksEverybody || id->specific == globalAddress;
            nodes[id->specific].askedBy.insert(id->source);
        } else if (id->format == Identifier::Single && isWhole) {
            node.talksTo.insert(id->specific);
        } else if (id->format == Identifier::Broadcast && isWhole &&
                   id->specific % broadcastsPerGroup < broadcastCount) {
            node.broadcasts[id->specific / broadcastsPerGroup].insert(id->specific % broadcastsPerGroup);
        } else if (entry.heard > 0) {
            node.sendsOtherFormats = true;
        }
    }
    return nodes;
}

// Returns the address of the drive's host. If the drive talks to several, the factory default is preferred.
std::optional<int> hostOf(const Node &drive)
{
    const std::set<int> &hosts = drive.talksTo.empty() ? drive.askedBy : drive.talksTo;
    if (hosts.empty())
        return std::nullopt;
    return hosts.contains(Addresses().host) ? Addresses().host : *hosts.begin();
}

Sighting sightingAt(int address, std::optional<int> host, std::optional<int> group)
{
    Sighting sighting{{{"address", address}}, Tr::tr("address %1").arg(address), {}};
    if (host) {
        sighting.options["host_address"] = *host;
        sighting.address += ", " + Tr::tr("host %1").arg(*host);
    }
    if (group) {
        sighting.options["group"] = *group;
        sighting.address += ", " + Tr::tr("group %1").arg(*group);
    }
    return sighting;
}

// Any J1939 device may use these formats. A drive uses no others, and all its broadcasts are of one group.
std::optional<Sighting> recogniseNode(int address, const Node &node, const std::map<int, Node> &nodes)
{
    const bool answersAHost = std::ranges::any_of(node.talksTo, [&](int host) {
        return nodes.contains(host) && (nodes.at(host).asksEverybody || node.askedBy.contains(host));
    });
    const std::size_t numbers = node.broadcasts.empty() ? 0 : node.broadcasts.begin()->second.size();
    if (node.sendsOtherFormats || node.broadcasts.size() > 1 || (numbers == 0 && !answersAHost))
        return std::nullopt;
    Sighting sighting = sightingAt(
        address, hostOf(node), numbers > 0 ? std::optional(node.broadcasts.begin()->first) : std::nullopt);
    sighting.isCertain = numbers >= (answersAHost ? 3 : broadcastCount - 1);
    sighting.evidence =
        Tr::tr("%1 of its 7 broadcasts were heard. The bus cannot tell its protocol.").arg(numbers);
    return sighting;
}

// Recognises ABH3 drives in the traffic of a CAN bus, and supplies the frames that probe for them. It has no
// state, so any thread may use the one static instance.
class Abh3Finder : public Finder
{
public:
    std::vector<Sighting> recognise(const Census &census) const override
    {
        const std::map<int, Node> nodes = nodesIn(census);
        std::vector<Sighting> found;
        for (const auto &[address, node] : nodes) {
            if (const std::optional<Sighting> sighting = recogniseNode(address, node, nodes))
                found.push_back(*sighting);
        }
        return found;
    }

    // The probes are requests only, since the drive would obey a command frame. A drive may answer no host
    // but its own, so each host address is tried.
    std::vector<CanFrame> probes(ProbeRound round, const Census &census) const override
    {
        std::map<int, Node> nodes = nodesIn(census);
        std::vector<CanFrame> frames;
        for (int host = 0; round == ProbeRound::Harmless && host <= highestAddress; ++host) {
            if (!nodes[host].isHeard)
                frames.push_back(replyRequest({globalAddress, host, 0}));
        }
        for (int group = 0;
             round == ProbeRound::Harmless && group < groupCount && !nodes[Addresses().host].isHeard; ++group)
            frames.push_back(broadcastRequest({globalAddress, Addresses().host, group}, Faults));
        for (const auto &[address, node] : round == ProbeRound::Harmless ? std::map<int, Node>() : nodes) {
            const int host = hostOf(node).value_or(Addresses().host);
            if (recogniseNode(address, node, nodes) && !nodes[host].isHeard)
                std::ranges::copy(questionsFor({address, host, 0}, node), std::back_inserter(frames));
        }
        return frames;
    }

    std::vector<Sighting> placements() const override
    {
        std::vector<Sighting> all;
        for (int address = 1; address <= highestAddress; ++address) {
            if (address != Addresses().host)
                all.push_back(sightingAt(address, Addresses().host, std::nullopt));
        }
        return all;
    }

private:
    // Returns requests that find the drive's group or, once that is known, ask for the rest of its
    // broadcasts.
    static std::vector<CanFrame> questionsFor(Addresses addresses, const Node &node)
    {
        std::vector<CanFrame> frames;
        for (addresses.group = 0; addresses.group < groupCount; ++addresses.group) {
            const bool isItsGroup = node.broadcasts.contains(addresses.group);
            for (int number = 0; number < (isItsGroup ? broadcastCount : 1); ++number) {
                if (isItsGroup ? !node.broadcasts.at(addresses.group).contains(number)
                               : node.broadcasts.empty())
                    frames.push_back(broadcastRequest(addresses, number));
            }
        }
        return frames;
    }
};

} // namespace

const Finder &finder()
{
    static const Abh3Finder only;
    return only;
}

std::optional<FrameRule> ruleOf(const Addresses &addresses, quint32 id, bool extended)
{
    const std::optional<Identifier> parts = Identifier::of({id, extended, {}});
    if (!parts)
        return std::nullopt;
    if (parts->source == addresses.drive &&
        (parts->format == Identifier::Single || parts->format == Identifier::Broadcast))
        return FrameRule{FrameRule::Sender::Instrument, frameLength};
    if (parts->specific == addresses.drive && parts->format == Identifier::Single)
        return FrameRule{FrameRule::Sender::Host, frameLength};
    if (parts->specific == addresses.drive && parts->format == Identifier::Request)
        return FrameRule{FrameRule::Sender::Host, requestLength};
    return std::nullopt;
}

} // namespace rigdeck::abh3
