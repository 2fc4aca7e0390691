#pragma once

#include "app/logs/data/dataset.h"
#include "widgets/charts/chart_source.h"

class QWidget;

namespace rigdeck {

// Exports in the background, with progress and Cancel. It starts with these channels and this span chosen.
void showExportDialog(QWidget &parent, const Dataset &dataset, const QStringList &channels, TimeSpan span);

} // namespace rigdeck
