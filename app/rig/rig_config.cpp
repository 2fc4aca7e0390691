#include "app/rig/rig_config.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck {

tl::expected<ItemAddress, QString> RigConfig::find(const QString &fullName) const
{
    QStringList known;
    for (std::size_t device = 0; device < devices.size(); ++device) {
        const QString prefix = devices[device].name + '.';
        for (ItemId item = 0; item < devices[device].items.size(); ++item) {
            known << prefix + devices[device].items[item].name;
            if (known.last() == fullName)
                return ItemAddress{static_cast<DeviceId>(device), item};
        }
    }
    if (known.isEmpty())
        return tl::unexpected(Tr::tr("The rig has no instruments."));
    return tl::unexpected(
        Tr::tr("The rig has no item “%1”. The nearest is “%2”; “rigdeck list” shows them all.")
            .arg(fullName, nearestWord(fullName, known)));
}

} // namespace rigdeck
