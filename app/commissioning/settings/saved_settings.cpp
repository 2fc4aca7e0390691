#include "app/commissioning/settings/saved_settings.h"

#include "app/config/json_file.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/model/words.h"

#include <QDateTime>
#include <QJsonObject>

#include <cmath>

namespace rigdeck {
namespace {

// The stages in which settings are restored, in order.
enum class RestoreStage {
    SwitchOff,
    WidenProtection,
    WidenLimit,
    Value,
    NarrowLimit,
    NarrowProtection,
    SwitchOn
};

RestoreStage restoreStageOf(const Item &item, const Difference &difference)
{
    if (item.type != ValueType::Number)
        return difference.saved == 0 ? RestoreStage::SwitchOff : RestoreStage::SwitchOn;
    if (!item.isUpperBound && !item.isLowerBound)
        return RestoreStage::Value;
    if ((difference.saved > difference.present) == item.isUpperBound)
        return item.isProtection ? RestoreStage::WidenProtection : RestoreStage::WidenLimit;
    return item.isProtection ? RestoreStage::NarrowProtection : RestoreStage::NarrowLimit;
}

// A unit keeps a value in steps of its own, which another unit may round the other way.
bool isSameSetting(const DeviceModel &device, ItemId id, double saved)
{
    const ItemState &state = device.state(id);
    const double step = std::pow(10.0, -std::max(state.rules.decimals, device.config().items[id].decimals));
    return std::abs(state.value - saved) < 0.51 * step;
}

void readValue(FieldReader &fields, const QString &name, const QJsonValue &value, const DeviceConfig &device,
               SavedSettings &settings)
{
    const std::optional<ItemId> id = device.items.find(name);
    if (!id)
        return fields.warn(name, Tr::tr("This instrument has no item “%1”. The nearest is “%2”.")
                                     .arg(name, nearestWord(name, device.items.names())));
    if (!isPartOfSetUp(device.items[*id]))
        return fields.warn(name, Tr::tr("“%1” is no part of the set-up, so it is left alone.").arg(name));
    const Item &item = device.items[*id];
    const auto parsed = value.isDouble() && item.type == ValueType::Number
                            ? value.toDouble()
                            : parseValue(item, value.toVariant().toString());
    if (parsed)
        settings.values[*id] = *parsed;
    else
        fields.error(name, parsed.error());
}

void readSettings(FieldReader &root, const QJsonObject &json, const DeviceConfig &device,
                  SavedSettings &settings)
{
    if (json.value("format").toInt() > settingsFormat)
        return root.error("format", Tr::tr("This file is from a newer Rigdeck. Update Rigdeck to open it."));
    settings.model = root.text("model");
    if (!settings.model.isEmpty() && settings.model != device.type->model)
        return root.error("model", Tr::tr("These are the settings of a %1, but “%2” is a %3.")
                                       .arg(settings.model, device.name, device.type->model));
    settings.saved = root.textOrEmpty("saved");
    FieldReader identity = root.object("identity");
    for (const QString &name : identity.keys())
        settings.identity[name] = identity.textOrEmpty(name);
    FieldReader values = root.object("settings");
    if (values.keys().isEmpty())
        root.error("settings", Tr::tr("The file holds no settings. Save them again."));
    for (const QString &name : values.keys())
        readValue(values, name, json.value("settings")[name], device, settings);
}

} // namespace

bool isPartOfSetUp(const Item &item)
{
    return item.setByHand || (item.role == Role::Setting && !item.energises && !item.needsStream &&
                              !item.passing && !item.isText());
}

SavedSettings SavedSettings::of(const DeviceModel &device)
{
    const QDateTime now = QDateTime::currentDateTime();
    SavedSettings settings{device.config().type->model,
                           now.toOffsetFromUtc(now.offsetFromUtc()).toString(Qt::ISODate)};
    for (ItemId id = 0; id < device.config().items.size(); ++id) {
        const Item &item = device.config().items[id];
        const ItemState &state = device.state(id);
        if (state.quality == Quality::Valid && isPartOfSetUp(item))
            settings.values[id] = state.value;
        else if (state.quality == Quality::Valid && item.type == ValueType::Text && !item.onRequest)
            settings.identity[item.name] = state.text;
    }
    return settings;
}

tl::expected<SavedSettings, QString> SavedSettings::load(const QString &path, const DeviceConfig &device)
{
    const auto file = JsonFile::read(path);
    if (!file)
        return tl::unexpected(file.error());
    SavedSettings settings;
    std::vector<Finding> findings;
    FieldReader root(file->root(), {}, findings);
    readSettings(root, file->root(), device, settings);
    for (const Finding &finding : findings) {
        if (finding.severity == Severity::Fault)
            return tl::unexpected(file->describe(finding));
        settings.warnings << file->describe(finding);
    }
    return settings;
}

tl::expected<void, QString> SavedSettings::save(const QString &path, const DeviceConfig &device) const
{
    QJsonObject settings;
    for (const auto &[id, value] : values) {
        const Item &item = device.items[id];
        settings[item.name] =
            item.type == ValueType::Number ? QJsonValue(value) : QJsonValue(plainText(item, value, 0));
    }
    QJsonObject unit;
    for (const auto &[name, text] : identity)
        unit[name] = text;
    return saveJson(path, {{"format", settingsFormat},
                           {"model", model},
                           {"name", device.name},
                           {"saved", saved},
                           {"identity", unit},
                           {"settings", settings}});
}

std::vector<Difference> differencesOf(const SavedSettings &saved, const DeviceModel &device)
{
    const ItemTable &items = device.config().items;
    std::vector<Difference> differences;
    for (const auto &[id, value] : saved.values) {
        if (!isSameSetting(device, id, value))
            differences.push_back(
                {id, value, device.state(id).value, !items[id].setByHand && !items[id].needsConsent(value)});
    }
    std::ranges::stable_sort(differences, {}, [&](const Difference &each) {
        return std::pair(!each.isRestorable, restoreStageOf(items[each.item], each));
    });
    return differences;
}

QString settingText(const Item &item, double value)
{
    if (std::isnan(value))
        return "—";
    return item.type == ValueType::Number ? withUnit(plainText(item, value, item.decimals), item.unit)
                                          : displayText(item, value, 0);
}

} // namespace rigdeck
