#include "widgets/controls/layout.h"

#include "widgets/controls/theme.h"

#include <QScrollArea>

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

} // namespace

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
