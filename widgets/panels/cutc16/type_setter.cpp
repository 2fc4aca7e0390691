#include "widgets/panels/cutc16/type_setter.h"

#include "devices/instruments/cutc16/cutc16_protocol.h"
#include "devices/model/tr.h"
#include "widgets/controls/follow.h"
#include "widgets/controls/layout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"

#include <QComboBox>
#include <QPushButton>

namespace rigdeck::cutc16 {

TypeSetter::TypeSetter(DeviceModel &device)
    : m_device(device), m_type(new QComboBox), m_apply(new QPushButton(Tr::tr("Apply"))),
      m_state(new TextLabel({}, "quiet"))
{
    QBoxLayout *channels = row({}, theme::em(0.25));
    for (int number = 1; number <= channelCount; ++number) {
        auto *button = m_channels.emplace_back(new QPushButton(QString::number(number)));
        button->setCheckable(true);
        button->setAccessibleName(Tr::tr("Channel %1").arg(number));
        connect(button, &QPushButton::toggled, this, &TypeSetter::refresh);
        channels->addWidget(button);
    }
    const auto chooser = [this](const QString &text, bool chosen) {
        return pushButton(text, [this, chosen] {
            for (QPushButton *channel : m_channels)
                channel->setChecked(chosen);
        });
    };
    m_type->setAccessibleName(Tr::tr("Thermocouple type"));
    for (const Choice &choice : typeOf(0).item().choices)
        m_type->addItem(choice.label);
    connect(m_type, &QComboBox::currentIndexChanged, this, &TypeSetter::refresh);
    connect(m_apply, &QPushButton::clicked, this, &TypeSetter::apply);
    setLayout(column({new TextLabel(Tr::tr("Several channels at once"), "", 1, QFont::DemiBold), channels,
                      row({chooser(Tr::tr("Select all"), true),
                           chooser(Tr::tr("Select none"), false),
                           new TextLabel(Tr::tr("Thermocouple type"), "quiet"),
                           m_type,
                           m_apply,
                           {m_state, 1}})},
                     theme::em(0.4)));
    follow(*this, device, [this] { refresh(); });
}

BoundItem TypeSetter::typeOf(std::size_t index) const
{
    return {m_device, QString("ch%1_type").arg(index + 1)};
}

void TypeSetter::refresh()
{
    int chosen = 0;
    int matching = 0;
    bool pending = false;
    for (std::size_t index = 0; index < m_channels.size(); ++index) {
        pending = pending || typeOf(index).state().pendingWrites > 0;
        if (m_channels[index]->isChecked()) {
            ++chosen;
            matching += typeOf(index).value() == m_type->currentIndex() ? 1 : 0;
        }
    }
    const QString &obstacle = typeOf(0).state().rules.obstacle;
    m_apply->setEnabled(obstacle.isEmpty() && !pending && matching < chosen);
    if (pending)
        m_state->setText(Tr::tr("Waiting for the instrument…"));
    else if (!obstacle.isEmpty())
        m_state->setText(obstacle);
    else if (chosen == 0)
        m_state->setText(Tr::tr("Select the channels above."));
    else
        m_state->setText(Tr::tr("%1 of the %2 selected have this type.").arg(matching).arg(chosen));
}

void TypeSetter::apply()
{
    const int type = m_type->currentIndex();
    std::vector<ItemId> items;
    for (std::size_t index = 0; index < m_channels.size(); ++index) {
        if (m_channels[index]->isChecked() && typeOf(index).value() != type)
            items.push_back(typeOf(index).id());
    }
    m_device.requestSeveral(m_type->accessibleName() + " → " + m_type->currentText(), *this,
                            [this, items, type] {
                                for (const ItemId item : items)
                                    m_device.write(item, type, Origin::Window);
                            });
}

} // namespace rigdeck::cutc16
