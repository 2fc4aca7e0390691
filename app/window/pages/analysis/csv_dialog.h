#pragma once

#include "app/logs/reading/csv/csv_format.h"

class QWidget;

namespace rigdeck {

// A preview of a CSV file as it is understood, with the options that correct it.
void showCsvDialog(QWidget &parent, const QString &path, const CsvOptions &options,
                   const std::function<void(const CsvOptions &)> &take);

} // namespace rigdeck
