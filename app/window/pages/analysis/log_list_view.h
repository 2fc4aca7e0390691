#pragma once

#include "app/logs/reading/log_list.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;
class QTableWidget;

namespace rigdeck {

class WindowActions;

// Lists the recordings in the log folder, with buttons to open one of them, another log or a CSV file. The
// Logs page has one, and so has the window that WindowActions::showLogList() opens.
class LogListView : public QWidget
{
public:
    enum Column { Name, Date, Length, Size, Notes, ColumnCount };

    explicit LogListView(WindowActions &actions);

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void refresh();
    void present(const std::vector<LogEntry> &entries);
    void filter();
    QString chosenFolder() const;

    WindowActions &m_actions;
    QLineEdit *m_search;
    QTableWidget *m_table;
    QLabel *m_where;
    QPushButton *m_open;
    QTimer m_timer;
    Job m_job;
};

} // namespace rigdeck
