#include "app/sequences/reading/step_reader.h"

#include "app/config/json_file.h"
#include "devices/model/tr.h"
#include "devices/timeseries/time_function.h"

#include <QFileInfo>

namespace rigdeck {
namespace {

constexpr int deepestLoop = 8;
constexpr int deepestStep = 24;
constexpr double maxRounds = 1'000'000;
constexpr double maxPoints = 100'000;
constexpr int maxSteps = 10'000;
constexpr qsizetype maxCalledFindings = 5;

template <typename T>
void append(std::vector<T> &list, const std::vector<T> &more)
{
    list.insert(list.end(), more.begin(), more.end());
}

} // namespace

StepReader::Body StepReader::readBody(FieldReader &root)
{
    if (root.json()["format"].toInt() > sequenceFormat) {
        root.error("format", Tr::tr("This file is from a newer Rigdeck. Update Rigdeck to open it."));
        return {};
    }
    root.integer("format", sequenceFormat, sequenceFormat, sequenceFormat);
    Body body{root.text("name", QString())};
    for (FieldReader &fields :
         root.has("parameters") ? root.objects("parameters") : std::vector<FieldReader>()) {
        if (!root.hasManyFindings())
            body.parameters.push_back(m_scope.readParameter(fields));
    }
    body.steps = readSteps(root, "steps");
    if (root.has("finally"))
        body.finally = readSteps(root, "finally");
    root.warnOfUnknownKeys();
    return body;
}

std::vector<Step> StepReader::readSteps(FieldReader &parent, const QString &key)
{
    std::vector<Step> steps;
    if (m_draft.depth == deepestStep) {
        parent.error(key, Tr::tr("Steps can be nested %1 deep.").arg(deepestStep));
        return steps;
    }
    ++m_draft.depth;
    for (FieldReader &fields : parent.objects(key)) {
        if (parent.hasManyFindings())
            break;
        if (++m_draft.stepCount <= maxSteps)
            steps.push_back(readStep(fields));
        else if (m_draft.stepCount == maxSteps + 1)
            parent.error(key,
                         Tr::tr("A sequence can have %1 steps. Use “repeat” or a profile.").arg(maxSteps));
    }
    --m_draft.depth;
    return steps;
}

Step StepReader::readStep(FieldReader &fields)
{
    const std::optional<StepKind> kind = kindOf(fields.json());
    if (!kind) {
        fields.error(fields.keys().value(0),
                     Tr::tr("A step has exactly one of: %1.").arg(stepKeys().join(", ")));
        return {};
    }
    const bool setsSeveral = fields.json()["set"].toObject().size() > 1;
    const QStringList order = setsSeveral ? keysInOrder(fields.object("set")) : QStringList();
    Step step{m_call ? m_call->path : fields.path(), m_call ? m_fileName + ": " + fields.path() : QString(),
              describeStep(fields.json(), order)};
    const std::size_t assignedBefore = m_draft.assigned.size();
    step.action = readAction(*kind, fields, step);
    append(step.startTerms, m_scope.takeTerms());
    const std::set<VariableId> assigned(m_draft.assigned.begin() + assignedBefore, m_draft.assigned.end());
    step.assigned.assign(assigned.begin(), assigned.end());
    for (const std::vector<TermPointer> *terms : {&step.startTerms, &step.endTerms}) {
        for (const TermPointer &term : *terms) {
            if (const QString &caution = term->expression.caution(); !caution.isEmpty())
                m_draft.sequence.warnings << step.placeOf({}) + ": " + caution;
        }
    }
    readExpectedDrops(fields, step);
    fields.warnOfUnknownKeys();
    return step;
}

Step::Action StepReader::readAction(StepKind kind, FieldReader &fields, Step &step)
{
    const QString key = keyOf(kind);
    switch (kind) {
    case StepKind::Set:
        return readSet(fields);
    case StepKind::Ramp:
        return readRamp(fields);
    case StepKind::Wait:
        return action::Wait{m_scope.number(fields, key, stepSeconds)};
    case StepKind::WaitUntil:
        return action::WaitUntil{m_scope.condition(fields, key),
                                 m_scope.optionalNumber(fields, "timeout_s", stepSeconds)};
    case StepKind::Check:
        return readCheck(fields);
    case StepKind::Repeat:
        return readRepeat(fields, step);
    case StepKind::Profile:
        return readProfileStep(fields);
    case StepKind::Sweep:
        return readSweep(fields, step);
    case StepKind::Settle:
        return readSettle(fields);
    case StepKind::Measure:
        return readMeasure(fields, step);
    case StepKind::Let:
        return readLet(fields);
    case StepKind::If: {
        const action::If branch{m_scope.condition(fields, key)};
        readInnerSteps(fields, step);
        step.otherSteps = fields.has("else") ? readSteps(fields, "else") : std::vector<Step>();
        return branch;
    }
    case StepKind::Prompt:
        return action::Prompt{fields.text(key),
                              fields.has("answer") ? std::optional(m_scope.readAnswer(fields)) : std::nullopt,
                              m_scope.optionalNumber(fields, "timeout_s", stepSeconds)};
    case StepKind::Call:
        return readCall(fields, step);
    case StepKind::Note:
        break;
    }
    return action::Note{fields.text(key)};
}

void StepReader::readInnerSteps(FieldReader &fields, Step &step)
{
    append(step.startTerms, m_scope.takeTerms());
    step.steps = readSteps(fields, "steps");
}

void StepReader::readLoopSteps(FieldReader &fields, Step &step, const QString &key,
                               std::optional<VariableId> variable)
{
    if (m_draft.loopDepth == deepestLoop) {
        fields.has("steps");
        return fields.error(key, Tr::tr("Repeats can be %1 deep.").arg(deepestLoop));
    }
    m_scope.announce(fields.json()["steps"].toArray());
    ++m_draft.loopDepth;
    if (variable)
        m_draft.loops.push_back(*variable);
    readInnerSteps(fields, step);
    if (variable)
        m_draft.loops.pop_back();
    --m_draft.loopDepth;
}

void StepReader::readExpectedDrops(FieldReader &fields, Step &step) const
{
    const std::vector<DeviceConfig> &devices = m_draft.rig.devices;
    for (const QString &name : fields.optionalTexts("expect_drop").value_or(QStringList())) {
        const auto device = std::ranges::find(devices, name, &DeviceConfig::name);
        if (device == devices.end())
            fields.error("expect_drop",
                         Tr::tr("The rig has no instrument “%1”. Give its name, and no item.").arg(name));
        else
            step.expectedDrops.push_back(static_cast<DeviceId>(device - devices.begin()));
    }
}

QStringList StepReader::keysInOrder(const FieldReader &fields) const
{
    return m_file ? m_file->inOrder(fields.path(), fields.keys()) : fields.keys();
}

// The expression is first compiled by itself, so that an error points into what the user wrote.
action::WaitUntil StepReader::readSettle(FieldReader &fields)
{
    const TermPointer value = m_scope.condition(fields, "settle");
    if (value && value->expression.inputs().empty())
        fields.error("settle", Tr::tr("Use at least one channel, which gives it its times."));
    const Quantity seconds = m_scope.number(fields, "for_s", TimeFunction::allowedSeconds);
    action::WaitUntil wait{nullptr, m_scope.optionalNumber(fields, "timeout_s", stepSeconds),
                           m_scope.number(fields, "within", {0, anyNumber.max}), seconds};
    if (value && fields.isSound()) {
        const QString arguments =
            '(' + value->text + ", " + (seconds.term ? seconds.term->text : seconds.constant.plain()) + ')';
        wait.condition =
            m_scope.compile(fields, "settle", "moving_max" + arguments + " - moving_min" + arguments);
    }
    if (wait.timeout && wait.timeout->isConstant() && seconds.isConstant() &&
        wait.timeout->constant.number < seconds.constant.number)
        fields.error(
            "timeout_s",
            Tr::tr("The time-out is shorter than the time for which the value must stay. Lengthen it."));
    return wait;
}

action::Check StepReader::readCheck(FieldReader &fields)
{
    return {m_scope.condition(fields, "check"), fields.text("name", fields.json()["check"].toString()),
            fields.flag("fatal", false)};
}

action::Repeat StepReader::readRepeat(FieldReader &fields, Step &step)
{
    action::Repeat repeat{m_scope.number(fields, "repeat", {0, maxRounds}, true)};
    if (fields.has("as"))
        repeat.counter = m_scope.assign(fields, "as", variableNamed(fields.text("as")));
    readLoopSteps(fields, step, "repeat", repeat.counter);
    if (fields.has("until"))
        repeat.until = m_scope.condition(fields, "until");
    step.endTerms = m_scope.takeTerms();
    return repeat;
}

action::Sweep StepReader::readSweep(FieldReader &fields, Step &step)
{
    action::Sweep sweep;
    if (fields.has("values")) {
        const QJsonArray values = fields.json()["values"].toArray();
        const bool hasEnds = std::ranges::count_if(QStringList{"from", "to", "points"},
                                                   [&](const QString &key) { return fields.has(key); }) > 0;
        if (values.isEmpty() || hasEnds || values.size() > maxSteps)
            fields.error("values",
                         Tr::tr("Give either a list of up to %1 “values”, or “from”, “to” and “points”.")
                             .arg(maxSteps));
        for (qsizetype index = 0;
             index < std::min<qsizetype>(values.size(), maxSteps) && !fields.hasManyFindings(); ++index)
            sweep.values.push_back(m_scope.numberIn(fields, QString("values[%1]").arg(index), values[index]));
    } else {
        sweep.values = {m_scope.number(fields, "from", anyNumber), m_scope.number(fields, "to", anyNumber)};
        sweep.points = m_scope.number(fields, "points", {1, maxPoints}, true);
    }
    Variable variable = variableNamed(fields.text("sweep"));
    variable.unit = fields.has("unit") ? fields.textOrEmpty("unit").simplified() : variable.unit;
    sweep.variable = m_scope.assign(fields, "sweep", variable);
    readLoopSteps(fields, step, "sweep", sweep.variable);
    return sweep;
}

action::Let StepReader::readLet(FieldReader &fields)
{
    FieldReader values = fields.object("let");
    if (values.keys().isEmpty())
        fields.error("let", Tr::tr("Give a name and its value."));
    action::Let let;
    for (const QString &name : keysInOrder(values)) {
        Quantity value = m_scope.formula(values, name);
        value.key = "let." + name;
        let.assignments.push_back({m_scope.assign(values, name, variableNamed(name)), value});
    }
    return let;
}

// The called file's steps are read into this step, so that the run is checked whole before it starts.
action::Call StepReader::readCall(FieldReader &fields, Step &step)
{
    fields.has("with");
    const std::optional<SideFile> source = fields.file("call");
    if (!source)
        return {};
    m_draft.sequence.files[source->path] = source->bytes;
    const QFileInfo location(source->path);
    const QString identity = location.canonicalFilePath();
    const auto file = JsonFile::parse(source->bytes, fields.text("call"));
    if (m_draft.callers.contains(identity) || !file) {
        fields.error("call", file ? Tr::tr("These calls go round in a circle. Take one out.") : file.error());
        return {};
    }
    std::vector<Finding> findings;
    SideFiles files(location.absolutePath());
    FieldReader root(file->root(), {}, findings, &files);
    m_draft.callers << identity;
    Body body = StepReader(m_draft, &*file, &step, fields.text("call")).readBody(root);
    m_draft.callers.removeLast();
    for (const Finding &finding :
         std::span(findings).first(std::min<std::size_t>(findings.size(), maxCalledFindings)))
        fields.error("call", file->describe(finding));
    step.steps = std::move(body.steps);
    step.otherSteps = std::move(body.finally);
    return readArguments(fields, body.parameters);
}

action::Call StepReader::readArguments(FieldReader &fields, const std::vector<VariableId> &parameters)
{
    action::Call call;
    FieldReader given = fields.object("with");
    for (const VariableId id : parameters) {
        const Variable parameter = m_draft.sequence.variables[id];
        const QJsonValue value = given.json()[parameter.name];
        Quantity quantity{{}, parameter.fallback.value_or(Value())};
        if (!given.has(parameter.name) && !parameter.fallback)
            fields.error("with",
                         Tr::tr("The called sequence needs “%1”. Give it under “with”.").arg(parameter.name));
        else if (isExpression(value))
            quantity = m_scope.anyValue(given, parameter.name, value.toString());
        else if (given.has(parameter.name))
            quantity.constant =
                value.isDouble() ? Value{value.toDouble()} : Value{notANumber, value.toString()};
        quantity.key = "with." + parameter.name;
        call.arguments.push_back({id, quantity});
    }
    given.warnOfUnknownKeys();
    return call;
}

} // namespace rigdeck
