#include "widgets/charts/cursor_table.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "devices/model/words.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QTableWidget>

#include <cmath>

namespace rigdeck {
namespace {

constexpr int maxRowsInView = 5;

} // namespace

CursorTable::CursorTable(ChartState &state)
    : m_state(state), m_times{createTimeEdit(0), createTimeEdit(1)},
      m_interval(new TextLabel({}, "", 1, QFont::DemiBold)), m_remark(new TextLabel({}, "problem", 0.9)),
      m_table(new QTableWidget(0, ColumnCount))
{
    m_interval->setObjectName("interval");
    m_remark->setObjectName("cursorRemark");
    static_cast<TextLabel *>(m_remark)->setStretchy();
    m_table->setObjectName("cursorTable");
    m_table->setAccessibleName(Tr::tr("Figures between the cursors"));
    m_table->setHorizontalHeaderLabels({Tr::tr("Channel"), "A", "B", "B − A", Tr::tr("Slope /s"),
                                        Tr::tr("Min"), Tr::tr("Max"), Tr::tr("Mean"), Tr::tr("RMS"),
                                        Tr::tr("Std dev"), Tr::tr("Integral ·s"), Tr::tr("Samples")});
    prepareTable(*m_table);
    m_table->setFont(theme::font(0.88));
    m_table->verticalHeader()->setDefaultSectionSize(theme::em(1.7));
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_table->horizontalHeaderItem(Name)->setTextAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->horizontalHeader()->setMinimumSectionSize(theme::em(3.8));
    m_table->setIconSize(QSize(theme::em(0.7), theme::em(0.7)));
    setLayout(column({row({new TextLabel("A"),
                           m_times[0],
                           new TextLabel("B"),
                           m_times[1],
                           m_interval,
                           {m_remark, 1},
                           pushButton(Tr::tr("Copy"), [this] { copy(); })},
                          theme::em(0.5)),
                      m_table},
                     theme::em(0.3)));
    connect(&state, &ChartState::cursorsMoved, this, &CursorTable::refresh);
    connect(&state, &ChartState::rearranged, this, &CursorTable::refresh);
    hide();
}

// Scrolls the table into view, because under a front panel it would appear below the edge of the page.
void CursorTable::showEvent(QShowEvent * /*event*/)
{
    QWidget *ancestor = parentWidget();
    while (ancestor && !qobject_cast<QScrollArea *>(ancestor))
        ancestor = ancestor->parentWidget();
    if (!ancestor || !std::exchange(m_isNew, false))
        return;
    QScrollBar *bar = static_cast<QScrollArea *>(ancestor)->verticalScrollBar();
    connect(
        bar, &QScrollBar::rangeChanged, this, [bar] { bar->setValue(bar->maximum()); },
        Qt::SingleShotConnection);
}

QLineEdit *CursorTable::createTimeEdit(std::size_t which)
{
    auto *edit = new QLineEdit;
    edit->setObjectName(which == 0 ? "cursorA" : "cursorB");
    edit->setAccessibleName(Tr::tr("Time of cursor %1").arg(which == 0 ? "A" : "B"));
    edit->setFixedWidth(theme::em(14.5));
    connect(edit, &QLineEdit::editingFinished, this, [this, edit, which] {
        const Timeline &timeline = m_state.source().timeline();
        if (!edit->isModified())
            return;
        if (const std::optional<Time> time = timeline.parse(edit->text()))
            m_state.moveCursor(which, *time);
        else
            m_remark->setText(theme::marked(Severity::Warning, timeline.notATime(edit->text())));
    });
    return edit;
}

void CursorTable::refresh()
{
    m_job.cancel();
    m_isNew = isHidden();
    setVisible(m_state.cursors().has_value());
    if (!m_state.cursors())
        return;
    const auto [a, b] = *m_state.cursors();
    m_times[0]->setText(m_state.timeText(a));
    m_times[1]->setText(m_state.timeText(b));
    m_interval->setText("Δt = " + durationText(b - a));
    m_remark->clear();

    const std::vector<Curve> &curves = m_state.curves();
    m_table->setRowCount(static_cast<int>(curves.size()));
    m_table->setFixedHeight(m_table->horizontalHeader()->sizeHint().height() + theme::em(1.2) +
                            m_table->verticalHeader()->defaultSectionSize() *
                                std::min(m_table->rowCount(), maxRowsInView));
    std::deque<SeriesSlice> slices;
    for (std::size_t row = 0; row < curves.size(); ++row) {
        const Series &series = curves[row].series;
        Channel bare = series.channel;
        const QString unit = std::exchange(bare.item.unit, {});
        const Sample atA = series.sampleAt(a);
        const Sample atB = series.sampleAt(b);
        const double change =
            bare.item.type == ValueType::Number ? withoutNoise(atB.value - atA.value) : notANumber;
        setCell(row, Name, unit.isEmpty() ? curves[row].label : curves[row].label + " [" + unit + ']');
        m_table->item(static_cast<int>(row), Name)->setData(Qt::DecorationRole, curves[row].colour);
        setCell(row, AtA, bare.text(atA.value));
        setCell(row, AtB, bare.text(atB.value));
        setCell(row, Change, figureText(change, 6));
        setCell(row, Slope, figureText(change / toSeconds(atB.time - atA.time), 4));
        // The old statistics are cleared, so that they never stand beside the new cursor times.
        for (int column = Min; column < ColumnCount; ++column)
            setCell(row, static_cast<Column>(column), "…");
        // The slice starts at the sample shown for the earlier cursor, which may lie just before that cursor.
        if (!slices.emplace_back(series, std::min(atA.time, atB.time), std::max(a, b)).isWhole)
            m_remark->setText(theme::marked(
                Severity::Warning, Tr::tr("Samples this old are no longer in memory. A log has them.")));
    }
    m_job.start(
        [slices = std::move(slices)](const Progress &progress) {
            std::vector<Statistics> figures;
            figures.reserve(slices.size());
            for (const SeriesSlice &slice : slices)
                figures.push_back(measure(slice, progress));
            return figures;
        },
        [this](const std::vector<Statistics> &figures) { present(figures); });
}

void CursorTable::present(const std::vector<Statistics> &figures)
{
    for (std::size_t row = 0; row < figures.size(); ++row) {
        const Statistics &each = figures[row];
        // A switch's mean is its share of the time on. A state's number means nothing.
        const ValueType type = m_state.curves()[row].series.channel.item.type;
        const bool hasFigures = type == ValueType::Number || type == ValueType::Switch;
        for (const auto &[column, value] : {std::pair(Min, each.min),
                                            {Max, each.max},
                                            {Mean, each.mean},
                                            {Rms, each.rms},
                                            {Deviation, each.deviation},
                                            {Integral, each.integral}})
            setCell(row, column, figureText(hasFigures ? value : notANumber, column == Deviation ? 4 : 6));
        setCell(row, Count,
                (each.hasGap ? "▲ " : "") +
                    (std::isnan(each.mean) && !each.hasGap ? "—" : QString::number(each.count)));
        if (each.hasGap && m_remark->text().isEmpty())
            m_remark->setText(
                theme::marked(Severity::Warning, Tr::tr("Gaps and invalid stretches are left out.")));
    }
}

void CursorTable::setCell(std::size_t row, Column column, const QString &text)
{
    auto *cell = new QTableWidgetItem(text);
    cell->setTextAlignment(Qt::AlignVCenter | (column == Name ? Qt::AlignLeft : Qt::AlignRight));
    cell->setToolTip(plainToolTip(text));
    m_table->setItem(static_cast<int>(row), column, cell);
}

void CursorTable::copy() const
{
    QString text =
        "A\t" + m_times[0]->text() + "\tB\t" + m_times[1]->text() + '\t' + m_interval->text() + '\n';
    for (int row = -1; row < m_table->rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < ColumnCount; ++column) {
            const QString cell =
                (row < 0 ? m_table->horizontalHeaderItem(column) : m_table->item(row, column))
                    ->text()
                    .simplified();
            bool isNumber = false;
            cell.toDouble(&isNumber);
            cells << (isNumber ? cell : spreadsheetText(cell));
        }
        text += cells.join('\t') + '\n';
    }
    QApplication::clipboard()->setText(text);
}

} // namespace rigdeck
