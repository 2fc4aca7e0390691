#pragma once

#include "app/logs/export/table_writer.h"

namespace rigdeck {

// Returns every export format.
const std::vector<ExportFormat> &exportCatalogue();
// Falls back on the first format. The command line refuses an unknown extension before it gets here.
const ExportFormat &exportFormatOf(const QString &path);
// ".csv, .xlsx"
QString exportEndingsText();

} // namespace rigdeck
