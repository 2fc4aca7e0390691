#pragma once

#include "devices/timeseries/statistics.h"
#include "widgets/charts/chart_state.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QTableWidget;

namespace rigdeck {

// Shows the two cursors' times and each curve's statistics between them, under a TrendChart's plot. A Job
// computes the statistics in the thread pool, from the unreduced samples.
class CursorTable : public QWidget
{
public:
    enum Column {
        Name,
        AtA,
        AtB,
        Change,
        Slope,
        Min,
        Max,
        Mean,
        Rms,
        Deviation,
        Integral,
        Count,
        ColumnCount
    };

    explicit CursorTable(ChartState &state);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QLineEdit *createTimeEdit(std::size_t which);
    void refresh();
    void present(const std::vector<Statistics> &figures);
    void setCell(std::size_t row, Column column, const QString &text);
    void copy() const;

    ChartState &m_state;
    std::array<QLineEdit *, 2> m_times;
    QLabel *m_interval;
    QLabel *m_remark;
    QTableWidget *m_table;
    bool m_isNew = false; // the cursors have just been switched on
    Job m_job;
};

} // namespace rigdeck
