#pragma once

#include "app/window/frame/side_window.h"
#include "app/window/pages/analysis/log_document.h"

class QPushButton;

namespace rigdeck {

class ChartPage;
class WindowActions;

// The window for one log or CSV file, with its chart and its events. MainWindowActions creates it. It deletes
// itself when it is closed, which cancels any reading.
class LogWindow : public SideWindow
{
    Q_OBJECT

public:
    LogWindow(WindowActions &actions, const QString &path, const CsvOptions &options);
    ~LogWindow() override;

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    QWidget *createTools();
    QWidget *createBusyRow();
    void present(LogDocument::Layer layer);
    void buildView();
    void followChange();
    void summarise();
    void onFailed(const LogDocument::Request &request, const CsvProblem &problem);
    void say(Severity severity, const QString &text);
    void editCsvOptions(const LogDocument::Request &request);
    void editComputed();

    WindowActions &m_actions;
    LogDocument::Request m_request;
    LogDocument m_log;
    std::unique_ptr<ChartSource> m_charts;
    std::unique_ptr<EventList> m_events;
    QStringList m_toShow; // computed channels that are still being worked out
    QLabel *m_summary;
    QPushButton *m_csvOptions = nullptr;
    QPushButton *m_overlay = nullptr;
    QWidget *m_tools;
    QWidget *m_contents;
    QWidget *m_view;
    ChartPage *m_page = nullptr;
};

} // namespace rigdeck
