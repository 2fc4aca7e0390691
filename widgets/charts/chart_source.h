#pragma once

#include "devices/timeseries/series.h"

#include <QHash>
#include <QObject>

namespace rigdeck {

// The interval between two times.
struct TimeSpan
{
    Time from;
    Time to;

    Duration length() const { return to - from; }
    bool operator==(const TimeSpan &) const = default;
};

// Holds the series, events and alarm thresholds that charts can show, on the GUI thread. Workspace owns the
// running rig's source; a log window, a trace window and the sequence preview each own another.
class ChartSource : public QObject
{
    Q_OBJECT

public:
    // An alarm's threshold.
    struct Level
    {
        QString channel;
        double value = 0;
        QString name;
        Severity severity = Severity::Warning;
    };

    explicit ChartSource(Timeline timeline) : m_timeline(std::move(timeline)) {}

    const Timeline &timeline() const { return m_timeline; }
    // Sets the title of exported pictures, which must say what they show and whether the data was simulated.
    void describe(const QString &title, bool simulated);
    QString title() const;
    bool isSimulated() const { return m_simulated; }

    // A source is live until it is given an extent.
    bool isLive() const { return !m_extent; }
    TimeSpan extent() const { return m_extent.value_or(TimeSpan{m_timeline.zero, now()}); }
    // A replay has a clock of its own.
    void setClock(std::function<Time()> clock) { m_clock = std::move(clock); }
    Time now() const { return m_clock(); }
    void setExtent(TimeSpan extent) { m_extent = extent; }

    const std::vector<Series> &series() const { return m_series; }
    // Null if there is none.
    const Series *find(const QString &name) const;
    void setSeries(std::vector<Series> series);

    const std::vector<Level> &levels() const { return m_levels; }
    void setLevels(std::vector<Level> levels) { m_levels = std::move(levels); }

    // In order of time.
    const std::deque<Event> &events() const { return m_events; }
    void addEvent(const Event &event);
    void setEvents(std::deque<Event> events) { m_events = std::move(events); }

signals:
    void seriesChanged();
    // A chart emits these for the application, which exports the data or shows the message.
    void exportWanted(const QStringList &channels, rigdeck::TimeSpan span);
    void reported(rigdeck::Severity severity, const QString &text);

private:
    Timeline m_timeline;
    std::function<Time()> m_clock = Clock::now;
    QString m_title;
    bool m_simulated = false;
    std::optional<TimeSpan> m_extent;
    std::vector<Series> m_series;
    QHash<QString, std::size_t> m_indexOf;
    std::vector<Level> m_levels;
    std::deque<Event> m_events;
};

} // namespace rigdeck
