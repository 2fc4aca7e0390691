#pragma once

#include "app/logs/data/dataset.h"
#include "widgets/charts/chart_source.h"

class QWidget;

namespace rigdeck {

// Gives the chosen channels as they are at the moment of exporting.
using DatasetMaker = std::function<tl::expected<Dataset, QString>(const QStringList &channels)>;

// Opens a dialog that exports in the background, with progress and Cancel. It starts with these channels and
// this span chosen. If `make` is given it supplies the samples, and `dataset` need only list the channels.
void showExportDialog(QWidget &parent, const Dataset &dataset, const QStringList &channels, TimeSpan span,
                      const DatasetMaker &make = {});
// The dialog of an export that is under way in this window; null if there is none.
QWidget *runningExportIn(const QWidget &window);

} // namespace rigdeck
