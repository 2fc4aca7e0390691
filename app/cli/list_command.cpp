#include "app/cli/command_spec.h"

#include "app/config/rig_dbc.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

#include "app/cli/console.h"
#include <QJsonArray>
#include <QJsonDocument>

namespace rigdeck {
namespace {

// Scripts read these words, so they are never translated.
QString roleName(Role role)
{
    return QStringList{"channel", "setting", "action", "info"}.at(static_cast<int>(role));
}

QString typeName(ValueType type)
{
    return QStringList{"number", "switch", "choice", "flags", "text", "list"}.at(static_cast<int>(type));
}

QStringList choicesOf(const Item &item)
{
    QStringList names = item.type == ValueType::Switch ? QStringList{"off", "on"} : QStringList();
    for (const int value : item.namedChoices())
        names << item.choices[value].name;
    return names;
}

QJsonObject describe(const DeviceConfig &device, ItemId id)
{
    const Item &item = device.items[id];
    QJsonObject entry{{"name", device.name + '.' + item.name},
                      {"label", item.label},
                      {"role", roleName(item.role)},
                      {"type", typeName(item.type)},
                      {"unit", item.unit}};
    if (const std::optional<Range> range = device.withinLimits(id, item.range)) {
        entry["min"] = range->min;
        entry["max"] = range->max;
    }
    if (!item.aliases.isEmpty())
        entry["long_name"] = device.name + '.' + item.aliases.back();
    if (!item.caution.isEmpty())
        entry["caution"] = item.caution;
    if (item.unreported)
        entry["unreported"] = true;
    if (item.onRequest)
        entry["on_request"] = true;
    if (item.bitOf) {
        entry["word"] = device.name + '.' + device.items[item.bitOf->word].name;
        entry["bit"] = item.bitOf->index;
    }
    if (const QStringList choices = choicesOf(item); !choices.isEmpty())
        entry["choices"] = QJsonArray::fromStringList(choices);
    return entry;
}

QStringList columns(const DeviceConfig &device, ItemId id)
{
    const Item &item = device.items[id];
    QString values = choicesOf(item).join('|');
    if (const std::optional<Range> range = device.withinLimits(id, item.range))
        values = plainText(item, range->min, 0) + ".." + plainText(item, range->max, 0);
    const auto orDash = [](const QString &text) { return text.isEmpty() ? QString("-") : text; };
    return {device.name + '.' + item.name, roleName(item.role), orDash(item.unit), orDash(values),
            item.label.simplified()};
}

int runListAsDbc(const RigConfig &config)
{
    const RigDbc dbc = dbcOf(config);
    for (const QString &remark : dbc.remarks)
        printMessage(remark);
    if (dbc.bytes.isEmpty())
        return BadUsage;
    printResult(QString::fromLatin1(dbc.bytes));
    return Done;
}

int runList(const RigConfig &config, const ParsedArguments &arguments)
{
    if (arguments.has("--dbc"))
        return runListAsDbc(config);
    QJsonArray entries;
    QList<QStringList> rows;
    for (const DeviceConfig &device : config.devices) {
        for (ItemId id = 0; id < device.items.size(); ++id) {
            entries << describe(device, id);
            rows << columns(device, id);
        }
    }
    for (const Computed &channel : config.computed) {
        entries << QJsonObject{{"name", channel.name},
                               {"label", channel.name},
                               {"role", roleName(Role::Channel)},
                               {"type", typeName(ValueType::Number)},
                               {"unit", channel.unit},
                               {"expression", channel.expression}};
        rows << QStringList{channel.name, roleName(Role::Channel),
                            channel.unit.isEmpty() ? "-" : channel.unit, "-",
                            channel.expression.simplified()};
    }
    if (arguments.has("--json"))
        printResult(QString::fromUtf8(QJsonDocument(QJsonObject{{"items", entries}}).toJson().trimmed()));
    else
        printTable(rows);
    return Done;
}

} // namespace

CommandSpec listCommand()
{
    return {.name = "list",
            .description = Tr::tr("List every item with its unit, range and choices"),
            .parameters = {jsonParameter(),
                           {.name = "--dbc",
                            .help = Tr::tr("Print a DBC file for the built-in CAN instruments"),
                            .excludes = "--json"}},
            .run = runList,
            .allowsDemo = true};
}

} // namespace rigdeck
