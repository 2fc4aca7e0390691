#include "app/window/pages/automation/step_fields.h"

#include "app/sequences/reading/profile.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

OptionField itemField(const QString &key, const RigConfig &rig, const std::function<bool(const Item &)> &fits)
{
    QStringList names;
    for (const DeviceConfig &device : rig.devices) {
        for (const Item &item : device.items) {
            if (fits(item))
                names << device.name + '.' + item.name;
        }
    }
    return OptionField::text(key, Tr::tr("Item")).offering([names](const QString &) { return names; });
}

OptionField conditionField(const QString &key, const char *example)
{
    return OptionField::text(key, Tr::tr("Expression")).hinting(Tr::tr("Such as %1").arg(example));
}

std::vector<OptionField> fieldsOfKind(const QJsonObject &step, const RigConfig &rig)
{
    using Field = OptionField;
    if (step.contains("set"))
        return {itemField("item", rig, &Item::isWritable),
                Field::number("value", Tr::tr("Value"))
                    .hinting(Tr::tr("A number, on, off or a choice; 1 for an action.")),
                Field::flag("confirm", Tr::tr("Agree to its effect"))
                    .hinting(Tr::tr("Only for what the window would ask about first."))};
    if (step.contains("ramp"))
        return {itemField("ramp", rig, canBeRamped),
                Field::number("from", Tr::tr("Start value"))
                    .hinting(Tr::tr("If empty, what the item holds by then.")),
                Field::number("to", Tr::tr("End value")), Field::number("seconds", Tr::tr("Time [s]"))};
    if (step.contains("wait"))
        return {Field::number("wait", Tr::tr("Time [s]"))};
    if (step.contains("wait_until"))
        return {conditionField("wait_until", "temps.ch3 < 40"),
                Field::number("timeout_s", Tr::tr("Time-out [s]"))
                    .hinting(Tr::tr("After this the sequence fails. If empty, it waits for ever."))};
    if (step.contains("check"))
        return {conditionField("check", "abs(battery.voltage - 48) < 0.5"),
                Field::text("name", Tr::tr("Name")),
                Field::flag("fatal", Tr::tr("End the sequence if it fails"))};
    if (step.contains("repeat"))
        return {
            Field::number("repeat", Tr::tr("Times")).hinting(Tr::tr("Steps that you add now go inside it."))};
    if (step.contains("profile"))
        return {Field{"profile", Tr::tr("CSV file"), Field::Kind::MapFile}.hinting(
                    Tr::tr("A time column, then one column an item.")),
                Field::flag("interpolate", Tr::tr("Slopes between the rows"))};
    return step.contains("note") ? std::vector{Field::text("note", Tr::tr("Note"))} : std::vector<Field>();
}

OptionField expectedDropsField(const RigConfig &rig)
{
    QStringList names;
    for (const DeviceConfig &device : rig.devices) {
        if (device.takesPartInStop())
            names << device.name;
    }
    return OptionField::text("expect_drop", Tr::tr("May drop out"))
        .hinting(Tr::tr("Instruments whose protection this step is meant to trip."))
        .offering([names](const QString &) { return names; });
}

} // namespace

std::vector<NewStep> newSteps()
{
    return {{Tr::tr("Set an item"), {{"set", QJsonObject{{"", ""}}}}},
            {Tr::tr("Ramp a setpoint"), {{"ramp", ""}, {"seconds", 10}}},
            {Tr::tr("Wait"), {{"wait", 1}}},
            {Tr::tr("Wait until"), {{"wait_until", ""}, {"timeout_s", 60}}},
            {Tr::tr("Check"), {{"check", ""}}},
            {Tr::tr("Repeat"), {{"repeat", 2}, {"steps", QJsonArray()}}},
            {Tr::tr("Play a profile"), {{"profile", ""}}},
            {Tr::tr("Note"), {{"note", ""}}}};
}

std::vector<OptionField> fieldsOfStep(const QJsonObject &step, const RigConfig &rig)
{
    std::vector<OptionField> fields = fieldsOfKind(step, rig);
    if (step.contains("set") || step.contains("ramp") || step.contains("profile") ||
        step.contains("expect_drop"))
        fields.push_back(expectedDropsField(rig));
    return fields;
}

QJsonObject formEntryOf(QJsonObject step)
{
    if (const QJsonObject assignment = step.value("set").toObject(); !assignment.isEmpty()) {
        step["item"] = assignment.begin().key();
        step["value"] = assignment.begin().value();
    }
    if (step.value("expect_drop").isArray())
        step["expect_drop"] = step.value("expect_drop").toVariant().toStringList().join(", ");
    // Empty values are removed, so that the form marks them as "Needed".
    for (const QString &key : step.keys()) {
        if (step.value(key) == "")
            step.remove(key);
    }
    return step;
}

QJsonObject stepFromForm(QJsonObject entry, const QJsonObject &before)
{
    if (before.contains("set")) {
        const QJsonValue value = entry.take("value");
        const QString item = entry.take("item").toString();
        entry["set"] = QJsonObject{{item, value.isUndefined() ? "" : value}};
    }
    if (entry.value("expect_drop").isString())
        entry["expect_drop"] = QJsonArray::fromStringList(
            entry.value("expect_drop").toString().replace(',', ' ').split(' ', Qt::SkipEmptyParts));
    for (const QString &key : stepKeys()) {
        if (before.contains(key) && !entry.contains(key))
            entry[key] = "";
    }
    return entry;
}

std::vector<Finding> findingsForForm(std::vector<Finding> findings, const QString &path,
                                     const QJsonObject &step, const RigConfig &rig)
{
    for (Finding &finding : findings) {
        if (!finding.path.startsWith(path + ".set"))
            continue;
        const auto address = rig.find(step["set"].toObject().keys().value(0));
        finding.path = path + (address && rig.item(*address).isWritable() ? ".value" : ".item");
    }
    return findings;
}

} // namespace rigdeck
