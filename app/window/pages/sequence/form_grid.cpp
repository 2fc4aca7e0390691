#include "app/window/pages/sequence/form_grid.h"

#include "devices/model/tr.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QLineEdit>

namespace rigdeck {

QGridLayout *createTitledGrid(const std::vector<std::pair<QString, int>> &columns)
{
    auto *grid = new QGridLayout;
    grid->setSpacing(theme::em(0.2));
    for (int column = 0; column < std::ssize(columns); ++column) {
        grid->addWidget(new TextLabel(columns[column].first, "quiet", 0.85), 0, column);
        grid->setColumnStretch(column, columns[column].second);
    }
    return grid;
}

QLineEdit *cellEdit(const QString &name, const QString &title, const QString &text)
{
    QLineEdit *edit = lineEdit(name, title, text);
    edit->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    edit->setMinimumWidth(theme::em(3));
    edit->setCursorPosition(0);
    return edit;
}

QPushButton *removeButton(const std::function<void()> &action)
{
    QPushButton *button = pushButton("×", action);
    button->setAccessibleName(Tr::tr("Remove"));
    button->setToolTip(Tr::tr("Remove"));
    theme::setLook(*button, "small");
    return button;
}

} // namespace rigdeck
