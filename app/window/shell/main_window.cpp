#include "app/window/shell/main_window.h"

#include "app/commissioning/trace/trace_reader.h"
#include "app/config/language.h"
#include "app/config/rig_file.h"
#include "app/logs/reading/log_source.h"
#include "app/window/frame/banner.h"
#include "app/window/frame/header_bar.h"
#include "app/window/pages/analysis/export_dialog.h"
#include "app/window/shell/menus.h"
#include "app/window/shell/rig_status_bar.h"
#include "app/window/shell/sidebar.h"
#include "app/window/shell/start_page.h"
#include "devices/model/tr.h"
#include "widgets/controls/file_dialog.h"
#include "widgets/controls/focus_guard.h"
#include "widgets/controls/icons.h"

#include <QApplication>
#include <QCloseEvent>
#include <QScreen>

namespace rigdeck {

MainWindow::MainWindow() : m_workspace(*this), m_actions(*this, m_workspace)
{
    applyLook();
    new FocusGuard(*this);
    QApplication::setWindowIcon(iconNamed("rigdeck"));
    resize(QSize(1366, 768).boundedTo(screen()->availableSize()));
    // On the smallest screens that size leaves no room for the window's frame, so the window is maximised.
    if (!restoreGeometry(preferences::windowGeometry()) && screen()->availableSize().height() <= 800)
        setWindowState(Qt::WindowMaximized);
    acceptDroppedFiles(*this, [this](const QString &path) { openFile(path); });

    connect(&m_workspace, &Workspace::closing, this, &MainWindow::destroyContents);
    connect(&m_workspace, &Workspace::closed, this, &MainWindow::build);
    connect(&m_workspace, &Workspace::opened, this, [this] {
        m_layout = preferences::layoutOf(m_workspace.layoutKey());
        build();
    });
    build();
}

MainWindow::~MainWindow()
{
    destroyContents(); // the pages refer to the rig, which is destroyed before child widgets
}

void MainWindow::openFile(const QString &path, const CsvOptions &options)
{
    if (path.endsWith(".seq", Qt::CaseInsensitive))
        m_workspace.openSequence(path);
    else if (options == CsvOptions() && looksLikeTrace(path))
        m_actions.openTrace(path);
    else if (isLogPath(path) || options != CsvOptions())
        m_actions.openLog(path, options);
    else
        m_workspace.openFile(path);
}

void MainWindow::closeWithoutAsking(Departure departure)
{
    m_mayAbandonExports = true;
    m_stopAllGuard.closeModalDialogs();
    m_workspace.closeWithoutAsking([this] { close(); }, departure);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    preferences::setWindowGeometry(saveGeometry());
    const auto isExporting = [](const QWidget *window) { return runningExportIn(*window) != nullptr; };
    const bool losesExport =
        !m_mayAbandonExports && std::ranges::any_of(QApplication::topLevelWidgets(), isExporting);
    if (!rig() && !losesExport)
        return;
    event->ignore();
    const QString loss =
        losesExport ? Tr::tr("An export is still running, and would write no file.") : QString();
    const auto quit = [this, losesExport] {
        m_mayAbandonExports = m_mayAbandonExports || losesExport;
        close();
    };
    if (rig())
        m_workspace.close(quit, loss);
    else
        m_workspace.messages().ask(
            loss, {{Tr::tr("Quit anyway"), [this, quit] { QTimer::singleShot(0, this, quit); }}});
}

void MainWindow::applyLook()
{
    installTranslations(*qApp, preferences::locale());
    theme::apply(preferences::themeMode());
}

void MainWindow::followPreferences()
{
    destroyContents();
    applyLook();
    if (preferences::isLocked())
        m_actions.closeSetUpDialogs();
    m_workspace.messages().dropQuestion();
    // Items get their translated labels when the rig's JSON is read, so it is read again. That disturbs no
    // connection.
    if (rig())
        rig()->reconfigure(examineRig(rig()->config().json, rig()->config().name, rig()->config().files).rig);
    build();
}

void MainWindow::build()
{
    destroyContents();
    auto *menus = new Menus(m_actions);
    connect(menus, &Menus::preferencesChanged, this, &MainWindow::followPreferences, Qt::QueuedConnection);
    setMenuBar(menus);
    auto *header = new HeaderBar(m_workspace, [this] { m_actions.addNote(); });
    auto *status = new RigStatusBar;
    setStatusBar(status);

    m_pages = rig() ? new RigPages(m_actions, m_layout) : nullptr;
    QBoxLayout *content =
        column({new Banner(m_workspace.messages()), {m_pages ? m_pages : createStartPage(m_actions), 1}});
    content->setContentsMargins(theme::gap(), theme::gap(), theme::gap(), theme::gap());
    QBoxLayout *body = row({{content, 1}}, 0);
    setCentralWidget(new QWidget);
    centralWidget()->setLayout(column({header, {body, 1}}, 0));

    const auto present = [this, header, status] {
        header->present();
        status->present(rig(), rig() ? m_workspace.automation()->statusText() : QString());
        setWindowTitle(windowTitleFor(rig() ? rig()->config().name : QString()));
    };
    present();
    centralWidget()->show(); // now, or Stop All would be missing for a moment
    if (!rig())
        return;
    auto *sidebar = new Sidebar(m_actions, *m_pages);
    body->insertWidget(0, sidebar);
    sidebar->show();
    orderTabs(*centralWidget());
    sidebar->setFocus();
    connect(menus, &Menus::pageWanted, m_pages, &RigPages::showPage);
    connect(rig(), &Rig::updated, header, present);
}

void MainWindow::destroyContents()
{
    if (m_pages) {
        m_layout = std::exchange(m_pages, nullptr)->rigLayout();
        if (const QString key = m_workspace.layoutKey(); !key.isEmpty())
            preferences::setLayoutOf(key, m_layout);
    }
    delete takeCentralWidget();
}

} // namespace rigdeck
