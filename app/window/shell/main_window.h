#pragma once

#include "app/window/context/preferences.h"
#include "app/window/frame/stop_all_guard.h"
#include "app/window/shell/main_window_actions.h"
#include "widgets/controls/wheel_guard.h"

#include <QMainWindow>

namespace rigdeck {

class RigPages;

// The application's main window, which shows one rig at a time and owns the Workspace. main() creates it, on
// the GUI thread. Its contents are rebuilt when the rig, the language, the theme or the operator lock
// changes; the rig keeps running meanwhile.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    // Opens a rig file, a sequence, a trace, a log or a CSV file.
    void openFile(const QString &path, const CsvOptions &options = {});
    void openDemo(const QString &program, Demo demo = Demo::Motor) { m_workspace.openDemo(program, demo); }
    // Closes the rig and the window without any question, as SIGTERM requires.
    void closeWithoutAsking(Departure departure = Departure::OnPurpose);

    const Workspace &workspace() const { return m_workspace; }
    Rig *rig() const { return m_workspace.rig(); }

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    void applyLook();
    void followPreferences();
    void build();
    void destroyContents();

    Workspace m_workspace;
    MainWindowActions m_actions;
    StopAllGuard m_stopAllGuard{[this] { m_workspace.stopAll(); }};
    WheelGuard m_wheelGuard;
    bool m_mayAbandonExports = false;
    RigPages *m_pages = nullptr;
    preferences::RigLayout m_layout;
};

} // namespace rigdeck
