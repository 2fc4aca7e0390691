#pragma once

#include <QJsonObject>

// These functions edit a rig file's JSON. They keep everything else as it is, unknown keys included.
namespace rigdeck {

enum class RigList { Links, Devices, Alarms };

QString keyOf(RigList list);
QJsonObject emptyRig(const QString &name);

// -1 if there is no entry of that name.
qsizetype indexOfEntry(const QJsonObject &rig, RigList list, const QString &name);
QJsonObject entryNamed(const QJsonObject &rig, RigList list, const QString &name);
// Replaces the entry called `oldName`, or appends if there is none. A link's devices follow its new name.
QJsonObject withEntry(QJsonObject rig, RigList list, const QString &oldName, const QJsonObject &entry);
QJsonObject withoutEntry(QJsonObject rig, RigList list, const QString &name);
// Returns the names of the links and devices that only one of the two rigs has, or that differ.
QStringList namesChanged(const QJsonObject &before, const QJsonObject &after);
// `stem`, or `stem2` and so on if that is taken.
QString unusedName(const QJsonObject &rig, RigList list, const QString &stem);

// `path` is a key, or "outer.inner". An undefined value removes it, and with it an object left empty.
void setValue(QJsonObject &entry, const QString &path, const QJsonValue &value);
QJsonValue valueAt(const QJsonObject &entry, const QString &path);

} // namespace rigdeck
