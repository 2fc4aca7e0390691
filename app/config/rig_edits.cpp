#include "app/config/rig_edits.h"

#include "app/config/rig_file.h"

#include <QJsonArray>

namespace rigdeck {
namespace {

QJsonArray withLinkRenamed(QJsonArray devices, const QString &from, const QJsonValue &to)
{
    for (QJsonValueRef each : devices) {
        if (QJsonObject device = each.toObject(); device.value("link") == from) {
            device["link"] = to;
            each = device;
        }
    }
    return devices;
}

} // namespace

QString keyOf(RigList list)
{
    return QStringList{"links", "devices", "alarms"}.at(static_cast<int>(list));
}

QJsonObject emptyRig(const QString &name)
{
    return {{"format", rigFormat}, {"name", name}, {"links", QJsonArray()}, {"devices", QJsonArray()}};
}

qsizetype indexOfEntry(const QJsonObject &rig, RigList list, const QString &name)
{
    const QJsonArray entries = rig.value(keyOf(list)).toArray();
    for (qsizetype index = 0; index < entries.size(); ++index) {
        if (entries[index]["name"].toString().compare(name, Qt::CaseInsensitive) == 0)
            return index;
    }
    return -1;
}

QJsonObject entryNamed(const QJsonObject &rig, RigList list, const QString &name)
{
    return rig.value(keyOf(list)).toArray().at(indexOfEntry(rig, list, name)).toObject();
}

QJsonObject withEntry(QJsonObject rig, RigList list, const QString &oldName, const QJsonObject &entry)
{
    QJsonArray entries = rig.value(keyOf(list)).toArray();
    if (const qsizetype index = indexOfEntry(rig, list, oldName); index >= 0)
        entries[index] = entry;
    else
        entries.append(entry);
    rig[keyOf(list)] = entries;
    if (list == RigList::Links && !entry.value("name").toString().isEmpty())
        rig["devices"] = withLinkRenamed(rig.value("devices").toArray(), oldName, entry.value("name"));
    return rig;
}

QJsonObject withoutEntry(QJsonObject rig, RigList list, const QString &name)
{
    QJsonArray entries = rig.value(keyOf(list)).toArray();
    entries.removeAt(indexOfEntry(rig, list, name));
    rig[keyOf(list)] = entries;
    return rig;
}

QStringList namesChanged(const QJsonObject &before, const QJsonObject &after)
{
    QStringList names;
    for (const RigList list : {RigList::Links, RigList::Devices}) {
        for (const QJsonObject &rig : {before, after}) {
            const QJsonArray entries = rig.value(keyOf(list)).toArray();
            for (const auto &entry : entries) {
                if (const QString name = entry.toObject().value("name").toString();
                    entryNamed(before, list, name) != entryNamed(after, list, name))
                    names << name;
            }
        }
    }
    names.removeDuplicates();
    return names;
}

QString unusedName(const QJsonObject &rig, RigList list, const QString &stem)
{
    QString name = stem;
    for (int number = 2; indexOfEntry(rig, list, name) >= 0; ++number)
        name = stem + QString::number(number);
    return name;
}

void setValue(QJsonObject &entry, const QString &path, const QJsonValue &value)
{
    if (!path.contains('.')) {
        entry.insert(path, value);
        return;
    }
    const QString outer = path.section('.', 0, 0);
    QJsonObject inner = entry.value(outer).toObject();
    inner.insert(path.section('.', 1), value);
    entry.insert(outer, inner.isEmpty() ? QJsonValue(QJsonValue::Undefined) : inner);
}

QJsonValue valueAt(const QJsonObject &entry, const QString &path)
{
    const QJsonValue value = entry.value(path.section('.', 0, 0));
    return path.contains('.') ? value.toObject().value(path.section('.', 1)) : value;
}

} // namespace rigdeck
