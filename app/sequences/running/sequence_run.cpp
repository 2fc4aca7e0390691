#include "app/sequences/running/sequence_run.h"

#include "app/config/json_file.h"
#include "app/engine/rig_engine.h"
#include "app/sequences/running/sequence_runner.h"
#include "devices/model/tr.h"

#include <QDir>

namespace rigdeck {

SequenceRun::SequenceRun(Rig &rig, Sequence sequence, const QString &newFolder)
    : m_rig(rig), m_sequence(std::move(sequence)), m_deviceIds(rig.topology().deviceIds),
      m_ownsRecording(!rig.recorder())
{
    for (const ItemAddress address : m_sequence.items())
        m_itemNames << rig.config().devices[address.device].name + '.' + rig.config().item(address).name;
    connect(&rig, &Rig::updated, this, &SequenceRun::collect);
    connect(&rig, &Rig::recordingFinished, this, &SequenceRun::onRecordingFinished);
    connect(&rig, &Rig::stopStarted, this, [this] { refuse(Tr::tr("Ended by Stop All.")); });
    if (const QString objection = rig.claim(); !objection.isEmpty()) {
        m_ownsRecording = false;
        refuse(objection);
    } else if (m_ownsRecording) {
        connect(&rig, &Rig::recordingStarted, this, &SequenceRun::launch, Qt::SingleShotConnection);
        rig.startRecording(newFolder, {m_sequence.name, {}});
    } else {
        QTimer::singleShot(0, this, &SequenceRun::launch);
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

void SequenceRun::launch()
{
    if (!m_rig.recorder() || m_rig.isReleasing())
        refuse(Tr::tr("Rigdeck disconnected."));
    if (m_status.hasFailed())
        return;
    m_folder = m_rig.recorder()->folder();
    m_rig.connectAll();
    m_runner.emplace(m_rig.addExtension(
        [sequence = m_sequence, ids = m_deviceIds, mailboxes = m_mailboxes](RigEngine &engine) {
            return std::make_unique<SequenceRunner>(engine, sequence, ids, mailboxes);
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
    if (m_runner || m_status.hasFailed())
        return;
    m_status.problems << problem;
    m_mailboxes->statuses.post({.phase = SequenceStatus::Phase::Ended, .problems = m_status.problems});
}

void SequenceRun::collect()
{
    const std::vector<SequenceStatus> statuses = m_mailboxes->statuses.take().entries;
    if (statuses.empty() || m_status.phase == SequenceStatus::Phase::Ended)
        return;
    m_status = statuses.back();
    // Beyond maxChecks, only failed checks are kept. The log has them all.
    for (const CheckResult &check : m_mailboxes->checks.take().entries) {
        if (m_checks.size() < (check.passed ? 1 : 2) * SequenceMailboxes::maxChecks)
            m_checks.push_back(check);
    }
    if (m_status.phase != SequenceStatus::Phase::Ended)
        return emit changed();
    if (m_ownsRecording)
        m_rig.stopRecording();
    else
        finish();
}

void SequenceRun::saveFiles()
{
    if (m_folder.isEmpty())
        return;
    const QDir folder(m_folder);
    QString suffix;
    for (int number = 2; folder.exists("junit" + suffix + ".xml"); ++number)
        suffix = '-' + QString::number(number);
    const auto saved =
        saveBytes(folder.filePath("junit" + suffix + ".xml"),
                  junitXml(name(), m_status, m_checks, m_rig.config().simulated))
            .and_then(
                [&] { return saveJson(folder.filePath("sequence" + suffix + ".seq"), m_sequence.json); });
    if (!saved)
        m_status.problems << saved.error();
}

void SequenceRun::onRecordingFinished(const Recorder::Result &result)
{
    if (m_isOver)
        return;
    m_logProblem = result.problem.isEmpty() ? m_logProblem : result.problem;
    if (!std::exchange(m_ownsRecording, false))
        return;
    if (m_status.phase == SequenceStatus::Phase::Ended)
        finish();
    else
        refuse(result.problem);
}

void SequenceRun::finish()
{
    if (!m_logProblem.isEmpty() && m_runner)
        m_status.problems << m_logProblem;
    saveFiles();
    m_isOver = true;
    emit changed();
    emit finished();
}

} // namespace rigdeck
