#include "widgets/panels/tile.h"

#include "widgets/controls/follow.h"
#include "widgets/controls/lamp.h"
#include "widgets/controls/readout.h"
#include "widgets/controls/text_label.h"
#include "widgets/controls/theme.h"
#include "widgets/panels/panel_kind.h"

#include <QPainter>

namespace rigdeck {

Tile::Tile(DeviceModel &device, Size size)
{
    const bool compact = size == Size::Compact;
    const auto headlines = panelKindOf(device.config()).headlines;
    std::vector<Readout *> readouts;
    std::vector<Cell> cells;
    for (const Headline &headline : headlines(device)) {
        readouts.push_back(new Readout(headline.bound, compact ? Readout::Size::Inline : Readout::Size::Small,
                                       headline.label));
        cells.emplace_back(readouts.back(), 1);
        if (compact)
            break;
    }
    m_readoutCount = static_cast<int>(readouts.size());

    auto *title = new TextLabel(device.config().label, "on-display", 1, QFont::DemiBold);
    setLayout(
        column({row({title, Stretch(), new Lamp(device)}, 0), row(cells)}, theme::em(compact ? 0.15 : 0.5)));
    const int side = theme::em(compact ? 0.6 : 1);
    const int end = theme::em(compact ? 0.35 : 0.6);
    layout()->setContentsMargins(side, end, side, end);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setAccessibleName(device.config().label);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    follow(*this, device, [readouts, headlines, &device] {
        const std::vector<Headline> now = headlines(device);
        for (std::size_t i = 0; i < readouts.size(); ++i)
            readouts[i]->rebind(now[i].bound, now[i].label);
    });
}

void Tile::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(hasFocus() ? theme::displayAccent : theme::display, 2));
    painter.setBrush(theme::display);
    painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), theme::radius(), theme::radius());
}

} // namespace rigdeck
