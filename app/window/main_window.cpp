#include "app/window/main_window.h"

#include "app/rig/rig_file.h"
#include "app/window/header_bar.h"
#include "app/window/log_folder.h"
#include "app/window/pages.h"
#include "app/window/rig_messages.h"
#include "app/window/rig_status_bar.h"
#include "app/window/sidebar.h"
#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/theme.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileDialog>
#include <QMenuBar>
#include <QScreen>
#include <QStackedWidget>

namespace rigdeck {

MainWindow::MainWindow()
    : m_connection(new QAction(this)), m_recording(new QAction(this)),
      m_stopAll(new QAction(Tr::tr("Stop All") + "\tF12", this)),
      m_header(new HeaderBar(*m_connection, *m_recording, *m_stopAll)), m_banner(new Banner),
      m_pages(new QStackedWidget), m_statusBar(new RigStatusBar)
{
    QBoxLayout *content = column({m_banner, {m_pages, 1}});
    content->setContentsMargins(theme::gap(), theme::gap(), theme::gap(), theme::gap());
    m_body = row({{content, 1}}, 0);
    setCentralWidget(new QWidget);
    centralWidget()->setLayout(column({m_header, {m_body, 1}}, 0));
    setStatusBar(m_statusBar);
    createMenus();
    resize(QSize(1366, 768).boundedTo(screen()->availableSize()));

    connect(m_connection, &QAction::triggered, this, &MainWindow::toggleConnection);
    connect(m_recording, &QAction::triggered, this, &MainWindow::toggleRecording);
    connect(m_stopAll, &QAction::triggered, this, &MainWindow::stopAll);
    qApp->installEventFilter(this);
    dropRig();
}

MainWindow::~MainWindow()
{
    m_leaving.reset();
    clearPages(); // they refer to the rig, which goes before the child widgets would
}

void MainWindow::openFile(const QString &path)
{
    const LoadedRig loaded = loadRig(path);
    const auto postAll = [this](const QStringList &texts, Severity severity) {
        for (auto text = texts.rbegin(); text != texts.rend(); ++text)
            m_banner->post({*text, severity, *text});
    };
    if (!loaded.rig) {
        if (!m_rig)
            m_banner->clear();
        postAll(loaded.errors, Severity::Fault);
        return;
    }
    leave({.then = [this, postAll, config = *loaded.rig, warnings = loaded.warnings] {
        dropRig();
        adopt(config);
        postAll(warnings, Severity::Warning);
    }});
}

void MainWindow::openDemo(const QString &program)
{
    leave({.then = [this, program] {
        dropRig();
        m_banner->post({"demo", Severity::Normal, Tr::tr("Starting the simulators…")});
        m_demo = std::make_unique<DemoProcess>(program);
        connect(m_demo.get(), &DemoProcess::ready, this, &MainWindow::adopt);
        connect(m_demo.get(), &DemoProcess::failed, this, [this](const QString &reason) {
            m_banner->post({"demo", Severity::Fault, reason});
        });
    }});
}

void MainWindow::closeWithoutAsking()
{
    quit(false);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (!m_rig)
        return;
    event->ignore();
    quit(true);
}

// A filter on the whole application, because a shortcut does not fire while a menu or a modal dialog is
// open.
bool MainWindow::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() != QEvent::KeyPress || static_cast<QKeyEvent *>(event)->key() != Qt::Key_F12)
        return QMainWindow::eventFilter(watched, event);
    if (!static_cast<QKeyEvent *>(event)->isAutoRepeat())
        stopAll();
    return true;
}

void MainWindow::createMenus()
{
    QMenu *file = menuBar()->addMenu(Tr::tr("&File"));
    file->addAction(Tr::tr("Open a rig…"), QKeySequence::Open, this, &MainWindow::chooseRig);
    file->addAction(Tr::tr("Try the demo"), this,
                    [this] { openDemo(QCoreApplication::applicationFilePath()); });
    file->addAction(Tr::tr("Folder for logs…"), this, &MainWindow::chooseLogRoot);
    file->addSeparator();
    file->addAction(Tr::tr("Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);

    m_recording->setShortcut(QKeySequence("Ctrl+R"));
    menuBar()->addMenu(Tr::tr("&Rig"))->addActions({m_connection, m_recording, m_stopAll});

    menuBar()->addMenu(Tr::tr("&Help"))->addAction(Tr::tr("About Rigdeck"), this, [this] {
        m_banner->announce(
            {"about", Severity::Normal,
             Tr::tr("Rigdeck %1, free software under the GPL, version 3. Stop All is a software stop and "
                    "replaces no hard-wired emergency stop.")
                 .arg(QCoreApplication::applicationVersion())});
    });
}

void MainWindow::adopt(const RigConfig &config)
{
    clearPages();
    m_banner->withdraw("demo");
    m_rig = std::make_unique<Rig>(config, Rig::Options());
    m_rig->connectAll();
    for (QWidget *page : createRigPages(*m_rig))
        m_pages->addWidget(page);
    m_sidebar = new Sidebar(*m_rig);
    m_body->insertWidget(0, m_sidebar);
    m_sidebar->setFocus();
    connect(m_sidebar, &Sidebar::pageChosen, m_pages, &QStackedWidget::setCurrentIndex);
    connect(m_rig.get(), &Rig::updated, this, &MainWindow::present);
    reportToBanner(*m_rig, *m_banner);
    present();
}

void MainWindow::dropRig()
{
    m_leaving.reset();
    clearPages();
    m_rig.reset();
    m_demo.reset();
    m_banner->clear();
    m_pages->addWidget(createStartPage([this] { openDemo(QCoreApplication::applicationFilePath()); },
                                       [this] { chooseRig(); }));
    present();
}

void MainWindow::leave(Leaving::Plan plan)
{
    m_leaving.reset();
    if (m_rig)
        m_leaving = std::make_unique<Leaving>(*m_rig, *m_banner, std::move(plan));
    else
        QTimer::singleShot(0, this, plan.then); // it may delete the button that asked for it
}

void MainWindow::quit(bool ask)
{
    leave({.ask = ask, .then = [this] {
               dropRig();
               close();
           }});
}

void MainWindow::present()
{
    m_header->present(m_rig.get());
    m_statusBar->present(m_rig.get());
    m_connection->setText(m_rig && m_rig->isConnected() ? Tr::tr("Disconnect") : Tr::tr("Connect"));
    m_recording->setText(m_rig && m_rig->recorder() ? Tr::tr("Stop recording") : Tr::tr("Record"));
    for (QAction *action : {m_connection, m_recording, m_stopAll})
        action->setEnabled(m_rig != nullptr);
    // Qt reads "[*]" in a title as its own placeholder unless it is doubled.
    setWindowTitle(m_rig ? QString(m_rig->config().name).replace("[*]", "[*][*]") + " – Rigdeck" : "Rigdeck");
}

void MainWindow::clearPages()
{
    delete std::exchange(m_sidebar, nullptr);
    while (m_pages->count() > 0)
        delete m_pages->widget(m_pages->count() - 1);
}

void MainWindow::chooseRig()
{
    QFileDialog *dialog = showFileDialog(Tr::tr("Open a rig"), {});
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters({Tr::tr("Rig files (*.rig)"), Tr::tr("All files (*)")});
    connect(dialog, &QFileDialog::fileSelected, this, &MainWindow::openFile);
}

void MainWindow::chooseLogRoot()
{
    QFileDialog *dialog = showFileDialog(Tr::tr("Folder for logs"), logRoot());
    dialog->setFileMode(QFileDialog::Directory);
    connect(dialog, &QFileDialog::fileSelected, this, setLogRoot);
}

// Qt's own and not modal, so that F12 and the Stop All button keep working while it is open.
QFileDialog *MainWindow::showFileDialog(const QString &title, const QString &folder)
{
    auto *dialog = new QFileDialog(this, title, folder);
    dialog->setOption(QFileDialog::DontUseNativeDialog);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->show();
    return dialog;
}

void MainWindow::toggleConnection()
{
    if (m_rig->isConnected())
        leave({.endRecording = false});
    else
        m_rig->connectAll();
}

void MainWindow::toggleRecording()
{
    if (m_rig->recorder())
        m_rig->stopRecording();
    else
        m_rig->startRecording(newLogFolder(m_rig->config().name));
}

void MainWindow::stopAll()
{
    if (!m_rig)
        return;
    m_rig->stopAll(Origin::Window);
    if (!m_rig->isReleasing())
        m_rig->connectAll(); // Stop All connects what it must; the rest follows, so the rig is not half
                             // connected
}

} // namespace rigdeck
