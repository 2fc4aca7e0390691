#pragma once

#include "app/logs/export/table_writer.h"

namespace rigdeck {

// Returns every export format. The first is also used for a file extension that no format claims.
const std::vector<ExportFormat> &exportCatalogue();
const ExportFormat &exportFormatOf(const QString &path);
// ".csv, .xlsx"
QString exportEndingsText();

} // namespace rigdeck
