#pragma once

#include "app/cli/log_commands.h"

namespace rigdeck {

// The flags that say how to read a CSV file, as they were typed. Those left out are empty.
struct CsvArguments
{
    std::string encoding;
    std::string separator;
    std::string decimal;
    std::string headerLine;
    std::string timeColumn;
    std::string timeUnit;
    std::string dateOrder;
    std::string rowInterval;

    // The error names the flag and what it takes.
    tl::expected<CsvOptions, QString> options() const;
};

struct ExportArguments
{
    std::string output;
    std::vector<std::string> channels;
    std::string from;
    std::string to;
    std::string interval;
    std::string aggregate;
    std::string separator;
    std::string decimal;
    bool labels = false;

    tl::expected<ExportRequest, QString> request() const;
};

} // namespace rigdeck
