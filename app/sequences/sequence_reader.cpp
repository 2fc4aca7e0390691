#include "app/config/json_file.h"
#include "app/sequences/reading/profile.h"
#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/session/write_gate.h"

#include <QFileInfo>

namespace rigdeck {
namespace {

constexpr int deepestRepeat = 8;
constexpr int maxRounds = 1'000'000;
constexpr int maxSteps = 10'000;
constexpr std::size_t maxProfileValues = 5'000'000;
constexpr Range stepSeconds{0, 10'000'000};

// Reads a sequence's steps from JSON and checks them against a rig. It lives for one call of
// examineSequence().
class SequenceReader
{
public:
    SequenceReader(const RigConfig &rig, const JsonFile *file) : m_rig(rig), m_symbols(rig), m_file(file) {}

    std::vector<Step> readSteps(FieldReader &parent, const QString &key, int depth)
    {
        std::vector<Step> steps;
        for (FieldReader &fields : parent.objects(key)) {
            if (parent.hasManyFindings() || m_profileValues > maxProfileValues)
                break;
            if (++m_count <= maxSteps)
                steps.push_back(readStep(fields, depth));
            else if (m_count == maxSteps + 1)
                parent.error(
                    key, Tr::tr("A sequence can have %1 steps. Use “repeat” or a profile.").arg(maxSteps));
        }
        return steps;
    }

private:
    Step readStep(FieldReader &fields, int depth)
    {
        QStringList keys = stepKeys();
        keys.removeIf([&fields](const QString &key) { return !fields.keys().contains(key); });
        if (keys.size() != 1) {
            fields.error(fields.keys().value(0),
                         Tr::tr("A step has exactly one of: %1.").arg(stepKeys().join(", ")));
            return {};
        }
        const QString &key = keys.front();
        Step step{static_cast<Step::Kind>(stepKeys().indexOf(key)), fields.path(),
                  describeStep(fields.json())};
        switch (step.kind) {
        case Step::Kind::Set:
            readSet(fields, step);
            break;
        case Step::Kind::Ramp:
            readRamp(fields, step);
            break;
        case Step::Kind::Wait:
            step.length = fromSeconds(fields.number(key, stepSeconds));
            break;
        case Step::Kind::WaitUntil:
            readCondition(fields, key, step);
            if (const std::optional<double> seconds = fields.optionalNumber("timeout_s", stepSeconds))
                step.length = fromSeconds(*seconds);
            break;
        case Step::Kind::Check:
            readCondition(fields, key, step);
            step.name = fields.text("name", step.conditionText);
            step.isFatal = fields.flag("fatal", false);
            break;
        case Step::Kind::Repeat:
            step.rounds = fields.integer(key, 0, maxRounds);
            if (depth < deepestRepeat)
                step.steps = readSteps(fields, "steps", depth + 1);
            else
                fields.error(key, Tr::tr("Repeats can be %1 deep.").arg(deepestRepeat));
            break;
        case Step::Kind::Profile:
            readProfileStep(fields, step);
            break;
        case Step::Kind::Note:
            step.name = fields.text(key);
        }
        readExpectedDrops(fields, step);
        fields.warnOfUnknownKeys();
        return step;
    }

    void readExpectedDrops(FieldReader &fields, Step &step) const
    {
        for (const QString &name : fields.optionalTexts("expect_drop").value_or(QStringList())) {
            const auto device = std::ranges::find(m_rig.devices, name, &DeviceConfig::name);
            if (device == m_rig.devices.end())
                fields.error("expect_drop",
                             Tr::tr("The rig has no instrument “%1”. Give its name, and no item.").arg(name));
            else
                step.expectedDrops.push_back(static_cast<DeviceId>(device - m_rig.devices.begin()));
        }
    }

    std::optional<ItemAddress> writable(FieldReader &fields, const QString &key, const QString &name) const
    {
        const auto address = m_rig.find(name);
        if (address && m_rig.item(*address).isWritable())
            return *address;
        fields.error(key, address ? Tr::tr("This item can only be read.") : address.error());
        return std::nullopt;
    }

    // Returns a command only if its value is within the item's range and the rig's limits, as the WriteGate
    // demands.
    std::optional<Command> commandAt(FieldReader &fields, const QString &key, ItemAddress address) const
    {
        const Item &item = m_rig.item(address);
        const QJsonValue given = fields.json()[key];
        if (!fields.has(key)) {
            fields.text(key);
            return std::nullopt;
        }
        QStringList texts;
        for (const auto &each : given.isArray() ? given.toArray() : QJsonArray{given})
            texts << (each.isDouble() ? plainText(Item(), each.toDouble(), 0) : each.toVariant().toString());
        const auto command =
            commandFrom(item, {address.device, address.item, 0, Origin::Sequence}, texts.join(';'));
        const QString problem =
            command ? objectionToValue(m_rig.devices[address.device], *command, item.range) : command.error();
        if (problem.isEmpty())
            return *command;
        fields.error(key, problem);
        return std::nullopt;
    }

    void readSet(FieldReader &fields, Step &step) const
    {
        const bool consents = fields.flag("confirm", false);
        FieldReader values = fields.object("set");
        if (values.keys().isEmpty())
            fields.error("set", Tr::tr("Give an item and its value."));
        for (const QString &name : m_file ? m_file->inOrder(values.path(), values.keys()) : values.keys()) {
            const std::optional<ItemAddress> address =
                fields.hasManyFindings() ? std::nullopt : writable(values, name, name);
            const std::optional<Command> command = address ? commandAt(values, name, *address) : std::nullopt;
            if (!command)
                continue;
            if (const Item &item = m_rig.item(*address); item.needsConsent(command->value) && !consents)
                fields.error("confirm",
                             Tr::tr("%1 Set “confirm” in this step to go ahead.").arg(item.caution));
            step.writes.push_back(*command);
        }
    }

    void readRamp(FieldReader &fields, Step &step) const
    {
        step.length = fromSeconds(fields.number("seconds", stepSeconds));
        const bool hasStart = fields.has("from");
        fields.has("to");
        const QString name = fields.text("ramp");
        const std::optional<ItemAddress> address =
            name.isEmpty() ? std::nullopt : writable(fields, "ramp", name);
        if (!address)
            return;
        if (!canBeRamped(m_rig.item(*address)))
            return fields.error("ramp", Tr::tr("Only a numeric setting, such as a setpoint, can be ramped."));
        const auto valueAt = [&](const char *key) {
            return commandAt(fields, key, *address).value_or(Command()).value;
        };
        step.tracks = {
            {*address, true, {{0s, hasStart ? valueAt("from") : notANumber}, {*step.length, valueAt("to")}}}};
    }

    void readCondition(FieldReader &fields, const QString &key, Step &step) const
    {
        step.conditionText = fields.text(key);
        if (step.conditionText.trimmed().isEmpty())
            return;
        if (auto expression = m_symbols.compile(step.conditionText))
            step.condition = std::make_shared<Expression>(std::move(*expression));
        else
            fields.error(key, expression.error());
    }

    void readProfileStep(FieldReader &fields, Step &step)
    {
        const bool interpolates = fields.flag("interpolate", false);
        const std::optional<SideFile> file = fields.file("profile");
        if (!file)
            return;
        auto profile = readProfile(file->bytes, m_rig);
        if (!profile)
            return fields.error("profile", profile.error().describe(file->path));
        step.length = profile->length;
        step.tracks = std::move(profile->tracks);
        for (Track &track : step.tracks) {
            track.isSloped = interpolates && canBeRamped(m_rig.item(track.address));
            m_profileValues += track.points.size();
        }
        if (m_profileValues > maxProfileValues)
            fields.error("profile", Tr::tr("A sequence's profiles can have %1 values in all. Use “repeat”.")
                                        .arg(maxProfileValues));
    }

    const RigConfig &m_rig;
    SymbolTable m_symbols;
    const JsonFile *m_file;
    int m_count = 0;
    std::size_t m_profileValues = 0;
};

} // namespace

std::optional<Sequence> examineSequence(const QJsonObject &json, const QString &name, const RigConfig &rig,
                                        SideFiles &files, std::vector<Finding> &findings,
                                        const JsonFile *file)
{
    FieldReader root(json, {}, findings, &files);
    if (json["format"].toInt() > sequenceFormat) {
        root.error("format", Tr::tr("This file is from a newer Rigdeck. Update Rigdeck to open it."));
        return std::nullopt;
    }
    root.integer("format", sequenceFormat, sequenceFormat, sequenceFormat);
    SequenceReader reader(rig, file);
    Sequence sequence{
        root.text("name", name), reader.readSteps(root, "steps", 0), {}, file ? withSingleSets(*file) : json};
    if (root.has("finally"))
        sequence.finally = reader.readSteps(root, "finally", 0);
    root.warnOfUnknownKeys();
    sequence.forEachStep([&sequence](const Step &step) {
        if (step.condition && !step.condition->caution().isEmpty())
            sequence.warnings << step.path + ": " + step.condition->caution();
    });
    // Every warning counts as an error, because a misspelt "finally" or "timeout_s" would otherwise show only
    // when it is too late.
    for (Finding &finding : findings)
        finding.severity = Severity::Fault;
    return findings.empty() ? std::optional(sequence) : std::nullopt;
}

tl::expected<Sequence, QStringList> loadSequence(const QString &path, const RigConfig &rig)
{
    const auto file = JsonFile::read(path);
    if (!file)
        return tl::unexpected(QStringList{file.error()});
    SideFiles files(QFileInfo(path).absolutePath());
    std::vector<Finding> findings;
    if (auto sequence =
            examineSequence(file->root(), QFileInfo(path).completeBaseName(), rig, files, findings, &*file))
        return std::move(*sequence);
    return tl::unexpected(file->describe(findings, Severity::Fault));
}

} // namespace rigdeck
