#include "app/sequences/reading/profile.h"
#include "app/sequences/reading/step_reader.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/session/write_gate.h"

namespace rigdeck {
namespace {

constexpr std::size_t maxProfileValues = 5'000'000;

} // namespace

std::optional<ItemAddress> StepReader::writable(FieldReader &fields, const QString &key,
                                                const QString &name) const
{
    const auto address = m_draft.rig.find(name);
    if (address && m_draft.rig.item(*address).isWritable())
        return *address;
    fields.error(key, address ? Tr::tr("This item can only be read.") : address.error());
    return std::nullopt;
}

// A constant is accepted only within the item's range and the rig's limits, as the WriteGate demands.
std::optional<action::Write> StepReader::readWrite(FieldReader &fields, const QString &key,
                                                   ItemAddress address)
{
    const Item &item = m_draft.rig.item(address);
    if (!fields.has(key)) {
        fields.text(key);
        return std::nullopt;
    }
    const QJsonValue given = fields.json()[key];
    const QJsonArray values = given.isArray() ? given.toArray() : QJsonArray{given};
    action::Write write{{address.device, address.item, 0, Origin::Sequence}};
    if (item.type == ValueType::List && std::ranges::any_of(values, isExpression)) {
        for (const auto &each : values)
            write.values.push_back(m_scope.numberIn(fields, key, each));
        return write;
    }
    if (!item.isText() && isExpression(given)) {
        write.values = {m_scope.anyValue(fields, key, given.toString())};
        m_draft.impliedUnits.emplace(given.toString().mid(1).remove('-').trimmed(), item.unit);
        return write;
    }
    QStringList texts;
    for (const auto &each : values)
        texts << (each.isDouble() ? plainText(Item(), each.toDouble(), 0) : each.toVariant().toString());
    const auto command = commandFrom(item, write.command, texts.join(';'));
    QString problem = command ? objectionToValue(m_draft.rig.devices[address.device], *command, item.range)
                              : command.error();
    if (problem.isEmpty())
        return action::Write{*command};
    if (!command && m_scope.find(texts.join(';')))
        problem = Tr::tr("To use the variable, write “=%1”.").arg(texts.join(';'));
    fields.error(key, problem);
    return std::nullopt;
}

action::Set StepReader::readSet(FieldReader &fields)
{
    const bool consents = fields.flag("confirm", false);
    FieldReader values = fields.object("set");
    if (values.keys().isEmpty())
        fields.error("set", Tr::tr("Give an item and its value."));
    action::Set set;
    for (const QString &name : keysInOrder(values)) {
        const std::optional<ItemAddress> address =
            fields.hasManyFindings() ? std::nullopt : writable(values, name, name);
        std::optional<action::Write> write = address ? readWrite(values, name, *address) : std::nullopt;
        if (!write)
            continue;
        const Item &item = m_draft.rig.item(*address);
        if (item.needsConsent(write->values.empty() ? write->command.value : 1) && !consents)
            fields.error("confirm", Tr::tr("%1 Set “confirm” in this step to go ahead.").arg(item.caution));
        for (Quantity &value : write->values)
            value.key = "set." + name;
        set.writes.push_back(*write);
    }
    return set;
}

action::Ramp StepReader::readRamp(FieldReader &fields)
{
    action::Ramp ramp{{}, {}, m_scope.number(fields, "seconds", stepSeconds)};
    const bool hasStart = fields.has("from");
    fields.has("to");
    const QString name = fields.text("ramp");
    const std::optional<ItemAddress> address = name.isEmpty() ? std::nullopt : writable(fields, "ramp", name);
    if (address && !canBeRamped(m_draft.rig.item(*address))) {
        fields.error("ramp", Tr::tr("Only a numeric setting, such as a setpoint, can be ramped."));
    } else if (address) {
        ramp.from = hasStart ? readWrite(fields, "from", *address) : std::nullopt;
        ramp.to = readWrite(fields, "to", *address).value_or(action::Write());
    }
    return ramp;
}

action::PlayProfile StepReader::readProfileStep(FieldReader &fields)
{
    const bool interpolates = fields.flag("interpolate", false);
    const std::optional<SideFile> file = fields.file("profile");
    if (!file || m_draft.profileValues > maxProfileValues)
        return {};
    m_draft.sequence.files[file->path] = file->bytes;
    auto profile = readProfile(file->bytes, m_draft.rig);
    if (!profile) {
        fields.error("profile", profile.error().describe(file->path));
        return {};
    }
    for (Track &track : profile->tracks) {
        track.isSloped = interpolates && canBeRamped(m_draft.rig.item(track.address));
        m_draft.profileValues += track.points.size();
    }
    if (m_draft.profileValues > maxProfileValues)
        fields.error(
            "profile",
            Tr::tr("A sequence's profiles can have %1 values in all. Use “repeat”.").arg(maxProfileValues));
    return {std::make_shared<std::vector<Track>>(std::move(profile->tracks)), profile->length};
}

} // namespace rigdeck
