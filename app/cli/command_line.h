#pragma once

#include "app/logs/reading/csv/csv_format.h"

#include <variant>

namespace rigdeck {

struct CommandSpec;

struct WindowRequest
{
    QString rigPath;
    bool demo = false;
    CsvOptions csv;
};

// Runs a subcommand and gives its exit status, or says that the window is wanted.
std::variant<int, WindowRequest> runCommandLine(int argc, char **argv,
                                                const std::vector<CommandSpec> &further);

} // namespace rigdeck
