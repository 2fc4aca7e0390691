#pragma once

#include "app/logs/export/table_writer.h"

namespace rigdeck {

// Every format that an export can have. The first is also for a name with an ending that none claims.
const std::vector<ExportFormat> &exportCatalogue();
const ExportFormat &exportFormatOf(const QString &path);
// ".csv, .xlsx"
QString exportEndingsText();

} // namespace rigdeck
