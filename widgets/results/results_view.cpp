#include "widgets/results/results_view.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"
#include "widgets/results/result_map.h"
#include "widgets/results/result_plot.h"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QHeaderView>
#include <QScrollBar>
#include <QTableView>

#include <span>

namespace rigdeck {
namespace {

enum PictureRole { ColumnRole = Qt::UserRole, IsMapRole };

} // namespace

ResultsView::ResultsView()
    : m_tableChoice(comboBox("resultTable", Tr::tr("Table"), {})),
      m_pictureChoice(comboBox("resultPicture", Tr::tr("Picture"), {})),
      m_heading(row({m_tableChoice,
                     {m_pictureChoice, 1},
                     pushButton(Tr::tr("Copy the table"), [this] { copyTable(); })},
                    theme::em(0.3))),
      m_plot(new ResultPlot), m_map(new ResultMap), m_view(new QTableView), m_contents(new QWidget),
      m_hint(paragraph(Tr::tr("Each “Measure” step adds a row here."), "quiet"))
{
    m_view->setObjectName("results");
    m_view->setAccessibleName(Tr::tr("Results"));
    m_view->setModel(&m_model);
    prepareTable(*m_view);
    m_view->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_view->horizontalHeader()->setStretchLastSection(false);
    m_view->horizontalHeader()->setResizeContentsPrecision(50);
    m_tableChoice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_pictureChoice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_hint->setAlignment(Qt::AlignCenter);
    for (QWidget *part : std::initializer_list<QWidget *>{m_plot, m_map, m_view})
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_view->setMinimumHeight(theme::em(6));
    m_contents->setLayout(column({m_heading, {m_plot, 5}, {m_map, 5}, {m_view, 4}}, theme::em(0.3)));
    setLayout(column({{m_contents, 1}, {m_hint, 1}}));
    connect(m_tableChoice, &QComboBox::currentIndexChanged, this, &ResultsView::offerPictures);
    connect(m_pictureChoice, &QComboBox::currentIndexChanged, this, [this] {
        m_shownRows.reset();
        refresh();
    });
    offerTables();
}

void ResultsView::present(const std::vector<ResultTable> *tables)
{
    if (std::exchange(m_tables, tables) != tables)
        offerTables();
    else
        refresh();
}

void ResultsView::setPresentPoint(std::optional<QPointF> point)
{
    m_map->setPresentPoint(point);
}

void ResultsView::showEvent(QShowEvent * /*event*/)
{
    refresh();
}

const ResultTable *ResultsView::chosenTable() const
{
    const int index = m_tableChoice->currentIndex();
    return m_tables && index >= 0 && !(*m_tables)[index].columns.empty() ? &(*m_tables)[index] : nullptr;
}

// The first table with limits is taken for the main one, because those without are often only steps on the
// way.
void ResultsView::offerTables()
{
    {
        const QSignalBlocker quiet(m_tableChoice);
        m_tableChoice->clear();
        bool hasMain = false;
        for (const ResultTable &table : m_tables ? std::span(*m_tables) : std::span<const ResultTable>()) {
            m_tableChoice->addItem(table.name);
            if (table.hasVerdict && !std::exchange(hasMain, true))
                m_tableChoice->setCurrentIndex(m_tableChoice->count() - 1);
        }
    }
    m_tableChoice->setVisible(m_tableChoice->count() > 1);
    offerPictures();
}

void ResultsView::offerPictures()
{
    const ResultTable *table = chosenTable();
    m_model.present(nullptr);
    m_contents->setVisible(table);
    m_hint->setVisible(!table);
    const QSignalBlocker quiet(m_pictureChoice);
    m_pictureChoice->clear();
    for (const bool isMap : {true, false}) {
        const bool isOffered = table && (!isMap || ResultMap::suits(*table));
        for (std::size_t column = 0; isOffered && column < table->columns.size(); ++column) {
            if (table->columns[column].isLoop)
                continue;
            m_pictureChoice->addItem(
                (isMap ? Tr::tr("Map of %1") : Tr::tr("Plot of %1")).arg(table->columns[column].heading()),
                static_cast<int>(column));
            m_pictureChoice->setItemData(m_pictureChoice->count() - 1, isMap, IsMapRole);
        }
    }
    if (table)
        m_pictureChoice->setCurrentIndex(
            std::max(0, m_pictureChoice->findData(static_cast<int>(mainColumnOf(*table)), ColumnRole)));
    m_shownRows.reset();
    refresh();
}

void ResultsView::refresh()
{
    const ResultTable *table = chosenTable();
    if (!table || !isVisible())
        return;
    const std::pair rows(table->rows.size(), table->rows.empty() ? Time() : table->rows.back().time);
    if (std::exchange(m_shownRows, rows) == rows)
        return;
    const bool followsEnd = m_model.rowCount() > 0 &&
                            m_view->verticalScrollBar()->value() == m_view->verticalScrollBar()->maximum();
    m_model.present(table);
    m_view->resizeColumnsToContents();
    for (int column = 0; column < m_model.columnCount(); ++column)
        m_view->setColumnWidth(column, m_view->columnWidth(column) + theme::em(1));
    if (followsEnd)
        m_view->scrollToBottom();
    const bool isMap = m_pictureChoice->currentData(IsMapRole).toBool() && ResultMap::suits(*table);
    const std::size_t column = m_pictureChoice->currentData(ColumnRole).toInt();
    m_map->setVisible(isMap);
    m_plot->setVisible(!isMap);
    if (isMap)
        m_map->present(*table, column);
    else
        m_plot->present(*table, column);
}

// A heading begins with a variable's name, so a spreadsheet cannot take it for a formula.
void ResultsView::copyTable() const
{
    const ResultTable &table = *chosenTable();
    QStringList cells;
    for (const ResultColumn &column : table.columns)
        cells << column.heading();
    QString text = (table.hasVerdict ? cells << "verdict" : cells).join('\t') + '\n';
    for (const ResultRow &row : table.rows) {
        cells.clear();
        for (const std::optional<double> &cell : row.cells)
            cells << (cell ? plainText(Item(), *cell, 0) : QString());
        text += (row.passed ? cells << verdictWord(*row.passed) : cells).join('\t') + '\n';
    }
    QGuiApplication::clipboard()->setText(text);
}

} // namespace rigdeck
