#include "app/commissioning/scan.h"

#include "devices/model/tr.h"

namespace rigdeck {

QString Discovery::product() const
{
    return sighting.type ? (sighting.type->maker + ' ' + sighting.type->product).trimmed()
                         : Tr::tr("Another Modbus device");
}

QString Discovery::place() const
{
    return sighting.address +
           (otherSettings ? ", " + withRtuSettings({link, nullptr, nullptr}, *otherSettings).description()
                          : QString());
}

QJsonObject Discovery::entry(const QString &name) const
{
    QJsonObject entry = sighting.options;
    entry["name"] = name;
    entry["model"] = sighting.type->model;
    entry["link"] = link;
    return entry;
}

bool Discovery::differsFrom(const DeviceConfig &device) const
{
    return otherSettings || !device.instrument->isReachedBy(sighting.options);
}

const DeviceConfig *Discovery::deviceIn(const std::vector<DeviceConfig> &devices,
                                        const std::vector<LinkConfig> &links) const
{
    const auto found = std::ranges::find_if(devices, [&](const DeviceConfig &device) {
        return links[device.link].name == link && sighting.isSameAs(device);
    });
    return found == devices.end() ? nullptr : &*found;
}

QJsonObject withSettings(QJsonObject link, const RtuSettings &settings)
{
    link["baud"] = settings.baud;
    link["parity"] = parityNames().at(static_cast<int>(settings.parity));
    return link;
}

QString probeExplanation()
{
    return Tr::tr(
        "This sends each model's query on every identifier that it could have and that is not in use. To a "
        "device of another make such a frame may be a command. A supply that is found is left on CAN, with "
        "its front panel locked. If its CAN time-out is on, it then stops: do not probe while a supply runs "
        "from its panel.");
}

QString chainExplanation()
{
    return Tr::tr(
        "This selects each chain address in turn, and then the first again. That can put a supply in remote "
        "mode. No other program may be using the chain.");
}

} // namespace rigdeck
