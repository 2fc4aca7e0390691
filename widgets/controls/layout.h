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

// Helper functions that create layouts and common widgets with the theme's spacing.
namespace rigdeck {

// Stands for stretchable empty space among the cells of row() or column().
struct Stretch
{
};

// One entry of row() or column(): a widget, a layout or a stretch. `share` is its Qt stretch factor.
struct Cell
{
    Cell(QWidget *widget, int share = 0) : content(widget), share(share) {}
    Cell(QLayout *layout, int share = 0) : content(layout), share(share) {}
    Cell(Stretch) : content(Stretch()), share(1) {}

    std::variant<QWidget *, QLayout *, Stretch> content;
    int share;
};

// The default spacing is theme::gap().
QBoxLayout *row(const std::vector<Cell> &cells, int spacing = -1);
QBoxLayout *column(const std::vector<Cell> &cells, int spacing = -1);

// A card is a light frame for controls, and a display is a dark frame for readings.
QFrame *card(QLayout *contents);
QFrame *display(QLayout *contents);

// Creates an ordinary button, which is not bound to an instrument's item.
QPushButton *pushButton(const QString &text, const std::function<void()> &action, const QIcon &icon = {});
// Creates a button with a drop-down menu, which starts empty.
QPushButton *menuButton(const char *name, const QString &text);
// `name` is the object name, and `title` is the accessible name.
QLineEdit *lineEdit(const QString &name, const QString &title, const QString &text = {});
QComboBox *comboBox(const char *name, const QString &title, const QStringList &choices);
QCheckBox *checkBox(const char *name, const QString &text);
// Creates a progress bar that runs from 0 to 100.
QProgressBar *progressBar();
// Makes a table read-only, with whole rows selected and no grid. The Tab key leaves the table.
void prepareTable(QTableView &table);
// Creates a read-only table of plain text. fillTable() keeps its selection and scroll position.
QTableWidget *textTable(const char *name, const QString &title, const QStringList &headings);
void fillTable(QTableWidget &table, const QList<QStringList> &rows);
// Places the cells one under another in the middle of an otherwise empty page.
QLayout *centred(const std::vector<Cell> &cells);

// Makes the Tab key follow the layouts, whatever the order in which their widgets were made.
void orderTabs(QWidget &window);

// Wraps a page in a scroll area, so that Stop All stays in place on a small screen or with a large rig.
QWidget *scrolling(QWidget *page);

} // namespace rigdeck
