#pragma once

#include "widgets/charts/chart_source.h"
#include "widgets/charts/chart_view.h"

#include <QColor>

namespace rigdeck {

struct Curve
{
    Series series;
    QString label;
    QColor colour;
    bool isAlone = false; // on an axis of its own

    const QString &name() const { return series.channel.name; }
    // Traces with the same one share an axis: the unit, or something of their own for states and flag words.
    QString lane() const;
    QString laneTitle() const;
};

// What one chart shows just now. Its plot, legend, buttons and table all follow this.
class ChartState : public QObject
{
    Q_OBJECT

public:
    // The channels of `home` go without their owner's name.
    ChartState(ChartSource &source, QString home);

    ChartSource &source() const { return m_source; }
    const ChartView &view() const { return m_view; }
    const std::vector<Curve> &curves() const { return m_curves; }
    // Null unless there are traces.
    const Curve *xCurve() const;

    // Passes over channels that do not exist.
    void setView(ChartView view);
    void change(const std::function<void(ChartView &)> &edit);
    void toggle(const QString &channel);
    void setRange(const QString &lane, Range range);

    TimeSpan shown() const { return {m_end - m_view.span, m_end}; }
    bool isFollowing() const { return m_following; }
    void setFollowing(bool following);
    // These three go on following.
    void setSpan(Duration span);
    void zoom(double factor, Time about);
    void fit();
    // This stops it. Nothing is lost meanwhile, since the histories are fed regardless.
    void show(TimeSpan span);
    // Moves a live chart on.
    void tick();

    // In either order.
    const std::optional<std::array<Time, 2>> &cursors() const { return m_cursors; }
    void showCursors(bool shown);
    void moveCursor(std::size_t which, Time time);
    // To the millisecond that is displayed, unless the chart is zoomed in beyond that.
    Time roundedForView(Time time) const;
    // As the time axis has it, and in a form that Timeline::parse() reads.
    QString timeText(Time time) const;
    // What figures are taken over: between the cursors if there are any, or else all that is shown.
    TimeSpan analysed() const;

signals:
    // Other traces, or another arrangement of them.
    void rearranged();
    // Other times or ranges, or new samples.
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
