#include "app/config/rig_config.h"

#include "devices/model/tr.h"
#include "devices/model/words.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>

namespace rigdeck {

QStringList namesOf(const std::vector<NamedItem> &items)
{
    QStringList names;
    for (const NamedItem &item : items)
        names << item.name;
    return names;
}

std::vector<NamedItem> RigConfig::numericItems() const
{
    std::vector<NamedItem> items;
    for (std::size_t device = 0; device < devices.size(); ++device) {
        for (ItemId id = 0; id < devices[device].items.size(); ++id) {
            if (const Item &each = devices[device].items[id]; each.role != Role::Action && !each.isText())
                items.push_back(
                    {devices[device].name + '.' + each.name, {static_cast<DeviceId>(device), id}});
        }
    }
    return items;
}

QJsonObject RigConfig::jsonFor(const QString &folder) const
{
    const SideFiles there(folder);
    QJsonArray entries = json["devices"].toArray();
    for (qsizetype index = 0; index < entries.size(); ++index) {
        QJsonObject entry = entries[index].toObject();
        const std::optional<SideFile> &file = devices[index].file;
        if (!file || (!folder.isEmpty() && there.pathOf(entry["file"].toString()) == file->path))
            continue;
        entry["file"] = folder.isEmpty() ? file->path : there.nameFor(file->path);
        entries[index] = entry;
    }
    QJsonObject copy = json;
    copy["devices"] = entries;
    QJsonObject broker = json["mqtt"].toObject();
    for (const QString &key : broker.keys().filter("_file")) {
        const QString path = files.pathOf(broker.value(key).toString());
        if (folder.isEmpty() || there.pathOf(broker.value(key).toString()) != path) {
            broker[key] = folder.isEmpty() ? path : there.nameFor(path);
            copy["mqtt"] = broker;
        }
    }
    return copy;
}

tl::expected<ItemAddress, QString> RigConfig::find(const QString &fullName) const
{
    const QString deviceName = fullName.section('.', 0, 0);
    const auto named = std::ranges::find(devices, deviceName, &DeviceConfig::name);
    if (const auto item = named == devices.end() ? std::nullopt : named->items.find(fullName.section('.', 1)))
        return ItemAddress{static_cast<DeviceId>(named - devices.begin()), *item};
    QStringList known;
    for (const DeviceConfig &device : devices) {
        if (named != devices.end() && &device != &*named)
            continue;
        for (const Item &item : device.items)
            known << device.name + '.' + item.name;
    }
    if (std::ranges::count(computed, fullName, &Computed::name) > 0)
        return tl::unexpected(Tr::tr("“%1” is computed, so it can only be read.").arg(fullName));
    for (const Computed &channel : computed)
        known << channel.name;
    if (known.isEmpty())
        return tl::unexpected(Tr::tr("The rig has no instruments."));
    return tl::unexpected(
        Tr::tr("The rig has no item “%1”. The nearest is “%2”; “rigdeck list” shows them all.")
            .arg(fullName, nearestWord(fullName, known)));
}

QString RigConfig::withoutAliases(const QString &expression) const
{
    QString text = expression;
    for (const DeviceConfig &device : devices) {
        if (!device.file || !text.contains(device.name))
            continue;
        for (const Item &item : device.items) {
            for (const QString &alias : item.aliases) {
                if (const QString name = device.name + '.' + alias; text.contains(name))
                    text.replace(QRegularExpression(R"((?<![\w.]))" + QRegularExpression::escape(name) +
                                                    R"((?![\w.]))"),
                                 device.name + '.' + item.name);
            }
        }
    }
    return text;
}

QJsonObject RigConfig::driverOptions(std::size_t device) const
{
    QJsonObject entry = json.value("devices").toArray().at(static_cast<qsizetype>(device)).toObject();
    for (const char *key : {"name", "label", "labels", "limits", "link", "optional"})
        entry.remove(key);
    return entry;
}

std::vector<DeviceId> RigConfig::reachedBy(ItemAddress written) const
{
    std::vector<DeviceId> reached;
    for (DeviceId device = 0; device < static_cast<DeviceId>(devices.size()); ++device) {
        if (device == written.device ||
            (item(written).reachesLink && devices[written.device].reaches(devices[device])))
            reached.push_back(device);
    }
    return reached;
}

QString RigConfig::keyOf(const DeviceConfig &device) const
{
    QStringList parts = {links[device.link].endpoint().replace("localhost", "127.0.0.1"), device.type->model};
    for (const Claim &claim : device.instrument->claims())
        parts << QString::asprintf("%d %d %d", static_cast<int>(claim.space), claim.first, claim.scope);
    return parts.join('\n');
}

} // namespace rigdeck
