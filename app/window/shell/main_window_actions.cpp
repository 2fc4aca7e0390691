#include "app/window/shell/main_window_actions.h"

#include "app/config/json_file.h"
#include "app/config/rig_dbc.h"
#include "app/diagnostics/support_bundle.h"
#include "app/logs/recording/log_name.h"
#include "app/window/context/log_folder.h"
#include "app/window/pages/analysis/chart_page.h"
#include "app/window/pages/analysis/log_list_view.h"
#include "app/window/pages/analysis/log_window.h"
#include "app/window/pages/commissioning/trace_window.h"
#include "app/window/pages/events/note_dialog.h"
#include "app/window/pages/setup/instrument_dialog.h"
#include "app/window/pages/setup/link_dialog.h"
#include "devices/model/tr.h"
#include "devices/model/words.h"
#include "widgets/controls/file_dialog.h"

namespace rigdeck {

namespace {

// A second dialog on the same entry would undo the first one's changes.
bool raiseDialog(const QWidget &window, RigList list, const QString &name)
{
    for (EntryDialog *dialog : window.findChildren<EntryDialog *>(keyOf(list) + ' ' + name)) {
        if (dialog->isVisible()) {
            dialog->raise();
            dialog->activateWindow();
            return true;
        }
    }
    return false;
}

} // namespace

MainWindowActions::MainWindowActions(QWidget &window, Workspace &workspace)
    : m_window(window), m_workspace(workspace)
{
    connect(&workspace, &Workspace::closing, this, &MainWindowActions::closeSetUpDialogs);
    connect(&workspace, &Workspace::opened, this, [this] {
        connect(m_workspace.charts(), &ChartSource::exportWanted, this,
                [this](const QStringList &channels, TimeSpan span) {
                    exportLiveHistory(m_window, *m_workspace.charts(), channels, span);
                });
    });
}

MainWindowActions::~MainWindowActions()
{
    closeSetUpDialogs();
    for (const QPointer<QWidget> &window : m_logWindows)
        delete window;
    delete m_logList;
}

void MainWindowActions::tryDemo(Demo demo)
{
    m_workspace.openDemo(QCoreApplication::applicationFilePath(), demo);
}

void MainWindowActions::chooseRig()
{
    chooseFile(m_window, *this, FileWanted::RigToOpen, Tr::tr("Open a rig"), {},
               [this](const QString &path) { m_workspace.openFile(path); });
}

void MainWindowActions::exportDbc()
{
    const RigDbc dbc = dbcOf(m_workspace.rig()->config());
    const auto say = [this](const QString &text, bool isPlain) {
        m_workspace.messages().announce(
            {"dbc", isPlain ? Severity::Normal : Severity::Warning, text.trimmed()});
    };
    if (dbc.bytes.isEmpty())
        return say(dbc.remarks.join(' '), false);
    chooseFileToWrite(m_window, *this, Tr::tr("Export a DBC file…"),
                      safeName(m_workspace.rig()->config().name) + ".dbc", [dbc, say](const QString &path) {
                          const auto saved = saveBytes(path, dbc.bytes);
                          say(saved ? Tr::tr("Saved as %1.").arg(path) + ' ' + dbc.remarks.join(' ')
                                    : saved.error(),
                              saved && dbc.remarks.isEmpty());
                      });
}

void MainWindowActions::showLogList()
{
    if (!m_logList) {
        auto *window = new SideWindow(m_workspace, SideWindow::Subject::Log);
        window->describe(Tr::tr("Open a log"), false);
        window->addContents(new LogListView(*this));
        m_logList = window;
    }
    m_logList->show();
    m_logList->activateWindow();
}

void MainWindowActions::chooseCsv()
{
    chooseFile(m_window, *this, FileWanted::TableToOpen, Tr::tr("Open a CSV file"), {},
               [this](const QString &path) { openLog(path); });
}

void MainWindowActions::chooseLog()
{
    chooseFile(m_window, *this, FileWanted::Folder, Tr::tr("Choose the log's folder"), logRoot(),
               [this](const QString &path) { openLog(path); });
}

void MainWindowActions::openLog(const QString &path, const CsvOptions &options)
{
    m_logWindows.emplace_back(new LogWindow(*this, path, options))->show();
}

void MainWindowActions::chooseTrace()
{
    chooseFile(m_window, *this, FileWanted::TraceToOpen, Tr::tr("Open a trace…"), {},
               [this](const QString &path) { openTrace(path); });
}

void MainWindowActions::openTrace(const QString &path)
{
    m_logWindows
        .emplace_back(
            new TraceWindow(*this, path, m_workspace.rig() ? m_workspace.rig()->config() : RigConfig()))
        ->show();
}

void MainWindowActions::chooseLogRoot()
{
    chooseFile(m_window, *this, FileWanted::Folder, Tr::tr("Folder for logs"), logRoot(), setLogRoot);
}

void MainWindowActions::addNote()
{
    showNoteDialog(m_window, *m_workspace.rig());
}

void MainWindowActions::saveSupportBundle()
{
    const QString name = logName("rigdeck-support", QDateTime::currentDateTime()) + ".zip";
    chooseFileToWrite(m_window, *this, Tr::tr("Save a support bundle…"), name, [this](const QString &path) {
        m_workspace.messages().announce({"bundle", Severity::Normal, Tr::tr("Writing %1…").arg(path)});
        if (Rig *rig = m_workspace.rig())
            rig->takeSnapshot(
                [this, path](const DiagnosticSnapshot &snapshot) { writeSupportBundle(path, snapshot); });
        else
            writeSupportBundle(path, std::nullopt);
    });
}

void MainWindowActions::writeSupportBundle(const QString &path,
                                           const std::optional<DiagnosticSnapshot> &snapshot)
{
    const std::optional<RigConfig> rig =
        m_workspace.rig() ? std::optional(m_workspace.rig()->config()) : std::nullopt;
    m_bundleJob.start(
        [path, rig, snapshot](Progress &) {
            return rigdeck::saveSupportBundle(path, rig,
                                              snapshot ? snapshot->files() : std::map<QString, QString>());
        },
        [this, path](const tl::expected<void, QString> &saved) {
            m_workspace.messages().announce({"bundle", saved ? Severity::Normal : Severity::Warning,
                                             saved ? Tr::tr("Saved as %1.").arg(path) : saved.error()});
        });
}

void MainWindowActions::showAbout()
{
    m_workspace.messages().announce(
        {"about", Severity::Normal,
         Tr::tr("Rigdeck %1, free software under the GPL, version 3. Stop All is a software stop and "
                "replaces no hard-wired emergency stop.")
             .arg(QCoreApplication::applicationVersion())});
}

void MainWindowActions::editInstrument(const QString &name)
{
    if (!raiseDialog(m_window, RigList::Devices, name))
        (new InstrumentDialog(m_window, m_workspace, name))->show();
}

void MainWindowActions::addInstrument(const QJsonObject &proposal)
{
    (new InstrumentDialog(m_window, m_workspace, {}, proposal))->show();
}

void MainWindowActions::editLink(const QString &name)
{
    if (!raiseDialog(m_window, RigList::Links, name))
        (new LinkDialog(m_window, m_workspace, name, nullptr))->show();
}

void MainWindowActions::removeInstrument(const QString &name)
{
    const auto remove = [this, name] {
        m_workspace.edit(withoutEntry(m_workspace.rig()->config().json, RigList::Devices, name));
    };
    const QJsonObject without = withoutEntry(m_workspace.rig()->config().json, RigList::Devices, name);
    if (const QString obstacle =
            m_workspace.obstacleTo(examineRig(without, {}, m_workspace.rig()->config().files).rig);
        !obstacle.isEmpty()) {
        m_workspace.messages().announce({"edit", Severity::Warning, obstacle});
        return;
    }
    m_workspace.messages().ask(Tr::tr("Remove “%1” from the rig? Stop All will no longer reach it.")
                                   .arg(m_workspace.rig()->deviceNamed(name)->config().label),
                               {{Tr::tr("Remove it"), remove}});
}

void MainWindowActions::removeLink(const QString &name)
{
    m_workspace.edit(withoutEntry(m_workspace.rig()->config().json, RigList::Links, name));
}

void MainWindowActions::closeSetUpDialogs()
{
    delete m_window.findChild<QDialog *>("alarmDialog");
    while (auto *dialog = m_window.findChild<EntryDialog *>())
        delete dialog;
}

} // namespace rigdeck
