#pragma once

#include <QBoxLayout>
#include <QFrame>

#include <variant>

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

// On a small screen or with a large rig a page scrolls, and Stop All stays where it is.
QWidget *scrolling(QWidget *page);

} // namespace rigdeck
