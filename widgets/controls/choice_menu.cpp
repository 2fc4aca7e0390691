#include "widgets/controls/choice_menu.h"

#include "devices/model/tr.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QMenu>

namespace rigdeck {

ChoiceMenu::ChoiceMenu(const BoundItem &bound)
{
    setObjectName(bound.fullName());
    setAccessibleName(bound.item().label);
    setFocusPolicy(Qt::TabFocus);
    setMenu(new QMenu(this));
    for (const int value : bound.item().namedChoices())
        menu()->addAction(plainCaption(bound.item().choices[value].label), this,
                          [bound, value] { bound.device().request(bound.id(), value); });

    follow(*this, bound.device(), [this, bound] {
        setText((bound.item().role == Role::Action ? Tr::tr("Choose") : shownValue(bound)) + " ▾");
        setEnabled(bound.state().rules.obstacle.isEmpty());
        theme::setLook(*this, bound.state().pendingWrites > 0 ? "pending" : "");
    });
}

} // namespace rigdeck
