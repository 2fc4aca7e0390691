#pragma once

#include "widgets/results/result_model.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLabel;
class QTableView;

namespace rigdeck {

class ResultMap;
class ResultPlot;

// Shows a run's results as a table below a plot or a colour map. The Sequence page and a log's window create
// it.
class ResultsView : public QWidget
{
public:
    ResultsView();

    // The tables must stay where they are until the next call. Call it again when they have grown.
    void present(const std::vector<ResultTable> *tables);
    // Gives the values of the loops that are running, for the colour map's outline.
    void setPresentPoint(std::optional<QPointF> point);

protected:
    void showEvent(QShowEvent *event) override;

private:
    const ResultTable *chosenTable() const;
    void offerTables();
    void offerPictures();
    void refresh();
    void copyTable() const;

    const std::vector<ResultTable> *m_tables = nullptr;
    std::optional<std::pair<std::size_t, Time>> m_shownRows; // their count, and the time of the last
    ResultModel m_model;
    QComboBox *m_tableChoice;
    QComboBox *m_pictureChoice;
    QBoxLayout *m_heading;
    ResultPlot *m_plot;
    ResultMap *m_map;
    QTableView *m_view;
    QWidget *m_contents;
    QLabel *m_hint;
};

} // namespace rigdeck
