#include "app/window/pages/events/events_page.h"

#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include "app/window/context/page_context.h"
#include "devices/model/counts.h"
#include "widgets/controls/icons.h"
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QSortFilterProxyModel>
#include <QTableView>

namespace rigdeck {
namespace {

enum KindFilter { AnyKind, ProblemsOnly, FirstKind };

// A proxy model that filters an EventList by kind, source and search words. The events page owns it.
class EventFilter : public QSortFilterProxyModel
{
public:
    EventFilter(EventList &events, QObject &parent) : QSortFilterProxyModel(&parent), m_events(events)
    {
        setSourceModel(&events);
    }

    void choose(int kind, const QString &source, const QString &words)
    {
        m_kind = kind;
        m_source = source;
        m_words = searchForm(words).split(' ', Qt::SkipEmptyParts);
        invalidate();
    }

protected:
    bool filterAcceptsRow(int row, const QModelIndex & /*parent*/) const override
    {
        const Event &event = m_events.at(row);
        const bool isProblem = event.severity != Severity::Normal || event.kind == EventKind::Fault ||
                               event.kind == EventKind::Warning || event.kind == EventKind::Alarm;
        if ((m_kind == ProblemsOnly && !isProblem) ||
            (m_kind >= FirstKind && static_cast<int>(event.kind) != m_kind - FirstKind) ||
            (!m_source.isEmpty() && event.source != m_source))
            return false;
        const QString text = m_words.isEmpty() ? QString() : searchForm(event.source + ' ' + event.text);
        return std::ranges::all_of(m_words, [&](const QString &word) { return text.contains(word); });
    }

private:
    const EventList &m_events;
    int m_kind = AnyKind;
    QString m_source;
    QStringList m_words;
};

QTableView *createEventTable(QAbstractItemModel &model)
{
    auto *table = new QTableView;
    table->setModel(&model);
    table->setAccessibleName(Tr::tr("Events"));
    prepareTable(*table);
    table->horizontalHeader()->setDefaultSectionSize(theme::em(8.5));
    table->horizontalHeader()->setStretchLastSection(true);
    table->setColumnWidth(EventList::TimeColumn, theme::em(14.5));
    return table;
}

} // namespace

QWidget *createEventsPage(EventList &events, QWidget *button,
                          const std::function<void(const Event &)> &activated)
{
    auto *page = new QWidget;
    auto *filter = new EventFilter(events, *page);
    auto *kind = new QComboBox;
    kind->setAccessibleName(Tr::tr("Kind"));
    kind->addItems(QStringList{Tr::tr("All kinds"), Tr::tr("Problems only")} + eventKindLabels());
    auto *source = new QComboBox;
    source->setAccessibleName(Tr::tr("Source"));
    source->addItems(QStringList{Tr::tr("All sources")} + events.sources());
    QObject::connect(&events, &EventList::sourceAdded, source,
                     [source](const QString &name) { source->addItem(name); });
    auto *search = new QLineEdit;
    search->setObjectName("search");
    search->setAccessibleName(Tr::tr("Search"));
    search->setPlaceholderText(Tr::tr("Search"));
    auto *count = new TextLabel({}, "quiet", 0.9);

    const auto recount = [=, &events] {
        QString text = plural(events.rowCount({}), Tr::tr("%1 of %2 event"), Tr::tr("%1 of %2 events"))
                           .arg(filter->rowCount())
                           .arg(events.rowCount({}));
        if (events.dropped() > 0)
            text += " · " + Tr::tr("%1 older ones are no longer listed").arg(events.dropped());
        count->setText(text);
    };
    const auto choose = [=] {
        filter->choose(kind->currentIndex(), source->currentIndex() > 0 ? source->currentText() : QString(),
                       search->text());
        recount();
    };
    QObject::connect(kind, &QComboBox::currentIndexChanged, page, choose);
    QObject::connect(source, &QComboBox::currentIndexChanged, page, choose);
    QObject::connect(search, &QLineEdit::textChanged, page, choose);
    QObject::connect(&events, &EventList::rowsInserted, page, recount);
    recount();

    QBoxLayout *heading =
        row({new TextLabel(Tr::tr("Events"), "", 1.25, QFont::Bold), kind, source, {search, 1}});
    if (button)
        heading->addWidget(button);
    QTableView *table = createEventTable(*filter);
    QObject::connect(table, &QTableView::activated, page, [=, &events](const QModelIndex &index) {
        if (activated)
            activated(events.at(filter->mapToSource(index).row()));
    });
    page->setLayout(column({heading, {table, 1}, count}, theme::em(0.4)));
    return page;
}

QWidget *createRigEventsPage(const PageContext &context)
{
    WindowActions &actions = context.actions;
    return createEventsPage(*actions.workspace().events(),
                            pushButton(
                                Tr::tr("Add note"), [&actions] { actions.addNote(); }, iconNamed("note")));
}

} // namespace rigdeck
