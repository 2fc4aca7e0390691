#include "devices/model/tr.h"
#include "widgets/panels/abh3/abh3_panel.h"
#include "widgets/panels/cutc16/cutc16_panel.h"
#include "widgets/panels/cutc16/switch_calculator.h"
#include "widgets/panels/generic/generic_panel.h"
#include "widgets/panels/genesys/genesys_panel.h"
#include "widgets/panels/pbw/pbw_panel.h"
#include "widgets/panels/smlc/smlc_panel.h"

namespace rigdeck {

std::vector<ModelAid> modelAids()
{
    return {{Tr::tr("CU-TC16 DIP switches"), cutc16::createSwitchCalculator}};
}

// The result is not cached, because its titles depend on the current language.
PanelKind panelKindOf(const DeviceConfig &device)
{
    static const std::map<QString, PanelKind (*)()> catalogue = {
        {"pbw", pbw::panelKind},   {"genesys", genesys::panelKind}, {"cu-tc16", cutc16::panelKind},
        {"abh3", abh3::panelKind}, {"smlc-110l", smlc::panelKind},
    };
    const auto own = catalogue.find(device.type->model);
    return own == catalogue.end() ? generic::panelKind(device.items) : own->second();
}

QStringList firstChannelsOf(const std::vector<DeviceConfig> &devices)
{
    constexpr std::size_t maxCurves = 4;
    QStringList names;
    for (const DeviceConfig &device : std::span(devices).first(std::min(devices.size(), maxCurves))) {
        if (const QString item = panelKindOf(device).overviewTrend; !item.isEmpty())
            names << device.name + '.' + item;
    }
    return names;
}

std::vector<Headline> headlinesOf(DeviceModel &device, const QStringList &names)
{
    std::vector<Headline> headlines;
    for (const QString &name : names) {
        const BoundItem bound(device, name);
        headlines.push_back({bound, bound.item().label});
    }
    return headlines;
}

} // namespace rigdeck
