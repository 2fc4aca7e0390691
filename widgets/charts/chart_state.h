#pragma once

#include "widgets/charts/chart_source.h"
#include "widgets/charts/chart_view.h"

#include <QColor>

namespace rigdeck {

// A series as one chart shows it, with its label and colour.
struct Curve
{
    Series series;
    QString label;
    QColor colour;
    bool isAlone = false; // on an axis of its own

    const QString &name() const { return series.channel.name; }
    // Returns the key by which curves share a value axis. It is the unit for numbers, "on/off" for switches,
    // and the channel's name for states, flag words and a curve that has an axis of its own.
    QString lane() const;
    QString laneTitle() const;
};

// Holds what one chart shows: its curves, time span, ranges and cursors. The plot, legend, buttons and cursor
// table follow its signals. It lives on the GUI thread, usually as a member of a TrendChart.
class ChartState : public QObject
{
    Q_OBJECT

public:
    // Channels whose owner is `home` are labelled without the owner's name.
    ChartState(ChartSource &source, QString home);

    ChartSource &source() const { return m_source; }
    const ChartView &view() const { return m_view; }
    const std::vector<Curve> &curves() const { return m_curves; }
    // Returns the curve on an XY plot's X axis, or null if there are no curves.
    const Curve *xCurve() const;

    // Channels that the source does not have are dropped.
    void setView(ChartView view);
    void change(const std::function<void(ChartView &)> &edit);
    void toggle(const QString &channel);
    void setRange(const QString &lane, Range range);

    TimeSpan shown() const { return {m_end - m_view.span, m_end}; }
    bool isFollowing() const { return m_following; }
    void setFollowing(bool following);
    // A chart that follows the newest readings goes on following after these three calls.
    void setSpan(Duration span);
    void zoom(double factor, Time about);
    void fit();
    // Shows a fixed span and stops following. No sample is lost, since the histories are still fed.
    void show(TimeSpan span);
    // Advances a live chart to the present. TrendChart calls it from a timer.
    void tick();

    // The times of cursors A and B, if they are shown. Either may be the earlier.
    const std::optional<std::array<Time, 2>> &cursors() const { return m_cursors; }
    void showCursors(bool shown);
    void moveCursor(std::size_t which, Time time);
    // Rounds to the millisecond that is displayed, unless the chart is zoomed in beyond that.
    Time roundedForView(Time time) const;
    // Formats a time as the time axis does, in a form that Timeline::parse() reads.
    QString timeText(Time time) const;
    // Returns the span for statistics: between the cursors if there are any, or else all that is shown.
    TimeSpan analysed() const;

signals:
    // Emitted when the curves or their arrangement have changed.
    void rearranged();
    // Emitted when the time span or a range has changed, or there may be new samples.
    void moved();
    void cursorsMoved();

private:
    void followSeries();
    void resolveCurves();

    ChartSource &m_source;
    QString m_home;
    ChartView m_view;
    std::vector<Curve> m_curves;
    std::map<QString, int> m_colours;
    Time m_end;
    bool m_following;
    std::optional<std::array<Time, 2>> m_cursors;
};

} // namespace rigdeck
