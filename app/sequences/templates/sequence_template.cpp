#include "app/sequences/templates/sequence_template.h"

#include "app/sequences/sequence.h"
#include "devices/model/tr.h"

namespace rigdeck {

QJsonObject SequenceTemplate::build(const Choices &choices, const RigConfig &rig) const
{
    QJsonArray parameters = {
        QJsonObject{{"name", "serial"}, {"label", Tr::tr("Serial number")}, {"type", "text"}}};
    for (const Number &number : numbers) {
        QJsonObject parameter{{"name", number.name},
                              {"label", number.label},
                              {"default", number.value},
                              {"min", number.range.min},
                              {"max", number.range.max}};
        if (!number.unit.isEmpty())
            parameter["unit"] = number.unit;
        parameters << parameter;
    }
    const Steps body = stepsFor(choices, rig);
    return {{"format", sequenceFormat},
            {"name", title},
            {"parameters", parameters},
            {"steps", body.steps},
            {"finally", body.finally}};
}

QStringList candidatesFor(const SequenceTemplate::Part &part, const RigConfig &rig)
{
    QStringList names;
    for (const QString &model : part.models) {
        for (const DeviceConfig &device : rig.devices) {
            if (device.type->model == model)
                names << device.name;
        }
    }
    if (!part.models.isEmpty())
        return names;
    for (const NamedItem &named : rig.numericItems()) {
        if (const Item &item = rig.item(named.address); item.role == Role::Channel && item.unit == part.unit)
            names << named.name;
    }
    for (const Computed &channel : rig.computed) {
        if (channel.unit == part.unit)
            names << channel.name;
    }
    std::stable_partition(names.begin(), names.end(),
                          [&part](const QString &name) { return name.endsWith(part.preferred); });
    return names;
}

} // namespace rigdeck
