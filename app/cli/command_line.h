#pragma once

#include "app/cli/command_spec.h"
#include "app/logs/reading/csv/csv_format.h"
#include <variant>

namespace rigdeck {

// What the window should open, when the command line names no subcommand.
struct WindowRequest
{
    QString rigPath;
    std::optional<Demo> demo;
    CsvOptions csv;
};

// Runs one of the subcommands and gives its exit status, or says that the window is wanted. `provideFonts` is
// called before a subcommand that needs them.
std::variant<int, WindowRequest> runCommandLine(int argc, char **argv,
                                                const std::vector<CommandSpec> &commands,
                                                const std::function<void()> &provideFonts);

} // namespace rigdeck
