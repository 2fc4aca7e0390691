#pragma once

#include "devices/session/engine_message.h"

#include <QAbstractTableModel>
#include <QDateTime>

#include <deque>
#include <span>

namespace rigdeck {

// Events, the newest first. Beyond its bound the oldest go; a log keeps them all.
class EventList : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { TimeColumn, SourceColumn, KindColumn, TextColumn, ColumnCount };
    static constexpr std::size_t maxEvents = 50'000;

    // The wall clock showed `wallTime` at `origin`.
    EventList(Time origin, QDateTime wallTime) : m_origin(origin), m_wallTime(std::move(wallTime)) {}

    void add(const Event &event);
    // For a list that no view shows yet. They are in order of time.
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

// In the order of EventKind.
QStringList eventKindLabels();

} // namespace rigdeck
