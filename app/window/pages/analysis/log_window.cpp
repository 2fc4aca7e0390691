#include "app/window/pages/analysis/log_window.h"

#include "app/window/context/log_folder.h"
#include "app/window/context/window_actions.h"
#include "app/window/pages/analysis/chart_page.h"
#include "app/window/pages/analysis/computed_dialog.h"
#include "app/window/pages/analysis/csv_dialog.h"
#include "app/window/pages/analysis/export_dialog.h"
#include "app/window/pages/analysis/log_runs_view.h"
#include "app/window/pages/analysis/overlay_bar.h"
#include "app/window/pages/events/events_page.h"
#include "devices/model/tr.h"
#include "widgets/controls/file_dialog.h"
#include "widgets/controls/job_bar.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"
#include "widgets/panels/panel_kind.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMenu>
#include <QProgressBar>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace rigdeck {
namespace {

constexpr qsizetype firstCsvChannels = 6;
constexpr qsizetype maxRemarksShown = 3;

QStringList firstChannels(const LogDocument::Loaded &loaded)
{
    if (loaded.source.isFolder)
        return firstChannelsOf(loaded.source.devices);
    QStringList names;
    for (const Series &series : loaded.log.series) {
        if (series.channel.item.type == ValueType::Number && !series.history->samples().empty())
            names << series.channel.name;
    }
    return names.mid(0, firstCsvChannels);
}

// The results are in front if there are any, since they are what the run was for.
QWidget *withResults(QWidget *charts, const LogDocument::Loaded &loaded)
{
    const auto &runs = loaded.source.recorded.runs;
    auto *tabs = new QTabWidget;
    tabs->tabBar()->setAccessibleName(Tr::tr("Pages"));
    tabs->addTab(createLogRunsView(logContaining(loaded.request.path).value_or(loaded.request.path), runs),
                 Tr::tr("Results"));
    tabs->addTab(charts, Tr::tr("Charts"));
    tabs->setCurrentIndex(runs->back().tables.empty() ? 1 : 0);
    return tabs;
}

} // namespace

LogWindow::LogWindow(WindowActions &actions, const QString &path, const CsvOptions &options)
    : SideWindow(actions.workspace(), Subject::Log),
      m_actions(actions), m_request{LogDocument::Layer::Main, path, options}, m_summary(paragraph()),
      m_tools(createTools()), m_contents(new QWidget), m_view(new QWidget)
{
    describe(Tr::tr("Log: %1").arg(path), false);
    m_summary->setObjectName("logSummary");
    m_summary->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_contents->setLayout(
        column({m_tools, createBusyRow(), createOverlayBar(m_log), {m_view, 1}}, theme::em(0.4)));
    addContents(m_contents);
    acceptDroppedFiles(*this, [&actions](const QString &dropped) { actions.openLog(dropped); });

    connect(&m_log, &LogDocument::loaded, this, &LogWindow::present);
    connect(&m_log, &LogDocument::changed, this, &LogWindow::followChange);
    connect(&m_log, &LogDocument::failed, this, &LogWindow::onFailed);
    connect(this, &SideWindow::closed, this, &QObject::deleteLater);
    m_log.read(m_request);
}

LogWindow::~LogWindow()
{
    delete m_contents; // it refers to members, which are destroyed before child widgets
}

void LogWindow::closeEvent(QCloseEvent *event)
{
    QWidget *running = runningExportIn(*this);
    if (!running)
        return SideWindow::closeEvent(event);
    event->ignore();
    say(Severity::Warning, Tr::tr("An export is still running. Let it finish, or cancel it."));
    running->activateWindow();
}

QWidget *LogWindow::createTools()
{
    m_csvOptions = pushButton(Tr::tr("How it is read…"), [this] { editCsvOptions(m_request); });
    m_overlay = menuButton("overlay", Tr::tr("Overlay"));
    for (const auto &[text, wanted] : {std::pair(Tr::tr("A log's folder…"), FileWanted::Folder),
                                       {Tr::tr("A CSV file…"), FileWanted::TableToOpen}}) {
        m_overlay->menu()->addAction(text, this, [this, kind = wanted] {
            chooseFile(*this, m_log, kind, Tr::tr("Overlay"), QFileInfo(m_request.path).absolutePath(),
                       [this](const QString &path) {
                           m_log.read({LogDocument::Layer::Overlay, path, {}});
                       });
        });
    }
    QPushButton *reload = pushButton(Tr::tr("Read again"), [this] { m_log.read(m_request); });
    reload->setToolTip(Tr::tr("Takes in what has been recorded since."));
    auto *tools = new QWidget;
    tools->setLayout(row({{m_summary, 1}, m_csvOptions, reload, m_overlay}, theme::em(0.4)));
    tools->hide();
    return tools;
}

QWidget *LogWindow::createBusyRow()
{
    const auto cancel = [this] {
        m_log.cancel();
        if (!m_log.main())
            close();
    };
    auto *busy = new QWidget;
    busy->setLayout(row({new TextLabel(Tr::tr("Reading the log…")),
                         {createJobBar(m_log.job()), 1},
                         pushButton(Tr::tr("Cancel"), cancel)}));
    connect(&m_log, &LogDocument::busyChanged, busy, [this, busy] {
        busy->setVisible(m_log.job().isRunning());
        m_tools->setEnabled(!m_log.job().isRunning()); // any tool would replace the running job
    });
    return busy;
}

void LogWindow::present(LogDocument::Layer layer)
{
    if (layer == LogDocument::Layer::Main) {
        buildView();
        summarise();
        return;
    }
    followChange();
    ChartState &state = m_page->chart().state();
    state.change([this](ChartView &view) {
        const qsizetype before = view.channels.size();
        for (const QString &name : QStringList(view.channels)) {
            if (m_charts->find(LogDocument::overlaidName(name)))
                view.channels << LogDocument::overlaidName(name);
        }
        for (const QString &name :
             view.channels.size() == before ? firstChannels(*m_log.overlay()) : QStringList())
            view.channels << LogDocument::overlaidName(name);
        view.elapsed = true; // clock times would be right for the first log only
    });
    state.fit();
    if (auto *tabs = qobject_cast<QTabWidget *>(m_view))
        tabs->setCurrentIndex(1);
    m_page->chart().plot().setFocus(); // the focused button was disabled while the log was read
}

void LogWindow::buildView()
{
    const LogDocument::Loaded &loaded = *m_log.main();
    const Dataset &recorded = loaded.source.recorded;
    const std::optional<ChartView> before = m_page ? std::optional(m_page->chart().view()) : std::nullopt;
    delete m_view;
    m_charts = std::make_unique<ChartSource>(recorded.timeline);
    m_log.feed(*m_charts);
    m_page = new ChartPage(m_actions.workspace(), *m_charts, firstChannels(loaded), loaded.source.charts);
    if (before &&
        std::ranges::any_of(before->channels, [this](const QString &name) { return m_charts->find(name); })) {
        m_page->chart().setView(*before);
        m_page->chart().state().show(m_charts->extent());
    }
    connect(m_page, &ChartPage::computedWanted, this, &LogWindow::editComputed);
    connect(m_charts.get(), &ChartSource::reported, this, &LogWindow::say);
    connect(m_charts.get(), &ChartSource::exportWanted, this,
            [this](const QStringList &channels, TimeSpan span) {
                showExportDialog(*this, m_log.dataset(), channels, span);
            });

    auto *halves = new QSplitter(Qt::Vertical);
    halves->setHandleWidth(theme::gap());
    halves->addWidget(scrolling(m_page));
    if (recorded.readEvents) {
        m_events = std::make_unique<EventList>(recorded.timeline.zero, recorded.timeline.wall);
        m_events->fill(loaded.log.events);
        halves->addWidget(createEventsPage(*m_events, nullptr, [this](const Event &event) {
            ChartState &state = m_page->chart().state();
            const Duration reach = std::min<Duration>(state.view().span, 1min) / 2;
            state.show({event.time - reach, event.time + reach});
        }));
        halves->setSizes({3 * height(), height()});
    }
    m_view = recorded.runs->empty() ? halves : withResults(halves, loaded);
    static_cast<QBoxLayout *>(m_contents->layout())->addWidget(m_view, 1);
    m_view->show();
}

void LogWindow::followChange()
{
    m_log.feed(*m_charts);
    if (!m_log.job().isRunning())
        m_page->chart().state().change(
            [this](ChartView &view) { view.channels += std::exchange(m_toShow, {}); });
    summarise();
}

void LogWindow::summarise()
{
    const LogDocument::Loaded &loaded = *m_log.main();
    const Dataset &recorded = loaded.source.recorded;
    describe(Tr::tr("Log: %1").arg(recorded.name), m_charts->isSimulated());
    QStringList facts = {
        QFileInfo(m_request.path).fileName(),
        recorded.timeline.hasClock() ? recorded.timeline.text(loaded.log.first).chopped(4) : QString(),
        durationText(loaded.log.last - loaded.log.first), recorded.notes.simplified().left(200)};
    facts.removeAll(QString());
    const std::vector<Event> &events = loaded.log.events;
    if (loaded.source.isFolder &&
        (events.empty() || events.back().kind != EventKind::Log || events.back().time < loaded.log.last))
        facts << Tr::tr("still being recorded, or cut short");
    QStringList remarks = loaded.log.report.warnings() + recorded.remarks;
    if (const LogDocument::Loaded *second = m_log.overlay()) {
        for (const QString &remark : second->log.report.warnings() + second->source.recorded.remarks)
            remarks << "② " + remark;
    }
    QString text = facts.join(" · ");
    if (!remarks.isEmpty())
        text += '\n' + theme::marked(Severity::Warning, remarks.mid(0, maxRemarksShown).join(' '));
    if (remarks.size() > maxRemarksShown)
        text += " (" + Tr::tr("%1 more").arg(remarks.size() - maxRemarksShown) + ')';
    m_summary->setText(text);
    m_summary->setToolTip(plainToolTip((QStringList{m_request.path} + remarks).join('\n')));
    theme::setLook(*m_summary, remarks.isEmpty() ? "quiet" : "problem");
    m_csvOptions->setVisible(!loaded.source.isFolder);
    m_overlay->show();
    m_tools->show();
}

void LogWindow::onFailed(const LogDocument::Request &request, const CsvProblem &problem)
{
    m_toShow.clear();
    say(Severity::Warning, problem.text);
    const bool isFile = QFileInfo(request.path).isFile();
    if (!m_log.main()) {
        m_csvOptions->setVisible(isFile);
        m_overlay->hide();
    }
    if (isFile && problem.option != CsvProblem::Option::None)
        editCsvOptions(request);
}

void LogWindow::say(Severity severity, const QString &text)
{
    if (m_log.main())
        summarise();
    m_summary->setText((m_log.main() ? m_summary->text() + '\n' : QString()) + theme::marked(severity, text));
    if (severity != Severity::Normal)
        theme::setLook(*m_summary, "problem");
    m_tools->show();
}

void LogWindow::editCsvOptions(const LogDocument::Request &request)
{
    showCsvDialog(*this, request.path, request.options, [this, request](const CsvOptions &options) {
        if (request.layer == LogDocument::Layer::Main)
            m_request.options = options;
        m_log.read({request.layer, request.path, options});
    });
}

void LogWindow::editComputed()
{
    const LogSource &source = m_log.main()->source;
    showComputedDialog(
        *this, source.recorded.channels(true), source.computed,
        Tr::tr("They last as long as this window, and can be exported. The log itself is not changed."),
        [this](const std::vector<Computed> &channels, const QStringList &added) {
            if (m_log.job().isRunning())
                return Tr::tr("The log is still being read. Try again when that is done.");
            m_toShow = added;
            m_log.setComputed(channels);
            return QString();
        });
}

} // namespace rigdeck
