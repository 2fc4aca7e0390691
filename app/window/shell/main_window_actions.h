#pragma once

#include "app/logs/reading/csv/csv_format.h"
#include "app/window/context/workspace.h"

#include <QPointer>
#include <QWidget>

namespace rigdeck {

// What menus and buttons ask for that takes a dialog or a further window.
class WindowActions : public QObject
{
    Q_OBJECT

public:
    WindowActions(QWidget &window, Workspace &workspace);
    ~WindowActions() override;

    Workspace &workspace() const { return m_workspace; }

    void tryDemo();
    void chooseRig();
    // In a window of its own, for when no rig is open.
    void showLogList();
    void chooseLog();
    void chooseCsv();
    void openLog(const QString &path, const CsvOptions &options = {});
    void chooseTrace();
    // With the open rig's instruments, as they are now.
    void openTrace(const QString &path);
    void chooseLogRoot();
    void exportDbc();
    void addNote();
    void showAbout();

    // With an empty name, a new one.
    void editInstrument(const QString &name);
    void addInstrument(const QJsonObject &proposal);
    void editLink(const QString &name);
    void removeInstrument(const QString &name);
    void removeLink(const QString &name);
    void closeSetUpDialogs();

private:
    QWidget &m_window;
    Workspace &m_workspace;
    std::vector<QPointer<QWidget>> m_logWindows;
    QPointer<QWidget> m_logList;
};

} // namespace rigdeck
