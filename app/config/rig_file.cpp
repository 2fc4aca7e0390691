#include "app/config/rig_file.h"

#include "app/config/json_file.h"
#include "app/config/rig_check.h"
#include "devices/catalogue.h"
#include "devices/model/tr.h"
#include "devices/model/words.h"

#include "devices/links/catalogue.h"
#include <QFileInfo>
#include <QRegularExpression>

namespace rigdeck {
namespace {

constexpr std::size_t maxEntries = 1000;
constexpr std::size_t maxItemsInARig = 100'000;

// A device's name becomes a file's name in a log, also on systems that ignore case.
void checkDeviceName(const QString &name, FieldReader &fields)
{
    static const QRegularExpression form(R"(\A[\p{L}_][\p{L}\p{M}\p{N}_-]{0,47}\z)");
    static const QRegularExpression reserved("^(events|con|prn|nul|com[0-9]|lpt[0-9])$",
                                             QRegularExpression::CaseInsensitiveOption);
    if (!name.isEmpty() && !form.match(name).hasMatch()) {
        fields.error(
            "name",
            Tr::tr("A name is up to 48 letters, digits, “_” and “-”, starting with a letter. Put other "
                   "text in “label”."));
    } else if (reserved.match(name).hasMatch()) {
        fields.error("name", Tr::tr("“%1” cannot name a file in a log. Choose another name.").arg(name));
    }
}

QString readUniqueName(FieldReader &fields, QStringList &taken)
{
    QString name = fields.text("name");
    if (!name.isEmpty() && taken.contains(name, Qt::CaseInsensitive))
        fields.error("name", Tr::tr("The name “%1” is used twice. Give each its own.").arg(name));
    taken << name;
    return name;
}

std::optional<ItemId> itemNamed(const QString &key, const ItemTable &items, FieldReader &fields,
                                Severity ifUnknown)
{
    const std::optional<ItemId> item = items.find(key);
    if (item)
        return item;
    const QString text = Tr::tr("This instrument has no item “%1”. The nearest is “%2”.")
                             .arg(key, fields.hasManyFindings() ? "…" : nearestWord(key, items.names()));
    if (ifUnknown == Severity::Fault)
        fields.error(key, text);
    else
        fields.warn(key, text);
    return std::nullopt;
}

void readLabels(FieldReader labels, DeviceConfig &device)
{
    for (const QString &key : labels.keys()) {
        if (const std::optional<ItemId> item = itemNamed(key, device.items, labels, Severity::Warning))
            device.items.relabel(*item, labels.text(key));
    }
}

// A misspelt limit would protect nothing, so it is an error where a misspelt label is a warning.
void readLimits(FieldReader limits, DeviceConfig &device)
{
    for (const QString &key : limits.keys()) {
        const std::optional<ItemId> item = itemNamed(key, device.items, limits, Severity::Fault);
        const std::optional<Range> range = limits.optionalRange(key);
        if (item &&
            (device.items[*item].role != Role::Setting || device.items[*item].type != ValueType::Number))
            limits.error(key, Tr::tr("Only a numeric setting, such as a setpoint, can have a limit."));
        else if (item && range)
            device.limits[*item] = *range;
    }
}

const InstrumentType *readModel(FieldReader &fields)
{
    QStringList models;
    for (const InstrumentType &type : instrumentCatalogue())
        models << type.model;
    const std::optional<int> index = fields.choice("model", models);
    return index ? &instrumentCatalogue()[*index] : nullptr;
}

DeviceConfig readDevice(FieldReader &fields, const QStringList &linkNames, QStringList &takenNames)
{
    DeviceConfig device;
    device.name = readUniqueName(fields, takenNames);
    checkDeviceName(device.name, fields);
    device.label = fields.text("label", device.name);
    if (linkNames.isEmpty() && fields.has("link"))
        fields.error("link", Tr::tr("The rig has no links. Add one under “links”."));
    else
        device.link = fields.choice("link", linkNames).value_or(0);
    device.type = readModel(fields);
    if (!device.type)
        return device;
    device.isOptional = fields.flag("optional", false);
    device.instrument = device.type->configure(fields);
    if (fields.isSound() && std::ranges::any_of(device.type->fields(), &OptionField::isFile))
        device.file = fields.file("file");
    device.items = device.instrument->items();
    // The items of a file that could not be read are not known.
    if (device.items.size() == 0)
        return device;
    readLabels(fields.object("labels"), device);
    readLimits(fields.object("limits"), device);
    fields.warnOfUnknownKeys();
    return device;
}

// Tells each device what else is on its link, and copies a setpoint's limit to the items that can also set
// it. A sequencer's table or a command to a whole chain must not be a way round that limit.
void shareLimitsAndClaims(RigConfig &rig)
{
    std::map<int, QList<Claim>> claims;
    for (const DeviceConfig &device : rig.devices)
        std::ranges::copy(device.instrument->claims(), std::back_inserter(claims[device.link]));
    for (DeviceConfig &device : rig.devices) {
        device.claimsOnLink = claims[device.link];
        for (const DeviceConfig &other : rig.devices) {
            if (other.link != device.link)
                continue;
            device.watchdogOnLink = device.watchdogOnLink || other.instrument->hasWatchdog();
            for (ItemId id = 0; other.type == device.type && id < device.items.size(); ++id) {
                const Item &item = device.items[id];
                if (!item.limitedAs || !other.limits.contains(*item.limitedAs) ||
                    (&other != &device && !item.reachesLink))
                    continue;
                const Range limit = other.limits.at(*item.limitedAs);
                device.limits[id] = device.withinLimits(id, limit).value_or(limit);
            }
        }
    }
}

std::vector<FieldReader> entries(FieldReader &root, const QString &key)
{
    std::vector<FieldReader> list = root.objects(key);
    if (list.size() <= maxEntries)
        return list;
    root.error(key, Tr::tr("A rig can have %1 of these at most. Split it.").arg(maxEntries));
    return {};
}

std::vector<FieldReader> optionalEntries(FieldReader &root, const QString &key)
{
    return root.has(key) ? entries(root, key) : std::vector<FieldReader>();
}

void readDevices(FieldReader &root, const QStringList &linkNames, RigConfig &rig)
{
    QStringList names;
    std::size_t items = 0;
    for (FieldReader &fields : entries(root, "devices")) {
        items += rig.devices.emplace_back(readDevice(fields, linkNames, names)).items.size();
        if (items > maxItemsInARig)
            return root.error("devices",
                              Tr::tr("A rig can have %1 items at most. Split it.").arg(maxItemsInARig));
    }
}

void readComputed(FieldReader &root, RigConfig &rig)
{
    for (FieldReader &fields : optionalEntries(root, "computed")) {
        rig.computed.push_back(
            {fields.text("name"), fields.textOrEmpty("unit"), rig.withoutAliases(fields.text("expression"))});
        fields.warnOfUnknownKeys();
    }
}

void warnOfFormulas(const RigConfig &rig, std::vector<Finding> &findings)
{
    QStringList names = rig.computed.empty() ? QStringList() : namesOf(rig.numericItems());
    for (const Computed &channel : rig.computed)
        names << channel.name;
    for (std::size_t index = 0; index < rig.computed.size(); ++index) {
        const Computed &channel = rig.computed[index];
        if (const auto formula = Formula::compile(channel.expression, names);
            formula && !formula->caution().isEmpty())
            findings.push_back(
                {Severity::Warning, QString("computed[%1].expression").arg(index),
                 Tr::tr("The computed channel “%1”: %2").arg(channel.name, formula->caution())});
    }
}

// Called only once everything else is sound, since a device that could not be read has no items.
void checkComputed(const RigConfig &rig, std::vector<Finding> &findings)
{
    const auto calculator = Calculator::create(rig.computed, namesOf(rig.numericItems()));
    if (calculator)
        return warnOfFormulas(rig, findings);
    const Calculator::Problem &problem = calculator.error();
    findings.push_back(
        {Severity::Fault,
         QString("computed[%1].%2").arg(problem.channel).arg(problem.position ? "expression" : "name"),
         Tr::tr("The computed channel “%1”: %2")
             .arg(rig.computed[problem.channel].name, problem.describe())});
}

void readRecording(FieldReader fields, RecordingConfig &recording)
{
    recording.onConnect = fields.flag("on_connect", recording.onConnect);
    recording.withTrace = fields.flag("trace", recording.withTrace);
    recording.rowsPerPart = fields.integer("rows_per_part", RecordingConfig::minRowsPerPart,
                                           RecordingConfig::maxRowsPerPart, recording.rowsPerPart);
    fields.warnOfUnknownKeys();
}

void readContents(FieldReader &root, RigConfig &rig)
{
    rig.name = root.text("name", rig.name);
    rig.simulated = root.flag("simulated", false);
    root.has("log"); // marks the key as known: a log's copy of the rig describes the recording there

    QStringList linkNames;
    for (FieldReader &fields : entries(root, "links")) {
        if (const std::optional<LinkConfig> link = readLink(readUniqueName(fields, linkNames), fields)) {
            rig.links.push_back(*link);
            fields.warnOfUnknownKeys();
        }
    }
    readDevices(root, linkNames, rig);

    readComputed(root, rig);
    readRecording(root.object("recording"), rig.recording);
    for (FieldReader &chart : optionalEntries(root, "charts"))
        chart.text("name"); // the window reads the other keys, and ignores unknown ones
    for (FieldReader &fields : optionalEntries(root, "alarms"))
        rig.alarms.push_back(AlarmRule::read(fields));
    if (root.has("mqtt"))
        rig.mqtt = MqttConfig::read(root.object("mqtt"), rig.name, rig.files);
    root.warnOfUnknownKeys();
}

LoadedRig interpret(const tl::expected<JsonFile, QString> &file, const QString &name)
{
    if (!file)
        return {std::nullopt, {file.error()}, {}};
    ExaminedRig examined = examineRig(file->root(), QFileInfo(name).completeBaseName(),
                                      SideFiles(QFileInfo(name).absolutePath()));
    LoadedRig loaded{std::nullopt, file->describe(examined.findings, Severity::Fault),
                     file->describe(examined.findings, Severity::Warning)};
    if (examined.isSound())
        loaded.rig = std::move(examined.rig);
    return loaded;
}

} // namespace

bool ExaminedRig::isSound() const
{
    return std::ranges::count(findings, Severity::Fault, &Finding::severity) == 0;
}

ExaminedRig examineRig(const QJsonObject &json, const QString &fallbackName, const SideFiles &files)
{
    ExaminedRig examined;
    auto &[rig, findings] = examined;
    rig.name = fallbackName;
    rig.json = json;
    rig.files = files;
    FieldReader root(rig.json, {}, findings, &rig.files);
    if (root.has("format") && rig.json.value("format").toInt() > rigFormat) {
        root.error("format", Tr::tr("This file is from a newer Rigdeck. Update Rigdeck to open it."));
    } else {
        root.integer("format", rigFormat, rigFormat, rigFormat);
        readContents(root, rig);
    }
    // These checks are skipped after an error, because the defaults that replace bad values would give
    // misleading clashes.
    if (examined.isSound()) {
        checkRig(rig, findings);
        checkComputed(rig, findings);
        shareLimitsAndClaims(rig);
    }
    if (examined.isSound())
        checkAlarms(rig, findings);
    return examined;
}

LoadedRig loadRig(const QString &path)
{
    return interpret(JsonFile::read(path), path);
}

LoadedRig parseRig(const QByteArray &bytes, const QString &name)
{
    return interpret(JsonFile::parse(bytes, name), name);
}

QStringList demoNames()
{
    return {"motor", "battery"};
}

LoadedRig loadDemoRig(Demo demo)
{
    const QString stem = demo == Demo::Motor ? ":/demo" : ":/battery_demo";
    return loadRig(stem + (QLocale().language() == QLocale::Japanese ? "_ja.rig" : ".rig"));
}

} // namespace rigdeck
