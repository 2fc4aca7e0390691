#pragma once

#include "app/rig/demo_process.h"
#include "app/window/leaving.h"

#include <QMainWindow>

class QBoxLayout;
class QFileDialog;
class QStackedWidget;

namespace rigdeck {

class HeaderBar;
class RigStatusBar;
class Sidebar;

// The frame around one rig at a time.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    // A file with errors leaves the present rig as it is.
    void openFile(const QString &path);
    // `program` is the rigdeck that runs the simulators.
    void openDemo(const QString &program);
    // For SIGTERM: leaves outputs as they are, but stops a drive under our control and closes the log.
    void closeWithoutAsking();

    Rig *rig() const { return m_rig.get(); }

protected:
    void closeEvent(QCloseEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void createMenus();
    void adopt(const RigConfig &config);
    void dropRig();
    void leave(Leaving::Plan plan);
    void quit(bool ask);
    void present();
    void clearPages();

    void chooseRig();
    void chooseLogRoot();
    QFileDialog *showFileDialog(const QString &title, const QString &folder);
    void toggleConnection();
    void toggleRecording();
    void stopAll();

    std::unique_ptr<DemoProcess> m_demo;
    std::unique_ptr<Rig> m_rig;
    std::unique_ptr<Leaving> m_leaving;
    QAction *m_connection;
    QAction *m_recording;
    QAction *m_stopAll;
    HeaderBar *m_header;
    Banner *m_banner;
    QStackedWidget *m_pages;
    RigStatusBar *m_statusBar;
    QBoxLayout *m_body = nullptr;
    Sidebar *m_sidebar = nullptr;
};

} // namespace rigdeck
