#include "widgets/controls/layout.h"

#include "devices/model/tr.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QProgressBar>
#include <QScrollArea>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>
#include <QTableWidget>

namespace rigdeck {
namespace {

QBoxLayout *box(QBoxLayout::Direction direction, const std::vector<Cell> &cells, int spacing)
{
    auto *layout = new QBoxLayout(direction);
    layout->setContentsMargins({});
    layout->setSpacing(spacing < 0 ? theme::gap() : spacing);
    for (const Cell &cell : cells) {
        if (const auto *widget = std::get_if<QWidget *>(&cell.content))
            layout->addWidget(*widget, cell.share);
        else if (const auto *inner = std::get_if<QLayout *>(&cell.content))
            layout->addLayout(*inner, cell.share);
        else
            layout->addStretch(cell.share);
    }
    return layout;
}

QFrame *frame(QLayout *contents, const char *look)
{
    auto *frame = new QFrame;
    theme::setLook(*frame, look);
    contents->setContentsMargins(theme::em(1), theme::em(0.6), theme::em(1), theme::em(0.6));
    frame->setLayout(contents);
    return frame;
}

void collectTabStops(QLayout &layout, std::vector<QWidget *> &stops);

void collectTabStops(QWidget *widget, std::vector<QWidget *> &stops)
{
    if (const auto *tabs = qobject_cast<QTabWidget *>(widget)) {
        stops.push_back(tabs->tabBar());
        for (int index = 0; index < tabs->count(); ++index)
            collectTabStops(tabs->widget(index), stops);
    } else if (const auto *area = qobject_cast<QScrollArea *>(widget)) {
        collectTabStops(area->widget(), stops);
    } else if (widget && (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy()) {
        stops.push_back(widget);
    } else if (widget && widget->layout()) {
        collectTabStops(*widget->layout(), stops);
    }
}

void collectTabStops(QLayout &layout, std::vector<QWidget *> &stops)
{
    for (int index = 0; index < layout.count(); ++index) {
        if (QLayout *inner = layout.itemAt(index)->layout())
            collectTabStops(*inner, stops);
        else
            collectTabStops(layout.itemAt(index)->widget(), stops);
    }
}

} // namespace

void orderTabs(QWidget &window)
{
    std::vector<QWidget *> stops;
    collectTabStops(&window, stops);
    for (std::size_t i = 1; i < stops.size(); ++i)
        QWidget::setTabOrder(stops[i - 1], stops[i]);
}

QBoxLayout *row(const std::vector<Cell> &cells, int spacing)
{
    return box(QBoxLayout::LeftToRight, cells, spacing);
}

QBoxLayout *column(const std::vector<Cell> &cells, int spacing)
{
    return box(QBoxLayout::TopToBottom, cells, spacing);
}

QFrame *card(QLayout *contents)
{
    return frame(contents, "card");
}

QFrame *display(QLayout *contents)
{
    return frame(contents, "display");
}

QPushButton *pushButton(const QString &text, const std::function<void()> &action, const QIcon &icon)
{
    auto *button = new QPushButton(icon, text);
    button->setIconSize(
        {theme::em(text.isEmpty() ? 1.25 : 1.6), theme::em(1.25)}); // the extra width is a gap
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, action);
    return button;
}

QPushButton *menuButton(const char *name, const QString &text)
{
    auto *button = new QPushButton(text + " ▾");
    button->setObjectName(name);
    button->setAutoDefault(false);
    button->setMenu(new QMenu(button));
    // The menu takes the event that says that the pointer has left, and the button would stay lit.
    QObject::connect(button->menu(), &QMenu::aboutToHide, button,
                     [button] { button->setAttribute(Qt::WA_UnderMouse, false); });
    return button;
}

QLineEdit *lineEdit(const QString &name, const QString &title, const QString &text)
{
    auto *edit = new QLineEdit(text);
    edit->setObjectName(name);
    edit->setAccessibleName(title);
    return edit;
}

QComboBox *comboBox(const char *name, const QString &title, const QStringList &choices)
{
    auto *box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(title);
    box->addItems(choices);
    return box;
}

QCheckBox *checkBox(const char *name, const QString &text)
{
    auto *box = new QCheckBox(text);
    box->setObjectName(name);
    return box;
}

QProgressBar *progressBar()
{
    auto *bar = new QProgressBar;
    bar->setAccessibleName(Tr::tr("Progress"));
    bar->setValue(0);
    return bar;
}

QTableWidget *textTable(const char *name, const QString &title, const QStringList &headings)
{
    auto *table = new QTableWidget(0, static_cast<int>(headings.size()));
    table->setObjectName(name);
    table->setAccessibleName(title);
    table->setHorizontalHeaderLabels(headings);
    prepareTable(*table);
    return table;
}

void fillTable(QTableWidget &table, const QList<QStringList> &rows)
{
    table.setRowCount(static_cast<int>(rows.size()));
    for (int line = 0; line < rows.size(); ++line) {
        for (int column = 0; column < rows[line].size(); ++column) {
            if (!table.item(line, column))
                table.setItem(line, column, new QTableWidgetItem);
            if (QTableWidgetItem &item = *table.item(line, column); item.text() != rows[line][column]) {
                item.setText(rows[line][column]);
                item.setToolTip(plainToolTip(item.text()));
            }
        }
    }
}

void prepareTable(QTableView &table)
{
    table.setEditTriggers(QAbstractItemView::NoEditTriggers);
    table.setSelectionBehavior(QAbstractItemView::SelectRows);
    table.setTabKeyNavigation(false);
    table.setShowGrid(false);
    table.setWordWrap(false);
    table.verticalHeader()->hide();
    table.verticalHeader()->setDefaultSectionSize(theme::em(2));
    table.horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    table.horizontalHeader()->setHighlightSections(false);
}

QLayout *centred(const std::vector<Cell> &cells)
{
    QBoxLayout *lines = column({Stretch()});
    for (const Cell &cell : cells)
        lines->addLayout(row({Stretch(), cell, Stretch()}));
    lines->addStretch(1);
    return lines;
}

QWidget *scrolling(QWidget *page)
{
    auto *area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(page);
    return area;
}

} // namespace rigdeck
