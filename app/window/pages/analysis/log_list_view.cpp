#include "app/window/pages/analysis/log_list_view.h"

#include "app/window/context/log_folder.h"
#include "app/window/context/window_actions.h"
#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QDir>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QTableWidget>

namespace rigdeck {
namespace {

enum ListRole { FolderRole = Qt::UserRole, OrderRole };

// A table cell that sorts by its number, if it has one, instead of by its text.
class ListCell : public QTableWidgetItem
{
public:
    explicit ListCell(const QString &text, std::optional<qint64> order = {}) : QTableWidgetItem(text)
    {
        if (order)
            setData(OrderRole, *order);
    }

    bool operator<(const QTableWidgetItem &other) const override
    {
        return data(OrderRole).isValid() ? data(OrderRole).toLongLong() < other.data(OrderRole).toLongLong()
                                         : QTableWidgetItem::operator<(other);
    }
};

} // namespace

LogListView::LogListView(WindowActions &actions)
    : m_actions(actions), m_search(lineEdit("logSearch", Tr::tr("Search"))),
      m_table(new QTableWidget(0, ColumnCount)), m_where(paragraph({}, "quiet")),
      m_open(pushButton(Tr::tr("Open"), [this] { m_actions.openLog(chosenFolder()); }))
{
    m_search->setPlaceholderText(Tr::tr("Search"));
    m_open->setEnabled(false);
    m_open->setToolTip(Tr::tr("Opens the log that is selected in the list."));
    theme::setLook(*m_open, "primary");
    m_table->setObjectName("logs");
    m_table->setAccessibleName(Tr::tr("Logs"));
    m_table->setHorizontalHeaderLabels(
        {Tr::tr("Name"), Tr::tr("Date"), Tr::tr("Length"), Tr::tr("Size"), Tr::tr("Notes")});
    prepareTable(*m_table);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->horizontalHeader()->setDefaultSectionSize(theme::em(7));
    m_table->setColumnWidth(Name, theme::em(26));
    m_table->setColumnWidth(Date, theme::em(12.5));
    m_table->sortByColumn(Date, Qt::DescendingOrder);
    setLayout(column({row({new TextLabel(Tr::tr("Logs"), "", 1.25, QFont::Bold),
                           {m_search, 1},
                           m_open,
                           pushButton(Tr::tr("Open log…"), [&actions] { actions.chooseLog(); }),
                           pushButton(Tr::tr("A CSV file…"), [&actions] { actions.chooseCsv(); })},
                          theme::em(0.5)),
                      {m_table, 1},
                      m_where},
                     theme::em(0.4)));

    connect(m_search, &QLineEdit::textChanged, this, &LogListView::filter);
    connect(m_table, &QTableWidget::itemSelectionChanged, this,
            [this] { m_open->setEnabled(!chosenFolder().isEmpty()); });
    connect(m_table, &QTableWidget::activated, m_open, &QPushButton::click);
    m_timer.callOnTimeout(this, &LogListView::refresh);
}

void LogListView::showEvent(QShowEvent * /*event*/)
{
    m_timer.start(2s);
    refresh();
}

void LogListView::hideEvent(QHideEvent * /*event*/)
{
    m_timer.stop();
}

void LogListView::refresh()
{
    if (!m_job.isRunning())
        m_job.start([root = logRoot()](const Progress &progress) { return listLogs(root, progress); },
                    [this](const std::vector<LogEntry> &entries) { present(entries); });
}

void LogListView::present(const std::vector<LogEntry> &entries)
{
    const QString root = QDir::toNativeSeparators(logRoot());
    m_where->setText(entries.empty() ? Tr::tr("There are no logs in %1 yet. Record makes one.").arg(root)
                                     : root);
    const Rig *rig = m_actions.workspace().rig();
    const QString recording = rig && rig->recorder() ? rig->recorder()->folder() : QString();
    const QString chosen = chosenFolder();
    const int scrolled = m_table->verticalScrollBar()->value();
    m_table->setSortingEnabled(false);
    m_table->setRowCount(static_cast<int>(entries.size()));
    for (int row = 0; row < m_table->rowCount(); ++row) {
        const LogEntry &entry = entries[row];
        QStringList remarks = {entry.folder == recording ? "● " + Tr::tr("being recorded") : QString(),
                               entry.simulated ? Tr::tr("SIMULATED") : QString(), entry.notes.simplified()};
        remarks.removeAll(QString());
        m_table->setItem(row, Name, new ListCell(entry.name.simplified()));
        m_table->item(row, Name)->setData(FolderRole, entry.folder);
        m_table->item(row, Name)->setToolTip(plainToolTip(entry.folder));
        m_table->setItem(
            row, Date,
            new ListCell(entry.started.toString("yyyy-MM-dd HH:mm:ss"), entry.started.toMSecsSinceEpoch()));
        m_table->setItem(row, Length, new ListCell(hoursText(entry.length), entry.length.count()));
        m_table->setItem(row, Size, new ListCell(sizeText(entry.bytes), entry.bytes));
        m_table->setItem(row, Notes, new ListCell(remarks.join(" · ")));
        m_table->item(row, Notes)->setToolTip(plainToolTip(entry.notes));
    }
    m_table->setSortingEnabled(true);
    for (int row = m_table->rowCount() - 1; row >= 0; --row) {
        if (m_table->item(row, Name)->data(FolderRole) == chosen || (chosen.isEmpty() && row == 0))
            m_table->setCurrentCell(row, Name);
    }
    filter();
    m_table->verticalScrollBar()->setValue(scrolled);
}

void LogListView::filter()
{
    const QString wanted = searchForm(m_search->text()).trimmed();
    for (int row = 0; row < m_table->rowCount(); ++row) {
        const QString text = m_table->item(row, Name)->text() + ' ' + m_table->item(row, Date)->text() + ' ' +
                             m_table->item(row, Notes)->text();
        m_table->setRowHidden(row, !searchForm(text).contains(wanted));
    }
    m_open->setEnabled(!chosenFolder().isEmpty());
}

QString LogListView::chosenFolder() const
{
    const QList<QTableWidgetItem *> cells = m_table->selectedItems();
    return cells.isEmpty() ? QString() : m_table->item(cells[0]->row(), Name)->data(FolderRole).toString();
}

} // namespace rigdeck
