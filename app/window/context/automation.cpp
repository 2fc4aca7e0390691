#include "app/window/context/automation.h"

#include "app/window/context/consent.h"
#include "app/window/context/log_folder.h"
#include "devices/model/tr.h"

namespace rigdeck {

Automation::Automation(Rig &rig, Messages &messages, QWidget &window)
    : m_rig(rig), m_messages(messages), m_document(messages, window)
{
    connect(this, &Automation::runChanged, this, &Automation::updateDevicesInRun);
    connect(&rig, &Rig::reconfigured, this, &Automation::updateDevicesInRun);
    connect(&m_document, &SequenceDocument::replaced, this, &Automation::forgetRuns);
}

void Automation::start(const Sequence &sequence, const TestDescription &test)
{
    if (isRunning())
        return;
    m_messages.withdraw("sequence");
    m_messages.dropQuestion(); // the question was asked before there was a run to consider
    if (m_run && m_run->status().hasStarted)
        m_earlierRun = std::move(m_run);
    m_run = std::make_unique<SequenceRun>(
        m_rig, sequence, newLogFolder(test.name.isEmpty() ? sequence.name : test.name), test);
    connect(m_run.get(), &SequenceRun::changed, this, &Automation::runChanged);
    connect(m_run.get(), &SequenceRun::changed, this, &Automation::announceQuestion);
    connect(m_run.get(), &SequenceRun::finished, this, &Automation::onRunFinished);
    emit runChanged();
}

// The question itself is on the Sequence page, but whoever is on another page must learn of it.
void Automation::announceQuestion()
{
    const std::optional<SequenceStatus::Question> &question = m_run->status().question;
    const int number = question ? question->number : 0;
    if (std::exchange(m_announcedQuestion, number) == number)
        return;
    if (question)
        m_messages.post({"prompt", Severity::Warning,
                         Tr::tr("The run is waiting for you on the Sequence page: %1").arg(question->text)});
    else
        m_messages.withdraw("prompt");
}

void Automation::onRunFinished()
{
    const SequenceStatus &status = m_run->status();
    m_messages.announce({"sequence", status.hasFailed() ? Severity::Fault : Severity::Normal,
                         m_run->name() + ": " + status.summary()});
    if (m_run->folder().isEmpty())
        return;
    m_reports.remove_if([](const RunReportJob &report) { return !report.job().isRunning(); });
    const int number = m_run->record().number;
    m_reports.emplace_back().start(
        m_run->folder(), number, reportPathOf(m_run->folder(), number), [this](const QString &problem) {
            if (!problem.isEmpty())
                m_messages.post(
                    {"report", Severity::Warning, Tr::tr("The report was not saved. %1").arg(problem)});
        });
}

void Automation::saveReport(const SequenceRun &run, const QString &path)
{
    m_messages.announce({"report", Severity::Normal, Tr::tr("Writing %1…").arg(path)});
    m_reports.emplace_back().start(
        run.folder(), run.record().number, path, [this, path](const QString &problem) {
            m_messages.announce({"report", problem.isEmpty() ? Severity::Normal : Severity::Warning,
                                 problem.isEmpty() ? Tr::tr("Saved as %1.").arg(path) : problem});
        });
}

void Automation::askIfRunning(const QString &what, QObject &context, const std::function<void()> &action)
{
    if (isRunning())
        askDuringRun(m_messages, what, context, action);
    else
        action();
}

void Automation::updateDevicesInRun() const
{
    for (const std::unique_ptr<DeviceModel> &device : m_rig.devices())
        device->setInRun(isRunning());
}

void Automation::forgetRuns()
{
    if (isRunning())
        return;
    // The page shows their results until it has had the signal.
    const std::array forgotten = {std::move(m_run), std::move(m_earlierRun)};
    m_lastArguments.clear();
    emit runChanged();
}

void Automation::setRemote(const std::optional<RemoteOptions> &options)
{
    m_remote.reset();
    if (options) {
        m_remote = std::make_unique<Remote>(m_rig, *options, newLogFolder);
        connect(m_remote.get(), &Remote::changed, this, &Automation::remoteChanged);
    }
    emit remoteChanged();
}

QString Automation::statusText() const
{
    QStringList parts;
    if (isRunning())
        parts << (m_run->status().isPaused
                      ? Tr::tr("Sequence paused")
                      : Tr::tr("Sequence %1 %").arg(qRound(100 * m_run->status().share)));
    if (m_remote && m_remote->status().port != 0)
        parts << Tr::tr("Remote clients: %1").arg(m_remote->status().clients.size());
    return parts.join(" · ");
}

} // namespace rigdeck
