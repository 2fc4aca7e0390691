#pragma once

#include "app/config/rig_config.h"
#include "devices/inspection/finder.h"

namespace rigdeck {

// A present or planned device on a CAN bus, and the addresses that it occupies.
struct BusNode
{
    enum class Kind { InRig, Heard, Foreign, Planned };

    Kind kind = Kind::Foreign;
    QString name{};
    const InstrumentType *type = nullptr;
    QString address{};
    std::vector<Claim> claims{};
    QString movedFrom{}; // in a proposal, the address that it must leave
    bool hasRoom = true;

    bool clashesWith(const BusNode &other) const;
};

// Returns the rig's instruments on this link, then other instruments that were heard, and finally one node
// that stands for all remaining traffic.
std::vector<BusNode> nodesOf(const RigConfig &rig, int link, const Census &census);

// A layout without a clash, in which as much as possible stays where it is, with room for `wanted`.
std::vector<BusNode> proposeLayout(std::vector<BusNode> present,
                                   const std::vector<const InstrumentType *> &wanted);

} // namespace rigdeck
