#pragma once

#include "widgets/charts/chart_state.h"

#include <QTimer>
#include <QWidget>

class QCustomPlot;

namespace rigdeck {

// The base class of TrendPlot and XyHistogramPlot, which wraps a QCustomPlot and follows a ChartState. It
// does nothing while hidden, and draws once for any burst of changes.
class Plot : public QWidget
{
    Q_OBJECT

public:
    // Brings the picture up to date now.
    void draw();
    // The time that the picture covers.
    virtual TimeSpan covered() const = 0;
    // Paints the plot into `area` of the device, for a file or the clipboard. `paintAround` is called first,
    // to paint the background, title and legend.
    void paintPicture(QPaintDevice &device, const QRect &area,
                      const std::function<void(QPainter &)> &paintAround);

protected:
    explicit Plot(ChartState &state);

    // Sets up the axes for the present curves, in an empty plot.
    virtual void arrange() = 0;
    // Sets the plot's data and ranges, for a picture of this size.
    virtual void fill(QSize size) = 0;

    // Returns the minimum height of a lane, one of the stacked plot areas. With many lanes the page scrolls.
    virtual int minLaneHeight() const = 0;

    void drawSoon();
    void showEvent(QShowEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;

    ChartState &state() const { return m_state; }
    QCustomPlot &plot() const { return *m_plot; }

private:
    void ensureArranged();

    ChartState &m_state;
    QCustomPlot *m_plot;
    QTimer m_drawTimer;
    bool m_isArranged = false;
};

} // namespace rigdeck
