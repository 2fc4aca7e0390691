#pragma once

#include "app/logs/reading/csv/csv_format.h"

namespace rigdeck {

// The format that was detected from the start of a CSV file, with a preview of its first rows.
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
