#pragma once

#include "devices/session/engine_message.h"

#include <QAbstractTableModel>
#include <QDateTime>

#include <deque>
#include <span>

namespace rigdeck {

// A table model of events, the newest first. Beyond maxEvents it drops the oldest; a log keeps them all. The
// Workspace owns the open rig's list and a LogWindow owns its log's, both on the GUI thread.
class EventList : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { TimeColumn, SourceColumn, KindColumn, TextColumn, ColumnCount };
    static constexpr std::size_t maxEvents = 50'000;

    // The wall clock showed `wallTime` at `origin`.
    EventList(Time origin, QDateTime wallTime) : m_origin(origin), m_wallTime(std::move(wallTime)) {}

    void add(const Event &event);
    // Fills a list that no view shows yet. `events` must be in order of time.
    void fill(std::span<const Event> events);
    const Event &at(int row) const { return m_events[row]; }
    const QStringList &sources() const { return m_sources; }
    qint64 dropped() const { return m_dropped; }

    int rowCount(const QModelIndex &parent) const override;
    int columnCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void sourceAdded(const QString &source);

private:
    Time m_origin;
    QDateTime m_wallTime;
    std::deque<Event> m_events;
    QStringList m_sources;
    qint64 m_dropped = 0;
};

// Returns the translated name of each EventKind, in the order of that enumeration.
QStringList eventKindLabels();

} // namespace rigdeck
