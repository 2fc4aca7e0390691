#include "app/window/pages/analysis/log_runs_view.h"

#include "app/reports/run_report_job.h"
#include "devices/model/tr.h"
#include "widgets/controls/file_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"
#include "widgets/results/results_view.h"

#include <QComboBox>
#include <QFileInfo>

namespace rigdeck {
namespace {

// The widget that createLogRunsView() makes. A LogWindow owns it.
class LogRunsView : public QWidget
{
public:
    LogRunsView(QString folder, std::shared_ptr<const std::vector<RunRecord>> runs)
        : m_folder(std::move(folder)), m_runs(std::move(runs))
    {
        for (const RunRecord &run : *m_runs)
            m_choice->addItem(QString("%1 · %2").arg(run.number).arg(run.sequence.simplified().left(40)));
        m_verdict->setObjectName("runVerdict");
        m_verdict->setFont(theme::font(1.1, QFont::DemiBold));
        m_parameters->setObjectName("runParameters");
        setLayout(column({row({m_choice, {m_verdict, 1}, m_save}), m_parameters, {card(row({m_results})), 1}},
                         theme::em(0.3)));
        m_choice->setVisible(m_runs->size() > 1);
        m_choice->setCurrentIndex(m_choice->count() - 1);
        connect(m_choice, &QComboBox::currentIndexChanged, this, &LogRunsView::present);
        present();
    }

    ~LogRunsView() override { m_results->present(nullptr); }
    Q_DISABLE_COPY_MOVE(LogRunsView)

private:
    const RunRecord &run() const { return (*m_runs)[m_choice->currentIndex()]; }

    void present()
    {
        const bool hasPassed = run().isFinished() && run().status.hasStarted && !run().status.hasFailed();
        m_verdict->setText((hasPassed ? "✓ " : "■ ") + run().sequence + ": " + run().summary());
        theme::setLook(*m_verdict, hasPassed ? "" : "problem");
        m_parameters->setText(run().parametersText());
        m_results->present(&run().tables);
    }

    void saveReport()
    {
        const QString name = runFileName(QFileInfo(m_folder).fileName(), run().number, ".pdf");
        chooseFileToWrite(*window(), *this, Tr::tr("Save a report…"), name,
                          [this, number = run().number](const QString &path) {
                              m_parameters->setText(Tr::tr("Writing %1…").arg(path));
                              m_report.start(m_folder, number, path, [this, path](const QString &problem) {
                                  m_parameters->setText(run().parametersText() + '\n' +
                                                        (problem.isEmpty()
                                                             ? Tr::tr("Saved as %1.").arg(path)
                                                             : theme::marked(Severity::Warning, problem)));
                              });
                          });
    }

    QString m_folder;
    std::shared_ptr<const std::vector<RunRecord>> m_runs;
    RunReportJob m_report;
    QComboBox *m_choice = comboBox("run", Tr::tr("Sequence"), {});
    QLabel *m_verdict = paragraph();
    QLabel *m_parameters = paragraph({}, "quiet");
    QPushButton *m_save = pushButton(Tr::tr("Save a report…"), [this] { saveReport(); });
    ResultsView *m_results = new ResultsView;
};

} // namespace

QWidget *createLogRunsView(const QString &folder, std::shared_ptr<const std::vector<RunRecord>> runs)
{
    return new LogRunsView(folder, std::move(runs));
}

} // namespace rigdeck
