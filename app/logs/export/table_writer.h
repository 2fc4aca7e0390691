#pragma once

#include "app/logs/data/dataset.h"

namespace rigdeck {

// The interface for writing an export in one file format. Nothing is at its path until commit() has
// succeeded, and a writer that is destroyed before that leaves nothing behind. exportDataset() owns it, on
// the calling thread.
class TableWriter
{
public:
    using Outcome = tl::expected<void, QString>;

    virtual ~TableWriter() = default;

    // One cell for each channel, with noSample for an empty one. False once writing has failed.
    virtual bool addRow(Time time, std::span<const double> cells) = 0;
    virtual bool takesEvents() const { return false; }
    // Events are added only after the last row.
    virtual bool addEvent(const Event & /*event*/) { return true; }
    // The results of runs come last. A format that has no place for them leaves them out.
    virtual bool addRuns(const std::vector<RunRecord> & /*runs*/) { return true; }
    // Finishes the file. If an earlier call has failed, this returns the reason.
    virtual Outcome commit(const Progress &progress) = 0;
};

// What a TableWriter must know before the first row.
struct WriterSetup
{
    QString path;
    Timeline timeline;
    QStringList headings;
    std::vector<const Channel *> channels; // their states may still grow
    char separator = ',';
    char decimalMark = '.';
    qint64 rowsPerSheet = 1'048'576; // Excel's limit, the header included
};

using CreatedWriter = tl::expected<std::unique_ptr<TableWriter>, QString>;

// An entry of the catalogue of export formats.
struct ExportFormat
{
    QString (*label)() = nullptr; // for the export dialog; a function, because the language can change
    QStringList suffixes;         // in lower case and without the dot; the first is the usual one
    bool isDelimitedText = false; // it has a separator and a decimal mark
    CreatedWriter (*createWriter)(const WriterSetup &setup) = nullptr;
};

} // namespace rigdeck
