#include "app/logs/recording/log_name.h"
#include "app/sequences/reading/sequence_file.h"
#include "app/window/context/page_context.h"
#include "app/window/pages/sequence/dialogs.h"
#include "app/window/pages/sequence/prompt_bar.h"
#include "app/window/pages/sequence/run_tabs.h"
#include "app/window/pages/sequence/run_texts.h"
#include "app/window/pages/sequence/step_editor.h"
#include "devices/model/tr.h"
#include "widgets/controls/file_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QKeyEvent>
#include <QMenu>
#include <QProgressBar>
#include <QSplitter>

namespace rigdeck {
namespace {

// The Sequence page edits, previews and runs a sequence, and shows its results. RigPages owns it. The
// sequence and its run belong to Automation, so they outlast the page.
class SequencePage : public QWidget
{
public:
    explicit SequencePage(WindowActions &actions)
        : m_actions(actions), m_workspace(actions.workspace()), m_automation(*m_workspace.automation()),
          m_document(m_automation.document()), m_editor(new StepEditor(m_document, *m_workspace.rig())),
          m_tabs(new RunTabs(*m_workspace.rig(), *m_workspace.charts()))
    {
        fillFileMenu();
        fillResultsMenu();
        auto *halves = new QSplitter;
        halves->setChildrenCollapsible(false);
        halves->setHandleWidth(theme::gap());
        halves->addWidget(card(row({m_editor})));
        halves->addWidget(m_tabs);
        halves->setSizes({theme::em(48), theme::em(40)});
        setLayout(column({createHeader(), m_prompt, {halves, 1}}, theme::em(0.4)));

        m_examination.setSingleShot(true);
        m_examination.callOnTimeout(this, &SequencePage::examine);
        connect(&m_document, &SequenceDocument::changed, this, [this] { m_examination.start(120ms); });
        connect(m_workspace.rig(), &Rig::reconfigured, this, &SequencePage::examine);
        connect(&m_automation, &Automation::runChanged, this, &SequencePage::present);
        examine();
    }

protected:
    // On this page, Ctrl+S saves the sequence and not the rig.
    bool event(QEvent *event) override
    {
        const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
        if (!isKey || !static_cast<QKeyEvent *>(event)->matches(QKeySequence::Save) ||
            preferences::isLocked())
            return QWidget::event(event);
        if (event->type() == QEvent::KeyPress)
            m_document.save();
        event->accept();
        return true;
    }

private:
    QFrame *createHeader()
    {
        for (TextLabel *label : {m_title, m_parameters, m_progressText})
            label->setStretchy();
        m_parameters->setObjectName("runParameters");
        m_progressText->setObjectName("runProgress");
        m_state->setObjectName("sequenceState");
        m_state->setStretchy(2);
        m_progress->setTextVisible(false);
        m_progress->setFixedHeight(theme::em(0.7));
        m_start->setObjectName("runSequence");
        theme::setLook(*m_start, "primary");
        m_running->setLayout(column({m_progressText, m_progress}, theme::em(0.2)));
        return card(
            column({row({{m_title, 2}, {m_parameters, 3}, m_file, m_results, m_pause, m_abort, m_start},
                        theme::em(0.4)),
                    row({{m_state, 3}, {m_running, 2}})},
                   0));
    }

    void fillFileMenu()
    {
        QMenu &menu = *m_file->menu();
        menu.addAction(Tr::tr("Open a sequence…"), this, [this] {
            chooseFile(*window(), m_document, FileWanted::SequenceToOpen, Tr::tr("Open a sequence…"),
                       m_document.files().pathOf("."),
                       [&workspace = m_workspace](const QString &path) { workspace.openSequence(path); });
        });
        if (preferences::isLocked())
            return;
        menu.addAction(Tr::tr("New from template…"), this,
                       [this] { showTemplateDialog(*this, *m_workspace.rig(), m_automation); });
        menu.addAction(Tr::tr("New sequence"), &m_document, &SequenceDocument::clear);
        menu.addAction(Tr::tr("Save"), this, [this] { m_document.save(); });
        menu.addAction(Tr::tr("Save as…"), this, [this] { m_document.saveAs(); });
    }

    void fillResultsMenu()
    {
        QMenu &menu = *m_results->menu();
        menu.addAction(Tr::tr("Save a report…"), this, [this] {
            SequenceRun &run = *m_automation.results();
            const QString name =
                logName(run.name(), m_workspace.charts()->timeline().wallAt(run.status().started)) + ".pdf";
            chooseFileToWrite(*window(), run, Tr::tr("Save a report…"), name,
                              [&automation = m_automation, &run](const QString &path) {
                                  automation.saveReport(run, path);
                              });
        });
        menu.addAction(Tr::tr("Open the run's log"), this,
                       [this] { m_actions.openLog(m_automation.results()->folder()); });
    }

    std::optional<Sequence> examineWith(const RunArguments &arguments, std::vector<Finding> &findings) const
    {
        SideFiles files = m_document.files();
        return examineSequence(m_document.steps().json, m_document.name(), m_workspace.rig()->config(), files,
                               findings, arguments);
    }

    void examine()
    {
        m_examination.stop();
        m_findings.clear();
        m_sequence = examineWith({}, m_findings);
        m_editor->showFindings(m_findings);
        m_tabs->showSequence(m_sequence ? &*m_sequence : nullptr);
        present();
    }

    void askToStart()
    {
        examine();
        if (!m_start->isEnabled() || !m_sequence)
            return;
        if (m_sequence->parameters.empty())
            start({});
        else
            showStartDialog(*this, *m_sequence, m_automation.lastArguments(),
                            [this](const RunArguments &arguments) { return start(arguments); });
    }

    // The run gets a sequence of its own, because expressions have state and go to the bus thread.
    QString start(const RunArguments &arguments)
    {
        if (m_automation.isRunning())
            return Tr::tr("A sequence is running.");
        std::vector<Finding> findings;
        const std::optional<Sequence> sequence = examineWith(arguments, findings);
        if (!sequence)
            return findings.front().text;
        m_automation.lastArguments() = arguments.values;
        m_automation.start(*sequence, m_workspace.nextTest());
        return {};
    }

    // A verdict and the marks on the steps are shown only for as long as the steps are those that ran.
    const SequenceRun *runOfTheseSteps() const
    {
        const SequenceRun *run = m_automation.run();
        return run && (m_automation.isRunning() || run->sequence().json == m_document.steps().json) ? run
                                                                                                    : nullptr;
    }

    std::pair<Severity, QString> stateText() const
    {
        const SequenceRun *run = runOfTheseSteps();
        if (m_automation.isRunning())
            return {Severity::Normal, activityText(run->status())};
        if (run && m_findings.empty())
            return {run->status().hasFailed() ? Severity::Fault : Severity::Normal, verdictOf(*run)};
        if (!m_sequence)
            return {Severity::Warning, m_findings.front().text};
        if (m_sequence->steps.empty())
            return {Severity::Normal,
                    Tr::tr("Add a step, or choose File for a template or a saved sequence.")};
        return readinessOf(*m_sequence);
    }

    QString verdictOf(const SequenceRun &run) const
    {
        const bool showsEarlier = m_automation.results() && m_automation.results() != &run;
        return run.status().summary() +
               (showsEarlier ? ' ' + Tr::tr("The results below are those of the previous run.") : QString());
    }

    void present()
    {
        const SequenceRun *run = m_automation.run();
        const SequenceRun *results = m_automation.results();
        const bool isRunning = m_automation.isRunning();
        const SequenceStatus status = run ? run->status() : SequenceStatus();
        const auto [severity, text] = stateText();
        m_title->setText(m_document.name() + (m_document.isModified() ? " *" : ""));
        m_parameters->setText(results ? results->record().parametersText() : QString());
        m_state->setText(theme::marked(severity, text.trimmed()));
        theme::setLook(*m_state, severity == Severity::Normal ? "" : "problem");
        m_start->setEnabled(!isRunning && m_sequence && !m_sequence->steps.empty());
        m_start->setToolTip(m_start->isEnabled() ? Tr::tr("Connects, starts a log, and runs the steps.")
                                                 : plainToolTip(text));
        m_file->setEnabled(!isRunning);
        m_pause->setText(status.isPaused ? Tr::tr("Resume") : Tr::tr("Pause"));
        m_pause->setEnabled(isRunning && status.phase == SequenceStatus::Phase::Running);
        m_abort->setEnabled(isRunning);
        m_results->setEnabled(!isRunning && results);
        m_running->setVisible(isRunning);
        m_progress->setValue(qRound(100 * status.share));
        m_progressText->setText(isRunning ? progressText(*run) : QString());
        m_prompt->present(isRunning ? m_automation.run() : nullptr);
        m_editor->showRun(runOfTheseSteps());
        m_tabs->showRun(results);
    }

    WindowActions &m_actions;
    Workspace &m_workspace;
    Automation &m_automation;
    SequenceDocument &m_document;
    std::optional<Sequence> m_sequence;
    std::vector<Finding> m_findings;
    QTimer m_examination;
    StepEditor *m_editor;
    RunTabs *m_tabs;
    PromptBar *m_prompt = new PromptBar;
    TextLabel *m_title = new TextLabel({}, "", 1.25, QFont::Bold);
    TextLabel *m_parameters = new TextLabel({}, "quiet");
    TextLabel *m_state = new TextLabel;
    TextLabel *m_progressText = new TextLabel({}, "quiet");
    QProgressBar *m_progress = progressBar();
    QWidget *m_running = new QWidget;
    QPushButton *m_file = menuButton("sequenceFile", Tr::tr("File"));
    QPushButton *m_results = menuButton("sequenceResults", Tr::tr("Report"));
    QPushButton *m_start = pushButton(Tr::tr("Run the sequence"), [this] { askToStart(); });
    QPushButton *m_pause =
        pushButton({}, [this] { m_automation.run()->setPaused(!m_automation.run()->status().isPaused); });
    QPushButton *m_abort = pushButton(Tr::tr("Abort"), [this] { m_automation.run()->abort(Origin::Window); });
};

} // namespace

QWidget *createSequencePage(const PageContext &context)
{
    return scrolling(new SequencePage(context.actions));
}

} // namespace rigdeck
