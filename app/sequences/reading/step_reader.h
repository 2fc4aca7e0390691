#pragma once

#include "app/sequences/reading/scope.h"
#include "app/sequences/reading/step_json.h"

namespace rigdeck {

// Reads the steps of one sequence file from JSON, and checks them against a rig. It is a local variable, and
// a call has a reader of its own. The steps that write are in step_reader_writes.cpp, and "measure" is in
// step_reader_measure.cpp.
class StepReader
{
public:
    struct Body
    {
        QString name;
        std::vector<VariableId> parameters{};
        std::vector<Step> steps{};
        std::vector<Step> finally{};
    };

    // `call` is the step that calls this file, if one does, and `fileName` is as that step gives it.
    StepReader(SequenceDraft &draft, const JsonFile *file, const Step *call = nullptr, QString fileName = {})
        : m_draft(draft), m_file(file), m_call(call), m_fileName(std::move(fileName)), m_scope(draft)
    {
    }

    Body readBody(FieldReader &root);

private:
    static constexpr Range stepSeconds{0, 10'000'000};
    static constexpr Range anyNumber{-1e300, 1e300};

    std::vector<Step> readSteps(FieldReader &parent, const QString &key);
    Step readStep(FieldReader &fields);
    Step::Action readAction(StepKind kind, FieldReader &fields, Step &step);
    void readInnerSteps(FieldReader &fields, Step &step);
    void readLoopSteps(FieldReader &fields, Step &step, const QString &key,
                       std::optional<VariableId> variable);
    void readExpectedDrops(FieldReader &fields, Step &step) const;
    QStringList keysInOrder(const FieldReader &fields) const;

    action::WaitUntil readSettle(FieldReader &fields);
    action::Check readCheck(FieldReader &fields);
    action::Repeat readRepeat(FieldReader &fields, Step &step);
    action::Sweep readSweep(FieldReader &fields, Step &step);
    action::Let readLet(FieldReader &fields);
    action::Call readCall(FieldReader &fields, Step &step);
    action::Call readArguments(FieldReader &fields, const std::vector<VariableId> &parameters);

    std::optional<ItemAddress> writable(FieldReader &fields, const QString &key, const QString &name) const;
    std::optional<action::Write> readWrite(FieldReader &fields, const QString &key, ItemAddress address);
    action::Set readSet(FieldReader &fields);
    action::Ramp readRamp(FieldReader &fields);
    action::PlayProfile readProfileStep(FieldReader &fields);

    action::Measure readMeasure(FieldReader &fields, Step &step);
    void readEntry(FieldReader &group, const QString &heading, action::Measure &measure);
    void readLimits(FieldReader &fields, action::Measure &measure);

    SequenceDraft &m_draft;
    const JsonFile *m_file;
    const Step *m_call;
    QString m_fileName;
    Scope m_scope;
};

} // namespace rigdeck
