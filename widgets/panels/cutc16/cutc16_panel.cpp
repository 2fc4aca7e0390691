#include "widgets/panels/cutc16/cutc16_panel.h"

#include "devices/instruments/cutc16/cutc16_protocol.h"
#include "devices/model/tr.h"
#include "widgets/controls/form.h"
#include "widgets/controls/theme.h"
#include "widgets/panels/cutc16/bar_view.h"
#include "widgets/panels/cutc16/channel_tile.h"
#include "widgets/panels/cutc16/type_setter.h"

#include <QGridLayout>

namespace rigdeck::cutc16 {
namespace {

QLayout *arrange(DeviceModel &device, TrendChart &trend)
{
    auto *grid = new QGridLayout;
    grid->setSpacing(theme::em(0.35));
    for (int channel = 0; channel < channelCount; ++channel) {
        grid->addWidget(new ChannelTile(device, channel + 1, trend), channel / channelsPerGroup,
                        channel % channelsPerGroup);
        grid->setColumnStretch(channel % channelsPerGroup, 1);
    }
    trend.addButton(pushButton(Tr::tr("Reset min and max"), [&device] { device.resetExtremes(); }));
    return grid;
}

std::vector<Headline> headlines(DeviceModel &device)
{
    std::vector<BoundItem> valid;
    for (int channel = 1; channel <= channelCount; ++channel) {
        if (const BoundItem bound(device, QString("ch%1").arg(channel));
            bound.state().quality == Quality::Valid)
            valid.push_back(bound);
    }
    if (valid.empty())
        return headlinesOf(device, {"ch1", "ch2"});
    const auto [coolest, hottest] = std::ranges::minmax(valid, {}, &BoundItem::value);
    return {{hottest, Tr::tr("Hottest: %1").arg(hottest.item().label)},
            {coolest, Tr::tr("Coolest: %1").arg(coolest.item().label)}};
}

std::vector<Cell> bars(DeviceModel &device)
{
    return {{card(row({createBarView(device)})), 1}};
}

std::vector<Cell> types(DeviceModel &device)
{
    QStringList names;
    for (int channel = 1; channel <= channelCount; ++channel)
        names << QString("ch%1_type").arg(channel);
    return {card(row({new TypeSetter(device)})),
            section(Tr::tr("Thermocouple types, stored in the unit"), device, names),
            flagDisplay({device, "out_of_range"}, channelCount)};
}

std::vector<Cell> output(DeviceModel &device)
{
    return {section(Tr::tr("Output, stored in the unit"), device,
                    {"group1", "group2", "group3", "group4", "output_period", "broadcast_id", "query"}),
            section(Tr::tr("Start and stop"), device, {"start", "stop", "start_all", "stop_all"})};
}

} // namespace

PanelKind panelKind()
{
    return {
        arrange,
        headlines,
        {"ch1", "ch2", "ch3"},
        "ch1",
        {{Tr::tr("Bars"), bars, Tab::Use::Operation}, {Tr::tr("Types"), types}, {Tr::tr("Output"), output}}};
}

} // namespace rigdeck::cutc16
