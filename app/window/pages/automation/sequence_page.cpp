#include "app/sequences/sequence_preview.h"
#include "app/window/context/automation.h"
#include "app/window/context/preferences.h"
#include "app/window/context/window_actions.h"
#include "app/window/pages/automation/pages.h"
#include "app/window/pages/automation/step_editor.h"
#include "devices/model/tr.h"
#include "widgets/charts/trend_legend.h"
#include "widgets/controls/file_dialog.h"
#include "widgets/controls/text_label.h"

#include "app/logs/recording/log_name.h"
#include "app/reports/sequence_report.h"
#include "app/window/context/page_context.h"
#include <QHeaderView>
#include <QMenu>
#include <QProgressBar>
#include <QTabBar>
#include <QTabWidget>
#include <QTableWidget>

namespace rigdeck {
namespace {

// Asks for a file name, and writes the run's PDF report in the background.
void saveSequenceReport(QWidget &parent, Workspace &workspace, SequenceRun &run)
{
    const QString name =
        logName(run.name(), workspace.charts()->timeline().wallAt(run.status().started)) + ".pdf";
    chooseFileToWrite(parent, run, Tr::tr("Save a report…"), name, [&workspace, &run](const QString &path) {
        workspace.messages().announce({"report", Severity::Normal, Tr::tr("Writing %1…").arg(path)});
        workspace.automation()->reportJob().start(
            [report = reportOn(run, *workspace.charts(), workspace.rig()->config()), path](Progress &) {
                return report.savePdf(path);
            },
            [&workspace, path](const tl::expected<void, QString> &saved) {
                workspace.messages().announce({"report", saved ? Severity::Normal : Severity::Warning,
                                               saved ? Tr::tr("Saved as %1.").arg(path) : saved.error()});
            });
    });
}

constexpr std::size_t maxChecksListed = 500;
constexpr qsizetype maxPreviewed = 8;

// The Sequence page edits, previews and runs a sequence, and lists the results of its checks. RigPages owns
// it. The sequence and its run belong to Automation, so they outlast the page.
class SequencePage : public QWidget
{
public:
    explicit SequencePage(Workspace &workspace)
        : m_workspace(workspace), m_automation(*workspace.automation()), m_document(m_automation.document())
    {
        m_editor = new StepEditor(m_document, *workspace.rig(), createTabs());
        m_title->setStretchy();
        m_state->setObjectName("sequenceState");
        m_state->setStretchy(2);
        m_progress->setFixedWidth(theme::em(14));
        m_start->setObjectName("runSequence");
        theme::setLook(*m_start, "primary");
        fillFileMenu();
        setLayout(column({row({{m_title, 1}, m_file, m_report, m_pause, m_abort, m_start}, theme::em(0.4)),
                          row({{m_state, 1}, m_progress}),
                          {m_editor, 1}},
                         theme::em(0.3)));

        m_examination.setSingleShot(true);
        m_examination.callOnTimeout(this, &SequencePage::examine);
        connect(&m_document, &SequenceDocument::changed, this, [this] {
            m_showsVerdict = false;
            m_examination.start(120ms);
        });
        connect(workspace.rig(), &Rig::reconfigured, this, &SequencePage::examine);
        connect(&m_automation, &Automation::runChanged, this, &SequencePage::present);
        examine();
    }

    // The editor is deleted first, because the preview plot inside it refers to members of this page.
    ~SequencePage() override { delete m_editor; }
    Q_DISABLE_COPY_MOVE(SequencePage)

private:
    QWidget *createTabs()
    {
        m_source.setExtent({Time(), Time() + 1s});
        m_chart.setFollowing(false);
        m_checks->horizontalHeader()->setStretchLastSection(true);
        for (const auto &[column, width] : {std::pair(0, 6), {1, 7}, {2, 13}})
            m_checks->setColumnWidth(column, theme::em(width));
        m_tabs->tabBar()->setAccessibleName(Tr::tr("Pages"));
        m_tabs->addTab(card(row({{new TrendPlot(m_chart), 1}, m_legend})), Tr::tr("Preview"));
        m_tabs->addTab(m_checks, Tr::tr("Check results"));
        return m_tabs;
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
        menu.addAction(Tr::tr("New sequence"), &m_document, &SequenceDocument::clear);
        menu.addAction(Tr::tr("Save"), this, [this] { m_document.save(); });
        menu.addAction(Tr::tr("Save as…"), this, [this] { m_document.saveAs(); });
    }

    void examine()
    {
        m_examination.stop();
        const Rig &rig = *m_workspace.rig();
        SideFiles files = m_document.files();
        m_findings.clear();
        m_sequence =
            examineSequence(m_document.steps().json, m_document.name(), rig.config(), files, m_findings);
        m_editor->showFindings(m_findings);
        m_preview = previewOf(m_sequence.value_or(Sequence()), rig.config(), [&rig](ItemAddress address) {
            return rig.devices()[address.device]->state(address.item).value;
        });
        m_source.setExtent({Time(), Time() + std::max<Duration>(m_preview.length, 1s)});
        m_source.setSeries(m_preview.series);
        QStringList numbers;
        QStringList others;
        for (const Series &series : m_preview.series)
            (series.channel.item.type == ValueType::Number ? numbers : others) << series.channel.name;
        m_chart.setView(
            {.channels = (numbers.isEmpty() ? others : numbers).mid(0, maxPreviewed), .elapsed = true});
        m_chart.fit();
        m_legend->setVisible(!m_preview.series.empty()); // an empty legend would ask for channels
        present();
    }

    void start()
    {
        examine();
        if (!m_start->isEnabled() || !m_sequence)
            return;
        m_showsVerdict = true;
        m_automation.start(*m_sequence);
    }

    std::pair<Severity, QString> stateText() const
    {
        const SequenceRun *run = m_automation.run();
        if (m_automation.isRunning())
            return {Severity::Normal, runningText(run->status())};
        if (run && m_showsVerdict)
            return {run->status().hasFailed() ? Severity::Fault : Severity::Normal, verdictOf(*run)};
        if (!m_findings.empty())
            return {Severity::Warning, m_findings.front().text};
        if (m_document.steps().childrenOf({0}).isEmpty())
            return {Severity::Normal, Tr::tr("Add a step, or open a sequence.")};
        const bool isLonger = m_preview.hasConditions || m_preview.isCutShort;
        return {Severity::Normal,
                (isLonger ? Tr::tr("Ready. It takes at least %1.") : Tr::tr("Ready. It takes about %1."))
                    .arg(hoursText(m_preview.length))};
    }

    QString verdictOf(const SequenceRun &run) const
    {
        const bool showsEarlier = m_automation.results() && m_automation.results() != &run;
        return run.status().summary() +
               (showsEarlier ? ' ' + Tr::tr("The results below are those of the previous run.") : QString());
    }

    static QString runningText(const SequenceStatus &status)
    {
        using Phase = SequenceStatus::Phase;
        if (status.phase == Phase::Preparing)
            return Tr::tr("Waiting for the instruments…") + ' ' + status.text;
        if (status.phase == Phase::Running)
            return (status.isPaused ? Tr::tr("Paused. The outputs stay as they are.") + ' ' : QString()) +
                   status.text;
        return status.problems.join(' ') + ' ' +
               (status.phase == Phase::Finishing ? Tr::tr("Finally: %1").arg(status.text)
                                                 : Tr::tr("Ending…"));
    }

    void present()
    {
        const SequenceRun *run = m_automation.run();
        const bool isRunning = m_automation.isRunning();
        const SequenceStatus status = run ? run->status() : SequenceStatus();
        const auto [severity, text] = stateText();
        m_title->setText(m_document.name() + (m_document.isModified() ? " *" : ""));
        m_state->setText(theme::marked(severity, text.trimmed()));
        theme::setLook(*m_state, severity == Severity::Normal ? "" : "problem");
        m_start->setEnabled(!isRunning && m_sequence && !m_sequence->steps.empty());
        m_start->setToolTip(m_start->isEnabled() ? Tr::tr("Connects, starts a log, and runs the steps.")
                                                 : plainToolTip(text));
        m_file->setEnabled(!isRunning);
        m_pause->setText(status.isPaused ? Tr::tr("Resume") : Tr::tr("Pause"));
        m_pause->setEnabled(isRunning && status.phase == SequenceStatus::Phase::Running);
        m_abort->setEnabled(isRunning);
        m_report->setEnabled(!isRunning && m_automation.results());
        m_progress->setVisible(isRunning);
        m_progress->setValue(qRound(100 * status.share));
        m_editor->showRunning(isRunning ? std::optional(status.path) : std::nullopt);
        presentResults(m_automation.results());
    }

    void presentResults(const SequenceRun *results)
    {
        if (std::exchange(m_listedRun, results) != results) {
            m_listed = 0;
            m_checks->setRowCount(0);
            if (!results)
                m_tabs->setCurrentIndex(0);
        }
        if (results)
            listChecks(results->checks());
    }

    void listChecks(const std::vector<CheckResult> &checks)
    {
        if (std::exchange(m_listed, checks.size()) == checks.size())
            return;
        QList<QStringList> rows;
        for (const CheckResult &check : std::span(checks).last(std::min(checks.size(), maxChecksListed)))
            rows << QStringList{hoursText(check.at),
                                check.passed ? "✓ " + Tr::tr("Passed")
                                             : theme::marked(Severity::Fault, Tr::tr("FAILED")),
                                check.name, check.values};
        if (m_checks->rowCount() == 0)
            m_tabs->setCurrentWidget(m_checks);
        fillTable(*m_checks, rows);
    }

    Workspace &m_workspace;
    Automation &m_automation;
    SequenceDocument &m_document;
    std::optional<Sequence> m_sequence;
    std::vector<Finding> m_findings;
    SequencePreview m_preview;
    bool m_showsVerdict = true;
    const SequenceRun *m_listedRun = nullptr;
    std::size_t m_listed = 0;
    ChartSource m_source{Timeline{}};
    ChartState m_chart{m_source, {}};
    TrendLegend *m_legend = new TrendLegend(m_chart);
    QTimer m_examination;
    StepEditor *m_editor = nullptr;
    QTabWidget *m_tabs = new QTabWidget;
    QTableWidget *m_checks =
        textTable("checks", Tr::tr("Check results"),
                  {Tr::tr("Elapsed"), Tr::tr("Result"), Tr::tr("Name"), Tr::tr("Values")});
    TextLabel *m_title = new TextLabel({}, "", 1.25, QFont::Bold);
    TextLabel *m_state = new TextLabel;
    QProgressBar *m_progress = progressBar();
    QPushButton *m_file = menuButton("sequenceFile", Tr::tr("File"));
    QPushButton *m_start = pushButton(Tr::tr("Run the sequence"), [this] { start(); });
    QPushButton *m_pause =
        pushButton({}, [this] { m_automation.run()->setPaused(!m_automation.run()->status().isPaused); });
    QPushButton *m_abort = pushButton(Tr::tr("Abort"), [this] { m_automation.run()->abort(Origin::Window); });
    QPushButton *m_report = pushButton(Tr::tr("Save a report…"), [this] {
        saveSequenceReport(*window(), m_workspace, *m_automation.results());
    });
};

} // namespace

QWidget *createSequencePage(const PageContext &context)
{
    return scrolling(new SequencePage(context.actions.workspace()));
}

} // namespace rigdeck
