#include "app/simulation/examples.h"

#include "devices/model/tr.h"

namespace rigdeck {

std::vector<Example> examplesOf(Demo demo)
{
    if (demo == Demo::Battery)
        return {{Tr::tr("Charge and discharge cycling"), ":/examples/cycling.seq"},
                {Tr::tr("DC internal resistance"), ":/examples/internal-resistance.seq"}};
    return {{Tr::tr("Efficiency map"), ":/examples/efficiency-map.seq"},
            {Tr::tr("Motor heat run"), ":/examples/motor-heat-run.seq"},
            {Tr::tr("Drive cycle from a profile"), ":/examples/battery-cycle.seq"},
            {Tr::tr("Supply regulation"), ":/examples/regulation-sweep.seq"}};
}

} // namespace rigdeck
