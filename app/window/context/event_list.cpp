#include "app/window/context/event_list.h"

#include "devices/model/tr.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

namespace rigdeck {

QStringList eventKindLabels()
{
    return {Tr::tr("Write"), Tr::tr("Connection"), Tr::tr("Fault"),       Tr::tr("Warning"),
            Tr::tr("Stop"),  Tr::tr("Log"),        Tr::tr("Information"), Tr::tr("Note"),
            Tr::tr("Alarm"), Tr::tr("Sequence"),   Tr::tr("Check")};
}

void EventList::add(const Event &event)
{
    if (m_events.size() == maxEvents) {
        beginRemoveRows({}, maxEvents - 1, maxEvents - 1);
        m_events.pop_back();
        ++m_dropped;
        endRemoveRows();
    }
    beginInsertRows({}, 0, 0);
    m_events.push_front(event);
    endInsertRows();
    if (!m_sources.contains(event.source)) {
        m_sources << event.source;
        emit sourceAdded(event.source);
    }
}

void EventList::fill(std::span<const Event> events)
{
    const std::size_t kept = std::min(events.size(), maxEvents);
    m_dropped += static_cast<qint64>(events.size() - kept);
    for (const Event &event : events.last(kept))
        add(event);
}

int EventList::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_events.size());
}

QVariant EventList::data(const QModelIndex &index, int role) const
{
    const Event &event = m_events[index.row()];
    if (role == Qt::ToolTipRole && index.column() == TextColumn)
        return plainToolTip(event.text);
    if (role == Qt::BackgroundRole && event.severity != Severity::Normal)
        return event.severity == Severity::Warning ? theme::frame().amberWash : theme::frame().redWash;
    if (role != Qt::DisplayRole)
        return {};
    switch (index.column()) {
    case TimeColumn:
        return m_wallTime
            .addMSecs(std::chrono::round<std::chrono::milliseconds>(event.time - m_origin).count())
            .toString("yyyy-MM-dd HH:mm:ss.zzz");
    case SourceColumn:
        return event.source;
    case KindColumn:
        return theme::marked(event.severity, eventKindLabels().at(static_cast<int>(event.kind)));
    default:
        return event.text.simplified();
    }
}

QVariant EventList::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("Time"), Tr::tr("Source"), Tr::tr("Kind"), Tr::tr("Event")}.value(section);
}

} // namespace rigdeck
