#pragma once

#include <QBoxLayout>
#include <QFrame>
#include <QPushButton>

#include <functional>
#include <variant>

class QCheckBox;
class QComboBox;
class QProgressBar;
class QTableWidget;
class QLineEdit;
class QTableView;

// Short words for arranging a panel with the theme's spacing.
namespace rigdeck {

struct Stretch
{
};

struct Cell
{
    Cell(QWidget *widget, int share = 0) : content(widget), share(share) {}
    Cell(QLayout *layout, int share = 0) : content(layout), share(share) {}
    Cell(Stretch) : content(Stretch()), share(1) {}

    std::variant<QWidget *, QLayout *, Stretch> content;
    int share;
};

// Without `spacing`, the theme's gap.
QBoxLayout *row(const std::vector<Cell> &cells, int spacing = -1);
QBoxLayout *column(const std::vector<Cell> &cells, int spacing = -1);

// A light box for controls, and a dark one for readings.
QFrame *card(QLayout *contents);
QFrame *display(QLayout *contents);

// A button that has nothing to do with an item.
QPushButton *pushButton(const QString &text, const std::function<void()> &action, const QIcon &icon = {});
// One that opens its menu, which starts empty.
QPushButton *menuButton(const char *name, const QString &text);
// `name` is the object's, and `title` the accessible one.
QLineEdit *lineEdit(const QString &name, const QString &title, const QString &text = {});
QComboBox *comboBox(const char *name, const QString &title, const QStringList &choices);
QCheckBox *checkBox(const char *name, const QString &text);
// From 0 to 100.
QProgressBar *progressBar();
// For a table that is only read: whole rows, no grid, and Tab leaves it.
void prepareTable(QTableView &table);
// Such a table, of plain text. Filling it again keeps the selection and the scroll position.
QTableWidget *textTable(const char *name, const QString &title, const QStringList &headings);
void fillTable(QTableWidget &table, const QList<QStringList> &rows);
// In the middle of an otherwise empty page.
QLayout *centred(const std::vector<Cell> &cells);

// Makes the Tab key follow the layouts, whatever the order in which their widgets were made.
void orderTabs(QWidget &window);

// On a small screen or with a large rig a page scrolls, and Stop All stays where it is.
QWidget *scrolling(QWidget *page);

} // namespace rigdeck
