#pragma once

#include "app/logs/data/run_record.h"

class QWidget;

namespace rigdeck {

// Shows the verdict, parameters and results of each run in a log, and saves its report. There must be a run.
QWidget *createLogRunsView(const QString &folder, std::shared_ptr<const std::vector<RunRecord>> runs);

} // namespace rigdeck
