#include "app/sequences/running/sequence_run.h"

#include "app/engine/rig_engine.h"
#include "app/sequences/running/sequence_runner.h"
#include "devices/model/tr.h"

namespace rigdeck {
namespace {

RunRecord::Parameter recorded(const Variable &variable, const QString &value)
{
    return {variable.name, variable.label, variable.unit, value, variable.type == Variable::Type::Number};
}

} // namespace

SequenceRun::SequenceRun(Rig &rig, Sequence sequence, const QString &newFolder, const TestDescription &test)
    : m_rig(rig), m_sequence(std::move(sequence)),
      m_deviceIds(rig.topology().deviceIds), m_record{.sequence = m_sequence.name,
                                                      .tables = m_sequence.tables},
      m_ownsRecording(!rig.recorder())
{
    for (const ItemAddress address : m_sequence.items())
        m_record.items << rig.config().devices[address.device].name + '.' + rig.config().item(address).name;
    for (const auto &[parameter, value] : m_sequence.parameterValues)
        m_record.parameters.push_back(recorded(m_sequence.variables[parameter], value.plain()));
    connect(&rig, &Rig::updated, this, &SequenceRun::collect);
    connect(&rig, &Rig::recordingFinished, this, &SequenceRun::onRecordingFinished);
    connect(&rig, &Rig::stopStarted, this, [this] { refuse(Tr::tr("Ended by Stop All.")); });
    if (const QString objection = rig.claim(); !objection.isEmpty()) {
        m_ownsRecording = false;
        refuse(objection);
    } else if (m_ownsRecording) {
        connect(&rig, &Rig::recordingStarted, this, &SequenceRun::saveFirstFiles, Qt::SingleShotConnection);
        rig.startRecording(newFolder, {test.name.isEmpty() ? m_sequence.name : test.name, test.notes});
    } else {
        QTimer::singleShot(0, this, &SequenceRun::saveFirstFiles);
    }
}

SequenceRun::~SequenceRun() = default;

void SequenceRun::setPaused(bool paused)
{
    onRunner([paused](SequenceRunner &runner) { runner.setPaused(paused); });
}

void SequenceRun::abort(Origin origin)
{
    refuse(Tr::tr("Aborted from %1.").arg(originText(origin)));
    onRunner([origin](SequenceRunner &runner) { runner.abort(origin); });
}

void SequenceRun::answer(int question, const QString &text)
{
    onRunner([question, text](SequenceRunner &runner) { runner.answer(question, text); });
}

void SequenceRun::failAfterwards(const QString &problem)
{
    m_record.status.problems << problem;
    saveLastFiles();
}

// The parameters are in the log before anything is sent, so that they outlast a crash.
void SequenceRun::saveFirstFiles()
{
    const Recorder *recorder = m_rig.recorder();
    if (!recorder || m_rig.isReleasing())
        refuse(Tr::tr("Rigdeck disconnected."));
    if (status().hasFailed())
        return;
    m_folder = recorder->folder();
    m_logStart = recorder->startTime();
    m_lostBefore = recorder->progress().lost;
    m_record.status.started = Clock::now();
    m_isClaimingFiles = true;
    m_files.begin(m_folder, m_logStart, m_sequence, m_record,
                  [this](const tl::expected<int, QString> &number) {
                      m_isClaimingFiles = false;
                      m_record.number = number.value_or(1);
                      if (!number)
                          refuse(number.error());
                      launch();
                  });
}

void SequenceRun::launch()
{
    if (!m_rig.recorder() || m_rig.recorder()->folder() != m_folder || m_rig.isReleasing())
        refuse(Tr::tr("Rigdeck disconnected."));
    if (status().hasFailed())
        return;
    m_rig.connectAll();
    m_runner.emplace(m_rig.addExtension([sequence = m_sequence, ids = m_deviceIds, mailboxes = m_mailboxes,
                                         number = m_record.number](RigEngine &engine) {
        return std::make_unique<SequenceRunner>(engine, sequence, ids, mailboxes, number);
    }));
}

void SequenceRun::onRunner(const std::function<void(SequenceRunner &)> &job)
{
    if (m_runner)
        m_runner->post(job);
}

// Ends the run before it has started. This does nothing once there is a runner on the bus thread.
void SequenceRun::refuse(const QString &problem)
{
    if (m_runner || status().hasFailed())
        return;
    m_record.status.problems << problem;
    m_mailboxes->statuses.post({.phase = SequenceStatus::Phase::Ended, .problems = status().problems});
}

void SequenceRun::collect()
{
    if (m_isClaimingFiles || m_record.isFinished())
        return;
    const std::vector<SequenceStatus> statuses = m_mailboxes->statuses.take().entries;
    if (statuses.empty())
        return;
    m_record.status = statuses.back();
    takeResults();
    if (takeAnswers() && !m_record.isFinished()) {
        const RunRecord soFar{m_record.number, name(), m_record.parameters, m_record.items,
                              status(),        {},     m_sequence.tables};
        m_files.update(soFar, m_rig.config().simulated, [](const auto &) {});
    }
    if (!m_record.isFinished())
        return emit changed();
    if (m_ownsRecording) {
        m_rig.stopRecording();
    } else if (const Recorder *recorder = m_rig.recorder(); recorder && m_runner) {
        connect(recorder, &Recorder::flushed, this, &SequenceRun::onFlushed, Qt::SingleShotConnection);
        recorder->flush();
    } else {
        finish();
    }
}

void SequenceRun::takeResults()
{
    // Beyond maxChecks, only failed checks are kept. The log has them all.
    for (const CheckResult &check : m_mailboxes->checks.take().entries) {
        if (m_record.checks.size() < (check.passed ? 1 : 2) * SequenceMailboxes::maxChecks)
            m_record.checks.push_back(check);
    }
    for (const ResultRecord &result : m_mailboxes->rows.take().entries) {
        std::vector<ResultRow> &rows =
            std::ranges::find(m_record.tables, result.table->name, &ResultTable::name)->rows;
        if (rows.size() == maxRowsKept)
            rows.erase(rows.begin(), rows.begin() + maxRowsKept / 10);
        rows.push_back(result.row);
    }
    const auto isFailure = [](const StepMark &mark) { return mark.state == StepMark::State::Failed; };
    for (const StepMark &mark : m_mailboxes->marks.take().entries) {
        if (mark.state == StepMark::State::NewRound) {
            const QString inside = mark.path + '.';
            for (auto each = m_marks.lower_bound(inside);
                 each != m_marks.end() && each->first.startsWith(inside);)
                each = isFailure(each->second) ? std::next(each) : m_marks.erase(each);
        } else if (StepMark &known = m_marks[mark.path]; !isFailure(known)) {
            known = mark;
        }
    }
}

// Returns whether any is new.
bool SequenceRun::takeAnswers()
{
    bool hasChanged = false;
    for (const auto &[variable, text] : status().answers) {
        const RunRecord::Parameter answer = recorded(m_sequence.variables[variable], text);
        auto known = std::ranges::find(m_record.parameters, answer.name, &RunRecord::Parameter::name);
        hasChanged |= known == m_record.parameters.end() || known->value != text;
        (known == m_record.parameters.end() ? m_record.parameters.emplace_back() : *known) = answer;
    }
    return hasChanged;
}

// A run in a recording that goes on has passed only if its part of the log is on the disk.
void SequenceRun::onFlushed()
{
    const Recorder::Progress progress =
        m_rig.recorder() ? m_rig.recorder()->progress() : Recorder::Progress();
    if (!progress.failure.isEmpty() || progress.lost > m_lostBefore)
        m_logProblem = (Tr::tr("The run's log is incomplete.") + ' ' + progress.failure).trimmed();
    finish();
}

void SequenceRun::onRecordingFinished(const Recorder::Result &result)
{
    if (m_isFinishing)
        return;
    m_logProblem = result.problem.isEmpty() ? m_logProblem : result.problem;
    const bool wasOwn = std::exchange(m_ownsRecording, false);
    if (m_record.isFinished())
        finish();
    else if (wasOwn)
        refuse(result.problem.isEmpty() ? Tr::tr("The run's log was ended before the run.") : result.problem);
}

void SequenceRun::finish()
{
    if (std::exchange(m_isFinishing, true))
        return;
    if (!m_logProblem.isEmpty() && m_runner)
        m_record.status.problems << m_logProblem;
    saveLastFiles();
}

void SequenceRun::saveLastFiles()
{
    const auto conclude = [this](const tl::expected<int, QString> &saved) {
        if (!saved)
            m_record.status.problems << saved.error();
        m_isOver = true;
        emit changed();
        emit finished();
    };
    if (m_folder.isEmpty())
        conclude(0);
    else
        m_files.update(m_record, m_rig.config().simulated, conclude);
}

} // namespace rigdeck
