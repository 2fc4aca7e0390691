#pragma once

#include "app/logs/reading/csv/csv_format.h"

class QWidget;

namespace rigdeck {

// Opens a dialog that previews how a CSV file is read, with the options that correct the detection.
void showCsvDialog(QWidget &parent, const QString &path, const CsvOptions &options,
                   const std::function<void(const CsvOptions &)> &take);

} // namespace rigdeck
