#include "widgets/charts/cursor_table.h"

#include "devices/model/tr.h"
#include "devices/model/value_text.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableWidget>

namespace rigdeck {
namespace {

constexpr int mostRowsInView = 5;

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
    m_table->horizontalHeader()->setSectionResizeMode(Name, QHeaderView::Stretch);
    m_table->horizontalHeader()->setMinimumSectionSize(theme::em(4.6));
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
    setVisible(m_state.cursors().has_value());
    if (!m_state.cursors())
        return;
    const auto [a, b] = *m_state.cursors();
    m_times[0]->setText(m_state.source().timeline().text(a));
    m_times[1]->setText(m_state.source().timeline().text(b));
    m_interval->setText("Δt = " + durationText(b - a));
    m_remark->clear();

    const std::vector<Trace> &traces = m_state.traces();
    m_table->setRowCount(static_cast<int>(traces.size()));
    m_table->setFixedHeight(m_table->horizontalHeader()->sizeHint().height() + 4 +
                            m_table->verticalHeader()->defaultSectionSize() *
                                std::min(m_table->rowCount(), mostRowsInView));
    std::vector<Excerpt> excerpts;
    for (std::size_t row = 0; row < traces.size(); ++row) {
        const Series &series = traces[row].series;
        Channel bare = series.channel;
        const QString unit = std::exchange(bare.item.unit, {});
        const double change = bare.item.type == ValueType::Number
                                  ? withoutNoise(series.valueAt(b) - series.valueAt(a))
                                  : notANumber;
        setCell(row, Name, unit.isEmpty() ? traces[row].label : traces[row].label + " [" + unit + ']');
        m_table->item(static_cast<int>(row), Name)->setData(Qt::DecorationRole, traces[row].colour);
        setCell(row, AtA, bare.text(series.valueAt(a)));
        setCell(row, AtB, bare.text(series.valueAt(b)));
        setCell(row, Change, figureText(change));
        setCell(row, Slope, figureText(change / toSeconds(b - a)));
        // Never the figures of an earlier stretch beside these times.
        for (int column = Min; column < ColumnCount; ++column)
            setCell(row, static_cast<Column>(column), "…");
        if (!excerpts.emplace_back(series, m_state.analysed().from, m_state.analysed().to).isWhole)
            m_remark->setText(theme::marked(
                Severity::Warning, Tr::tr("Samples this old are no longer in memory. A log has them.")));
    }
    m_job.start(
        [excerpts](const Progress &progress) {
            std::vector<Statistics> figures;
            figures.reserve(excerpts.size());
            for (const Excerpt &excerpt : excerpts)
                figures.push_back(measure(excerpt, progress));
            return figures;
        },
        [this](const std::vector<Statistics> &figures) { present(figures); });
}

void CursorTable::present(const std::vector<Statistics> &figures)
{
    for (std::size_t row = 0; row < figures.size(); ++row) {
        const Statistics &each = figures[row];
        // A switch's mean is its share of the time on. A state's number means nothing.
        const ValueType type = m_state.traces()[row].series.channel.item.type;
        const bool hasFigures = type == ValueType::Number || type == ValueType::Switch;
        for (const auto &[column, value] : {std::pair(Min, each.min),
                                            {Max, each.max},
                                            {Mean, each.mean},
                                            {Rms, each.rms},
                                            {Deviation, each.deviation},
                                            {Integral, each.integral}})
            setCell(row, column, figureText(hasFigures ? value : notANumber));
        setCell(row, Count, (each.hasGap ? "▲ " : "") + QString::number(each.count));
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
