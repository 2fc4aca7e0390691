#pragma once

#include "app/window/context/preferences.h"
#include "app/window/frame/stop_all_guard.h"
#include "app/window/shell/main_window_actions.h"
#include "widgets/controls/wheel_guard.h"

#include <QMainWindow>

namespace rigdeck {

class RigPages;

// The frame around one rig at a time. Its contents are made anew when the rig, the language, the theme or
// the lock changes; the rig runs on meanwhile.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    // A rig file, a log or a CSV file.
    void openFile(const QString &path, const CsvOptions &options = {});
    void openDemo(const QString &program) { m_workspace.openDemo(program); }
    // For SIGTERM.
    void closeWithoutAsking(Departure departure = Departure::OnPurpose);

    const Workspace &workspace() const { return m_workspace; }
    Rig *rig() const { return m_workspace.rig(); }

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    void applyLook();
    void followPreferences();
    void build();
    void takeDown();

    Workspace m_workspace;
    MainWindowActions m_actions;
    StopAllGuard m_stopAllGuard{[this] { m_workspace.stopAll(); }};
    WheelGuard m_wheelGuard;
    bool m_mayAbandonExports = false;
    RigPages *m_pages = nullptr;
    preferences::RigLayout m_layout;
};

} // namespace rigdeck
