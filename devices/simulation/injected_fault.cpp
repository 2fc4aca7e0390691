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
        return faults;
    }
    faults.push_back({Exceptions, "exceptions", Tr::tr("Exception replies")});
    faults.push_back({Slow, "slow", Tr::tr("Very slow replies")});
    faults.push_back({SlowWrite, "slow-write", Tr::tr("Writes that take effect later")});
    if (link.type->isSocket) {
        faults.push_back({HalfOpen, "half-open", Tr::tr("Half-open socket")});
        faults.push_back({WrongUnit, "wrong-unit", Tr::tr("Replies marked with another unit")});
        faults.push_back({Gateway, "gateway", Tr::tr("Gateway that waits 1 s for a silent unit")});
        faults.push_back({HangUp, "hang-up", Tr::tr("Server that hangs up after each reply")});
    } else {
        faults.push_back({Stray, "stray", Tr::tr("A stray byte before each reply")});
        faults.push_back({Echo, "echo", Tr::tr("Adapter that echoes")});
    }
    return faults;
}

} // namespace rigdeck
