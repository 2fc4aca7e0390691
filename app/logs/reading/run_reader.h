#pragma once

#include "app/logs/data/dataset.h"
#include "app/logs/reading/csv/csv_format.h"

#include <QDir>

namespace rigdeck {

// Reads the runs of a log's folder, with their results, into the dataset. What cannot be read becomes a
// remark, so that the samples still open. It blocks.
void readRuns(const QDir &folder, const CsvOptions &options, Dataset &log);

} // namespace rigdeck
