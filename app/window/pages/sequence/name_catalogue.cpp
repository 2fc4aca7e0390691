#include "app/window/pages/sequence/name_catalogue.h"

#include "app/rig/rig.h"
#include "app/sequences/reading/step_json.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"

namespace rigdeck {
namespace {

// RigConfig::find() also searches for the nearest name, which is too slow for painting.
std::optional<ItemAddress> addressOf(const RigConfig &rig, const QString &name)
{
    const auto device = std::ranges::find(rig.devices, name.section('.', 0, 0), &DeviceConfig::name);
    const std::optional<ItemId> item =
        device == rig.devices.end() ? std::nullopt : device->items.find(name.section('.', 1));
    return item ? std::optional(ItemAddress{static_cast<DeviceId>(device - rig.devices.begin()), *item})
                : std::nullopt;
}

} // namespace

void NameCatalogue::follow(const QJsonObject &sequence)
{
    m_variables.clear();
    for (const auto &parameter : sequence["parameters"].toArray())
        add(parameterIn(parameter.toObject()));
    collect(sequence["steps"].toArray());
    collect(sequence["finally"].toArray());
}

void NameCatalogue::collect(const QJsonArray &steps)
{
    for (const auto &each : steps) {
        const QJsonObject step = each.toObject();
        QStringList headings = step["let"].toObject().keys();
        for (const char *key : {"sweep", "as", "answer"})
            headings << step[key].toString();
        for (const QJsonObject &entry : measureEntries(step))
            headings << entry.keys();
        for (const QString &heading : headings)
            add(variableNamed(heading));
        collect(step["steps"].toArray());
        collect(step["else"].toArray());
    }
}

void NameCatalogue::add(const Variable &added)
{
    if (!added.name.isEmpty() && !variable(added.name))
        m_variables.push_back(added);
}

const Variable *NameCatalogue::variable(const QString &name) const
{
    const auto found = std::ranges::find(m_variables, name, &Variable::name);
    return found == m_variables.end() ? nullptr : &*found;
}

QString NameCatalogue::freeName(const QString &wanted) const
{
    QString name = wanted;
    for (int number = 2; isKnown(name); ++number)
        name = wanted + QString::number(number);
    return name;
}

const Item *NameCatalogue::item(const QString &name) const
{
    const std::optional<ItemAddress> address = addressOf(m_rig.config(), name);
    return address ? &m_rig.config().item(*address) : nullptr;
}

bool NameCatalogue::isKnown(const QString &name) const
{
    return variable(name) || item(name) ||
           std::ranges::count(m_rig.config().computed, name, &Computed::name) > 0;
}

QString NameCatalogue::labelOf(const QString &name) const
{
    if (const std::optional<ItemAddress> address = addressOf(m_rig.config(), name))
        return m_rig.config().devices[address->device].label + " · " + m_rig.config().item(*address).label;
    return variable(name) ? variable(name)->title() : name;
}

QString NameCatalogue::unitOf(const QString &name) const
{
    const std::vector<Computed> &computed = m_rig.config().computed;
    if (const auto channel = std::ranges::find(computed, name, &Computed::name); channel != computed.end())
        return channel->unit;
    if (const Item *found = item(name))
        return found->unit;
    return variable(name) ? variable(name)->unit : QString();
}

std::optional<Range> NameCatalogue::rangeOf(const QString &name) const
{
    const std::optional<ItemAddress> address = addressOf(m_rig.config(), name);
    if (!address || !m_rig.config().item(*address).isWritable())
        return std::nullopt;
    std::optional<Range> range = m_rig.devices()[address->device]->state(address->item).rules.range;
    range = range ? range : m_rig.config().item(*address).range;
    const std::map<ItemId, Range> &limits = m_rig.config().devices[address->device].limits;
    if (const auto limit = limits.find(address->item); limit != limits.end())
        return range ? Range{std::max(range->min, limit->second.min), std::min(range->max, limit->second.max)}
                     : limit->second;
    return range;
}

QString NameCatalogue::detailOf(const QString &name) const
{
    const Item *found = item(name);
    if (found && (found->type == ValueType::Switch || found->type == ValueType::Choice)) {
        QStringList words;
        for (const int value : found->type == ValueType::Switch ? std::vector{0, 1} : found->namedChoices())
            words << displayText(*found, value, 0);
        return words.join(", ");
    }
    const std::optional<Range> range = rangeOf(name);
    return range ? rangeText(*range, found->decimals, found->unit) : unitOf(name);
}

NameCatalogue::Entries NameCatalogue::items(const std::function<bool(const Item &)> &fits) const
{
    Entries entries;
    for (const DeviceConfig &device : m_rig.config().devices) {
        for (const Item &each : device.items) {
            if (const QString name = device.name + '.' + each.name; fits(each))
                entries.push_back({name, device.label + " · " + each.label, detailOf(name)});
        }
    }
    return entries;
}

NameCatalogue::Entries NameCatalogue::channels() const
{
    const auto isMeasurement = [](const Item &each) {
        return each.isMeasured() && each.type == ValueType::Number;
    };
    Entries entries = items(isMeasurement);
    for (const Computed &channel : m_rig.config().computed)
        entries.push_back({channel.name, Tr::tr("Computed") + " · " + channel.name, channel.unit});
    std::ranges::copy(items([&](const Item &each) {
                          return !isMeasurement(each) && !each.isText() && !each.onRequest &&
                                 each.role != Role::Action;
                      }),
                      std::back_inserter(entries));
    return entries;
}

NameCatalogue::Entries NameCatalogue::channelsAndVariables() const
{
    Entries entries;
    for (const Variable &each : m_variables) {
        if (each.type != Variable::Type::Text)
            entries.push_back({each.name, Tr::tr("Variable") + " · " + each.title(), each.rangeText()});
    }
    std::ranges::copy(channels(), std::back_inserter(entries));
    return entries;
}

Variable parameterIn(const QJsonObject &json)
{
    Variable variable = variableNamed(json["name"].toString());
    variable.label = json["label"].toString();
    variable.unit = json["unit"].toString(variable.unit);
    const QString type = json["type"].toString(json.contains("choices") ? "choice" : "number");
    variable.type = static_cast<Variable::Type>(std::max<qsizetype>(0, Variable::typeNames().indexOf(type)));
    variable.min = json["min"].isDouble() ? std::optional(json["min"].toDouble()) : std::nullopt;
    variable.max = json["max"].isDouble() ? std::optional(json["max"].toDouble()) : std::nullopt;
    for (const auto &choice : json["choices"].toArray())
        variable.choices << typedForm(choice);
    if (json.contains("default"))
        variable.fallback = Value{notANumber, typedForm(json["default"])};
    return variable;
}

QString typedForm(const QJsonValue &value)
{
    if (!value.isArray())
        return value.isDouble() ? plainText(Item(), value.toDouble(), 0) : value.toVariant().toString();
    QStringList texts;
    for (const auto &each : value.toArray())
        texts << typedForm(each);
    return texts.join(texts.join(QString()).contains(',') ? "; " : ", ");
}

} // namespace rigdeck
