#pragma once

#include "app/cli/command_spec.h"
#include "app/cli/log_commands.h"

namespace rigdeck {

// The flags that say how to read a CSV file. "export" has a --separator and a --decimal of its own, for what
// it writes, so it goes without those two short names.
std::vector<CommandSpec::Parameter> csvParameters(bool withShortNames);
// Returns the parameter LOG, then --compute, the CSV flags above, and finally `further`.
std::vector<CommandSpec::Parameter> logParameters(bool withShortNames,
                                                  const std::vector<CommandSpec::Parameter> &further);

// These throw UsageError, which names the flag and what it takes.
CsvOptions csvOptionsIn(const ParsedArguments &arguments);
LogRequest logRequestIn(const ParsedArguments &arguments);
ExportOptions exportOptionsIn(const ParsedArguments &arguments);

} // namespace rigdeck
