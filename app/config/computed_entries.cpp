#include "app/config/computed_entries.h"

#include <QJsonArray>

namespace rigdeck {

std::vector<Computed> computedIn(const QJsonObject &rig)
{
    std::vector<Computed> channels;
    const QJsonArray entries = rig["computed"].toArray();
    for (const QJsonValue entry : entries)
        channels.push_back(
            {entry["name"].toString(), entry["unit"].toString(), entry["expression"].toString()});
    return channels;
}

QJsonObject withComputed(QJsonObject rig, const std::vector<Computed> &channels)
{
    const QJsonArray before = rig.take("computed").toArray();
    QJsonArray entries;
    for (const Computed &channel : channels) {
        QJsonObject entry;
        for (const QJsonValue old : before)
            entry = old["name"] == channel.name ? old.toObject() : entry;
        entry["name"] = channel.name;
        entry["expression"] = channel.expression;
        entry["unit"] = channel.unit.isEmpty() ? QJsonValue(QJsonValue::Undefined) : channel.unit;
        entries << entry;
    }
    if (!entries.isEmpty())
        rig["computed"] = entries;
    return rig;
}

} // namespace rigdeck
