#include "app/window/pages/commissioning/traffic_view.h"

#include "devices/model/tr.h"
#include "devices/model/words.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QScrollBar>
#include <QShortcut>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QTimer>

namespace rigdeck {
namespace {

// The delegate of TrafficView's Bytes column, which underlines the bytes that have just changed.
class ChangedBytesDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        const auto changed = index.data(TrafficModel::changedRole).value<quint64>();
        const double digit = QFontMetricsF(theme::digitFont(0.9)).horizontalAdvance('0');
        const int left =
            option.rect.left() + QApplication::style()->pixelMetric(QStyle::PM_FocusFrameHMargin) + 1;
        QColor wash = theme::frame().accent;
        wash.setAlphaF(0.18F);
        for (int byte = 0; byte < longestFdFrame; ++byte) {
            const QRectF box(left + 3 * digit * byte - 1, option.rect.top() + 2, 2 * digit + 2,
                             option.rect.height() - 4);
            if ((changed >> byte & 1U) == 0 || box.right() > option.rect.right())
                continue;
            painter->fillRect(box, wash);
            painter->fillRect(box.adjusted(0, box.height() - 2, 0, 0), theme::frame().accent);
        }
    }
};

} // namespace

TrafficView::TrafficView(const std::vector<const DeviceModel *> &devices, Bus bus, const Timeline &timeline,
                         std::function<Time()> clock)
    : m_interpreter(devices), m_scrolling(m_interpreter, bus, timeline), m_byIdentifier(m_interpreter, bus),
      m_clock(std::move(clock)),
      m_kind(comboBox("trafficKind", Tr::tr("View"), {Tr::tr("By identifier"), Tr::tr("Scrolling")})),
      m_pause(pushButton(Tr::tr("Pause"), [] {})), m_table(new QTableView)
{
    QLineEdit *filter = lineEdit("trafficFilter", Tr::tr("Filter"));
    filter->setPlaceholderText(Tr::tr("Filter: 117, 100-17F, a name, a word, tx; “-” excludes"));
    m_pause->setCheckable(true);
    m_table->setObjectName("traffic");
    m_table->setAccessibleName(Tr::tr("Bus monitor"));
    prepareTable(*m_table);
    m_table->verticalHeader()->setMinimumSectionSize(theme::em(1.5));
    m_table->verticalHeader()->setDefaultSectionSize(theme::em(1.7));
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->setItemDelegateForColumn(TrafficModel::Bytes, new ChangedBytesDelegate(m_table));
    auto *detail = new TextLabel({}, "quiet", 0.9);
    detail->setObjectName("trafficDetail");
    detail->setStretchy(2);
    m_detail = detail;
    setLayout(column({row({m_kind,
                           {filter, 1},
                           m_pause,
                           pushButton(Tr::tr("Copy"), [this] { copy(); }),
                           pushButton(Tr::tr("Clear"), [this] { clear(); })}),
                      {m_table, 1},
                      m_detail},
                     theme::em(0.4)));

    for (TrafficModel *each : std::initializer_list<TrafficModel *>{&m_scrolling, &m_byIdentifier}) {
        connect(filter, &QLineEdit::textChanged, each,
                [each](const QString &text) { each->setFilter(TrafficFilter(text)); });
        connect(m_pause, &QPushButton::toggled, each, &TrafficModel::setPaused);
    }
    connect(m_kind, &QComboBox::currentIndexChanged, this, &TrafficView::showModel);
    // A row that is being read must not scroll away.
    connect(m_table, &QTableView::pressed, this,
            [this] { m_pause->setChecked(m_pause->isChecked() || &model() == &m_scrolling); });
    connect(m_table->verticalScrollBar(), &QScrollBar::actionTriggered, this, [this] {
        const QScrollBar *bar = m_table->verticalScrollBar();
        m_pause->setChecked(m_pause->isChecked() ||
                            (&model() == &m_scrolling && bar->sliderPosition() < bar->maximum()));
    });
    connect(new QShortcut(QKeySequence::Copy, m_table, nullptr, nullptr, Qt::WidgetShortcut),
            &QShortcut::activated, this, &TrafficView::copy);
    auto *timer = new QTimer(this);
    timer->callOnTimeout(this, &TrafficView::refresh);
    timer->start(100);
    showModel();
}

TrafficView::~TrafficView()
{
    delete m_table; // it refers to the models
}

void TrafficView::add(const std::vector<Traffic> &traffic, std::size_t skipped)
{
    m_skipped += skipped;
    for (const Traffic &each : traffic) {
        const auto row = std::make_shared<TrafficRow>(TrafficRow{each});
        if (!each.isCan())
            row->meaning = m_interpreter.explain(each);
        m_scrolling.add(row);
        m_byIdentifier.add(row);
    }
}

void TrafficView::clear()
{
    m_skipped = 0;
    m_scrolling.clear();
    m_byIdentifier.clear();
}

TrafficModel &TrafficView::model()
{
    return m_kind->currentIndex() == 0 ? static_cast<TrafficModel &>(m_byIdentifier) : m_scrolling;
}

void TrafficView::showModel()
{
    const std::unique_ptr<QItemSelectionModel> former(m_table->selectionModel());
    m_table->setModel(&model());
    const double digit = QFontMetricsF(theme::digitFont(0.9)).horizontalAdvance('0');
    const std::array widths = {&model() == &m_scrolling ? 14 : 19, 4, 14, 26};
    for (int column = 0; column < std::ssize(widths); ++column)
        m_table->setColumnWidth(column, qRound(widths.at(column) * digit));
    refresh();
}

void TrafficView::refresh()
{
    if (!isVisible())
        return;
    model().refresh(m_clock());
    if (&model() == &m_scrolling && !m_pause->isChecked())
        m_table->scrollToBottom();
    const QModelIndex current = m_table->currentIndex();
    QString detail =
        model().rowCount({}) == 0 ? Tr::tr("No traffic to show.") : Tr::tr("Select a row to read all of it.");
    if (current.isValid() && m_table->selectionModel()->hasSelection())
        detail = current.siblingAtColumn(TrafficModel::Words).data().toString();
    if (m_skipped > 0)
        detail.prepend(Tr::tr("%1 were skipped, because they came too fast to show.").arg(m_skipped) + ' ');
    m_detail->setText(detail);
}

// Copies the selected rows to the clipboard, or all rows if none is selected.
void TrafficView::copy()
{
    const QItemSelectionModel &selection = *m_table->selectionModel();
    QString text;
    for (int line = 0; line < model().rowCount({}); ++line) {
        if (selection.hasSelection() && !selection.isRowSelected(line))
            continue;
        for (int column = 0; column < TrafficModel::ColumnCount; ++column)
            text += spreadsheetText(model().index(line, column).data().toString().simplified()) +
                    (column == TrafficModel::Words ? '\n' : '\t');
    }
    QApplication::clipboard()->setText(text);
}

} // namespace rigdeck
