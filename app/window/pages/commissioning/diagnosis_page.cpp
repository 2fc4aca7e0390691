#include "app/logs/recording/log_name.h"
#include "app/reports/commissioning_report.h"
#include "app/window/context/log_folder.h"
#include "app/window/context/window_actions.h"
#include "app/window/pages/commissioning/check_list.h"
#include "app/window/pages/commissioning/pages.h"
#include "devices/model/tr.h"
#include "widgets/controls/file_dialog.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include "app/window/context/page_context.h"
#include <QBoxLayout>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>

namespace rigdeck {
namespace {

// The card on the Diagnosis page that takes the user's notes and saves the commissioning report as a PDF.
class ReportCard : public QWidget
{
public:
    explicit ReportCard(Workspace &workspace) : m_workspace(workspace)
    {
        auto *notes = new QPlainTextEdit(workspace.reportInput().notes);
        notes->setObjectName("reportNotes");
        notes->setAccessibleName(Tr::tr("Notes"));
        notes->setPlaceholderText(Tr::tr("Your notes: who, where, what was changed"));
        notes->setTabChangesFocus(true);
        notes->setFixedHeight(theme::em(5));
        connect(notes, &QPlainTextEdit::textChanged, this,
                [this, notes] { m_workspace.reportInput().notes = notes->toPlainText(); });
        m_save->setObjectName("saveReport");
        auto *what = new TextLabel(
            Tr::tr(
                "Identity, settings, statistics and checks of every instrument, in the window's language."),
            "quiet");
        what->setStretchy();
        setLayout(row({card(column(
            {row({new TextLabel(Tr::tr("Report"), "", 1, QFont::DemiBold), {what, 1}, m_bar, m_save}), notes},
            theme::em(0.3)))}));
        connect(workspace.rig(), &Rig::updated, this, &ReportCard::present);
        present();
    }

private:
    void saveOrCancel()
    {
        if (std::exchange(m_job, nullptr))
            return;
        chooseFileToWrite(
            *window(), *this, Tr::tr("Report"),
            logName(m_workspace.rig()->config().name, QDateTime::currentDateTime()) + ".pdf",
            [this](const QString &path) {
                m_job = std::make_unique<ReportJob>(*m_workspace.commissioning(), m_workspace.reportInput(),
                                                    path);
                connect(m_job.get(), &ReportJob::finished, this, [this, path](const QString &problem) {
                    m_workspace.messages().announce(
                        {"report", problem.isEmpty() ? Severity::Normal : Severity::Warning,
                         problem.isEmpty() ? Tr::tr("The report is in %1.").arg(path) : problem});
                    m_job.release()->deleteLater();
                });
            });
    }

    void present()
    {
        m_save->setText(m_job ? Tr::tr("Cancel") : Tr::tr("Save as PDF…"));
        m_bar->setVisible(m_job != nullptr);
        m_bar->setValue(m_job ? qRound(100 * m_job->share()) : 0);
    }

    Workspace &m_workspace;
    QProgressBar *m_bar = progressBar();
    QPushButton *m_save = pushButton({}, [this] { saveOrCancel(); });
    std::unique_ptr<ReportJob> m_job;
};

// The Diagnosis page lists the instruments, and shows the checks of the selected one. RigPages owns it.
class DiagnosisPage : public QWidget
{
public:
    explicit DiagnosisPage(Workspace &workspace) : m_tools(*workspace.commissioning())
    {
        m_list->setObjectName("diagnosed");
        m_list->setAccessibleName(Tr::tr("Instruments"));
        m_list->setFixedWidth(theme::em(15));
        m_list->setSpacing(theme::em(0.15));
        for (const std::unique_ptr<DeviceModel> &device : m_tools.rig().devices()) {
            m_devices.push_back(device.get());
            m_list->addItem(device->config().label);
        }
        m_scan->setObjectName("scanLink");
        m_title->setStretchy();
        QPushButton *resetCounters =
            pushButton(Tr::tr("Reset counters"), [this] { m_tools.restartCounts(); });
        setLayout(column(
            {{row({m_list,
                   {card(column({row({{m_title, 1}, m_bar, m_scan, resetCounters}), m_checks, Stretch()})),
                    1}}),
              1},
             new ReportCard(workspace)}));
        m_list->setCurrentRow(0);
        connect(m_list, &QListWidget::currentRowChanged, this, &DiagnosisPage::present);
        connect(&m_tools, &Commissioning::viewsChanged, this, &DiagnosisPage::markAll);
        connect(&m_tools, &Commissioning::scanChanged, this, &DiagnosisPage::present);
    }

protected:
    // Selects an instrument that has a failed check, unless the selected one has one already.
    void showEvent(QShowEvent * /*event*/) override
    {
        const auto isInTrouble = [this](const DeviceModel *device) { return hasFailure(checksOf(*device)); };
        if (const auto first = std::ranges::find_if(m_devices, isInTrouble);
            first != m_devices.end() && !isInTrouble(&chosen()))
            m_list->setCurrentRow(static_cast<int>(first - m_devices.begin()));
        markAll();
    }

private:
    const DeviceModel &chosen() const { return *m_devices[std::max(0, m_list->currentRow())]; }

    // Returns no checks for an instrument that has just been removed from the rig.
    std::vector<Check> checksOf(const DeviceModel &device) const
    {
        const bool isInRig = m_tools.rig().deviceNamed(device.config().name) == &device;
        return isInRig ? diagnose(m_tools, device.config(), device.status()) : std::vector<Check>();
    }

    void markAll()
    {
        for (int line = 0; isVisible() && line < m_list->count(); ++line) {
            const DeviceModel &device = *m_devices[line];
            const Check::Result otherwise = device.isOnline() ? Check::Result::Passed : Check::Result::Open;
            m_list->item(line)->setText(
                markOf(hasFailure(checksOf(device)) ? Check::Result::Failed : otherwise) + "  " +
                device.config().label);
        }
        present();
    }

    void present()
    {
        if (!isVisible())
            return;
        const ScanState &scan = m_tools.scanState();
        m_title->setText(chosen().config().label + " · " + chosen().config().type->product);
        m_checks->present(checksOf(chosen()));
        m_scan->setText(scan.isRunning ? Tr::tr("Cancel") : Tr::tr("Scan its link"));
        m_bar->setVisible(scan.isRunning);
        m_bar->setValue(qRound(100 * scan.share));
    }

    void scanOrCancel()
    {
        if (m_tools.scanState().isRunning)
            m_tools.cancelScan();
        else
            m_tools.scan({{m_tools.rig().config().links[chosen().config().link].name}});
    }

    Commissioning &m_tools;
    std::vector<const DeviceModel *> m_devices;
    QListWidget *m_list = new QListWidget;
    TextLabel *m_title = new TextLabel({}, "", 1.25, QFont::Bold);
    QProgressBar *m_bar = progressBar();
    QPushButton *m_scan = pushButton({}, [this] { scanOrCancel(); });
    CheckList *m_checks = new CheckList;
};

} // namespace

QWidget *createDiagnosisPage(const PageContext &context)
{
    WindowActions &actions = context.actions;
    if (actions.workspace().rig()->devices().empty())
        return createEmptyPage(
            Tr::tr("The rig has no instruments."),
            pushButton(Tr::tr("Add instrument…"), [&actions] { actions.editInstrument({}); }));
    return scrolling(new DiagnosisPage(actions.workspace()));
}

} // namespace rigdeck
