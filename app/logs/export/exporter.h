#pragma once

#include "app/logs/export/table_writer.h"

namespace rigdeck {

// How the samples of one interval are reduced to one value. A state or a flag word always gives its last.
enum class Aggregate { Last, Mean, Min, Max };

// As the command line spells them, in the order of the enumeration.
QStringList aggregateNames();

inline constexpr Range intervalSeconds{1e-9, 1e8};

// What to export, where to, and in which form.
struct ExportOptions
{
    QString path;         // its ending chooses the format
    QStringList channels; // empty for all but single flags
    std::optional<Time> from;
    std::optional<Time> to;
    std::optional<Duration> interval; // without it, every sample at its own time
    Aggregate aggregate = Aggregate::Last;
    bool usesLabels = false; // in the headings, in place of the names that scripts use
    char separator = ',';
    char decimalMark = '.';
    qint64 rowsPerSheet = WriterSetup().rowsPerSheet;
};

struct ExportResult
{
    qint64 rows = 0;
    QStringList warnings;
};

// Why an export failed.
struct ExportFailure
{
    QString text;
    bool isInRequest = false; // the request was wrong, as opposed to a disk that failed on the way
};

// Merges the channels into one table, in bounded memory. It blocks.
tl::expected<ExportResult, ExportFailure> exportDataset(const Dataset &dataset, const ExportOptions &options,
                                                        Progress &progress);

} // namespace rigdeck
