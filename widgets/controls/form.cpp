#include "widgets/controls/form.h"

#include "devices/model/tr.h"
#include "widgets/controls/choice_menu.h"
#include "widgets/controls/command_button.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/setpoint_edit.h"
#include "widgets/controls/theme.h"

#include "widgets/controls/text_label.h"
#include <QGridLayout>

namespace rigdeck {
namespace {

constexpr std::size_t maxChoiceButtons = 4;

QLabel *valueLabel(const BoundItem &bound, const char *look)
{
    auto *label = new TextLabel({}, look, 1.1);
    label->setObjectName(bound.fullName());
    label->setAccessibleName(bound.item().label);
    label->setStretchy();
    follow(*label, bound.device(), [label, bound] { label->setText(shownWithUnit(bound)); });
    return label;
}

QPushButton *readButton(const BoundItem &bound)
{
    auto *button = new QPushButton(Tr::tr("Read"));
    button->setObjectName(bound.fullName() + '?');
    button->setAccessibleName(Tr::tr("Read") + ": " + bound.item().label);
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QPushButton::clicked, button, [bound] { bound.device().fetch(bound.id()); });
    follow(*button, bound.device(), [button, bound] {
        button->setEnabled(bound.device().isOnline());
        button->setToolTip(bound.device().isOnline()
                               ? Tr::tr("Read only on request, because reading can clear or change it.")
                               : plainToolTip(bound.state().rules.obstacle));
    });
    return button;
}

QLayout *captioned(const BoundItem &bound, const QString &caption, QLayout *control)
{
    QBoxLayout *layout = column({new TextLabel(caption, "quiet"), control}, theme::em(0.2));
    if (bound.item().isWritable() || bound.item().onRequest)
        layout->addWidget(new WriteHint(bound));
    return layout;
}

QGridLayout *grid(const std::vector<QLayout *> &cells, int columns, int spacing)
{
    auto *layout = new QGridLayout;
    layout->setHorizontalSpacing(2 * spacing);
    layout->setVerticalSpacing(spacing);
    for (int i = 0; i < std::ssize(cells); ++i)
        layout->addLayout(cells[i], i / columns, i % columns, Qt::AlignTop);
    for (int i = 0; i < columns; ++i)
        layout->setColumnStretch(i, 1);
    return layout;
}

} // namespace

QLayout *itemControl(const BoundItem &bound)
{
    const Item &item = bound.item();
    if (item.isBareAction())
        return captioned(bound, " ", row({new CommandButton(bound)}));
    if (item.isWritable() && item.type == ValueType::Number)
        return setpointControl(bound);
    if (item.isWritable() && !item.onRequest && item.namedChoices().size() <= maxChoiceButtons)
        return choiceControl(bound);

    QBoxLayout *control =
        row({{item.isWritable() ? static_cast<QWidget *>(new ChoiceMenu(bound)) : valueLabel(bound, ""), 1}});
    if (item.onRequest)
        control->addWidget(readButton(bound));
    return captioned(bound, item.label, control);
}

QFrame *section(const QString &title, DeviceModel &device, const QStringList &names, int columns)
{
    std::vector<QLayout *> cells;
    for (const QString &name : names) {
        if (const std::optional<ItemId> item = device.config().items.find(name))
            cells.push_back(itemControl({device, *item}));
    }
    return card(column(
        {new TextLabel(title, "", 1, QFont::DemiBold), grid(cells, columns, theme::em(0.5)), Stretch()},
        theme::em(0.4)));
}

QFrame *flagDisplay(const BoundItem &word, int columns)
{
    DeviceModel &device = word.device();
    std::vector<QLayout *> lamps;
    for (ItemId id = 0; id < device.config().items.size(); ++id) {
        const BoundItem flag(device, id);
        const std::optional<Item::Bit> &bit = flag.item().bitOf;
        if (!bit || bit->word != word.id())
            continue;
        auto *lamp =
            new Lamp(device, flag.item().label, bit->isTrouble ? Lamp::Tone::Warning : Lamp::Tone::Plain,
                     [flag] { return flag.isOn(); });
        lamp->setObjectName(flag.fullName());
        lamp->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        lamps.push_back(row({lamp}));
    }
    QBoxLayout *heading = row({new TextLabel(word.item().label, "on-display", 1, QFont::DemiBold),
                               {valueLabel(word, "on-display"), 1}});
    if (word.item().onRequest)
        heading->addWidget(readButton(word));
    return display(column({heading, grid(lamps, columns, theme::em(0.25)), Stretch()}, theme::em(0.4)));
}

} // namespace rigdeck
