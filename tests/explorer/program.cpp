#include "tests/explorer/program.h"

#include "app/sequences/reading/sequence_file.h"
#include "tests/explorer/drawn_run.h"
#include "tests/explorer/world.h"

#include <QJsonDocument>

namespace rigdeck::explorer {
namespace {

// This list comes from the manuals, so that it does not depend on the flags of Rigdeck's own items.
bool mayEnergise(const QString &item, double value)
{
    static const QStringList items = {"output",  "global_output", "trigger",  "initiate", "zone0",
                                      "control", "servo_ay",      "servo_bx", "start_ay"};
    return value != 0 && (items.contains(item) || item.endsWith(".send") || item.endsWith(".cyclic"));
}

} // namespace

Program::Program(World &world, bool isOneShot)
    : m_world(world), m_judge(world.judge), m_isOneShot(isOneShot), m_topology(world.config()),
      m_remoteLineTimer(world.clock, [this] { continueRemoteLine(); }),
      m_runCollector(world.clock, [this] { collectRun(); })
{
    m_judge.onProgramStarted(isOneShot);
    followTopology();
    m_engine =
        std::make_unique<RigEngine>(m_topology, static_cast<EngineSink &>(*this), world.context(isOneShot));
    if (isOneShot)
        return;
    m_otherProcesses.emplace(*m_engine, m_judge, world.clock);
    m_engine->connect(m_topology.deviceIds);
}

Program::~Program()
{
    m_lifetime.reset();
    m_remote.reset();
    m_otherProcesses.reset();
    m_engine.reset();
    m_judge.onProgramEnded();
}

bool Program::isOnline(const StandIn &standIn) const
{
    return m_engine->session(idOf(standIn)).isOnline();
}

void Program::write(StandIn &standIn, const QString &writes)
{
    const QString name = writes.section('=', 0, 0);
    const double value = writes.section(',', 0, 0).section('=', 1).toDouble();
    const DeviceId device = idOf(standIn);
    const ItemId item = m_engine->session(device).config().items.find(name).value();
    Judge::Request &request = announce(standIn, name, value);
    m_engine->write({device, item, value}, [=, this, &standIn, &request](const Verdict &verdict) {
        m_judge.onVerdict(request, verdict);
        const auto goOn = [=, this, &standIn, life = std::weak_ptr(m_lifetime)] {
            if (!life.expired() && takesRequests())
                write(standIn, writes.section(',', 1));
        };
        if (verdict.isConfirmed() && writes.contains(','))
            m_world.clock.later(30ms, goOn);
    });
}

void Program::setFromOutside(StandIn &standIn, const QString &writes, std::optional<Duration> giveUpAfter)
{
    m_otherProcesses->set(
        idOf(standIn), writes, giveUpAfter,
        [this, &standIn](const QString &item, double value) { return &announce(standIn, item, value); });
}

void Program::stopFromOutside()
{
    if (!m_otherProcesses)
        return stopAll();
    m_judge.onStopAll(true);
    m_otherProcesses->stop();
}

void Program::sendRemoteLine(StandIn &standIn, const QString &writes)
{
    if (m_remoteTarget)
        return;
    if (!m_remote) {
        m_remoteRig =
            std::make_unique<RemoteRig>(RemoteRig{*m_engine, {}, std::make_shared<RemoteMailboxes>()});
        m_remoteRig->followTopology();
        m_remote = std::make_unique<RemoteCommands>(
            *m_remoteRig, 1, [this](const QString &) { m_remoteLineTimer.startOnce({}); });
    }
    QStringList parts;
    for (QString write : writes.split(','))
        parts << "SET " + standIn.name() + '.' + write.replace('=', ',') + ",CONFIRM";
    std::ranges::copy(scpi::parse(parts.join(';')), std::back_inserter(m_remoteLine));
    m_remoteTarget = &standIn;
    m_hasRemoteLineFailed = false;
    continueRemoteLine();
}

// Sends the next command of the line. A script's author wants it to act only if the earlier ones have worked,
// so after a failure the judge is told of no further request.
void Program::continueRemoteLine()
{
    if (m_remoteRequest)
        m_judge.onVerdict(*std::exchange(m_remoteRequest, nullptr), {Outcome::Refused, notANumber, {}});
    if (m_remoteLine.empty() || !takesRequests()) {
        m_remoteLine.clear();
        m_remoteTarget = nullptr;
        return;
    }
    const scpi::Request request = m_remoteLine.front();
    m_remoteLine.pop_front();
    if (!m_hasRemoteLineFailed)
        m_remoteRequest =
            &announce(*m_remoteTarget, request.arguments[0].section('.', 1), request.arguments[1].toDouble());
    m_remote->carryOut(request);
}

void Program::runSequence(const QJsonObject &json, const QJsonObject &called)
{
    SideFiles files("/explorer");
    files.pretend(DrawnRun::calledFile, QJsonDocument(called).toJson());
    std::vector<Finding> findings;
    std::optional<Sequence> sequence = examineSequence(json, "run", m_topology.config, files, findings);
    if (!sequence)
        qFatal("The drawn sequence is not sound: %s",
               qPrintable(findings.front().path + ": " + findings.front().text));
    if (m_runner)
        return;
    m_mailboxes = std::make_shared<SequenceMailboxes>();
    auto runner =
        std::make_unique<SequenceRunner>(*m_engine, std::move(*sequence), m_topology.deviceIds, m_mailboxes);
    m_runner = runner.get();
    m_engine->addExtension(std::move(runner));
    m_runCollector.startEvery(30ms);
}

void Program::answerPrompt()
{
    if (m_runner)
        m_runner->answer(m_lastQuestion, {});
}

void Program::abortSequence()
{
    if (m_runner)
        m_runner->abort(Origin::Window);
}

void Program::collectRun()
{
    const std::vector<SequenceStatus> statuses = m_mailboxes->statuses.take().entries;
    if (!statuses.empty() && statuses.back().question)
        m_lastQuestion = statuses.back().question->number;
    if (statuses.empty() || statuses.back().phase != SequenceStatus::Phase::Ended)
        return;
    m_runCollector.stop();
    endRunRequest({Outcome::Confirmed, 0, {}});
    m_judge.onRunEnded(!statuses.back().hasFailed());
    m_engine->removeExtension(*std::exchange(m_runner, nullptr));
}

void Program::endRunRequest(const Verdict &verdict)
{
    if (m_runRequest)
        m_judge.onVerdict(*std::exchange(m_runRequest, nullptr), verdict);
}

void Program::stopAll()
{
    m_judge.onStopAll(true);
    m_remoteLine.clear();
    m_engine->stopAll(m_isOneShot ? Origin::CommandLine : Origin::Window);
}

void Program::acknowledge()
{
    m_engine->alarms().acknowledge({}, Origin::Window);
}

void Program::applyEdit()
{
    const DeviceId firstNew = m_topology.nextDevice;
    m_topology = m_topology.after(m_world.config());
    followTopology();
    m_remoteLine.clear();
    m_engine->applyConfig(m_topology);
    for (DeviceId device = firstNew; device < m_topology.nextDevice; ++device) {
        m_judge.onReconnected(*m_standIns[device]);
        m_engine->connect({device});
    }
    if (m_remoteRig)
        m_remoteRig->followTopology();
}

void Program::leave(bool isOnPurpose)
{
    m_isLeaving = true;
    m_judge.onLeaving(isOnPurpose);
    m_engine->release(isOnPurpose ? Departure::OnPurpose : Departure::Accidental);
}

void Program::deliver(const Reading &reading)
{
    const std::optional<std::size_t> index = m_topology.indexOf(reading.device);
    if (!m_lifetime || !index || reading.quality != Quality::Valid || m_standIns[reading.device]->unit == 0)
        return;
    const QString &name = m_topology.config.devices[*index].items[reading.item].name;
    if (name.startsWith("mark") && reading.value != name.mid(4).toDouble())
        m_judge.reportBreach(2, "a channel showed another register's value", m_standIns[reading.device]);
}

void Program::notify(const EngineMessage &message)
{
    if (!m_lifetime)
        return;
    if (const auto *event = std::get_if<Event>(&message)) {
        onEvent(*event);
    } else if (const auto *result = std::get_if<WriteResult>(&message)) {
        onWriteResult(*result);
    } else if (const auto *status = std::get_if<DeviceStatus>(&message)) {
        if (status->connection == Connection::Online && m_topology.indexOf(status->device))
            m_judge.onOnline(*m_standIns[status->device]);
    } else if (const auto *alarms = std::get_if<AlarmList>(&message)) {
        m_judge.onAlarms(*alarms);
    } else if (std::holds_alternative<StopBegun>(message)) {
        m_judge.onStopAll(false);
        m_remoteLine.clear();
    } else if (const auto *report = std::get_if<StopReport>(&message)) {
        for (const StopReport::Entry &entry : report->entries)
            m_judge.onStopVerdict(*m_standIns[entry.device], entry.verdict);
    } else if (std::holds_alternative<Released>(message)) {
        m_hasLeft = true;
    }
}

// See DrawnRun for what its notes and the names of its checks mean.
void Program::onEvent(const Event &event)
{
    m_world.trace(event.source + ": " + event.text);
    if (event.kind == EventKind::Sequence && event.text.endsWith(" started.")) {
        m_judge.onRunStarted();
    } else if (event.kind == EventKind::Note) {
        endRunRequest({Outcome::Confirmed, 0, {}});
        m_runRequest = &m_judge.onRequest(m_world.standInNamed(event.text), {}, 1, true);
    } else if (event.kind == EventKind::Check && event.severity == Severity::Normal) {
        const QStringList words = event.text.section(':', 0, 0).split(' ');
        m_judge.onCheckPassed(m_world.standInNamed(words[1]), words[0] == "on");
    }
}

void Program::onWriteResult(const WriteResult &result)
{
    const Command &command = result.command;
    if (command.origin == Origin::Remote) {
        m_hasRemoteLineFailed = m_hasRemoteLineFailed || !result.verdict.isConfirmed();
        if (m_remoteRequest)
            m_judge.onVerdict(*std::exchange(m_remoteRequest, nullptr), result.verdict);
    } else if (command.origin == Origin::Sequence) {
        StandIn &standIn = *m_standIns[command.device];
        const QString &item = m_engine->session(command.device).config().items[command.item].name;
        if (!result.verdict.isConfirmed())
            return endRunRequest(result.verdict);
        m_judge.onRunWrote(standIn, mayEnergise(item, command.value),
                           item == standIn.repertoire.switchOff.section('=', 0, 0) &&
                               !mayEnergise(item, command.value));
    }
}

void Program::followTopology()
{
    m_standIns.resize(m_topology.nextDevice);
    for (std::size_t index = 0; index < m_topology.deviceIds.size(); ++index)
        m_standIns[m_topology.deviceIds[index]] =
            &m_world.standInNamed(m_topology.config.devices[index].name);
}

DeviceId Program::idOf(const StandIn &standIn) const
{
    return *std::ranges::find(m_topology.deviceIds, &standIn, [this](DeviceId id) { return m_standIns[id]; });
}

Judge::Request &Program::announce(StandIn &standIn, const QString &item, double value)
{
    return m_judge.onRequest(standIn, item, value, mayEnergise(item, value));
}

} // namespace rigdeck::explorer
