#pragma once

#include "app/window/context/window_actions.h"
#include "devices/threading/job.h"
#include <QPointer>

namespace rigdeck {

// Opens the dialogs and further windows that WindowActions names, and owns those windows. The MainWindow owns
// it, on the GUI thread.
class MainWindowActions : public WindowActions
{
    Q_OBJECT

public:
    MainWindowActions(QWidget &window, Workspace &workspace);
    ~MainWindowActions() override;

    Workspace &workspace() const override { return m_workspace; }

    void tryDemo(Demo demo) override;
    void chooseRig() override;
    void showLogList() override;
    void chooseLog() override;
    void chooseCsv() override;
    void openLog(const QString &path, const CsvOptions &options = {}) override;
    void chooseTrace() override;
    void openTrace(const QString &path) override;
    void chooseLogRoot() override;
    void exportDbc() override;
    void addNote() override;
    void saveSupportBundle() override;
    void showAbout() override;

    void editInstrument(const QString &name) override;
    void addInstrument(const QJsonObject &proposal) override;
    void editLink(const QString &name) override;
    void removeInstrument(const QString &name) override;
    void removeLink(const QString &name) override;
    void closeSetUpDialogs() final;

private:
    void writeSupportBundle(const QString &path, const std::optional<DiagnosticSnapshot> &snapshot);

    QWidget &m_window;
    Workspace &m_workspace;
    std::vector<QPointer<QWidget>> m_logWindows;
    QPointer<QWidget> m_logList;
    Job m_bundleJob;
};

} // namespace rigdeck
