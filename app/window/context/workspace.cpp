#include "app/window/context/workspace.h"

#include "app/config/rig_edits.h"
#include "app/config/rig_file.h"
#include "app/window/context/alarm_messages.h"
#include "app/window/context/log_folder.h"
#include "app/window/context/preferences.h"
#include "app/window/context/rig_messages.h"
#include "devices/model/tr.h"

#include "devices/model/counts.h"
#include <QDir>

namespace rigdeck {

QString Workspace::layoutKey() const
{
    if (m_demo && m_document->path().isEmpty())
        return m_demo->demo() == Demo::Motor ? "demo" : "battery demo";
    return m_document->path();
}

void Workspace::openFile(const QString &path)
{
    const auto postAll = [this](const QStringList &texts, Severity severity) {
        for (auto text = texts.rbegin(); text != texts.rend(); ++text)
            m_messages.post({*text, severity, *text});
    };
    if (const LoadedRig trial = loadRig(path); !trial.rig) {
        if (!m_rig)
            m_messages.clear();
        postAll(trial.errors, Severity::Fault);
        return;
    }
    // The file is read again, since closing the current rig may have saved this very file.
    close([this, postAll, path] {
        const LoadedRig loaded = loadRig(path);
        if (loaded.rig)
            createRig(*loaded.rig, path);
        postAll(loaded.warnings, Severity::Warning);
        postAll(loaded.errors, Severity::Fault);
    });
}

void Workspace::openDemo(const QString &program, Demo demo)
{
    close([this, program, demo] {
        m_messages.post({"demo", Severity::Normal, Tr::tr("Starting the simulators…")});
        m_demo = std::make_unique<DemoProcess>(program, preferences::locale(), demo);
        connect(m_demo.get(), &DemoProcess::ready, this,
                [this](const RigConfig &config) { createRig(config, {}); });
        connect(m_demo.get(), &DemoProcess::failed, this, [this](const QString &reason) {
            m_messages.post({"demo", Severity::Fault, reason});
        });
    });
}

void Workspace::openNewRig()
{
    close([this] {
        createRig(examineRig(emptyRig(Tr::tr("New rig")), {}, SideFiles(QDir::homePath())).rig, {});
    });
}

void Workspace::openSequence(const QString &path)
{
    if (!m_automation || m_automation->isRunning())
        return m_messages.announce(
            {"sequence file", Severity::Warning,
             m_automation ? Tr::tr("A sequence is running.") : Tr::tr("Open the sequence's rig first.")});
    emit sequenceOpened();
    m_automation->document().open(path);
}

void Workspace::close(const std::function<void()> &then, const QString &otherLoss)
{
    if (m_document)
        m_document->finishTyping();
    const auto dropAndGoOn = [this, then] {
        dropRig();
        then();
    };
    startDisconnectFlow({.then = dropAndGoOn, .otherLoss = otherLoss, .drafts = [this] { return drafts(); }});
}

void Workspace::closeWithoutAsking(const std::function<void()> &then, Departure departure)
{
    if (m_document) {
        m_document->rescue();
        m_automation->document().rescue();
    }
    startDisconnectFlow({.ask = false, .departure = departure, .then = [this, then] {
                             dropRig();
                             then();
                         }});
}

void Workspace::toggleConnection()
{
    if (m_rig->isConnected())
        startDisconnectFlow({.endRecording = false});
    else
        connectRig();
}

void Workspace::toggleRecording()
{
    if (!m_rig->recorder())
        m_rig->startRecording(
            newLogFolder(m_nextTest.name.isEmpty() ? m_rig->config().name : m_nextTest.name), m_nextTest);
    else if (m_automation->isRunning())
        m_messages.mention("log in use",
                           Tr::tr("The running sequence needs this log, so the recording goes on."));
    else
        m_rig->stopRecording();
}

void Workspace::stopAll()
{
    if (!m_rig)
        return;
    m_rig->stopAll(Origin::Window);
    // Stop All connects only the instruments that it needs. The others are connected here, so that the rig is
    // not left half connected.
    if (!m_rig->isReleasing() && !connectRig())
        m_rig->release();
}

void Workspace::followHistoryPreference()
{
    if (m_rig)
        m_rig->setHistoryBudget(std::size_t{1'000'000} * preferences::historyMegabytes());
}

// The recording starts first, so that the log includes the connecting.
bool Workspace::connectRig()
{
    if (const QString objection = m_rig->claim(); !objection.isEmpty()) {
        m_messages.post({"claim", Severity::Warning, objection});
        return false;
    }
    m_messages.withdraw("claim");
    if (m_rig->config().recording.onConnect && !m_rig->isConnected() && !m_rig->recorder() &&
        !m_rig->devices().empty())
        toggleRecording();
    m_rig->connectAll();
    return true;
}

void Workspace::feedCharts()
{
    m_charts->describe(m_rig->config().name, m_rig->config().simulated);
    std::vector<ChartSource::Level> levels;
    for (const AlarmRule &rule : m_rig->config().alarms) {
        if (rule.threshold)
            levels.push_back({rule.threshold->channel, rule.threshold->level, rule.name,
                              rule.stops() ? Severity::Fault : Severity::Warning});
    }
    m_charts->setLevels(levels);
    m_charts->setSeries(m_rig->series());
}

QString Workspace::obstacleTo(const RigConfig &edited) const
{
    QStringList running;
    for (const DeviceModel *device : m_rig->disturbedBy(edited)) {
        if (device->status().condition.energised)
            running << device->config().label;
    }
    return running.isEmpty() ? QString()
                             : Tr::tr("Still on: %1. Stop it first, since this change disconnects it.")
                                   .arg(running.join(", "));
}

QString Workspace::edit(const QJsonObject &json, const SideFiles &files)
{
    const ExaminedRig edited = examineRig(json, m_rig->config().name, files);
    const auto error = std::ranges::find(edited.findings, Severity::Fault, &Finding::severity);
    const QString problem = error == edited.findings.end() ? obstacleTo(edited.rig) : error->text;
    if (!problem.isEmpty()) {
        m_messages.announce({"edit", Severity::Warning, problem});
        return problem;
    }
    m_messages.withdraw("edit");
    m_disconnectFlow.reset();  // its question about unsaved changes is now out of date
    m_messages.dropQuestion(); // the question may be about an instrument that has now gone
    // An unreachable instrument may be edited although it was running, since the edit may be what makes it
    // reachable again.
    for (const DeviceModel *device : m_rig->disturbedBy(edited.rig)) {
        if (const QString &label = device->config().label; device->status().wasEnergised)
            m_messages.post({"edited " + label, Severity::Fault,
                             Tr::tr("%1 was running when last heard, and may still be.").arg(label)});
    }
    if (const QStringList names = namesChanged(m_rig->config().json, json); !names.isEmpty())
        m_rig->addEvent(EventKind::Info, Tr::tr("Set-up changed: %1.").arg(names.join(", ")));
    m_rig->reconfigure(edited.rig);
    warnOfExceededLimits();
    return {};
}

void Workspace::warnOfExceededLimits()
{
    QStringList settings;
    for (const std::unique_ptr<DeviceModel> &device : m_rig->devices()) {
        for (const auto &[id, limit] : device->config().limits) {
            if (const BoundItem bound(*device, id); bound.isOutsideLimit())
                settings << device->config().label + " · " + bound.item().label;
        }
    }
    if (!settings.isEmpty())
        m_messages.announce(
            {"edit", Severity::Warning,
             Tr::tr("Already outside the rig's limit, and left as it is: %1.").arg(settings.join(", "))});
}

void Workspace::createRig(const RigConfig &config, const QString &path)
{
    m_messages.withdraw("demo");
    m_rig = std::make_unique<Rig>(config, Rig::Options());
    m_document = std::make_unique<RigDocument>(*m_rig, path, m_messages, m_window);
    m_events = std::make_unique<EventList>(Clock::now(), QDateTime::currentDateTime());
    m_charts = std::make_unique<ChartSource>(Timeline::startingNow());
    feedCharts();
    followHistoryPreference();
    connect(m_rig.get(), &Rig::reconfigured, m_charts.get(), [this] { feedCharts(); });
    connect(m_rig.get(), &Rig::eventOccurred, m_charts.get(), &ChartSource::addEvent);
    connect(m_charts.get(), &ChartSource::reported, this, [this](Severity severity, const QString &text) {
        m_messages.announce({"chart", severity, text});
    });
    connect(m_rig.get(), &Rig::eventOccurred, m_events.get(), &EventList::add);
    m_commissioning = std::make_unique<Commissioning>(*m_rig);
    connect(m_commissioning.get(), &Commissioning::traceFinished, this,
            [this](const TraceRecorder::Result &result) {
                if (result.problem.isEmpty() && !result.path.endsWith(QString('/') + traceFileName))
                    m_messages.announce({"trace", Severity::Normal,
                                         plural(result.frames, Tr::tr("The trace is in %1: %2 frame."),
                                                Tr::tr("The trace is in %1: %2 frames."))
                                             .arg(result.path, QString::number(result.frames))});
            });
    postRigMessages(*m_rig, m_messages);
    announceAlarms(*m_rig, m_messages, m_window);
    m_automation = std::make_unique<Automation>(*m_rig, m_messages, m_window);
    connectRig();
    emit opened();
}

void Workspace::dropRig()
{
    m_disconnectFlow.reset();
    if (m_rig)
        emit closing();
    m_nextTest = {};
    m_reportInput = {};
    m_automation.reset();
    m_commissioning.reset();
    m_charts.reset();
    m_events.reset();
    m_document.reset();
    m_rig.reset();
    m_demo.reset();
    m_messages.clear();
    emit closed();
}

std::vector<DisconnectFlow::Draft> Workspace::drafts() const
{
    std::vector<DisconnectFlow::Draft> unsaved;
    if (m_document->isModified())
        unsaved.push_back({m_rig->config().name, [this](const auto &then) { m_document->save(then); }});
    if (SequenceDocument &sequence = m_automation->document(); sequence.isModified())
        unsaved.push_back({sequence.name(), [&sequence](const auto &then) { sequence.save(then); }});
    return unsaved;
}

void Workspace::startDisconnectFlow(DisconnectFlow::Plan plan)
{
    plan.isSequenceRunning = [this] { return m_automation->isRunning(); };
    m_disconnectFlow.reset();
    if (m_rig)
        m_disconnectFlow = std::make_unique<DisconnectFlow>(*m_rig, m_messages, std::move(plan));
    else
        QTimer::singleShot(0, this, plan.then); // `then` may delete the button that was clicked
}

} // namespace rigdeck
