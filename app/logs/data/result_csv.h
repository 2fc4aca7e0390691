#pragma once

#include "devices/timeseries/result_table.h"

// These functions write a table of results as CSV. The times are left to the caller.
namespace rigdeck {

QByteArray resultHeader(const ResultTable &table);
QByteArray resultCells(const ResultTable &table, const ResultRow &row);
// The header and all the rows.
QString resultsText(const ResultTable &table);

} // namespace rigdeck
