#pragma once

#include "app/logs/reading/csv/csv_format.h"

namespace rigdeck {

// What the start of a CSV file says about its format.
struct CsvSurvey
{
    // One row as a preview shows it.
    struct Row
    {
        qint64 line = 0;
        QStringList cells;
        std::optional<Time> time;
    };

    CsvFormat format;                  // as far as it got, if there is a problem
    std::optional<CsvProblem> problem; // its text names the file
    std::vector<Row> preview;
};

// Reads at most `size` bytes, and far fewer as a rule.
CsvSurvey surveyCsv(const QString &path, qint64 size, const CsvOptions &options);

} // namespace rigdeck
