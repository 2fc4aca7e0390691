#include "widgets/charts/plot_theme.h"

#include "widgets/controls/theme.h"

#include <qcustomplot.h>

namespace rigdeck {

void applyTheme(QCPAxis &axis)
{
    axis.setBasePen(Qt::NoPen);
    axis.setTickPen(Qt::NoPen);
    axis.setSubTicks(false);
    axis.setTickLabelFont(theme::font(0.85));
    axis.setTickLabelColor(theme::frame().quietText);
    axis.setLabelFont(theme::font(0.85));
    axis.setLabelColor(theme::frame().quietText);
    axis.grid()->setPen(QPen(theme::frame().grid));
    axis.grid()->setZeroLinePen(QPen(theme::frame().border));
}

} // namespace rigdeck
