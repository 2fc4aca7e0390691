#include "devices/simulation/injected_fault.h"

#include "devices/model/tr.h"

namespace rigdeck {

std::vector<FaultName> faultsPossibleOn(const LinkConfig &link)
{
    using enum InjectedFault;
    std::vector<FaultName> faults = {
        {Silence, "silence", Tr::tr("Silence")},
        {PowerOff, "power-off", Tr::tr("Power off")},
        {Unplugged, "unplugged", Tr::tr("Link unplugged")},
        {Late, "late", Tr::tr("Late replies")},
        {Cut, "cut", Tr::tr("Cut replies")},
        {Duplicate, "duplicate", Tr::tr("Duplicated replies")},
        {Corrupt, "corrupt", Tr::tr("Corrupt replies")},
        {Foreign, "foreign", Tr::tr("Foreign traffic")},
    };
    if (link.bus() == Bus::Can) {
        faults.push_back({QueueFull, "queue-full", Tr::tr("Full transmit queue")});
        faults.push_back({BusOff, "bus-off", Tr::tr("Adapter bus-off")});
    } else {
        faults.push_back({Exceptions, "exceptions", Tr::tr("Exception replies")});
    }
    if (link.type->isSocket)
        faults.push_back({HalfOpen, "half-open", Tr::tr("Half-open socket")});
    return faults;
}

} // namespace rigdeck
